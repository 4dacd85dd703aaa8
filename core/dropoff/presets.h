#pragma once

#include "events/event_set.h"
#include "settings/scenario.h"
#include "table/limits.h"

namespace gw {

/// A published study's method.
struct Preset {
    QString id;
    QString study;
    QString help;
    Scenario scenario;
    bool isApproximate = false;

    /// The study's name, saying so if the preset only approximates it.
    [[nodiscard]] QString label() const;
};

[[nodiscard]] const std::vector<Preset>& presets();

/// Throws SettingError, naming the nearest preset.
[[nodiscard]] const Preset& presetFor(const QString& id);

/// The preset's rules and method, keeping what belongs to the data: the user's own exclusions, conditions and seed.
[[nodiscard]] Scenario withPreset(const Scenario& scenario, const Preset& preset);

/// How a scenario that has a preset's rules and method still departs from that study on these data.
struct PresetUse {
    PresetUse(const Preset& preset, const EventSet& events, const Scenario& scenario);

    QString name;  ///< the preset's own only if nothing departs
    QStringList departures;
};

}  // namespace gw
