#include "exhibit/facts.h"
#include "gamma/distribution.h"
#include "pages/parts/theta_plots.h"
#include "pages/sheets/sheets.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

std::vector<Column> accountColumns(const QString& heading, const QString& tax) {
    return {{"name", heading},
            {"tax", tax, 0},
            {"retained", Text::tr("Rise in balance"), 0},
            {"distributed", Text::tr("Distributed"), 0},
            {"rate", Text::tr("Rate")}};
}

std::vector<Cell> accountCells(const QString& name, const CreditAccount& account) {
    return {name, account.tax, account.retained, account.distributed(), account.rate()};
}

/// Bars from zero, one for each named value.
Plot namedSpans(const std::vector<std::pair<QString, double>>& values, const QString& label, int decimals) {
    Plot plot{.y = {.label = label}, .series = {{.mark = Mark::Spans}}, .sideways = true};
    for (const auto& [name, value] : values) {
        plot.series[0].points.push_back({.x = static_cast<double>(plot.x.categories.size()),
                                         .y = value,
                                         .range = {{std::min(0.0, value), std::max(0.0, value)}},
                                         .tip = name + u'\n' + formatNumber(value, decimals)});
        plot.x.categories.append(name + "  " + formatNumber(value, decimals));
    }
    return plot;
}

Table windowTable(const Assumptions& assumptions, const std::vector<TaxYear>& years) {
    const WindowRates window = windowRates(assumptions);
    const Records items = assumptions.checked("net_tax_items");
    std::vector<Fact> facts{
        {"window", Text::tr("Rate over the window"), window.account.rate()},
        {"mean_annual", Text::tr("Mean of its annual rates"), window.meanAnnual},
        {"window_without_rd", Text::tr("Rate with R&D offsets added back to tax"), window.withoutRdDeduction},
        {"rd_effect_bp", Text::tr("Their effect on the cumulative rate, basis points"),
         1e4 * (window.cumulativeWithoutRd - years.back().cumulative.rate()), 1}};
    for (std::size_t i = 0; i < items.size(); ++i)
        facts.push_back({"net_tax_" + items.text("year", i),
                         Text::tr("Adjusted net tax %1, $m").arg(items.text("year", i)), adjustedNetTax(items, i), 0});
    return factsTable(
        "window", Text::tr("Window and net tax"),
        Text::tr("The window runs from %1 to %2.").arg(financialYear(window.from), financialYear(window.to)), facts);
}

}  // namespace

Sheet distributionSheet(const SheetRequest& request) {
    const std::vector<TaxYear> years = taxYears(request.project.assumptions);
    const QString note = Text::tr(
        "Credits distributed are net tax less the rise in franking account balances. Balances that vanish through "
        "bankruptcy count as distributed, so the rates may be too high. Method of NERA (2015).");
    Table table{.id = "years",
                .title = Text::tr("Distribution rates"),
                .note = note,
                .columns = {{"year", Text::tr("Year")},
                            {"cumulative", Text::tr("Cumulative")},
                            {"annual", Text::tr("Annual")},
                            {"distributed", Text::tr("Distributed, $m"), 0},
                            {"dividend_measure", Text::tr("Dividend measure")}}};
    Plot plot{.x = {.label = Text::tr("Year ending 30 June"), .whole = true},
              .y = {.label = Text::tr("Share of credits distributed")},
              .series = {{Text::tr("Cumulative"), Mark::Steps, 0},
                         {Text::tr("Annual"), Mark::Steps, 1},
                         {Text::tr("Dividend measure"), Mark::Steps, 2}}};
    Sheet sheet;
    for (const TaxYear& year : years) {
        const std::array rates{year.cumulative.rate(), year.annual ? year.annual->rate() : missing,
                               year.dividendRate.value_or(missing)};
        for (std::size_t i = 0; i < rates.size(); ++i) {
            if (!std::isnan(rates[i]))
                plot.series[i].points.push_back(pointFor(year.year + 1, {.value = rates[i]}, financialYear(year.year),
                                                         static_cast<int>(table.rows.size())));
            if (rates[i] < 0 || rates[i] > 1)
                sheet.notices.append(Text::tr("A rate for %1 lies outside 0 to 1. It is shown as computed.")
                                         .arg(financialYear(year.year)));
        }
        table.add({financialYear(year.year), rates[0], cellOf(rates[1]),
                   year.annual ? Cell(year.annual->distributed()) : Cell(), cellOf(rates[2])});
    }
    if (plot.series.back().points.empty()) {
        table.columns.pop_back();
        for (Row& row : table.rows)
            row.cells.pop_back();
    }
    std::erase_if(plot.series, [](const Series& series) { return series.points.empty(); });
    sheet.tables.push_back(std::move(table));
    try {
        sheet.tables.push_back(windowTable(request.project.assumptions, years));
        const WindowRates window = windowRates(request.project.assumptions);
        plot.series.push_back(
            {.name = Text::tr("Window %1").arg(formatNumber(window.account.rate())),
             .mark = Mark::Dashed,
             .tone = -1,
             .points = {{window.from + 1.0, window.account.rate()}, {window.to + 1.0, window.account.rate()}}});
    } catch (const Unavailable& reason) {
        sheet.notices.append(reason.message());
    }
    sheet.figures.push_back(
        {.id = "distribution",
         .title = Text::tr("Share of credits paid out: %1 by %2")
                      .arg(formatNumber(years.back().cumulative.rate(), 2), financialYear(years.back().year)),
         .note = note,
         .plots = {std::move(plot)}});
    return sheet;
}

