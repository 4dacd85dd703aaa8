#include "base/text.h"
#include "gamma/input_tables.h"
#include "table/citation.h"

namespace gw {

std::vector<InputTable> exampleTables() {
    using Type = InputField::Type;
    const InputField taxRate{"tax_rate", Text::tr("Company tax rate"), Type::TaxRate};
    const InputField profit{"profit", Text::tr("Profit before tax"), Type::Positive};
    const auto form = [](const QString& id, const QString& title, const QString& credit,
                         std::vector<InputField> fields) {
        return InputTable{.id = id,
                          .title = title,
                          .credit = credit + u' ' + Text::tr("Rates are fractions."),
                          .shape = InputTable::Shape::Form,
                          .fields = std::move(fields),
                          .isAddition = true};
    };
    return {form("investors_tax", Text::tr("Investors' tax"),
                 cited(Text::tr("The example is Lally's."), "Lally 2013, section 2.1"),
                 {profit,
                  taxRate,
                  {"dividend", Text::tr("Dividend"), Type::Positive},
                  {"personal_rate", Text::tr("Personal tax rate"), Type::TaxRate},
                  {"users", Text::tr("Share of holders who can use credits"), Type::Share}}),
            form("grossing_up", Text::tr("Grossing up"),
                 cited(Text::tr("The example with a gamma of 0.25 is SFG's, and that with 0.4 is Frontier's."),
                       "SFG 2013, paragraphs 8 to 10; Frontier 2016a, paragraph 14"),
                 {{"required_return", Text::tr("Required return"), Type::Positive},
                  taxRate,
                  {"first_gamma", Text::tr("First gamma"), Type::Share},
                  {"second_gamma", Text::tr("Second gamma"), Type::Share}}),
            form("return_and_price", Text::tr("Return and price"),
                 cited(Text::tr("The example is SFG's."), "SFG 2014, paragraphs 225, 234 to 241 and 252"),
                 {{"price", Text::tr("Price"), Type::Positive},
                  {"return", Text::tr("Required return"), Type::Share},
                  taxRate,
                  {"distribution_rate", Text::tr("Distribution rate"), Type::Share},
                  {"theta", Text::tr("Theta"), Type::Share}}),
            form("officers_firm", Text::tr("Officer's firm"),
                 cited(Text::tr("The example is Officer's, taken at second hand from SFG."),
                       "Officer 1994, as reported in SFG 2014, paragraphs 320 to 324"),
                 {profit,
                  {"interest", Text::tr("Interest")},
                  taxRate,
                  {"gamma", Text::tr("Gamma"), Type::Share},
                  {"cost_of_equity", Text::tr("Cost of equity"), Type::Share}}),
            form("valuation", Text::tr("Valuation"),
                 cited(Text::tr("The example is Lally's."), "Lally 2013, section 3.5"),
                 {{"cash_flow", Text::tr("Cash flow")},
                  {"tax", Text::tr("Company tax")},
                  {"first_credits", Text::tr("Credits, first case")},
                  {"second_credits", Text::tr("Credits, second case")},
                  {"utilisation", Text::tr("Utilisation rate"), Type::Share},
                  {"risk_free", Text::tr("Risk-free rate")},
                  {"premium", Text::tr("Risk premium")},
                  {"growth", Text::tr("Growth")}})};
}

}  // namespace gw
