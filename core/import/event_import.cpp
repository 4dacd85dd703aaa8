#include "import/event_import.h"

#include "base/text.h"
#include "events/column_keys.h"
#include "events/firm_day.h"
#include "events/own_columns.h"
#include "events/source_keys.h"
#include "table/limits.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

/// Places beyond this many are floating-point noise, not precision.
constexpr int maxCreditDecimals = 12;
/// However few places a credit has, rounding may explain at most this part of a full one.
constexpr double maxCreditRounding = 0.05;

/// A credit that is full to the places written is exactly full, so that rounding cannot push it past 100%.
double frankingFrom(double credit, int decimals, const Event& event) {
    const double full = event.dividend * event.fullCreditRate();
    const double rounding =
        std::min(0.5 * std::pow(10.0, -std::min(decimals, maxCreditDecimals)), maxCreditRounding * full);
    return std::abs(credit - full) <= rounding * (1 + 1e-9) ? 100 : 100 * credit / full;
}

/// The files' order is kept only if it settles a relisting, so that otherwise several files equal one.
bool orderMatters(const std::vector<Event>& events) {
    std::vector<const Event*> sorted = pointersTo(events);
    std::ranges::sort(sorted, [](const Event* a, const Event* b) { return std::is_lt(compareStored(*a, *b)); });
    bool matters = false;
    forEachFirmDay(sorted, [&](EventSpan rows) {
        matters = matters || (rows.size() > 1 && std::ranges::any_of(FirmDay(rows).relisted, [](const Relisting& pair) {
                                  return pair.dropped->listingOrder != pair.kept->listingOrder;
                              }));
    });
    return matters;
}

}  // namespace

EventRows importEventRows(const TableInput& input, const Progress& progress, const TypicalPrice& typicalPrice) {
    const Schema& schema = input.mapping.schema();
    std::vector<const Field*> fields;
    fields.reserve(schema.columns.size());
    for (const InputColumn& column : schema.columns)
        fields.push_back(findField(column.key));
    const std::size_t credit = schema.find(column::frankingCredit).value_or(0);
    const std::size_t amount = schema.find(column::dividend).value_or(0);
    const std::size_t franking = schema.find(column::frankingPct).value_or(0);
    const std::size_t gross = schema.find(column::grossDividend).value_or(0);
    const std::optional<std::size_t> simulated = schema.find(column::simulated);

    EventRows rows;
    rows.layout.name =
        input.sources.size() == 1 ? input.sources.front().name() : Text::tr("%1 files").arg(input.sources.size());
    rows.report = importTable(
        input,
        [&](const Record& record) {
            if (rows.events.size() == limits::events)
                throw FileError(Text::tr("%1 has more than the limit of %2 events.")
                                    .arg(rows.layout.name, formatCount(limits::events)));
            Event& event = rows.events.emplace_back();
            for (std::size_t c = 0; c < fields.size(); ++c)
                if (fields[c] != nullptr && !isEmpty(record.values[c]))
                    fields[c]->set(event, record.values[c]);
            event.extras = record.extras;
            if (input.sources.size() > 1)
                event.listingOrder = static_cast<double>(record.file + 1);
            rows.places.push_back({.amount = record.decimals[amount], .franking = record.decimals[franking]});
            if (std::isnan(event.frankingPct))
                event.frankingPct = frankingFrom(numberOf(record.values[credit]), record.decimals[credit], event);
            if (std::isnan(event.frankingPct))
                event.frankingPct =
                    frankingFrom(numberOf(record.values[gross]) - event.dividend, record.decimals[gross], event);
            if (std::isinf(event.frankingPct))
                event.frankingPct = missing;
            rows.layout.simulated = rows.layout.simulated || (simulated && numberOf(record.values[*simulated]) == 1);
        },
        progress, typicalPrice);

    rows.layout.extraColumns = rows.report.extraColumns;
    for (Event& event : rows.events)
        event.extras.resize(rows.layout.extraColumns.size());
    for (qsizetype column = 0; column < rows.layout.extraColumns.size(); ++column)
        settleOwnColumn(column, rows.events, rows.report.decimalMark, rows.report.dateOrder);
    if (input.sources.size() > 1 && orderMatters(rows.events))
        rows.report.columns.append(column::listingOrder);
    else if (input.sources.size() > 1)
        for (Event& event : rows.events)
            event.listingOrder = missing;
    // A column with nothing in it, as in a template, is absent: what needs it then says so.
    for (const Field& field : standardFields()) {
        const std::optional<std::size_t> c = schema.find(field.key);
        const bool needed = c && (schema.columns[*c].required || field.key == column::frankingPct);
        if (needed || (rows.report.columns.contains(field.key) &&
                       std::ranges::any_of(rows.events, [&](const Event& e) { return !isEmpty(field.get(e)); })))
            rows.layout.columns.append(field.key);
    }
    return rows;
}

}  // namespace gw
