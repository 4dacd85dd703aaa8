#include "dropoff/studies/periods.h"

#include "base/error.h"
#include "pages/catalogue.h"
#include "pages/parts/equality_table.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/theta_plots.h"

#include <algorithm>

namespace gw {

namespace key {

const Key<QString> periodStarts("period_starts", [] {
    return Declaration<QString>{
        .label = Text::tr("Dates"),
        .help = Text::tr("For \"my dates\": the days on which a new period starts, such as 2008-07-01, 2012-07-01."),
        .validate = [](const QString& text) { (void)parseDates(text); },
        .placeholder = Text::tr("yyyy-mm-dd")};
});

const Key<std::size_t> windowMonths("window_months", [] {
    return wholeNumber(Text::tr("Window (months)"), Text::tr("The length of the rolling window."), 36, 3, 600);
});

}  // namespace key

namespace {

void addSubPeriods(Sheet& sheet, Table& table, const Sample& sample, const SheetRequest& request) {
    const PeriodOptions options{request.scenario()[key::periods], parseDates(request.scenario()[key::periodStarts]),
                                request.scenario()[key::periodCash]};
    const SubPeriods found = subPeriods(sample, request.scenario(), options, request.progress);
    Plot plot{.x = {.label = Text::tr("Period")},
              .y = {.label = request.thetaLabel()},
              .series = {{.mark = Mark::Points, .tone = found.estimate.method.estimator->tone}},
              .guides = thetaGuides(request)};
    for (const Period& period : found.periods) {
        const QString name = Text::tr("%1 to %2").arg(period.from.toString("yyyy-MM"), period.to.toString("yyyy-MM"));
        plot.series[0].points.push_back(pointFor(static_cast<double>(plot.x.categories.size()), period.theta, name,
                                                 static_cast<int>(table.rows.size())));
        plot.x.categories.append(name);
        table.add(withThetaCells(
            {Text::tr("sub-period"), period.from, period.to, countCell(period.events), period.cash}, period.theta));
        table.rows.back().cells.insert(table.rows.back().cells.end(),
                                       {firmsOf(period.firms), effectiveOf(period.firms)});
    }
    QString note = fullNote(found.estimate) + u' ';
    if (!givesTheta(found.estimate.method.form))
        note += Text::tr("Each period has one value for cash and credits alike.");
    else if (found.estimate.method.firmCash)
        note += options.cash == PeriodCash::Shared
                    ? Text::tr("Each firm keeps its own value of cash through all the periods.")
                    : Text::tr("Each period is fitted apart.");
    else
        note += options.cash == PeriodCash::Shared ? Text::tr("The periods share one value of cash.")
                                                   : Text::tr("Each period is fitted apart, with its own cash.");
    note = (QStringList{note} + found.warnings).join(u' ');
    const auto [low, high] =
        std::ranges::minmax(found.periods, {}, [](const Period& period) { return period.theta.value; });
    sheet.answer =
        Text::tr("Over %1 periods, theta runs from %2 to %3.")
            .arg(formatCount(found.periods.size()), formatNumber(low.theta.value), formatNumber(high.theta.value)) +
        u' ' + found.equalityText();
    note += u' ' + found.equalTheta().text();
    const Method& method = found.estimate.method;
    sheet.tables.push_back(equalityTable("equal_theta", Text::tr("Test of equal thetas"), found.equalTheta(), method));
    if (method.estimatesCash()) {
        sheet.tables.push_back(
            found.cash == PeriodCash::Shared
                ? equalityTable("equal_theta_own_cash", Text::tr("Equal thetas, if each period has its own cash"),
                                found.withOwnCash, method)
                : equalityTable("equal_theta_shared_cash", Text::tr("Equal thetas, if the periods share one cash"),
                                found.withSharedCash, method));
        sheet.tables.push_back(equalityTable("equal_cash", Text::tr("Test of equal cash"), found.equalCash, method));
    }
    table.note = note;
    sheet.figures.push_back(
        {.id = "periods", .title = Text::tr("Theta by period"), .note = note, .plots = {std::move(plot)}});
}

void addRolling(Sheet& sheet, Table& table, const Sample& sample, const SheetRequest& request) {
    Series line{.mark = Mark::Steps, .tone = request.scenario()[key::estimator]->tone};
    QString note;
    std::size_t unusable = 0;
    for (const auto& [from, to, fit] : rollingWindows(
             sample, request.scenario(), static_cast<int>(request.scenario()[key::windowMonths]), request.progress)) {
        const bool usable = fit.theta && fit.converged();
        if (usable) {
            const double year = to.year() + (static_cast<double>(to.dayOfYear()) / to.daysInYear());
            line.points.push_back(pointFor(year, *fit.theta, Text::tr("%1 to %2").arg(exactText(from), exactText(to)),
                                           static_cast<int>(table.rows.size())));
            note = fullNote(fit);
        }
        unusable += usable ? 0 : 1;
        table.add(
            withThetaCells({Text::tr("rolling"), from, to, countCell(fit.events), usable ? valueOf(fit.cash) : Cell()},
                           usable ? fit.theta : std::nullopt));
        table.rows.back().cells.insert(table.rows.back().cells.end(), {firmsOf(fit.firms), effectiveOf(fit.firms)});
    }
    if (line.points.empty())
        throw Unavailable(Text::tr("No rolling window has enough varied events to give a theta. Choose more months."));
    note = Text::tr("A separate fit for each window. In the last, %1").arg(note);
    table.note = (table.note + u' ' + Text::tr("Each rolling window is a separate fit, with its own cash.")).trimmed();
    if (unusable > 0)
        note += u' ' + Text::tr("Windows that gave no theta or did not converge: %1.").arg(unusable);
    sheet.figures.push_back(
        {.id = "rolling",
         .title = Text::tr("Theta over a rolling %1 months").arg(request.scenario()[key::windowMonths]),
         .note = note,
         .plots = {{.x = {.label = Text::tr("End of the window"), .whole = true},
                    .y = {.label = request.thetaLabel()},
                    .series = {std::move(line)},
                    .guides = thetaGuides(request)}}});
}

Sheet periodsSheet(const SheetRequest& request) {
    const Sample sample = request.sample();
    (void)headline(sample, request.scenario(), request.progress).requireTheta();
    Sheet sheet;
    Table table{.id = "periods",
                .title = Text::tr("Estimates by period"),
                .columns = withThetaColumns({{"kind", Text::tr("Kind")},
                                             {"from", Text::tr("From")},
                                             {"to", Text::tr("To")},
                                             {"n", Text::tr("N"), 0},
                                             {"cash", Text::tr("Cash")}},
                                            request.thetaLabel())};
    table.columns = withFirmColumns(table.columns);
    for (const auto add : {addSubPeriods, addRolling}) {
        try {
            add(sheet, table, sample, request);
        } catch (const Unavailable& reason) {
            sheet.notices.append(reason.message());
        }
    }
    if (sheet.figures.empty())
        throw Unavailable(sheet.notices.join(u' '));
    sheet.tables.insert(sheet.tables.begin(), std::move(table));
    return sheet;
}

}  // namespace

const PageKind& page::periods() {
    static const PageKind declared{
        .id = "periods",
        .title = Text::tr("Periods"),
        .question = Text::tr("Has theta changed over time?"),
        .help = Text::tr("Whether theta has changed over time"),
        .otherNames = Text::tr("tax regimes; rolling window; sub-periods"),
        .tables = PageKind::Tables::ShortBelow,
        .controls = {key::periods, key::periodStarts, key::periodCash, key::windowMonths},
        .command = std::vector<PageKind::Flag>{{"--by", key::periods}, {"--months", key::windowMonths}},
        .make = periodsSheet};
    return declared;
}

}  // namespace gw
