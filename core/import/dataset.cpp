#include "import/dataset.h"

#include "base/lookup.h"
#include "base/parallel.h"
#include "base/sha256.h"
#include "base/text.h"
#include "checks/check.h"
#include "events/column_keys.h"
#include "events/compiler.h"
#include "events/source_keys.h"
#include "import/event_import.h"
#include "import/firm_table.h"
#include "import/market_import.h"
#include "simulation/market_simulator.h"
#include "table/tickers.h"

#include <QFileInfo>
#include <QIODevice>
#include <QSet>

#include <algorithm>

namespace gw {
namespace {

const TableInput* tableCalled(const std::vector<TableInput>& tables, const QString& id) {
    const auto found =
        std::ranges::find_if(tables, [&](const TableInput& t) { return t.mapping.table == id && !t.sources.empty(); });
    return found == tables.end() ? nullptr : &*found;
}

void addReport(Dataset& dataset, const ImportReport& report) {
    dataset.mappings.push_back(report.mapping);
    for (const QString& notice : report.notices)
        dataset.notices.append(report.mapping.table == tableId::events
                                   ? notice
                                   : Text::tr("%1: %2").arg(report.mapping.schema().label, notice));
}

/// An option that was given for all the tables is kept only for those to which it applied.
Mapping optionsThatApplied(Mapping given, const Dataset& dataset) {
    const auto resolved = std::ranges::find(dataset.mappings, given.table, &Mapping::table);
    for (const QString& key : std::exchange(given.sharedKeys, {}))
        if (resolved != dataset.mappings.end() && !resolved->options.contains(key))
            given.options.erase(key);
    return given;
}

/// Keeps the firms that have dividends. While some dividend has no prices, its firm may be among the others under
/// another ticker, so those stay too unless they are very many.
void keepPayers(MarketData& market, const std::vector<Event>& dividends) {
    constexpr std::size_t mostSparePrices = 1'000'000;
    QSet<QString> payers;
    for (const Event& row : dividends)
        payers.insert(row.ticker);
    std::size_t spare = 0;
    for (auto series = market.prices.cbegin(); series != market.prices.cend(); ++series)
        spare += payers.contains(series.key()) ? 0 : series->size();
    for (const QString& ticker : QSet(payers)) {
        if (market.prices.contains(ticker))
            continue;
        if (spare <= mostSparePrices)
            return;
        for (const QString& spelling : plainerTickers(ticker))
            payers.insert(spelling);
    }
    const auto trim = [&](auto& all) {
        all.removeIf([&](const auto& series) { return !payers.contains(series.key()); });
    };
    trim(market.prices);
    trim(market.adjustedCloses);
    trim(market.marketCaps);
    for (std::optional<ByName<QDate>>* dates : {&market.capitalChanges, &market.announcements})
        if (*dates)
            trim(**dates);
}

EventRows readDividends(Dataset& dataset, const std::vector<TableInput>& tables, const MarketData& market,
                        const Progress& progress) {
    const TypicalPrice typicalPrice = [&](const QString& ticker) {
        const PriceSeries& prices = seriesOf(market.prices, ticker);
        return prices.empty() ? missing : prices[prices.size() / 2].close;
    };
    EventRows rows = importEventRows(*tableCalled(tables, tableId::dividends), progress, typicalPrice);
    addReport(dataset, rows.report);
    if (const TableInput* other = tableCalled(tables, tableId::secondDividends)) {
        EventRows second = importEventRows(*other, progress, typicalPrice);
        addReport(dataset, second.report);
        for (Event& event : second.events)
            event.extras.resize(rows.layout.extraColumns.size());
        Reconciliation both = reconcile({std::move(rows.events), std::move(rows.places)},
                                        {std::move(second.events), std::move(second.places)});
        rows.events = std::move(both.dividends);
        dataset.nearMisses = std::move(both.nearMisses);
        rows.layout.columns << second.layout.columns << column::source;
        rows.layout.columns.removeDuplicates();
        const auto count = [&](VendorMatch match) {
            return formatCount(std::ranges::count(rows.events, match, &Event::source));
        };
        dataset.notices.append(
            Text::tr("Vendors: %1 dividends match, %2 are only the first's and %3 only the second's. Near misses: %4.")
                .arg(count(VendorMatch::Matched), count(VendorMatch::FirstOnly), count(VendorMatch::SecondOnly),
                     formatCount(dataset.nearMisses.size())));
    }
    return rows;
}

/// Each table fills its own members of the market, so they are read side by side.
void readMarket(Dataset& dataset, const std::vector<TableInput>& tables, MarketData& market, const Progress& progress) {
    std::vector<std::optional<ImportReport>> reports(tables.size());
    const QuietProgress quiet(progress);
    parallelFor(tables.size(), progress, [&](std::size_t i) {
        const QString& id = tables[i].mapping.table;
        if (!tables[i].sources.empty() && !isDividendTable(id) && id != tableId::firmTable)
            reports[i] = importMarketTable(tables[i], market, id == tableId::prices ? progress : quiet);
    });
    for (const std::optional<ImportReport>& report : reports)
        if (report)
            addReport(dataset, *report);
}

void join(Dataset& dataset, const FirmTable& firms) {
    dataset.events = firms.joinedTo(*dataset.events, dataset.firmColumns);
    dataset.firmColumns = dataset.events->layout().extraColumns.last(firms.columns.size());
}

void join(Dataset& dataset, const TableInput& input, const Progress& progress) {
    ImportReport report;
    const FirmTable firms = FirmTable::read(input, report, progress);
    report.notices.append(firms.coverage(*dataset.events));
    addReport(dataset, report);
    join(dataset, firms);
}

void compileInto(Dataset& dataset, const std::vector<TableInput>& tables, const Dataset* earlier,
                 const Progress& progress) {
    const SharedMarket kept = earlier != nullptr ? earlier->asRead()->market() : nullptr;
    for (const QString& id : {tableId::dividends, tableId::prices, tableId::index})
        if (tableCalled(tables, id) == nullptr && !kept)
            throw FileError(
                Text::tr("Compiling events needs dividends, daily prices and an index. This one is missing: %1.")
                    .arg(schemaFor(id).label));
    MarketData market = kept ? kept->data : MarketData();
    readMarket(dataset, tables, market, progress);
    EventRows rows;
    if (tableCalled(tables, tableId::dividends) != nullptr) {
        rows = readDividends(dataset, tables, market, progress);
    } else {
        rows = {.layout = earlier->asRead()->layout(), .events = earlier->asRead()->events()};
        dataset.firmColumns = earlier->firmColumns;
        dataset.nearMisses = earlier->nearMisses;
    }
    keepPayers(market, rows.events);
    dataset.events = compileEvents(std::move(rows.layout), std::move(rows.events),
                                   std::make_shared<const Market>(std::move(market)), progress);
    if (!dataset.events->has(column::volatility))
        dataset.notices.append(Text::tr("No event has the 60 earlier daily returns that a volatility needs. Add a year "
                                        "of prices before the ex-dates."));
}

}  // namespace

std::vector<TableInput> Dataset::inputs() const {
    std::vector<TableInput> tables;
    for (const Mapping& mapping : givenMappings) {
        TableInput& table = tables.emplace_back(TableInput{.mapping = mapping});
        for (const SourceRecord& source : sources)
            if (source.table == mapping.table && !source.path.isEmpty())
                table.sources.push_back({.path = source.path, .folder = source.folder});
    }
    std::erase_if(tables, [](const TableInput& table) { return table.sources.empty(); });
    return tables;
}

QString Dataset::marketStamp() const {
    QString stamp = remedies.join(u' ');
    for (const SourceRecord& source : sources)
        stamp += source.table == tableId::firmTable ? QString() : source.sha256;
    return stamp;
}

SourceRecord fingerprint(const QString& table, const Source& source, const Progress& progress) {
    const std::unique_ptr<QIODevice> device = source.open();
    Sha256 hash;
    for (QByteArray block; !(block = device->read(1 << 20)).isEmpty(); progress.checkpoint())
        hash.add(block);
    const auto absolute = [&](const QString& path) {
        return source.isPasted() || path.isEmpty() ? QString() : QFileInfo(path).absoluteFilePath();
    };
    return {.table = table,
            .name = source.name(),
            .sha256 = hash.finish(),
            .bytes = device->size(),
            .path = absolute(source.path),
            .folder = absolute(source.folder)};
}

SharedDataset importDataset(const std::vector<TableInput>& tables, const Progress& progress, const Dataset* earlier,
                            Fingerprints fingerprints) {
    Dataset dataset;
    const auto readTables = [&] {
        if (const TableInput* events = tableCalled(tables, tableId::events)) {
            EventRows rows = importEventRows(*events, progress);
            addReport(dataset, rows.report);
            dataset.events = std::make_shared<const EventSet>(std::move(rows.layout), std::move(rows.events));
        } else {
            compileInto(dataset, tables, earlier, progress);
        }
        if (const TableInput* firms = tableCalled(tables, tableId::firmTable))
            join(dataset, *firms, progress);
        else if (earlier != nullptr && !earlier->firmColumns.isEmpty())
            join(dataset, FirmTable::within(*earlier->asRead(), earlier->firmColumns));
    };
    const auto hashFiles = [&] {
        for (const TableInput& table : tables)
            for (const Source& source : table.sources)
                dataset.sources.push_back(fingerprint(table.mapping.table, source, progress));
    };
    try {
        parallelFor(fingerprints == Fingerprints::Taken ? 2 : 1, progress,
                    [&](std::size_t task) { task == 0 ? readTables() : hashFiles(); });
    } catch (const std::bad_alloc&) {
        throw FileError(
            Text::tr("There is not enough memory to import these files. Close other programs, or import fewer rows."));
    }
    for (const TableInput& table : tables)
        if (!table.sources.empty())
            dataset.givenMappings.push_back(optionsThatApplied(table.mapping, dataset));
    return std::make_shared<const Dataset>(std::move(dataset));
}

SharedDataset withRemedies(const Dataset& data, const QStringList& remedies, const Progress& progress) {
    Dataset remedied = data;
    remedied.remedies = remedies;
    remedied.events = data.asRead();
    remedied.unremedied = remedies.isEmpty() ? nullptr : data.asRead();
    for (const QString& id : remedies)
        remedied.events =
            withRemedy(remedied.events,
                       findNamed(dataChecks(), id, Text::tr("There is no check \"%1\". Did you mean %2?")), progress);
    return std::make_shared<const Dataset>(std::move(remedied));
}

SharedDataset withFirms(const Dataset& data, const TableInput& firms, const Progress& progress) {
    Dataset joined = data;
    joined.events = data.asRead();
    joined.unremedied = nullptr;
    const auto isEarlier = [](const auto& entry) { return entry.table == tableId::firmTable; };
    std::erase_if(joined.sources, isEarlier);
    std::erase_if(joined.mappings, isEarlier);
    std::erase_if(joined.givenMappings, isEarlier);
    joined.notices.removeIf(
        [](const QString& notice) { return notice.startsWith(schemaFor(tableId::firmTable).label); });
    join(joined, firms, progress);
    for (const Source& source : firms.sources)
        joined.sources.push_back(fingerprint(tableId::firmTable, source, progress));
    joined.givenMappings.push_back(optionsThatApplied(firms.mapping, joined));
    return withRemedies(joined, data.remedies, progress);
}

SharedDataset demonstrationDataset() {
    return std::make_shared<const Dataset>(Dataset{.events = demonstrationEvents()});
}

SharedDataset withMarket(const Dataset& data, const SharedMarket& market) {
    Dataset whole = data;
    whole.events = std::make_shared<const EventSet>(data.events->layout(), data.events->events(), market);
    return std::make_shared<const Dataset>(std::move(whole));
}

}  // namespace gw
