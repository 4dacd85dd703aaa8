#include "exhibit/facts.h"
#include "exhibit/named_spans.h"
#include "gamma/distribution.h"
#include "gamma/provenance.h"
#include "pages/catalogue.h"
#include "table/citation.h"

namespace gw {
namespace {

void addRecipients(Sheet& sheet, const Assumptions& assumptions, const CreditFlow& flow) {
    const QString note = Text::tr("The years are %1 to %2.").arg(financialYear(flow.from), financialYear(flow.to)) +
                         u' ' + Provenance(assumptions, {"redemptions", "company_credits"}).text();
    Table table{.id = "recipients",
                .title = Text::tr("Credits by recipient"),
                .note = note,
                .columns = {{"recipient", Text::tr("Recipient")},
                            {"credits", Text::tr("Credits, $m"), 0},
                            {"redeemed", Text::tr("Redeemed")}}};
    std::vector<std::pair<QString, double>> bars;
    const auto add = [&](const QString& name, double credits) {
        table.add({name, credits, Text::tr("yes")});
        bars.emplace_back(name, credits / 1000);
    };
    const Records recipients = assumptions.checked("redemptions");
    for (std::size_t i = 0; i < recipients.size(); ++i)
        add(recipients.text("recipient", i), recipients.number("credits", i));
    add(Text::tr("Life offices and exempt bodies"), flow.redeemedByCompanies);
    for (const auto& [period, sum] : refundableByPeriod(assumptions))
        table.add({Text::tr("Of which refundable %1").arg(period).trimmed(), sum, {}});
    table.add({Text::tr("Passed between companies"), flow.recycled, Text::tr("no")});
    table.add({Text::tr("Of which non-refundable"), flow.nonRefundable, {}});
    sheet.figures.push_back({.id = "recipients",
                             .title = Text::tr("Who redeems credits"),
                             .note = note,
                             .plots = {namedSpans(bars, Text::tr("$ billion"), 1)},
                             .aspect = 0.35});
    sheet.tables.push_back(std::move(table));
}

Table twoMeasuresTable(const Assumptions& assumptions) {
    const Records form = assumptions.checked("two_measures");
    Table table{.id = "measures",
                .title = Text::tr("Two measures of credits distributed"),
                .note = Text::tr("The tax office's figures give two amounts distributed. The ceiling on theta depends "
                                 "on which is right; the ceiling on gamma does not.") +
                        u' ' + Provenance(assumptions, {"two_measures"}).text(),
                .columns = {{"measure", Text::tr("Measure")},
                            {"distributed", Text::tr("Distributed, $bn"), 1},
                            {"distribution_rate", Text::tr("Distribution rate")},
                            {"theta_ceiling", Text::tr("Ceiling on theta")},
                            {"gamma_ceiling", Text::tr("Ceiling on gamma")}}};
    for (const auto& [key, name] :
         {std::pair("by_balances", Text::tr("By franking balances")), {"by_dividends", Text::tr("By dividends")}}) {
        const CreditFlow flow{.account = {form.number("created"), form.number("created") - form.number(key)},
                              .redeemed = form.number("redeemed")};
        table.add({name, form.number(key), flow.account.rate(), flow.thetaCeiling(), flow.gammaCeiling()});
    }
    return table;
}

Sheet creditFlowSheet(const SheetRequest& request) {
    const CreditFlow flow = creditFlow(request.project.assumptions);
    const QString note =
        Text::tr("The years are %1 to %2.").arg(financialYear(flow.from), financialYear(flow.to)) + u' ' +
        cited(Text::tr("NERA treats the share of distributed credits that is redeemed as a ceiling on theta, and the "
                       "share of created credits as a ceiling on gamma. It records that McKenzie and Partington "
                       "dispute this. Credits passed between companies do not count as redeemed."),
              "NERA 2015, sections 2.1.2 and 4") +
        u' ' +
        Provenance(request.project.assumptions, {"tax_series", "windows", "redemptions", "company_credits"}).text();
    const Plot plot = namedSpans({{Text::tr("Created"), flow.account.tax / 1000},
                                  {Text::tr("Distributed"), flow.account.distributed() / 1000},
                                  {Text::tr("Redeemed"), flow.redeemed / 1000}},
                                 Text::tr("$ billion"), 1);
    Sheet sheet{
        .figures = {{.id = "flow",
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
                        {"theta_ceiling", Text::tr("Redeemed ÷ distributed: the ceiling on theta"),
                         flow.thetaCeiling()},
                        {"gamma_ceiling", Text::tr("Redeemed ÷ created: the ceiling on gamma"), flow.gammaCeiling()}}),
                   twoMeasuresTable(request.project.assumptions)},
        .answer = Text::tr("Read as upper bounds, redemptions put a ceiling of %1 on theta, and of %2 on gamma.")
                      .arg(formatNumber(flow.thetaCeiling(), 2), formatNumber(flow.gammaCeiling(), 2))};
    addRecipients(sheet, request.project.assumptions, flow);
    return sheet;
}

}  // namespace

const PageKind& page::creditFlow() {
    static const PageKind declared{
        .id = "credit-flow",
        .title = Text::tr("Flow of credits"),
        .question = Text::tr("How many credits are redeemed?"),
        .help = Text::tr("Credits created, distributed and redeemed, and the ceilings that follow"),
        .otherNames = Text::tr("redemption rate; utilisation; upper bound"),
        .inputs = {"redemptions", "company_credits", "windows", "two_measures"},
        .reads = {.events = false},
        .command = std::vector<PageKind::Flag>{},
        .make = creditFlowSheet};
    return declared;
}

}  // namespace gw
