#pragma once

#include "market/price_series.h"

#include <QHash>

#include <optional>
#include <vector>

namespace gw {

struct DatedValue {
    QDate date;
    double value = missing;

    friend bool operator==(const DatedValue&, const DatedValue&) = default;
};

/// Series by ticker or by currency.
template <class Entry>
using ByName = QHash<QString, std::vector<Entry>>;

/// The source tables other than dividends. Each series is in order of date, with one entry a day.
struct MarketData {
    std::vector<DatedValue> index;
    std::vector<DatedValue> voidLevels;  ///< index rows whose level is not positive
    std::vector<DatedValue> indexCaps;
    QHash<QString, PriceSeries> prices;
    ByName<DatedValue> adjustedCloses;
    ByName<DatedValue> marketCaps;
    ByName<DatedValue> exchangeRates;             ///< dollars for one unit
    std::optional<ByName<QDate>> capitalChanges;  ///< absent if there was no such table
    std::optional<ByName<QDate>> announcements;
    bool hasVolume = false;

    friend bool operator==(const MarketData&, const MarketData&) = default;
};

/// The last value on or before a date, if it is at most `days` calendar days old; otherwise missing.
[[nodiscard]] double lastKnown(const std::vector<DatedValue>& series, QDate date, int days);

/// The series of that name, or an empty one.
template <class Series>
[[nodiscard]] const Series& seriesOf(const QHash<QString, Series>& all, const QString& name) {
    static const Series none;
    const auto found = all.constFind(name);
    return found == all.constEnd() ? none : *found;
}

/// The names in order, so that nothing depends on the order of a hash table.
template <class Series>
[[nodiscard]] QStringList namesOf(const QHash<QString, Series>& all) {
    QStringList names = all.keys();
    names.sort();
    return names;
}

}  // namespace gw
