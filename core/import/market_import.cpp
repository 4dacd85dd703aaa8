#include "import/market_import.h"

#include "base/parallel.h"
#include "base/text.h"
#include "events/source_keys.h"
#include "import/mapping/options.h"

#include <algorithm>
#include <cmath>
#include <deque>

namespace gw {
namespace {

/// After a run of this many rows a series is probably complete, so its spare capacity is worth freeing.
constexpr std::size_t minRunToShrink = 30;
/// A message gives only a few examples of the days that are listed twice.
constexpr qsizetype maxConflictsNamed = 3;

/// Fills a missing value from the other one. Returns false if both are given and they differ.
bool mergeValues(double& value, double other) {
    value = std::isnan(value) ? other : value;
    return std::isnan(other) || value == other;
}

bool mergeValues(DailyPrice& entry, const DailyPrice& other) {
    return mergeValues(entry.close, other.close) && mergeValues(entry.volume, other.volume);
}

bool mergeValues(DatedValue& entry, const DatedValue& other) {
    return mergeValues(entry.value, other.value);
}

/// Sorts by date and leaves one entry a day, listing the days whose entries disagree.
template <class Entry>
void mergeDays(std::vector<Entry>& series, const QString& name, QStringList& conflicts) {
    if (!std::ranges::is_sorted(series, std::less(), &Entry::date))
        std::ranges::sort(series, std::less(), &Entry::date);
    std::size_t kept = 0;
    for (std::size_t start = 0, end = 0; start < series.size(); start = end) {
        bool agreed = true;
        for (++end; end < series.size() && series[end].date == series[start].date; ++end)
            agreed = agreed && mergeValues(series[start], series[end]);
        if (agreed)
            series[kept++] = series[start];
        else
            conflicts.append((name + u' ' + exactText(series[start].date)).trimmed());
    }
    series.resize(kept);
}

void mergeDays(PriceSeries& series, const QString& name, QStringList& conflicts) {
    if (std::ranges::adjacent_find(series, std::greater_equal(), &DailyPrice::date) != series.end())
        series.edit([&](std::vector<DailyPrice>& prices) { mergeDays(prices, name, conflicts); });
}

template <class Series>
void mergeDays(QHash<QString, Series>& all, QStringList& conflicts) {
    std::vector<std::pair<QString, Series*>> each;
    for (auto series = all.begin(); series != all.end(); ++series)
        each.emplace_back(series.key(), &series.value());
    std::vector<QStringList> found(each.size());
    parallelFor(each.size(), {}, [&](std::size_t i) { mergeDays(*each[i].second, each[i].first, found[i]); });
    for (const QStringList& own : found)
        conflicts += own;
}

// The positions below follow the schemas' columns.
QDate dateAt(const Record& record, std::size_t c) {
    return std::get<QDate>(record.values[c]);
}

void addPositive(std::vector<DatedValue>& series, QDate date, const Cell& cell) {
    if (numberOf(cell) > 0)
        appendSparingly(series, {.date = date, .value = numberOf(cell)});
}

/// Finds each record's series. Most files give one series' rows together.
template <class Series>
class SeriesFinder {
public:
    explicit SeriesFinder(QHash<QString, Series>& all) : all_(&all) { all.clear(); }

    Series& of(const Record& record) {
        const auto& name = std::get<QString>(record.values[0]);
        if (last_ == nullptr || !name.isSharedWith(name_)) {
            if (last_ != nullptr && run_ > minRunToShrink && run_ == last_->size())
                *last_ = Series(*last_);  // a copy has no room to spare
            name_ = name;
            last_ = &(*all_)[name];
            run_ = 0;
        }
        ++run_;
        return *last_;
    }

private:
    QHash<QString, Series>* all_;
    QString name_;
    Series* last_ = nullptr;
    std::size_t run_ = 0;  ///< how many consecutive rows the last series has had
};

void addNamed(SeriesFinder<std::vector<DatedValue>>& all, const Record& record, std::size_t c) {
    if (numberOf(record.values[c]) > 0)
        addPositive(all.of(record), dateAt(record, 1), record.values[c]);
}

/// What one slice of a table of prices holds. A share's consecutive rows are packed together, which is quicker than
/// packing each as it comes.
class alignas(64) PriceSlice {
public:
    void take(const Record& record) {
        if (const auto& ticker = std::get<QString>(record.values[0]); !ticker.isSharedWith(ticker_)) {
            pack();
            ticker_ = ticker;
        }
        days_.push_back(static_cast<double>(dateAt(record, 1).toJulianDay()));
        closes_.push_back(numberOf(record.values[2]));
        volumes_.push_back(numberOf(record.values[3]));
        data_.hasVolume = data_.hasVolume || !std::isnan(volumes_.back());
        addNamed(adjusted_, record, 4);
    }

    MarketData& finish() {
        pack();
        return data_;
    }

private:
    void pack() {
        if (days_.empty())
            return;
        PriceSeries& series = data_.prices[ticker_];
        if (series.empty())
            series = PriceSeries(days_, closes_, volumes_);
        else
            for (std::size_t i = 0; i < days_.size(); ++i)
                series.append({QDate::fromJulianDay(static_cast<qint64>(days_[i])), closes_[i], volumes_[i]});
        for (std::vector<double>* column : {&days_, &closes_, &volumes_})
            column->clear();
    }

