#include "dropoff/studies/calibration.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "dropoff/studies/planted_samples.h"
#include "stats/descriptive.h"

#include <algorithm>
#include <cmath>
#include <mutex>

namespace gw {
namespace {

void requirePlantable(const QString& text) {
    bool isNumber = false;
    if (const double value = text.toDouble(&isNumber); !text.isEmpty() && !(isNumber && std::abs(value) <= 10))
        throw SettingError(Text::tr("\"%1\" cannot be planted. Give a number from −10 to 10, such as 0.35, or leave it "
                                    "empty for the headline's own estimate.")
                               .arg(text));
}

Declaration<QString> plantedValue(const QString& label, const QString& help) {
    return {.label = label, .help = help, .validate = requirePlantable, .placeholder = Text::tr("as the headline")};
}

}  // namespace

namespace key {

const Key<QString> plantedCash("planted_cash", [] {
    return plantedValue(
        Text::tr("Planted cash"),
        Text::tr(
            "The true value of a dollar of dividend in the made-up samples. Leave it empty to plant the headline's own "
            "estimate. The gross form has one value for cash and credit, and takes the planted theta for both."));
});

const Key<QString> plantedTheta("planted_theta", [] {
    return plantedValue(Text::tr("Planted theta"),
                        Text::tr("The true value of a dollar of credit in the made-up samples. Leave it empty to plant "
                                 "the headline's own estimate."));
});

}  // namespace key

namespace {

/// Two standard errors: what the chance of the draws can explain.
constexpr double chanceErrors = 2;

/// The mean of some values, and its standard error.
Simulated meanOf(const std::vector<double>& values) {
    if (values.size() < 2)
        return {};
    return {stats::mean(values), stats::standardDeviation(values) / std::sqrt(static_cast<double>(values.size()))};
}

/// The root of the mean squared distance from `centre`. Its error is by the delta method, so that it holds for fat
/// tails.
Simulated rootMeanSquare(std::vector<double> values, double centre) {
    std::ranges::transform(values, values.begin(), [&](double value) { return (value - centre) * (value - centre); });
    const Simulated square = meanOf(values);
    return {std::sqrt(square.value), square.value > 0 ? square.error / (2 * std::sqrt(square.value)) : square.error};
}

Planted plantedBy(const Scenario& scenario, const Estimate& fit) {
    const auto typedOr = [&](const Key<QString>& key, double own) {
        return scenario[key].isEmpty() ? own : scenario[key].toDouble();
    };
    const double theta = typedOr(key::plantedTheta, fit.requireTheta().value);
    // Where each firm has its own value of cash, the fit absorbs whatever is planted, so a whole dollar will do.
    return {.cash = givesTheta(fit.method.form) ? typedOr(key::plantedCash, fit.cash ? fit.cash->value : 1) : theta,
            .theta = theta};
}

struct DrawnFit {
    double theta = missing;
    std::optional<stats::Interval> interval;
    std::optional<ErrorType> errorType;
    QString problem;
};

void record(Accuracy& accuracy, const DrawnFit& drawn) {
    if (std::isnan(drawn.theta)) {
        accuracy.problem = accuracy.problem.isEmpty() ? drawn.problem : accuracy.problem;
        return;
    }
    accuracy.thetas.push_back(drawn.theta);
    if (drawn.interval) {
        accuracy.errorType = accuracy.intervals++ == 0 ? drawn.errorType : accuracy.errorType;
        accuracy.held += drawn.interval->low <= accuracy.truth && accuracy.truth <= drawn.interval->high ? 1 : 0;
    }
}

/// Lends each thread a workspace, because making one copies every event.
class Workspaces {
public:
    explicit Workspaces(const PlantedSamples& samples) : samples_(&samples) {}

    [[nodiscard]] MovedEvents borrow() {
        const std::scoped_lock lock(mutex_);
        if (idle_.empty())
            return samples_->workspace();
        MovedEvents workspace = std::move(idle_.back());
        idle_.pop_back();
        return workspace;
    }

