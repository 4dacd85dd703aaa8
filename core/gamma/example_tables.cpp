#include "base/text.h"
#include "gamma/input_tables.h"

namespace gw {

std::vector<InputTable> exampleTables() {
    using Type = InputField::Type;
    const InputField taxRate{"tax_rate", Text::tr("Company tax rate"), Type::TaxRate};
    const InputField profit{"profit", Text::tr("Profit before tax"), Type::Positive};
    const auto form = [](const QString& id, const QString& title, const QString& source,
                         std::vector<InputField> fields) {
        return InputTable{.id = id,
                          .title = title,
                          .credit = Text::tr("After %1. Rates are fractions.").arg(source),
                          .shape = InputTable::Shape::Form,
                          .fields = std::move(fields),
                          .isAddition = true};
    };
    return {form("investors_tax", Text::tr("Investors' tax"), "Lally (2013)",
                 {profit,
                  taxRate,
                  {"dividend", Text::tr("Dividend"), Type::Positive},
                  {"personal_rate", Text::tr("Personal tax rate"), Type::TaxRate},
                  {"users", Text::tr("Share of holders who can use credits"), Type::Share}}),
            form("grossing_up", Text::tr("Grossing up"), "SFG",
                 {{"required_return", Text::tr("Required return"), Type::Positive},
                  taxRate,
                  {"first_gamma", Text::tr("First gamma"), Type::Share},
                  {"second_gamma", Text::tr("Second gamma"), Type::Share}}),
            form("return_and_price", Text::tr("Return and price"), "SFG",
                 {{"price", Text::tr("Price"), Type::Positive},
                  {"return", Text::tr("Required return"), Type::Share},
                  taxRate,
                  {"distribution_rate", Text::tr("Distribution rate"), Type::Share},
                  {"theta", Text::tr("Theta"), Type::Share}}),
            form("officers_firm", Text::tr("Officer's firm"), "Officer (1994)",
                 {profit,
                  {"interest", Text::tr("Interest")},
                  taxRate,
                  {"gamma", Text::tr("Gamma"), Type::Share},
                  {"cost_of_equity", Text::tr("Cost of equity"), Type::Share}}),
            form("valuation", Text::tr("Valuation"), "Lally (2013)",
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
