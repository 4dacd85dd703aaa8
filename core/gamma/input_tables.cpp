#include "gamma/input_tables.h"

#include "base/lookup.h"
#include "base/text.h"
#include "gamma/distribution.h"
#include "gamma/wacc.h"
#include "table/citation.h"

#include <cmath>

namespace gw {
namespace {

using FieldType = InputField::Type;
using Shape = InputTable::Shape;
using Problems = std::vector<FieldProblem>;

InputField optionalNumber(const QString& key, const QString& label) {
    return {.key = key, .label = label, .optional = true};
}

InputField yearField() {
    return {"year", Text::tr("Year"), FieldType::Year};
}

void checkTaxSeries(const Records& years, Problems& problems) {
    for (std::size_t i = 0; i < years.size(); ++i) {
        const double cumulative = years.number("cumulative_net_tax", i);
        if (i == 0 && std::isnan(cumulative))
            problems.push_back({i, years.field("cumulative_net_tax"),
                                Text::tr("The first year needs the total of net tax since 1987-88.")});
        if (i == 0)
            continue;
        if (const int expected = years.year("year", i - 1) + 1; years.year("year", i) != expected)
            problems.push_back(
                {i, 0,
                 Text::tr("The years must follow one another: %1 should come here.").arg(financialYear(expected))});
        else if (std::abs(cumulative - years.number("cumulative_net_tax", i - 1) - years.number("net_tax", i)) > 2)
            problems.push_back(
                {i, years.field("cumulative_net_tax"),
                 Text::tr(
                     "This is not last year's total plus this year's net tax. Leave it blank to have it added up.")});
    }
}

void checkWindows(const Records& form, Problems& problems) {
    for (const QString window : {"window", "redemption"})
        if (form.year(window + "_from") > form.year(window + "_to"))
            problems.push_back(
                {0, form.field(window + "_to"), Text::tr("The range is reversed: it ends before it starts.")});
}

void checkNetTaxItems(const Records& items, Problems& problems) {
    for (std::size_t i = 0; i < items.size(); ++i)
        for (const QString& key : netTaxTerms(items.year("year", i)))
            if (std::isnan(items.number(key, i)))
                problems.push_back({i, items.field(key), Text::tr("This year's adjusted net tax needs this item.")});
}

void checkWeights(const Records& mix, Problems& problems) {
    double total = 0;
    for (std::size_t i = 0; i < mix.size(); ++i)
        total += mix.number("weight", i);
    for (std::size_t i = 0; i < mix.size() && std::abs(total - 1) > 1e-9; ++i)
        problems.push_back(
            {i, mix.field("weight"),
             Text::tr("The weights must sum to 1, and they sum to %1.").arg(QString::number(total, 'g', 10))});
}

void checkFirms(const Records& firms, Problems& problems) {
    for (std::size_t i = 0; i < firms.size(); ++i)
        if (firmRate(firms, i).tax <= 0)
            problems.push_back({i, firms.field("closing_balance"),
                                Text::tr("These figures imply that the firm paid no tax, so it has no rate.")});
}

InputTable waccTable() {
    const QString proposal = cited(
        Text::tr(
            "These are the inputs that AGL Gas Networks proposed to IPART in 2005, as SFG simulated them. The tax rate "
            "is not among the published inputs; 30% is assumed here because it reproduces the published results."),
        "AGL 2005, Table 2.1; SFG 2005, Table 1; SFG 2005, section 2.2.5");
    const QString draft =
        cited(Text::tr("These are the inputs of IPART's draft decision of 2004, as SFG adapted them for simulation. "
                       "IPART's market risk premium was a range of 5.5% to 6.5%, and SFG put a normal distribution in "
                       "its place. The tax rate of 30% is assumed here, and so is cutting off that distribution's "
                       "tails as SFG does for AGL's proposal."),
              "IPART 2004, as reported in AGL 2005, Table 2.2; SFG 2005, Table 2; SFG 2005, section 2.2.5");
    InputTable table{.id = "wacc",
                     .title = Text::tr("WACC inputs"),
                     .credit = proposal + u' ' +
                               Text::tr("Rates are fractions. A fixed input needs a value; a uniform one a low and a "
                                        "high; a normal one a value (its mean) and an SD; a truncated one all four."),
                     .shape = Shape::FixedList,
                     .fields = {{"parameter", Text::tr("Input"), FieldType::Text},
                                {.key = "distribution",
                                 .label = Text::tr("Distribution"),
                                 .type = FieldType::Choice,
                                 .choices = {{"fixed", Text::tr("fixed")},
                                             {"uniform", Text::tr("uniform")},
                                             {"normal", Text::tr("normal")},
                                             {"truncated_normal", Text::tr("truncated normal")}}},
                                optionalNumber("value", Text::tr("Value")),
                                optionalNumber("sd", Text::tr("SD")),
                                optionalNumber("low", Text::tr("Low")),
                                optionalNumber("high", Text::tr("High"))},
                     .check = checkWaccInputs,
                     .rowNames = waccInputNames()};
    table.examples = {{"agl", Text::tr("AGL's proposal"), publishedFigures(table, "wacc"), proposal},
                      {"ipart-draft", Text::tr("IPART's draft, as SFG adapted it"),
                       publishedFigures(table, "wacc_ipart_draft"), draft}};
    return table;
}

}  // namespace

std::vector<InputTable> distributionTables() {
    return {
        {.id = "tax_series",
         .title = Text::tr("Tax statistics"),
         .credit = cited(Text::tr("The published figures are NERA's, from the tax office's statistics, in $ million."),
                         "NERA 2015, Tables 3.1 and 3.2") +
                   u' ' + Text::tr("Add later years at the end; their cumulative tax may be left blank."),
         .fields = {yearField(),
                    {"net_tax", Text::tr("Net tax"), FieldType::Positive},
                    {"franking_account_balance", Text::tr("Franking balance")},
                    {.key = "cumulative_net_tax",
                     .label = Text::tr("Cumulative net tax"),
                     .type = FieldType::Positive,
                     .optional = true}},
         .check = checkTaxSeries,
         .isInMillions = true},
        {.id = "windows",
         .title = Text::tr("Windows"),
         .credit = cited(Text::tr("The published years are those over which NERA measures distribution and redemption. "
                                  "The research and development (R&D) offsets are in $ million."),
                         "NERA 2015, Tables 3.4 and 4.1; NERA 2015, Appendix B.1.1"),
         .shape = Shape::Form,
         .fields = {{"window_from", Text::tr("First year of the window"), FieldType::Year},
                    {"window_to", Text::tr("Last year of the window"), FieldType::Year},
                    {"rd_offset", Text::tr("R&D offsets deducted within it")},
                    {"redemption_from", Text::tr("First year of redemptions"), FieldType::Year},
                    {"redemption_to", Text::tr("Last year of redemptions"), FieldType::Year}},
         .check = checkWindows},
        {.id = "net_tax_items",
         .title = Text::tr("Net tax items"),
         .credit = cited(Text::tr("NERA works out net tax from these items of the tax office's statistics, in $ "
                                  "million. Which items count depends on the year."),
                         "NERA 2015, Appendix B.1.1"),
         .fields = {yearField(), optionalNumber("old_net_tax", Text::tr("Old net tax")),
                    optionalNumber("tax_assessed", Text::tr("Tax assessed")),
                    optionalNumber("subtotal_2", Text::tr("Subtotal 2")),
                    optionalNumber("foreign_income_offset", Text::tr("Foreign income")),
                    optionalNumber("franking_deficit_offset", Text::tr("Franking deficit")),
                    optionalNumber("rd_offset", Text::tr("R&D")),
                    optionalNumber("other_refundable", Text::tr("Other refundable")),
                    optionalNumber("refundable_offsets", Text::tr("Refundable")),
                    optionalNumber("remaining_refundable", Text::tr("Remainder"))},
         .check = checkNetTaxItems},
        {.id = "dividend_measure",
         .title = Text::tr("Dividend measure"),
         .credit =
             cited(Text::tr("NERA describes this measure, which it used in 2013. Its 2015 report gives no figures for "
                            "it, because it suspects that franking account balances give a more accurate rate."),
                   "NERA 2015, section 3.1.2") +
             u' ' + Text::tr("Add a row a year, in $ million of credits."),
         .fields = {yearField(),
                    {"paid", Text::tr("Paid out")},
                    {"received", Text::tr("Received from companies")},
                    {"life_offices", Text::tr("Paid by life offices")}},
         .isInMillions = true},
        {.id = "company_types",
         .title = Text::tr("Company types"),
         .credit = cited(Text::tr("The published figures are NERA's, in $ million. It takes those of the 20 largest "
                                  "listed companies from Lally, and they cover one more year than the others."),
                         "NERA 2015, Table 3.4; Lally 2014, as reported in NERA 2015, Table 3.4"),
         .shape = Shape::FixedList,
         .fields = {{"type", Text::tr("Type"), FieldType::Text},
                    {"years", Text::tr("Years covered"), FieldType::Positive},
                    {"net_tax", Text::tr("Net tax"), FieldType::Positive},
                    {"balance_change", Text::tr("Rise in franking balance")}},
         .rowNames = {Text::tr("Top 20"), Text::tr("Public"), Text::tr("Private")}},
        {.id = "benchmark_mix",
         .title = Text::tr("Benchmark mix"),
         .credit =
             cited(
                 Text::tr(
                     "The published weights are NERA's example of how likely a benchmark firm is to be of each kind."),
                 "NERA 2015, section 3.3") +
             u' ' + Text::tr("The weights must sum to 1."),
         .fields = {{"type", Text::tr("Type"), FieldType::Text},
                    {"weight", Text::tr("Weight"), FieldType::Share},
                    {"rate", Text::tr("Rate"), FieldType::Share}},
         .check = checkWeights},
        {.id = "firms",
         .title = Text::tr("Firms' accounts"),
         .credit = cited(Text::tr("The published figures are Lally's, from the accounts of the ten largest listed "
                                  "companies for 2000 to 2013 (CSL's from 2004), in $ million."),
                         "Lally 2013, Table 5; Lally 2013, note 34") +
                   u' ' + Text::tr("A firm's dividends and balances must both be the parent's, or both the group's."),
         .fields = {{"company", Text::tr("Company"), FieldType::Text},
                    {"opening_balance", Text::tr("Opening balance")},
                    {"closing_balance", Text::tr("Closing balance")},
                    {"franked_dividends", Text::tr("Fully franked dividends")},
                    {"tax_rate", Text::tr("Tax rate"), FieldType::TaxRate}},
         .check = checkFirms},
        {.id = "foreign_profits",
         .title = Text::tr("Foreign profits"),
         .credit = cited(Text::tr("The published figures are Frontier's example. Foreign profits earn no credits, but "
                                  "the dividends that they fund can carry them."),
                         "Frontier 2016b, paragraphs 23 to 26"),
         .shape = Shape::Form,
         .fields = {{"payout", Text::tr("Share of profit paid out"), FieldType::Share},
                    {"foreign_share", Text::tr("Share of profit earned abroad"), FieldType::TaxRate}}},
        {.id = "redemptions",
         .title = Text::tr("Redemptions"),
         .credit = cited(Text::tr("The published figures are NERA's, from the tax office's statistics, in $ million."),
                         "NERA 2015, Table 4.1"),
         .fields = {{"recipient", Text::tr("Recipient"), FieldType::Text}, {"credits", Text::tr("Credits redeemed")}}},
        {.id = "company_credits",
         .title = Text::tr("Companies' credits"),
         .credit = cited(Text::tr("The published figures are NERA's, in $ million. It counts refundable offsets as "
                                  "credits redeemed, and the others as credits passed between companies. Items that "
                                  "are not franking credits are negative, so that they are taken off."),
                         "NERA 2015, Tables B.4 to B.7"),
         .fields = {{"item", Text::tr("Item"), FieldType::Text},
                    {.key = "kind",
                     .label = Text::tr("Kind"),
                     .type = FieldType::Choice,
                     .choices = {{"non-refundable", Text::tr("non-refundable")},
                                 {"excess", Text::tr("excess")},
                                 {"refundable", Text::tr("refundable")}}},
                    {"amount", Text::tr("Amount")}}},
    };
}

std::vector<InputTable> gammaTables() {
    return {
        {.id = "gamma",
         .title = Text::tr("Your values"),
         .credit = cited(
             Text::tr("The distribution rate and the second factor start at the values that the Australian Competition "
                      "Tribunal adopted. The residents' share starts at the figure that Lally cites for listed and "
                      "unlisted equity together. Giving retained credits no value is the workbench's own default."),
             "Australian Competition Tribunal 2011, as reported in Frontier 2016a, paragraph 32; ABS 2007, as reported "
             "in Lally 2013, section 3.2"),
         .shape = Shape::Form,
         .fields = {{"distribution_rate", Text::tr("Typed distribution rate"), FieldType::Share},
                    {"second_factor", Text::tr("Typed second factor"), FieldType::Share},
                    {"ownership", Text::tr("Share of equity owned by residents"), FieldType::Share},
                    {"retained_value", Text::tr("Value of a retained credit"), FieldType::Share}}},
        {.id = "market_studies",
         .title = Text::tr("Market studies"),
         .credit = cited(Text::tr("The published figures are those that Lally quotes. Apart from SFG's drop-off "
                                  "studies, they have not been checked against the works themselves. Where SFG 2013 "
                                  "gives cash as 0.85 to 0.90, he uses 0.875."),
                         "Lally 2013, sections 3.4 and 5.2"),
         .fields = {{"study", Text::tr("Study"), FieldType::Text},
                    {"theta", Text::tr("Theta")},
                    {"cash", Text::tr("Cash"), FieldType::Positive}}},
        {.id = "bounds",
         .title = Text::tr("Bounds inputs"),
         .credit = cited(Text::tr("The published figures are Lally's central case."), "Lally 2013, section 3.7"),
         .shape = Shape::Form,
         .fields = {{"utilisation", Text::tr("Utilisation rate to test"), FieldType::Share},
                    {"risk_free", Text::tr("Risk-free rate")},
                    {"premium", Text::tr("Market risk premium"), FieldType::Positive},
                    {"beta", Text::tr("Equity beta")},
                    {"world_beta", Text::tr("Beta against the world")},
                    {"dividend_yield", Text::tr("Dividend yield"), FieldType::Share},
                    {"franked_share", Text::tr("Share of dividends franked"), FieldType::Share},
                    {"tax_rate", Text::tr("Tax rate"), FieldType::TaxRate},
                    {"local_sd", Text::tr("SD of Australian returns"), FieldType::Positive},
                    {"world_sd", Text::tr("SD of world returns"), FieldType::Positive},
                    {"integration", Text::tr("How far the premium has integrated"), FieldType::Share}}},
        {.id = "bounds_grid",
         .title = Text::tr("Grid values"),
         .credit = cited(Text::tr("The published figures are those over which Lally repeats his test."),
                         "Lally 2013, section 3.7") +
                   u' ' + Text::tr("Every combination of these columns is a cell of the grid."),
         .shape = Shape::FixedList,
         .fields = {{"level", Text::tr("Level"), FieldType::Text},
                    {"variance_ratio", Text::tr("Variance ratio"), FieldType::Positive},
                    {"world_beta", Text::tr("World beta")},
                    {"credit_yield", Text::tr("Credit yield"), FieldType::Share}}},
        {.id = "investors",
         .title = Text::tr("Two investors"),
         .credit = cited(Text::tr("The published figures are NERA's numerical example, and not estimates. Alpha is "
                                  "what a foreign investor gains from holding domestic shares, without their credits."),
                         "NERA 2015, Appendix A.2"),
         .shape = Shape::Form,
         .fields = {{"domestic", Text::tr("Domestic investors"), FieldType::Positive},
                    {"foreign", Text::tr("Foreign investors"), FieldType::Positive},
                    {"alpha", Text::tr("Alpha of domestic shares, before credits"), FieldType::Share},
                    {"credit_yield", Text::tr("Credit yield"), FieldType::Share}}},
    };
}

std::vector<InputTable> returnTables() {
    return {waccTable(),
            {.id = "revenue",
             .title = Text::tr("The decision"),
             .credit = cited(
                 Text::tr("The gammas start at the Australian Competition Tribunal's of 2011 and the AER's of 2015, "
                          "and the allowed rate at that of IPART's draft decision of 2004. The asset base is the "
                          "workbench's own illustration."),
                 "Australian Competition Tribunal 2011, as reported in Frontier 2016a, paragraph 32; AER 2015, as "
                 "reported in Frontier 2016a, paragraph 37; IPART 2004, as reported in AGL 2005, section 2.1.1"),
             .shape = Shape::Form,
             .fields = {{"asset_base", Text::tr("Asset base, $m"), FieldType::Positive},
                        {"first_gamma", Text::tr("First gamma to compare"), FieldType::Share},
                        {"second_gamma", Text::tr("Second gamma to compare"), FieldType::Share},
                        {"allowed_rate", Text::tr("Allowed real pre-tax rate"), FieldType::Share}}}};
}

Entries waccExample(const QString& name) {
    return findNamed(inputTable("wacc").examples, name, Text::tr("There is no example \"%1\". Did you mean %2?"))
        .entries;
}

}  // namespace gw
