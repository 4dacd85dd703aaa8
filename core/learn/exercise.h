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

/// A simulated market with a hidden theta and planted faults, all determined by the seed.
struct Exercise {
    explicit Exercise(std::uint64_t number, const Progress& progress = {});

    /// The exercise's files by path: the source tables under tables/, and the firms' own notices to check them against.
    [[nodiscard]] std::map<QString, QByteArray> files() const;

    std::uint64_t seed;
    SimulationOptions truth;
    SimulatedMarket market;  ///< with the faults
    std::vector<PlantedFault> faults;
};

/// The seed of the exercise that the project was imported from, read from the dividends file's name. Absent for other
/// data.
[[nodiscard]] std::optional<std::uint64_t> exerciseSeed(const Project& project);

/// What became of a fault.
struct FaultOutcome {
    bool caught = false;
    QString text;
};

[[nodiscard]] FaultOutcome outcomeOf(const PlantedFault& fault, const Project& project, const Sample& sample);

}  // namespace gw
