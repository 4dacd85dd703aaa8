#pragma once

#include "events/event_set.h"

namespace gw {

/// A test that an event must pass to stay, written as "column op value", such as "yield_pct < 8".
/// An event whose value is missing passes only "!=".
struct Condition {
    QString column;
    QString comparison;
    QString value;

    /// Throws SettingError.
    [[nodiscard]] static Condition parse(const QString& text);
    [[nodiscard]] static QStringList comparisons();
    [[nodiscard]] QString text() const { return column + u' ' + comparison + u' ' + value; }

    /// Throws SettingError if the events have no such column, or the value does not suit it.
    [[nodiscard]] std::function<bool(const Event&)> testFor(const EventSet& events) const;
};

}  // namespace gw