    void giveBack(MovedEvents workspace) {
        const std::scoped_lock lock(mutex_);
        idle_.push_back(std::move(workspace));
    }

private:
    const PlantedSamples* samples_;
    std::mutex mutex_;
    std::vector<MovedEvents> idle_;
};

}  // namespace

Simulated Accuracy::bias() const {
    const Simulated mean = meanOf(thetas);
    return {mean.value - truth, mean.error};
}

Simulated Accuracy::sd() const {
    if (thetas.size() < 2)
        return {};
    return {stats::standardDeviation(thetas), rootMeanSquare(thetas, stats::mean(thetas)).error};
}

Simulated Accuracy::rmse() const {
    return rootMeanSquare(thetas, truth);
}

Simulated Accuracy::coverage() const {
    if (intervals == 0)
        return {};
    const double share = static_cast<double>(held) / static_cast<double>(intervals);
    return {share, std::sqrt(share * (1 - share) / static_cast<double>(intervals))};
}

bool Accuracy::coversPoorly() const {
    constexpr double largestShortfall = 0.075;
    return coverage().value + (chanceErrors * coverage().error) < method.confidence - largestShortfall;
}

bool Accuracy::isClearlyBiased() const {
    constexpr double largestShareOfSpread = 0.75;
    constexpr double leastShown = 0.0005;  // so that an exact fit's rounding is no bias
    return std::abs(bias().value) - (chanceErrors * bias().error) >
           std::max(leastShown, largestShareOfSpread * sd().value);
}

Calibration calibrate(const Sample& sample, const Scenario& scenario, const CalibrationOptions& options,
                      const Progress& progress) {
    const QuietProgress quiet(progress);
    const Estimate fit = headline(sample, scenario.with(key::errors, ErrorType::Classical), quiet);
    Calibration result{.planted = plantedBy(scenario, fit), .events = fit.events};
    const PlantedSamples samples(sample.sharedSource(), scenario, fit, result.planted, quiet);
    result.usesOrdinaryDays = samples.usesOrdinaryDays();

    std::vector<Scenario> variants{scenario};
    variants.insert(variants.end(), options.others.begin(), options.others.end());
    std::vector<Procedure> procedures;
    for (const Scenario& variant : variants) {
        procedures.push_back(samples.procedure().under(variant));
        Accuracy& accuracy =
            result.methods.emplace_back(Accuracy{Method(sample.source(), variant), result.planted.theta});
        accuracy.method.bootstrapDraws = nestedBootstrapDraws;
    }

    Workspaces workspaces(samples);
    constexpr std::size_t batch = 40;
    while (result.draws < options.draws) {
        std::vector<std::vector<DrawnFit>> drawn(std::min(batch, options.draws - result.draws));
        parallelFor(drawn.size(), quiet, [&](std::size_t i) {
            MovedEvents workspace = workspaces.borrow();
            const Candidates candidates = samples.draw(result.draws + i, workspace);
            for (std::size_t m = 0; m < procedures.size(); ++m) {
                const Estimate one = bareEstimate(procedures[m].over(candidates), result.methods[m].method, quiet);
                drawn[i].push_back({numberOf(valueOf(one.theta)), one.theta ? one.theta->interval : std::nullopt,
                                    one.errorType, one.problem});
            }
            workspaces.giveBack(std::move(workspace));
        });
        for (const std::vector<DrawnFit>& fits : drawn)
            for (std::size_t m = 0; m < fits.size(); ++m)
                record(result.methods[m], fits[m]);
        result.draws += drawn.size();
        progress.report(result.draws, options.draws);
        if (options.partial && result.draws < options.draws && result.methods.front().thetas.size() > 1)
            options.partial(result);
    }
    if (const Accuracy& own = result.methods.front(); own.thetas.size() < 2)
        throw Unavailable(
            (result.usesOrdinaryDays
                 ? Text::tr("Measuring accuracy needs prices from 21 to 60 trading days before or after the ex-dates, "
                            "and too few events have them.")
                 : Text::tr(
                       "Accuracy cannot be measured, because the samples with a planted theta cannot be fitted.")) +
            u' ' + own.problem);
    return result;
}

}  // namespace gw
