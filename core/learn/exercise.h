#pragma once

#include "project/project.h"
#include "simulation/market_simulator.h"

namespace gw {

struct PlantedFault {
    enum class Kind : std::uint8_t { Misdated, Split, Cents, Takeover };

    Kind kind = Kind::Misdated;
    Event listed;  ///< as the dividends table has it
    Event truth;

    [[nodiscard]] QString description() const;
};

/// A simulated market with a hidden theta and planted faults. The seed settles all of it.
struct Exercise {
    explicit Exercise(std::uint64_t number, const Progress& progress = {});

    /// The source tables under tables/, and the firms' own notices to check them against. By path.
    [[nodiscard]] std::map<QString, QByteArray> files() const;

    std::uint64_t seed;
    SimulationOptions truth;
    SimulatedMarket market;  ///< with the faults
    std::vector<PlantedFault> faults;
};

/// Of the exercise whose tables these are, by the dividends file's name; absent for other data.
[[nodiscard]] std::optional<std::uint64_t> exerciseSeed(const Project& project);

/// What became of a fault.
struct FaultOutcome {
    bool caught = false;
    QString text;
};

[[nodiscard]] FaultOutcome outcomeOf(const PlantedFault& fault, const Project& project, const Sample& sample);

}  // namespace gw
