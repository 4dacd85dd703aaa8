#include "events/event_pairs.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace gw {
namespace {

using Rows = std::span<const Event>;

/// The fewest decimals to which rounding is harmless. Without such a floor, 0.1 would pass for 0.14.
int leastDecimals(const QString& key, double size) {
    static const std::map<QString, int> decimals{
        {column::dividend, 3},   {column::frankingPct, 0},  {column::cumPrice, 2},        {column::exPrice, 2},
        {column::volatility, 4}, {column::marketReturn, 4}, {column::cumExcessReturn, 4}, {column::taxRate, 3}};
    const int fourDigits = 3 - static_cast<int>(std::floor(std::log10(size)));
    if (!decimals.contains(key))
        return fourDigits;
    // A tenth of a cent is much of a small dividend, and a cent is much of a small price.
    const bool isMoney = key == column::dividend || key == column::cumPrice || key == column::exPrice;
    return isMoney ? std::max(decimals.at(key), fourDigits - 1) : decimals.at(key);
}

bool isRounded(double rounded, double full, int fewestDecimals) {
    for (int decimals = fewestDecimals; decimals < fewestDecimals + 10; ++decimals) {
        const double scale = std::pow(10.0, decimals);
        if (std::abs((rounded * scale) - std::round(rounded * scale)) < 1e-6)
            return std::abs(rounded - full) * scale <= 0.5 + 1e-6;
    }
    return false;
}

/// The places of two rows that could be one dividend, with how well they match. The least is the best.
struct Candidate {
    std::tuple<bool, bool, qint64, double, QDate, bool> mismatch;
    std::size_t from;
    std::size_t to;
};

std::vector<Candidate> candidatesAmong(Rows from, Rows to) {
    std::vector<Candidate> candidates;
    std::size_t first = 0;
    for (std::size_t i = 0; i < from.size(); ++i) {
        const Event& a = from[i];
        const qint64 day = a.exDate.isValid() ? a.exDate.toJulianDay() : 0;
        const auto daysTo = [&](std::size_t j) {
            return (to[j].exDate.isValid() ? to[j].exDate.toJulianDay() : 0) - day;
        };
        while (first < to.size() && daysTo(first) < -mostDaysApart)
            ++first;
        for (std::size_t j = first; j < to.size() && daysTo(j) <= mostDaysApart; ++j) {
            const Event& b = to[j];
            const double gap = std::isnan(a.dividend) && std::isnan(b.dividend) ? 0 : std::abs(a.dividend - b.dividend);
            const bool isSameAmount = gap == 0 || differOnlyByRounding(column::dividend, a.dividend, b.dividend);
            candidates.push_back({{daysTo(j) != 0, !isSameAmount, std::abs(daysTo(j)), std::isnan(gap) ? HUGE_VAL : gap,
                                   std::min(a.exDate, b.exDate), a.frankingPct != b.frankingPct},
                                  i,
                                  j});
        }
    }
    std::ranges::stable_sort(candidates, {}, &Candidate::mismatch);
    return candidates;
}

void pairOneFirm(Rows from, Rows to, std::vector<EventPair>& pairs) {
    const std::size_t start = pairs.size();
    for (const Event& row : from)
        pairs.push_back({.from = &row});
    std::vector<bool> isTaken(to.size());
    for (const Candidate& candidate : candidatesAmong(from, to)) {
        if (EventPair& pair = pairs[start + candidate.from]; pair.to == nullptr && !isTaken[candidate.to]) {
            pair.to = &to[candidate.to];
            isTaken[candidate.to] = true;
        }
    }
    for (std::size_t j = 0; j < to.size(); ++j)
        if (!isTaken[j])
            pairs.push_back({.to = &to[j]});
    std::ranges::stable_sort(std::span(pairs).subspan(start), {},
                             [](const EventPair& pair) { return pair.either().exDate; });
}

/// A column, as each table reads it.
struct ComparedColumn {
    const Field* from;
    const Field* to;
    bool isInBoth;
};

std::vector<ComparedColumn> columnsToCompare(const EventSet& from, const EventSet& to) {
    std::vector<ComparedColumn> columns;
    for (const Field& field : standardFields())
        if (field.stored() && field.key != column::ticker && (from.has(field.key) || to.has(field.key)))
            columns.push_back({&field, &field, from.has(field.key) && to.has(field.key)});
    const auto ownOf = [](const EventSet& events) {
        return std::span(events.fields()).last(events.layout().extraColumns.size());
    };
    for (const Field& own : ownOf(from))
        for (const Field& other : ownOf(to))
            if (own.key == other.key)
                columns.push_back({&own, &other, true});
    return columns;
}

void compareValues(EventPair& pair, const std::vector<ComparedColumn>& columns) {
    using enum ValueDifference::Kind;
    for (const auto& [inFrom, inTo, isInBoth] : columns) {
        Cell a = inFrom->get(*pair.from);
        Cell b = inTo->get(*pair.to);
        if (a == b)
            continue;
        const bool isRounding = inFrom->stored() && differOnlyByRounding(inFrom->key, numberOf(a), numberOf(b));
        const ValueDifference::Kind shared = isRounding ? Rounding : Real;
        pair.differences.push_back({inFrom, std::move(a), std::move(b), isInBoth ? shared : OneSided});
    }
}

}  // namespace

bool EventPair::isDisputed() const {
    return !isInBoth() || std::ranges::count(differences, ValueDifference::Kind::Real, &ValueDifference::kind) > 0;
}

bool differOnlyByRounding(const QString& column, double a, double b) {
    const double size = std::max(std::abs(a), std::abs(b));
    if (!std::isfinite(a - b) || size == 0)
        return false;
    const int decimals = leastDecimals(column, size);
    return std::abs(a - b) <= 1e-6 * size || isRounded(a, b, decimals) || isRounded(b, a, decimals);
}

std::vector<EventPair> pairEvents(const EventSet& from, const EventSet& to, const Progress& progress) {
    std::vector<EventPair> pairs;
    Rows left = from.events();
    Rows right = to.events();
    while (!left.empty() || !right.empty()) {
        progress.checkpoint();
        const bool isLeftNext = right.empty() || (!left.empty() && left.front().ticker < right.front().ticker);
        const QString ticker = (isLeftNext ? left : right).front().ticker;
        const auto take = [&](Rows& rows) {
            const Rows firm(rows.begin(),
                            std::ranges::find_if(rows, [&](const Event& row) { return row.ticker != ticker; }));
            rows = rows.subspan(firm.size());
            return firm;
        };
        const Rows own = take(left);
        pairOneFirm(own, take(right), pairs);
    }
    const std::vector<ComparedColumn> columns = columnsToCompare(from, to);
    for (EventPair& pair : pairs)
        if (pair.isInBoth())
            compareValues(pair, columns);
    return pairs;
}

}  // namespace gw
