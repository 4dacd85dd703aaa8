#include "dropoff/studies/residuals.h"
#include "pages/sheets/sheets.h"

namespace gw {

Sheet portfoliosSheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const Sample sample = request.sample();
    const Residuals residuals(sample.events(), portfolioMethod(sample.source(), scenario), request.progress);
    const Estimate& fit = residuals.estimate;
    const QString basis =
        Text::tr("N = %1. %2.").arg(formatCount(fit.events), fit.method.description()) +
        (fit.converged() ? QString() : u' ' + Text::tr("The fit did not converge, so its numbers are unreliable."));
    const bool variance = scenario.text("portfolio_measure") == "variance";
    const QString measure = variance ? Text::tr("Residual variance") : Text::tr("Residual SD");
    Table table{.id = "portfolios",
                .title = Text::tr("Portfolios"),
                .note = basis,
                .columns = {{"by", Text::tr("Ranked by")},
                            {"portfolio", Text::tr("Portfolio"), 0},
                            {"n", Text::tr("N"), 0},
                            {"from", Text::tr("From"), 4},
                            {"to", Text::tr("To"), 4},
                            {variance ? "variance" : "sd", measure, variance ? 6 : 4}}};
    Sheet sheet;
    for (const QString& by : scenario.list("portfolios_by")) {
        const QString name = settingFor("portfolios_by").describe(by);
        request.progress.checkpoint();
        try {
            const Portfolios found = portfolios(sample.events(), residuals, by);
            const double unit = by == "size" ? 1e9 : 1;
            Series bars{.mark = Mark::Bars};
            for (const Portfolio& group : found.groups) {
                const auto number = static_cast<double>(bars.points.size() + 1);
                const double value = variance ? group.sd * group.sd : group.sd;
                bars.points.push_back({.x = number,
                                       .y = value,
                                       .tip = Text::tr("Portfolio %1: %2").arg(number).arg(formatNumber(value, 4)),
                                       .row = static_cast<int>(table.rows.size())});
                table.add({by == "size" ? Text::tr("size, $bn") : name, number, countCell(group.events),
                           group.low / unit, group.high / unit, value});
            }
            QString note = basis;
            if (const std::optional<stats::TestResult> test = found.breuschPagan)
                note += u' ' +
                        Text::tr("Breusch-Pagan test against %1: χ²(1) = %2, p %3.")
                            .arg(name, formatNumber(test->statistic, 1),
                                 test->pValue < 0.001 ? "< " + formatNumber(0.001) : "= " + formatNumber(test->pValue));
            sheet.figures.push_back(
                {.id = "portfolios-" + by,
                 .title = Text::tr("%1 by %2").arg(measure, name),
                 .note = note,
                 .plots = {{.x = {.label = Text::tr("Portfolio, from lowest %1 to highest").arg(name), .whole = true},
                            .y = {.label = measure},
                            .series = {std::move(bars)}}},
                 .aspect = 0.42});
        } catch (const Unavailable& reason) {
            sheet.notices.append(reason.message());
        }
    }
    sheet.notices.removeDuplicates();
    if (sheet.figures.empty())
        throw Unavailable(sheet.notices.join(u' '));
    sheet.tables.push_back(std::move(table));
    return sheet;
}

}  // namespace gw
