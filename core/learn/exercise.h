#pragma once

#include "project/project.h"
#include "simulation/market_simulator.h"

namespace gw {

struct PlantedFault {
    enum class Kind : std::uint8_t { Misdated, Split, Cents, Takeover, LateFirm };

    Kind kind = Kind::Misdated;
    Event listed;  ///< as the dividends table has it
    Event truth;

    [[nodiscard]] QString description() const;
    /// What the firm really told the exchange about this dividend.
    [[nodiscard]] QString notice() const;
};

/// A simulated market with a hidden theta and planted faults, all determined by the seed.
struct Exercise {
    explicit Exercise(std::uint64_t number, const Progress& progress = {});

    /// The exercise's files by path: the source tables under tables/, and the firms' own notices to check them against.
    [[nodiscard]] std::map<QString, QByteArray> files() const;

    /// What was announced about each dividend, in order of ticker and of the true ex-date.
    [[nodiscard]] std::vector<std::pair<Event, QString>> notices() const;
    /// The events as they would be without any fault.
    [[nodiscard]] SharedEvents soundEvents(const Progress& progress = {}) const;

    std::uint64_t seed;
    SimulationOptions truth;
    SimulatedMarket market;            ///< with the faults
    std::vector<PlantedFault> faults;  ///< each is of one event
    /// The last fault: a few unfranked firms' dividends are all dated a week late. No one of them is wild enough for a
    /// robust fit to ignore, so together they move any estimator's theta.
    std::vector<PlantedFault> lateFirms;
};

/// The seed of the exercise that the project was imported from, read from the dividends file's name. Absent for other
/// data.
[[nodiscard]] std::optional<std::uint64_t> exerciseSeed(const Project& project);

/// The notices of the event's firm within a fortnight of it, if the project is an exercise.
[[nodiscard]] QStringList exerciseNotices(const Project& project, const Event& event, const Progress& progress = {});

/// What became of a fault.
struct FaultOutcome {
    bool caught = false;
    QString text;
};

[[nodiscard]] FaultOutcome outcomeOf(const PlantedFault& fault, const Project& project, const Sample& sample);

}  // namespace gw
