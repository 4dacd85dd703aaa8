#include "gamma/imputation.h"

#include "base/error.h"
#include "base/text.h"
#include "pages/catalogue.h"

#include <array>

namespace gw {
namespace {

/// Where the profit of the first example goes, laid out as in Lally 2013, Table 1.
Table allocationTable(const Records& in) {
    const double rate = in.number("tax_rate");
    const double users = in.number("dividend") * in.number("users");
    const double others = in.number("dividend") - users;
    const std::array<double, 3> afterTax{(in.number("profit") * (1 - rate)) - in.number("dividend"), others, users};
    const std::array<double, 3> paid{0, others, users};
    const std::array<double, 3> personal{0, others * in.number("personal_rate"),
                                         users * (in.number("personal_rate") - rate) / (1 - rate)};

    Table table{.id = "allocation",
                .title = Text::tr("Where the profit goes"),
                .note = Text::tr("This follows from the inputs of the first example.") + u' ' +
                        inputTable("investors_tax").credit,
                .columns = {{"quantity", Text::tr("Quantity")},
                            {"retained", Text::tr("Retained")},
                            {"non_users", Text::tr("To those who cannot use credits")},
                            {"users", Text::tr("To those who can")},
                            {"total", Text::tr("Total")}}};
    const auto add = [&](const QString& label, const std::function<double(std::size_t)>& of) {
        table.add({label, of(0), of(1), of(2), of(0) + of(1) + of(2)});
    };
    add(Text::tr("Profit before tax"), [&](std::size_t i) { return afterTax.at(i) / (1 - rate); });
    add(Text::tr("Company tax"), [&](std::size_t i) { return afterTax.at(i) * rate / (1 - rate); });
    add(Text::tr("Profit after tax"), [&](std::size_t i) { return afterTax.at(i); });
    add(Text::tr("Dividend"), [&](std::size_t i) { return paid.at(i); });
    add(Text::tr("Personal tax on the dividend"), [&](std::size_t i) { return personal.at(i); });
    add(Text::tr("Dividend after tax"), [&](std::size_t i) { return paid.at(i) - personal.at(i); });
    Row rates{.cells = {Text::tr("All tax, as a share of the profit")}};
    for (std::size_t column = 1; column < table.columns.size(); ++column) {
        const auto at = [&](std::size_t row) { return numberOf(table.rows[row].cells[column]); };
        rates.cells.push_back(at(0) > 0 ? Cell((at(1) + at(4)) / at(0)) : Cell());
    }
    table.rows.push_back(std::move(rates));
    return table;
}

Sheet imputationSheet(const SheetRequest& request) {
    const QStringList purposes{
        Text::tr("A credit turns part of the company's tax into tax paid in advance for its holders."),
        Text::tr("The higher gamma is, the less profit is needed to give shareholders the same return."),
        Text::tr("The return comes as a dividend, credits and a gain in price."),
        Text::tr("The equity is worth its yearly flow, credits included, for ever."),
        Text::tr("Credits add to a growing flow, and so to its value.")};
    Sheet sheet;
    for (const QString& id : page::imputation().inputs) {
        const InputTable& inputs = inputTable(id);
        Table table{.id = id,
                    .title = inputs.title,
                    .note = purposes.at(std::ssize(sheet.tables)) + u' ' + inputs.credit,
                    .columns = {{"step", Text::tr("Step")},
                                {"arithmetic", Text::tr("Arithmetic")},
                                {"value", Text::tr("Result")}}};
        if (request.project.assumptions.changed().contains(id))
            table.note += u' ' + Text::tr("The inputs have been changed from the source's.");
        try {
            for (const WorkedLine& line : workedExample(id, request.project.assumptions))
                table.rows.push_back(
                    {.cells = {line.label, line.arithmetic, line.result}, .decimals = line.decimals, .key = line.key});
        } catch (const Unavailable& reason) {
            sheet.notices.append(table.note = reason.message());
        }
        sheet.tables.push_back(std::move(table));
    }
    if (!sheet.tables.front().rows.empty())
        sheet.tables.push_back(allocationTable(request.project.assumptions.checked("investors_tax")));
    return sheet;
}

}  // namespace

const PageKind& page::imputation() {
    static const PageKind declared{
        .id = "imputation",
        .title = Text::tr("Worked examples"),
        .question = Text::tr("How does the arithmetic of imputation go?"),
        .help = Text::tr("The sources' worked examples, line by line, with inputs to change"),
        .tables = PageKind::Tables::WithInputs,
        .inputs = {"investors_tax", "grossing_up", "return_and_price", "officers_firm", "valuation"},
        .reads = {.events = false},
        .command = std::vector<PageKind::Flag>{},
        .make = imputationSheet};
    return declared;
}

}  // namespace gw
