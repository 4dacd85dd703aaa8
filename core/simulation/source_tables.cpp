#include "events/column_keys.h"
#include "events/source_keys.h"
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
QByteArray csvOf(const QStringList& headings, const QHash<QString, Series>& all) {
    CsvWriter csv;
    csv.addRow(headings);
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
    index.addRow(QStringList{column::date, column::level, column::marketCap});
    for (const DatedValue& day : market.index)
        index.addRow(std::vector<Cell>{day.date, day.value, market.indexCaps.front().value});
    EventLayout layout = simulated.layout;
    layout.columns.removeAll(column::source);
    return {
        {tableId::dividends, eventsCsv(layout, pointersTo(simulated.dividends))},
        {tableId::prices, csvOf({column::ticker, column::date, column::close, column::volume}, market.prices)},
        {tableId::index, index.bytes()},
        {tableId::marketCaps, csvOf({column::ticker, column::date, column::marketCap}, market.marketCaps)},
        {tableId::capitalChanges,
         csvOf({column::ticker, column::date}, market.capitalChanges.value_or(ByName<QDate>()))},
        {tableId::announcements, csvOf({column::ticker, column::date}, market.announcements.value_or(ByName<QDate>()))},
        {tableId::exchangeRates, csvOf({column::currency, column::date, column::audPerUnit}, market.exchangeRates)}};
}

}  // namespace gw
