#include "support/market_tables.h"

#include "support/support.h"

namespace gw::test {
std::vector<TableInput> tablesOf(const SimulatedMarket& simulated, const QString& folder) {
    SimulatedMarket unmarked = simulated;
    unmarked.layout.simulated = false;
    std::vector<TableInput> tables;
    for (const auto& [table, text] : sourceTables(unmarked)) {
        const QString name = table + ".csv";
        tables.push_back(
            {{folder.isEmpty() ? pasted(text, name) : Source{scratchFile(folder + '/' + name, text)}}, {table}});
    }
    return tables;
}

}  // namespace gw::test
