#pragma once

#include "dropoff/scenario.h"

namespace gw {

/// A published study's method.
struct Preset {
    QString id;
    QString label;
    QString help;
    Scenario scenario;
};

[[nodiscard]] const std::vector<Preset>& presets();

/// Throws SettingError, naming the nearest preset.
[[nodiscard]] const Preset& presetFor(const QString& id);

/// The preset's rules and method, keeping what belongs to the data: the user's own exclusions, conditions and seed.
[[nodiscard]] Scenario withPreset(const Scenario& scenario, const Preset& preset);

}  // namespace gw
