#pragma once

#include "dropoff/method_settings.h"
#include "stats/descriptive.h"
#include "table/limits.h"

#include <array>
#include <utility>

namespace gw {

enum class LabScreens : std::uint8_t { None, FirstThree, AllFive };

/// The market to simulate.
struct LabOptions {
    double cash = 1;
    double theta = 0;
    double noise = 1;  ///< multiplies each share's volatility
    double tails = 0;  ///< the degrees of freedom of Student-t noise; normal below 3
    double frankedShare = 0.8;
    double tradingChance = 1;  ///< on any one day
    double tick = 0;           ///< dollars
    double price = 3;          ///< the median price of invented events
    double spread = 0;         ///< between bid and ask, as a share of the price
    double askCum = 0.5;       ///< the chance that the cum close is at the ask
    double askEx = 0.5;
    bool roundsDropDown = false;  ///< whether the fall in price is rounded down to a tick
    std::size_t firmEvents = 1;   ///< events for each firm, which share their franking
    double firmShare = 0;         ///< of the noise's variance, common to a firm's events
    std::size_t events = 1000;
    std::size_t samples = 1000;
    LabScreens screens = LabScreens::None;
    ErrorType errors = ErrorType::White;
    double confidence = 0.95;
    std::uint64_t seed = 1;
};

/// How one method estimated one planted value, over all the samples.
struct Performance {
    stats::Summary summary;
    double bias = 0;
    double p05 = 0;
    double p95 = 0;
    std::optional<double> coverage;  ///< the share of intervals that held the truth
    std::size_t farBelow = 0;        ///< the samples whose estimate is more than 0.1 below the truth
    std::size_t farAbove = 0;
};

struct LabMethod {
    QString id;  ///< "1" to "8", or "robust"
    QString description;
    Performance cash;
    Performance theta;
    std::vector<std::pair<double, double>> cloud;  ///< (cash, theta) from each sample
    std::optional<double> correlation;
};

/// The events that one of Bellamy and Gray's screens is the first to catch, over all the samples.
struct Screened {
    double events = 0;
    double ratios = 0;  ///< the sum of their drops ÷ dividends
};

/// Counts in the screens' order (untraded, extreme, unchanged, penny), followed by the events that pass every screen.
using ScreenTally = std::array<Screened, 5>;

struct Lab {
    std::vector<LabMethod> methods;
    double meanEvents = 0;      ///< after the screens
    double meanFullCredit = 0;  ///< T/(1 − T), averaged over the events
    std::size_t failed = 0;     ///< samples that gave no theta
    ScreenTally screens;        ///< counted whether or not the screens are applied
};

/// Plants true values in many simulated samples and estimates each by Bellamy and Gray's (2004) eight methods and by
/// Model 4's `mm-sas`. Events are drawn from `pool`, or if it is empty are invented. Throws Unavailable.
[[nodiscard]] Lab runLab(const LabOptions& options, EventSpan pool = {}, const Progress& progress = {});

}  // namespace gw