Sheet companiesSheet(const SheetRequest& request) {
    const Assumptions& assumptions = request.project.assumptions;
    const CompanyTypes types = companyTypes(assumptions);
    const Records foreign = assumptions.checked("foreign_profits");
    Table byType{.id = "types",
                 .title = Text::tr("By kind"),
                 .note = Text::tr("Amounts are $ million. The scaled row shortens the top 20's figures to the others' "
                                  "years. Method of NERA (2015)."),
                 .columns = accountColumns(Text::tr("Companies"), Text::tr("Net tax"))};
    std::vector<std::pair<QString, double>> rates;
    for (const auto& [name, account] : {std::pair(Text::tr("Top 20"), types.top20),
                                        {Text::tr("Public"), types.listed},
                                        {Text::tr("Public less top 20"), types.listedLessTop20},
                                        {Text::tr("The same, scaled"), types.listedLessScaledTop20},
                                        {Text::tr("Private"), types.unlisted}}) {
        byType.add(accountCells(name, account));
        rates.emplace_back(name, account.rate());
    }
    rates.emplace_back(Text::tr("Benchmark mix"), benchmarkRate(assumptions));
    byType.add({rates.back().first, {}, {}, {}, rates.back().second});

    const Records firms = assumptions.checked("firms");
    Table byFirm{.id = "firms",
                 .title = Text::tr("By firm"),
                 .note = Text::tr("Amounts are $ million, from the firms' own accounts. Method of Lally (2013)."),
                 .columns = accountColumns(Text::tr("Company"), Text::tr("Tax paid"))};
    for (std::size_t i = 0; i < firms.size(); ++i)
        byFirm.add(accountCells(firms.text("company", i), firmRate(firms, i)));
    byFirm.rows.push_back(
        {.cells = accountCells(Text::tr("All these firms"), marketRate(assumptions)), .emphasis = true});
    rates.emplace_back(Text::tr("Firms' accounts"), marketRate(assumptions).rate());

    Series curve;
    for (int percent = 0; percent <= 90; ++percent)
        curve.points.push_back({percent / 100.0, rateWithForeignProfits(foreign.number("payout"), percent / 100.0)});
    const Point chosen =
        pointFor(foreign.number("foreign_share"),
                 {.value = rateWithForeignProfits(foreign.number("payout"), foreign.number("foreign_share"))},
                 Text::tr("Inputs used"));
    return {
        .figures = {{.id = "companies",
                     .title = Text::tr("Distribution rate by kind of company"),
                     .note = Text::tr("From tax statistics (NERA 2015) and firms' accounts (Lally 2013)."),
                     .plots = {namedSpans(rates, Text::tr("Share of credits distributed"), 2)},
                     .aspect = 0.45},
                    {.id = "foreign",
                     .title = Text::tr("Foreign profits raise the rate"),
                     .note = Text::tr("A firm that pays out %1 of its profit and earns %2 of it abroad can distribute "
                                      "%3 of its credits.")
                                 .arg(formatNumber(foreign.number("payout"), 2), formatNumber(chosen.x, 2),
                                      formatNumber(chosen.y, 2)),
                     .plots = {{.x = {.label = Text::tr("Share of profit earned abroad")},
                                .y = {.label = Text::tr("Share of credits distributed")},
                                .series = {std::move(curve), {.mark = Mark::Points, .tone = 1, .points = {chosen}}}}},
                     .aspect = 0.45}},
        .tables = {std::move(byType), std::move(byFirm)}};
}

Sheet creditFlowSheet(const SheetRequest& request) {
    const CreditFlow flow = creditFlow(request.project.assumptions);
    const QString note = Text::tr("%1 to %2. A credit that is never redeemed has no value, so NERA (2015) takes %3 as "
                                  "a ceiling on theta and %4 as one on gamma. "
                                  "Credits passed between companies do not count as redeemed.")
                             .arg(financialYear(flow.from), financialYear(flow.to),
                                  formatNumber(flow.thetaCeiling(), 2), formatNumber(flow.gammaCeiling(), 2));
    const Plot plot = namedSpans({{Text::tr("Created"), flow.account.tax / 1000},
                                  {Text::tr("Distributed"), flow.account.distributed() / 1000},
                                  {Text::tr("Redeemed"), flow.redeemed / 1000}},
                                 Text::tr("$ billion"), 1);
    return {.figures = {{.id = "flow",
                         .title = Text::tr("Credits created, distributed and redeemed"),
                         .note = note,
                         .plots = {plot},
                         .aspect = 0.35}},
            .tables = {factsTable(
                "flow", Text::tr("Flow of credits"), note,
                {{"created", Text::tr("Created by company tax, $m"), flow.account.tax, 0},
                 {"retained", Text::tr("Retained, $m"), flow.account.retained, 0},
                 {"distributed", Text::tr("Distributed, $m"), flow.account.distributed(), 0},
                 {"recycled", Text::tr("Passed between companies, $m"), flow.recycled, 0},
                 {"redeemed", Text::tr("Redeemed, $m"), flow.redeemed, 0},
                 {"redeemed_by_companies", Text::tr("Of which by life offices and exempt bodies, $m"),
                  flow.redeemedByCompanies, 0},
                 {"distribution_rate", Text::tr("Distributed ÷ created"), flow.account.rate()},
                 {"theta_ceiling", Text::tr("Redeemed ÷ distributed: the ceiling on theta"), flow.thetaCeiling()},
                 {"gamma_ceiling", Text::tr("Redeemed ÷ created: the ceiling on gamma"), flow.gammaCeiling()}})}};
}

}  // namespace gw
