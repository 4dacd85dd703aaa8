#pragma once

#include "events/event_set.h"
#include "settings/key.h"
#include "table/limits.h"

namespace gw {

namespace key {
GW_DATA const Key<QStringList> condition;
}  // namespace key

/// A test that an event must pass to stay, written as "column op value", such as "yield_pct < 8".
/// It compares in the column's own type and unit. A blank passes only "!=".
struct Condition {
    QString column;
    QString comparison;
    QString value;

    /// Throws SettingError.
    [[nodiscard]] static Condition parse(const QString& text);
    [[nodiscard]] static QStringList comparisons();
    [[nodiscard]] QString text() const { return column + u' ' + comparison + u' ' + value; }

    /// As `text`, with the column's unit if it has one.
    [[nodiscard]] QString describe(const EventSet& events) const;

    // These throw SettingError if the events have no such column, or the value does not suit it.
    [[nodiscard]] const Field& fieldIn(const EventSet& events) const;
    /// How each event's cell compares with the value; unordered if it is blank, or is not of the column's type.
    [[nodiscard]] std::function<std::partial_ordering(const Event&)> orderIn(const EventSet& events) const;
    [[nodiscard]] std::function<bool(const Event&)> testFor(const EventSet& events) const;
};

}  // namespace gw
