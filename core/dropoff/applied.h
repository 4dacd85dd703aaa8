#pragma once

#include "events/event_set.h"
#include "settings/scenario.h"
#include "table/limits.h"

/// Whether a setting had any part in a result. Whatever lists settings goes through here.
namespace gw {

struct Unapplied {
    QString reason;
    bool lacksData = false;  ///< otherwise the scenario's other settings leave it nothing to do

    /// "no data" or "not used".
    [[nodiscard]] QString mark() const;
};

/// Absent if the setting is applied, or is simply off.
[[nodiscard]] std::optional<Unapplied> whyUnapplied(const Setting& setting, const EventSet& events,
                                                    const Scenario& scenario);

/// The reason, if it is that the data lack something; otherwise empty.
[[nodiscard]] QString obstacleTo(const Setting& setting, const EventSet& events, const Scenario& scenario);

/// A condition in the words on screen; as it was written, and marked, if it cannot be applied.
[[nodiscard]] QString conditionText(const QString& text, const EventSet& events);

/// A setting's value, short enough for a table's cell. Conditions have their units, and say if they cannot be applied.
[[nodiscard]] QString valueText(const Setting& setting, const EventSet& events, const Scenario& scenario);

/// A setting's value as `valueText` gives it, marked if it was not applied.
[[nodiscard]] QString appliedText(const Setting& setting, const EventSet& events, const Scenario& scenario);

}  // namespace gw
