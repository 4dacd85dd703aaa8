#include "project/market_table.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "exhibit/table_formats.h"
#include "project/series_codec.h"
#include "table/limits.h"

#include <QByteArrayList>

#include <algorithm>
#include <array>
#include <cmath>

namespace gw {
namespace {

// The numbers of each kind of entry. A date is its Julian day.
std::array<double, 1> numbersOf(QDate date) {
    return {static_cast<double>(date.toJulianDay())};
}
std::array<double, 2> numbersOf(const DatedValue& entry) {
    return {numbersOf(entry.date)[0], entry.value};
}
std::array<double, 3> numbersOf(const DailyPrice& entry) {
    return {numbersOf(entry.date)[0], entry.close, entry.volume};
}

template <class Entry>
constexpr std::size_t widthOf = std::tuple_size_v<decltype(numbersOf(Entry()))>;

template <class Entry>
QByteArray packed(const std::vector<Entry>& series) {
    NumberColumns columns(widthOf<Entry>, std::vector<double>(series.size()));
    for (std::size_t row = 0; row < series.size(); ++row)
        for (std::size_t column = 0; const double number : numbersOf(series[row]))
            columns[column++][row] = number;
    return packColumns(columns);
}

/// The columns of a series, the first of which is checked to hold dates in order. Throws SettingError.
NumberColumns datedColumns(const Database::Blob& blob, std::size_t width) {
    std::optional<NumberColumns> found = unpackColumns(blob.bytes, width);
    const auto isDate = [](double day) { return day > 2.4e6 && day < 2.5e6; };
    if (!found || !std::ranges::all_of(found->front(), isDate) || !std::ranges::is_sorted(found->front()))
        throw SettingError(
            Text::tr("The market series \"%1\" cannot be read.").arg((blob.kind + u' ' + blob.name).trimmed()));
    return std::move(*found);
}

template <class Entry>
void unpack(const Database::Blob& blob, std::vector<Entry>& series) {
    const NumberColumns columns = datedColumns(blob, widthOf<Entry>);
    series.resize(columns.front().size());
    for (std::size_t row = 0; row < series.size(); ++row) {
        const QDate date = QDate::fromJulianDay(static_cast<qint64>(columns[0][row]));
        if constexpr (widthOf<Entry> == 1)
            series[row] = date;
        else
            series[row] = {date, columns[1][row]};
    }
}

QByteArray packed(const PriceSeries& series) {
    return packed(series.unpacked());
}
void unpack(const Database::Blob& blob, PriceSeries& series) {
    NumberColumns columns = datedColumns(blob, widthOf<DailyPrice>);
    series = PriceSeries(std::move(columns[0]), columns[1], columns[2]);
}

/// Visits each member of the market data under the name that the file gives its kind.
template <class Tables, class Visit>
void forEachKind(Tables& market, const Visit& visit) {
    visit("index", market.index);
    visit("void_levels", market.voidLevels);
    visit("index_caps", market.indexCaps);
    visit("prices", market.prices);
    visit("adjusted_closes", market.adjustedCloses);
    visit("market_caps", market.marketCaps);
    visit("exchange_rates", market.exchangeRates);
    visit("capital_changes", market.capitalChanges);
    visit("announcements", market.announcements);
}

using Adder = std::function<void(const Database::Blob&)>;

template <class Entry>
void writeKind(const Adder& add, const QString& kind, const std::vector<Entry>& series) {
    add({kind, {}, packed(series)});
}
template <class Series>
void writeKind(const Adder& add, const QString& kind, const QHash<QString, Series>& all) {
    for (const QString& name : namesOf(all))
        add({kind, name, packed(seriesOf(all, name))});
}
/// A row with no name says that there was such a table, even if it was empty.
void writeKind(const Adder& add, const QString& kind, const std::optional<ByName<QDate>>& all) {
    if (all) {
        writeKind(add, kind, std::vector<QDate>());
        writeKind(add, kind, *all);
    }
}

template <class Series>
void unpack(const Database::Blob& blob, QHash<QString, Series>& all) {
    unpack(blob, all[blob.name]);
}
void unpack(const Database::Blob& blob, std::optional<ByName<QDate>>& all) {
    ByName<QDate>& table = all ? *all : all.emplace();
    if (!blob.name.isEmpty())
        unpack(blob, table);
}

void addSeries(const Adder& add, const SharedMarket& market) {
    if (!market)
        return;
    forEachKind(market->data, [&](const QString& kind, const auto& member) { writeKind(add, kind, member); });
    if (market->data.hasVolume)
        writeKind(add, "has_volume", std::vector<QDate>());
}

SharedMarket marketFrom(const std::function<void(const Adder&)>& read) {
    std::optional<MarketData> found;
    std::vector<Database::Blob> prices;  // nearly all of the work, which is shared among the threads
    read([&](const Database::Blob& blob) {
        MarketData& market = found ? *found : found.emplace();
        market.hasVolume = market.hasVolume || blob.kind == "has_volume";
        if (blob.kind == "prices") {
            prices.push_back(blob);
            return;
        }
        forEachKind(market, [&](const char* kind, auto& member) {
            if (blob.kind == QLatin1String(kind))
                unpack(blob, member);
        });
    });
    if (!found)
        return nullptr;
    std::vector<PriceSeries> series(prices.size());
    parallelFor(prices.size(), {}, [&](std::size_t i) {
        unpack(prices[i], series[i]);
        prices[i].bytes.clear();
    });
    for (std::size_t i = 0; i < prices.size(); ++i)
        found->prices[prices[i].name] = std::move(series[i]);
    return std::make_shared<const Market>(std::move(*found));
}

constexpr auto seriesCount = "series_count";

QByteArray recordOf(const Database::Blob& blob) {
    return blob.kind.toUtf8() + ' ' + blob.name.toUtf8().toPercentEncoding() + ' ' +
           QByteArray::number(blob.bytes.size()) + '\n' + blob.bytes;
}

/// For an earlier file, which has no count. The mark that there are volumes is the last thing in it.
bool looksCutShort(const MarketData& market) {
    const auto hasVolume = [](const PriceSeries& series) {
        return std::ranges::any_of(series, [](const DailyPrice& price) { return !std::isnan(price.volume); });
    };
    return !market.hasVolume && (market.prices.isEmpty() || std::ranges::any_of(market.prices, hasVolume));
}

}  // namespace

void writeMarket(Database& database, const SharedMarket& market) {
    database.writeBlobs("market", [&](const Adder& add) { addSeries(add, market); });
}

SharedMarket readMarket(Database& database) {
    return marketFrom([&](const Adder& take) { database.readBlobs("market", take); });
}

QByteArray packMarket(const SharedMarket& market, const LegacyRules& rules) {
    QByteArray bytes;
    int count = 0;
    addSeries(
        [&](const Database::Blob& blob) {
            bytes += recordOf(blob);
            ++count;
        },
        market);
    if (count > 0 && !rules.omitsSeriesCount)
        bytes.prepend(recordOf({seriesCount, QString::number(count), packed(std::vector<QDate>())}));
    return bytes;
}

SharedMarket unpackMarket(const QByteArray& bytes, const QString& name) {
    try {
        std::optional<int> promised;
        int count = 0;
        const SharedMarket market = marketFrom([&](const Adder& take) {
            for (qsizetype start = 0; start < bytes.size();) {
                const qsizetype end = bytes.indexOf('\n', start);
                const QByteArrayList words = bytes.mid(start, std::min<qsizetype>(end - start, 1000)).split(' ');
                const qsizetype size = words.value(2).toLongLong();
                if (end < 0 || words.size() != 3 || size <= 0 || size >= bytes.size() - end)
                    throw SettingError(Text::tr("The market series \"%1\" cannot be read.")
                                           .arg(printable(QString::fromUtf8(words.value(0).left(20)))));
                take({QString::fromUtf8(words[0]), QString::fromUtf8(QByteArray::fromPercentEncoding(words[1])),
                      bytes.mid(end + 1, size)});
                start = end + 1 + size;
                if (words[0] == seriesCount)
                    promised = words[1].toInt();
                else
                    ++count;
            }
        });
        if (!market || (promised ? count != *promised : looksCutShort(market->data)))
            throw SettingError(Text::tr(
                "The file is incomplete: some of its market series are missing. Take it from the bundle again."));
        return market;
    } catch (const SettingError& error) {
        throw FileError(name + ": " + error.message());
    }
}

}  // namespace gw
