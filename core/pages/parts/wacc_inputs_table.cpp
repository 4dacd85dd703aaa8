#include "pages/parts/wacc_inputs_table.h"

#include "base/text.h"

namespace gw {

Table waccInputsTable(const Assumptions& assumptions, const WaccInputs& used, const QString& gammaSource) {
    const QString id = "wacc";
    const InputTable& declared = inputTable(id);
    const InputTable::Example* example = assumptions.exampleIn(id);
    Table table{.id = "inputs",
                .title = Text::tr("Inputs used"),
                .note = example != nullptr ? example->credit : Text::tr("Changed from the published figures.")};
    for (const InputField& field : declared.fields)
        table.columns.push_back({field.key, field.label, 5});
    for (std::vector<Cell> record : assumptions.entries(declared.id)) {
        record[0] = waccInputNames().value(std::ssize(table.rows));
        record[1] = declared.fields[1].nameOf(exactText(record[1]));
        table.add(std::move(record));
    }
    const CostOfCapital mean = meanCost(used);
    for (const auto& [name, value] : {std::pair(Text::tr("Nominal risk-free rate"), mean.riskFree()),
                                      {Text::tr("Debt margin, with its costs"), mean.debt() - mean.riskFree()}}) {
        table.add({name, Text::tr("from the means above"), value});
        table.rows.back().cells.resize(table.columns.size());
    }
    if (gammaSource.isEmpty())
        return table;
    const Uncertainty& gamma = used[waccGammaInput];
    std::map<QString, Cell> cells{{"value", gamma.mean()}};
    if (!gamma.draws.empty())
        cells.insert({{"sd", stats::summarise(gamma.draws).sd.value_or(0)},
                      {"low", gamma.draws.front()},
                      {"high", gamma.draws.back()}});
    std::vector<Cell>& row = table.rows[waccGammaInput].cells;
    row[1] = gamma.draws.empty() ? Text::tr("fixed") : Text::tr("bootstrap");
    for (std::size_t c = 2; c < row.size(); ++c)
        row[c] = cells[table.columns[c].key];
    table.note += u' ' + gammaSource;
    return table;
}

}  // namespace gw
