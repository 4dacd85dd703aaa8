#include "cli/command.h"
#include "table/csv_writer.h"

namespace gw::cli {

Command templateCommand() {
    return {"template",
            Text::tr("Print a blank table, or an input table's published figures, as CSV"),
            {{.name = "TABLE", .help = Text::tr("Such as events, prices, tax_series or wacc"), .required = true}},
            [](const Call& call) {
                const auto input = std::ranges::find(inputTables(), call.value("TABLE"), &InputTable::id);
                if (input == inputTables().end()) {
                    print(QString::fromUtf8(schemaFor(call.value("TABLE")).blankTemplate()));
                    return 0;
                }
                CsvWriter csv;
                QStringList keys;
                for (const InputField& field : input->fields)
                    keys.append(field.key);
                csv.addRow(keys);
                for (const std::vector<Cell>& record : input->published)
                    csv.addRow(record);
                print(QString::fromUtf8(csv.bytes()));
                return 0;
            }};
}

}  // namespace gw::cli
