#include "exhibit/facts.h"

#include "base/text.h"

namespace gw {

Table factsTable(const QString& id, const QString& title, const QString& note, const std::vector<Fact>& facts) {
    Table table{.id = id,
                .title = title,
                .note = note,
                .columns = {{"quantity", Text::tr("Quantity")}, {"value", Text::tr("Value")}}};
    for (const Fact& fact : facts)
        table.rows.push_back({.cells = {fact.label, fact.value}, .decimals = fact.decimals, .key = fact.key});
    return table;
}

}  // namespace gw