    MarketData data_;
    SeriesFinder<std::vector<DatedValue>> adjusted_{data_.adjustedCloses};
    QString ticker_;  ///< of the rows that wait to be packed
    std::vector<double> days_;
    std::vector<double> closes_;
    std::vector<double> volumes_;
};

ImportReport importPrices(const TableInput& input, MarketData& market, const Progress& progress) {
    std::deque<PriceSlice> slices;
    const auto handlersFor = [&](std::size_t count) {
        slices.clear();
        std::vector<RecordHandler> handlers(count);
        for (RecordHandler& handler : handlers)
            handler = [slice = &slices.emplace_back()](const Record& record) { slice->take(record); };
        return handlers;
    };
    ImportReport report = importTableInSlices(input, handlersFor, progress);
    market.prices.clear();
    market.adjustedCloses.clear();
    market.hasVolume = false;
    for (; !slices.empty(); slices.pop_front()) {
        MarketData& part = slices.front().finish();
        market.hasVolume = market.hasVolume || part.hasVolume;
        for (const auto& [ticker, days] : part.prices.asKeyValueRange()) {
            progress.checkpoint();
            market.prices[ticker].append(std::move(days));
        }
        for (const auto& [ticker, days] : part.adjustedCloses.asKeyValueRange())
            std::ranges::copy(days, std::back_inserter(market.adjustedCloses[ticker]));
    }
    return report;
}

ImportReport importDates(const TableInput& input, ByName<QDate>& dates, const Progress& progress) {
    ByName<QDate> unflagged;
    ImportReport report = importTable(
        input,
        [&](const Record& record) {
            const double flag = record.values.size() > 2 ? numberOf(record.values[2]) : 1;
            if (flag != 0)
                (flag == 1 ? dates : unflagged)[exactText(record.values[0])].push_back(dateAt(record, 1));
        },
        progress);
    // Where announcements are flagged at all, a blank means not price-sensitive, as on the ASX's own lists.
    if (dates.isEmpty())
        dates = std::move(unflagged);
    for (std::vector<QDate>& series : dates)
        std::ranges::sort(series, std::less());
    return report;
}

/// Where those days are listed. The series keep no note of their files, so the table is read again.
QString placesOf(const QStringList& conflicts, const TableInput& input, const Progress& progress) {
    constexpr qsizetype maxPlacesNamed = 4;
    const bool isIndex = input.mapping.table == tableId::index;
    std::map<QString, QStringList> places;
    importTable(
        input,
        [&](const Record& record) {
            const QString day = isIndex ? exactText(record.values[0])
                                        : exactText(record.values[0]) + u' ' + exactText(record.values[1]);
            if (conflicts.contains(day) && places[day].size() < maxPlacesNamed)
                places[day].append(
                    Text::tr("%1, row %2").arg(input.sources[record.file].name(), QString::number(record.row)));
        },
        progress);
    QStringList sentences;
    for (const auto& [day, rows] : places)
        sentences.append(Text::tr("%1 is in %2.").arg(day, rows.join("; ")));
    if (isIndex)
        sentences.append(Text::tr("If the table holds several indices, choose one with the option series."));
    return sentences.join(u' ');
}

}  // namespace

ImportReport importMarketTable(const TableInput& input, MarketData& market, const Progress& progress) {
    const QString& table = input.mapping.table;
    if (table == tableId::capitalChanges || table == tableId::announcements)
        return importDates(input,
                           (table == tableId::announcements ? market.announcements : market.capitalChanges).emplace(),
                           progress);
    ImportReport report;
    QStringList conflicts;
    if (table == tableId::prices) {
        report = importPrices(input, market, progress);
        mergeDays(market.prices, conflicts);
        mergeDays(market.adjustedCloses, conflicts);
    } else if (table == tableId::index) {
        market.index = market.indexCaps = market.voidLevels = {};
        report = importTable(
            input,
            [&](const Record& record) {
                addPositive(market.index, dateAt(record, 0), record.values[1]);
                addPositive(market.indexCaps, dateAt(record, 0), record.values[2]);
                if (numberOf(record.values[1]) <= 0)
                    market.voidLevels.push_back({.date = dateAt(record, 0), .value = numberOf(record.values[1])});
            },
            progress);
        if (market.index.size() < report.rowsKept)
            report.notices.append(Text::tr("Dates with no level, which were left out: %1.")
                                      .arg(formatCount(report.rowsKept - market.index.size())));
        mergeDays(market.index, {}, conflicts);
        mergeDays(market.indexCaps, {}, conflicts);
        std::ranges::sort(market.voidLevels, {}, [](const DatedValue& row) { return std::pair(row.date, row.value); });
    } else {
        ByName<DatedValue>& all = table == tableId::marketCaps ? market.marketCaps : market.exchangeRates;
        SeriesFinder series(all);
        QStringList empty;
        std::size_t emptyRows = 0;
        report = importTable(
            input,
            [&](const Record& record) {
                addNamed(series, record, 2);
                if (!(numberOf(record.values[2]) > 0) && ++emptyRows <= maxConflictsNamed)
                    empty.append(exactText(record.values[0]) + u' ' + exactText(record.values[1]));
            },
            progress);
        if (emptyRows > 0)
            report.notices.append(Text::tr("Rows with no value above zero, which were left out: %1, such as %2.")
                                      .arg(formatCount(emptyRows), empty.join(", ")));
        mergeDays(all, conflicts);
    }
    if (conflicts.isEmpty())
        return report;
    conflicts.sort();
    conflicts.removeDuplicates();
    const QString text = Text::tr("Days listed twice with different values: %1, such as %2.")
                             .arg(formatCount(conflicts.size()), conflicts.mid(0, maxConflictsNamed).join(", "));
    if (input.mapping[option::badRows] != BadRows::Skip)
        throw NeedsDecision::ofBadRows(text + u' ' + placesOf(conflicts.mid(0, maxConflictsNamed), input, progress));
    report.notices.append(Text::tr("%1 They were left out.").arg(text));
    return report;
}

}  // namespace gw
