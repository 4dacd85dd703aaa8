#pragma once

#include "events/event.h"

#include <QHash>

#include <vector>

namespace gw {

struct DailyPrice {
    QDate date;
    double close = missing;
    double volume = missing;

    friend bool operator==(const DailyPrice& a, const DailyPrice& b);
};

struct DatedValue {
    QDate date;
    double value = missing;
};

/// Series by ticker or by currency.
template <class Entry>
using ByName = QHash<QString, std::vector<Entry>>;

/// The source tables other than dividends. Each series is in order of date, with one entry a day.
struct MarketData {
    std::vector<DatedValue> index;  ///< its dates are the trading calendar
    std::vector<DatedValue> indexCaps;
    ByName<DailyPrice> prices;
    ByName<DatedValue> adjustedCloses;
    ByName<DatedValue> marketCaps;
    ByName<DatedValue> exchangeRates;             ///< dollars for one unit
    std::optional<ByName<QDate>> capitalChanges;  ///< absent if there was no such table
    std::optional<ByName<QDate>> announcements;
    bool hasVolume = false;
};

/// The last value on or before a date, if it is at most `days` calendar days old; otherwise missing.
[[nodiscard]] double lastKnown(const std::vector<DatedValue>& series, QDate date, int days);

/// The series of that name, or an empty one.
template <class Entry>
[[nodiscard]] const std::vector<Entry>& seriesOf(const ByName<Entry>& all, const QString& name) {
    static const std::vector<Entry> none;
    const auto found = all.constFind(name);
    return found == all.constEnd() ? none : *found;
}

}  // namespace gw
