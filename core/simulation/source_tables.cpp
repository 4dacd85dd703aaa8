#include "simulation/market_simulator.h"
#include "table/csv_writer.h"
#include <QHash>

namespace gw {
namespace {

std::vector<Cell> cellsOf(const DailyPrice& price) {
    return {price.date, cellOf(price.close), cellOf(price.volume)};
}
std::vector<Cell> cellsOf(const DatedValue& entry) {
    return {entry.date, cellOf(entry.value)};
}
std::vector<Cell> cellsOf(QDate date) {
    return {date};
}

template <class Series>
QByteArray csvOf(const QString& headings, const QHash<QString, Series>& all) {
    CsvWriter csv;
    csv.addRow(headings.split(','));
    for (const QString& name : namesOf(all)) {
        for (const auto& entry : seriesOf(all, name)) {
            std::vector<Cell> cells = cellsOf(entry);
            cells.insert(cells.begin(), name);
            csv.addRow(cells);
        }
    }
    return csv.bytes();
}

}  // namespace

std::vector<std::pair<QString, QByteArray>> sourceTables(const SimulatedMarket& simulated) {
    const MarketData& market = simulated.market;
    CsvWriter index;
    index.addRow(QStringList{"date", "level", "market_cap"});
    for (const DatedValue& day : market.index)
        index.addRow(std::vector<Cell>{day.date, day.value, market.indexCaps.front().value});
    EventLayout layout = simulated.layout;
    layout.columns.removeAll("source");
    return {{"dividends", eventsCsv(layout, pointersTo(simulated.dividends))},
            {"prices", csvOf("ticker,date,close,volume", market.prices)},
            {"index", index.bytes()},
            {"market_caps", csvOf("ticker,date,market_cap", market.marketCaps)},
            {"capital_changes", csvOf("ticker,date", market.capitalChanges.value_or(ByName<QDate>()))},
            {"announcements", csvOf("ticker,date", market.announcements.value_or(ByName<QDate>()))},
            {"exchange_rates", csvOf("currency,date,aud_per_unit", market.exchangeRates)}};
}

}  // namespace gw
