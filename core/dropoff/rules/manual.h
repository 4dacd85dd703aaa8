#pragma once

#include "base/linkage.h"
#include "events/event.h"
#include "settings/scenario.h"

namespace gw {

namespace key {
GW_DATA const Key<bool> applyExclusions;
GW_DATA const Key<QStringList> exclude;
}  // namespace key

/// An event or a whole firm left out by hand, written as "BHP 2013-03-04: reason" or "BHP: reason".
struct Exclusion {
    QString ticker;
    QDate exDate;  ///< invalid for the whole firm
    QString reason;

    /// Throws SettingError, also if there is no reason.
    [[nodiscard]] static Exclusion parse(const QString& text);
    [[nodiscard]] QString subject() const { return Event{.ticker = ticker, .exDate = exDate}.name(); }
    [[nodiscard]] QString text() const { return subject() + ": " + reason; }
    [[nodiscard]] bool covers(const Event& event) const {
        return event.ticker == ticker && (!exDate.isValid() || event.exDate == exDate);
    }
};

[[nodiscard]] std::vector<Exclusion> exclusionsOf(const Scenario& scenario);
[[nodiscard]] Scenario withExclusions(const Scenario& scenario, const std::vector<Exclusion>& exclusions);

/// Lifts every exclusion that covers any of the events.
[[nodiscard]] Scenario withRestored(const Scenario& scenario, std::span<const Event> events);

}  // namespace gw
