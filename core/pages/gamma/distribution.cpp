#include "gamma/distribution.h"

#include "base/error.h"
#include "exhibit/facts.h"
#include "gamma/provenance.h"
#include "pages/catalogue.h"
#include "pages/parts/theta_plots.h"
#include "table/citation.h"

#include <cmath>

namespace gw {
namespace {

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
        Text::tr("The window runs from %1 to %2.").arg(financialYear(window.from), financialYear(window.to)) + u' ' +
            Provenance(assumptions, {"windows", "net_tax_items"}).text(),
        facts);
}

Figure balancesFigure(const Assumptions& assumptions) {
    const Records series = assumptions.checked("tax_series");
    Plot plot{.x = {.label = Text::tr("Year ending 30 June"), .whole = true},
              .y = {.label = Text::tr("$ billion")},
              .series = {{Text::tr("Franking balance"), Mark::Steps, 0}, {Text::tr("Net tax"), Mark::Steps, 1}}};
    for (std::size_t i = 0; i < series.size(); ++i)
        for (std::size_t s = 0; const char* key : {"franking_account_balance", "net_tax"})
            plot.series[s++].points.push_back(pointFor(series.year("year", i) + 1,
                                                       {.value = series.number(key, i) / 1000}, series.text("year", i),
                                                       static_cast<int>(i)));
    return {.id = "balances",
            .title = Text::tr("Franking balances and net tax"),
            .note =
                Text::tr("The balance is the stock of credits not yet paid out. Net tax is each year's new credits.") +
                u' ' + Provenance(assumptions, {"tax_series"}).text(),
            .plots = {std::move(plot)}};
}

Sheet distributionSheet(const SheetRequest& request) {
    const std::vector<TaxYear> years = taxYears(request.project.assumptions);
    const QString note = cited(Text::tr("As NERA measures them, credits distributed are net tax less the rise in "
                                        "franking account balances. Balances that go unreported, or vanish through "
                                        "bankruptcy, count as distributed, so the rates may be too high."),
                               "NERA 2015, section 3.1") +
                         u' ' + Provenance(request.project.assumptions, {"tax_series"}).text();
    Table table{.id = "years",
                .title = Text::tr("Distribution rates"),
                .note = note,
                .columns = {{"year", Text::tr("Year")},
                            {"cumulative", Text::tr("Cumulative")},
                            {"annual", Text::tr("Annual")},
                            {"distributed", Text::tr("Distributed, $m"), 0},
                            {"net_tax", Text::tr("Net tax, $m"), 0},
                            {"cumulative_tax", Text::tr("Tax since 1987, $m"), 0},
                            {"balance", Text::tr("Franking balance, $m"), 0},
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
                   year.annual ? Cell(year.annual->distributed()) : Cell(),
                   year.annual ? Cell(year.annual->tax) : Cell(), year.cumulative.tax, year.cumulative.retained,
                   cellOf(rates[2])});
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
    sheet.figures.push_back(balancesFigure(request.project.assumptions));
    sheet.answer = Text::tr("By %1, companies had paid out %2% of the credits created since 1987.")
                       .arg(financialYear(years.back().year), formatNumber(100 * years.back().cumulative.rate(), 0));
    return sheet;
}

}  // namespace

const PageKind& page::distribution() {
    static const PageKind declared{.id = "distribution",
                                   .title = Text::tr("Tax statistics"),
                                   .question = Text::tr("What share of credits is paid out?"),
                                   .help = Text::tr("The share of all companies' credits that has been paid out"),
                                   .otherNames =
                                       Text::tr("payout ratio; franking account balance; cumulative distribution rate"),
                                   .inputs = {"tax_series", "windows", "net_tax_items", "dividend_measure"},
                                   .reads = {.events = false},
                                   .make = distributionSheet};
    return declared;
}

}  // namespace gw
