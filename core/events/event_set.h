#pragma once

#include "events/fields.h"
#include "events/legacy_rules.h"
#include "market/market.h"

#include <memory>

namespace gw {

/// What an events table is, apart from its rows.
struct EventLayout {
    QString name;              ///< of the file, for display
    QStringList columns;       ///< keys of the standard columns that it has
    QStringList extraColumns;  ///< headings of Event::extras
    bool simulated = false;
    LegacyRules legacy;

    friend bool operator==(const EventLayout&, const EventLayout&) = default;
};

/// An immutable table of events. They are sorted by their contents, so the file's row order cannot affect a result.
class EventSet {
public:
    EventSet(EventLayout layout, std::vector<Event> events, SharedMarket market = {});

    /// `events` are those of `original` with corrections made, each keeping its serial.
    EventSet(std::shared_ptr<const EventSet> original, EventLayout layout, std::vector<Event> events);

    [[nodiscard]] const EventLayout& layout() const { return layout_; }
    [[nodiscard]] const std::vector<Event>& events() const { return events_; }
    /// Stands among the columns that something needs, if it needs the daily prices.
    static constexpr const char* marketData = "market_data";
    [[nodiscard]] bool has(const QString& column) const {
        return layout_.columns.contains(column) || (market_ && column == QLatin1String(marketData));
    }
    [[nodiscard]] const Event& withSerial(int serial) const { return events_.at(positions_.at(serial)); }
    [[nodiscard]] std::span<const Event> ofFirm(const QString& ticker) const;
    [[nodiscard]] std::vector<const Event*> all() const;

    /// What the events were measured against; null if they came ready-made.
    [[nodiscard]] const SharedMarket& market() const { return market_; }

    /// The table before its corrections; null if it has none.
    [[nodiscard]] const std::shared_ptr<const EventSet>& uncorrected() const { return uncorrected_; }

    /// The standard columns that it has, the derived ones, then its extra columns.
    [[nodiscard]] const std::vector<Field>& fields() const { return fields_; }

private:
    EventLayout layout_;
    std::vector<Event> events_;
    std::vector<std::size_t> positions_;
    std::vector<Field> fields_;
    std::shared_ptr<const EventSet> uncorrected_;
    SharedMarket market_;
};

using SharedEvents = std::shared_ptr<const EventSet>;

/// The stored columns as CSV. Simulated events get a `simulated` column, so that the label survives reopening.
[[nodiscard]] QByteArray eventsCsv(const EventLayout& layout, EventSpan events);
[[nodiscard]] QByteArray eventsCsv(const EventSet& events);

}  // namespace gw
