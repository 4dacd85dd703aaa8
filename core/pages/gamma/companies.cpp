#include "base/error.h"
#include "exhibit/named_spans.h"
#include "gamma/distribution.h"
#include "gamma/provenance.h"
#include "pages/catalogue.h"
#include "pages/parts/theta_plots.h"
#include "table/citation.h"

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

Sheet companiesSheet(const SheetRequest& request) {
    const Assumptions& assumptions = request.project.assumptions;
    const CompanyTypes types = companyTypes(assumptions);
    const Records foreign = assumptions.checked("foreign_profits");
    Table byType{.id = "types",
                 .title = Text::tr("By kind"),
                 .note = cited(Text::tr("Amounts are $ million. As NERA does, the scaled row shrinks the top 20's "
                                        "figures to the number of years that the others cover."),
                               "NERA 2015, section 3.3") +
                         u' ' + Provenance(assumptions, {"company_types", "benchmark_mix"}).text(),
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
    try {
        const WindowRates all = windowRates(assumptions);
        byType.add(accountCells(Text::tr("All companies, %1 to %2").arg(financialYear(all.from), financialYear(all.to)),
                                all.account));
    } catch (const Unavailable& reason) {
        byType.note += u' ' + reason.message();
    }

    const Records firms = assumptions.checked("firms");
    Table byFirm{.id = "firms",
                 .title = Text::tr("By firm"),
                 .note = cited(Text::tr("Amounts are $ million. As Lally does, the tax paid is inferred from each "
                                        "firm's franked dividends and the rise in its franking balance."),
                               "Lally 2013, section 4.3") +
                         u' ' + Provenance(assumptions, {"firms"}).text(),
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
                     .note = Provenance(assumptions, {"company_types", "benchmark_mix", "firms"}).text(),
                     .plots = {namedSpans(rates, Text::tr("Share of credits distributed"), 2)},
                     .aspect = 0.45},
                    {.id = "foreign",
                     .title = Text::tr("Foreign profits raise the rate"),
                     .note =
                         Text::tr("A firm that pays out %1 of its profit and earns %2 of it abroad can distribute "
                                  "%3 of its credits.")
                             .arg(formatNumber(foreign.number("payout"), 2), formatNumber(chosen.x, 2),
                                  formatNumber(chosen.y, 2)) +
                         u' ' +
                         cited(Text::tr("The argument is Frontier's, and holds the share of profit paid out fixed."),
                               "Frontier 2016b, paragraphs 23 to 26"),
                     .plots = {{.x = {.label = Text::tr("Share of profit earned abroad")},
                                .y = {.label = Text::tr("Share of credits distributed")},
                                .series = {std::move(curve), {.mark = Mark::Points, .tone = 1, .points = {chosen}}}}},
                     .aspect = 0.45}},
        .tables = {std::move(byType), std::move(byFirm)}};
}

}  // namespace

const PageKind& page::companies() {
    static const PageKind declared{.id = "companies",
                                   .title = Text::tr("Kinds of company"),
                                   .question = Text::tr("Do all kinds of company pay out alike?"),
                                   .help =
                                       Text::tr("Whether large listed firms pay out more of their credits than others"),
                                   .inputs = {"company_types", "benchmark_mix", "firms", "foreign_profits"},
                                   .reads = {.events = false},
                                   .command = std::vector<PageKind::Flag>{},
                                   .make = companiesSheet};
    return declared;
}

}  // namespace gw
