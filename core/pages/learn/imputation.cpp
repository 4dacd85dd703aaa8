#include "gamma/imputation.h"

#include "base/error.h"
#include "base/text.h"
#include "pages/catalogue.h"

namespace gw {
namespace {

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
