#include "dropoff/studies/other_days.h"

#include "base/error.h"
#include "base/parallel.h"
#include "dropoff/rules/window.h"
#include "stats/descriptive.h"

#include <cmath>
#include <map>
#include <numeric>

namespace gw {
namespace {

/// It needs 20 of the 60 days.
double usualVolume(const DaysAround& around) {
    std::vector<double> volumes;
    for (int day = -90; day <= -31; ++day)
        if (!std::isnan(around.volume(day)))
            volumes.push_back(around.volume(day));
    return volumes.size() < 20 ? missing : stats::median(std::move(volumes));
}

QString tooFewDaysText(const QString& problem) {
    return Text::tr("It needs prices from 21 to 60 trading days before or after the ex-dates. %1").arg(problem);
}

}  // namespace

OtherDays::OtherDays(const SharedEvents& events, const Scenario& scenario, const Progress& progress)
    : progress_(&progress), scenario_(scenario), days_(events, scenario, progress),
      sample_(events, onUsualDays(scenario), progress), method_(sample_.source(), scenario),
      usualVolumes_(days_.procedure().candidates().size()) {
    if (sample_.events().empty())
        throw Unavailable(emptySampleText());
    for (std::size_t i = 0; i < usualVolumes_.size(); ++i) {
        progress.checkpoint();
        usualVolumes_[i] = usualVolume(days_.around(i));
    }
}

std::vector<DayFit> OtherDays::fits(const std::vector<int>& days, PriceWindow window) const {
    Method method = method_;
    method.window = window;
    method.bootstrapDraws = nestedBootstrapDraws;
    // The jackknife would refit every day once for each firm.
    if (method.errors == ErrorType::Jackknife &&
        (!method.fit.solver->isLeastSquares || !method.outcomeRules.relative.isEmpty()) &&
        !(method.fit.solver->isLeastSquares && method.legacy.judgesOutcomeOnce))
        method.errors = ErrorType::Firm;
    std::vector<DayFit> results(days.size());
    onEachDay(days, method, [&](std::size_t i, const Procedure& procedure, const Method& own) {
        DayFit& fit = results[i] = {days[i], estimate(procedure, own, *progress_)};
        fit.influence = influenceOn(fit.estimate.theta, procedure.selected(), fit.estimate);
    });
    return results;
}

void OtherDays::onEachDay(const std::vector<int>& days, const Method& method,
                          const std::function<void(std::size_t, const Procedure&, const Method&)>& fit) const {
    parallelSteps(days.size(), *progress_, [&](std::size_t i) {
        Method own = method;
        own.fixedCash = days[i] == 0 ? 1 : 0;
        // The rules that judge the drop-off ratio expect a dividend to have come off, so they see one taken off.
        const MovedEvents::Additions additions{.judged = {.cash = days[i] == 0 ? 0.0 : 1.0}};
        MovedEvents moved(days_.procedure(), method, scenario_);
        fit(i, days_.procedure().over(moved.onDays(days_, [&](const Event&) { return days[i]; }, additions)), own);
    });
}

PlaceboSpread OtherDays::placeboSpread(PriceWindow window) const {
    Method method = method_;
    method.window = window;
    const std::vector<int> days = OrdinaryDays::all();
    std::vector<Estimate> fits(days.size());
    onEachDay(days, method, [&](std::size_t i, const Procedure& procedure, const Method& own) {
        fits[i] = pointEstimate(procedure, own, *progress_);
    });
    std::vector<double> thetas;
    std::vector<double> cashes;
    for (const Estimate& fit : fits) {
        if (fit.theta)
            thetas.push_back(fit.theta->value);
        if (fit.theta && fit.cash)
            cashes.push_back(fit.cash->value);
    }
    if (thetas.size() < 2)
        throw Unavailable(tooFewDaysText(fits.front().problem));
    return {.cash = cashes.empty() ? std::nullopt : std::optional(stats::summarise(cashes)),
            .theta = stats::summarise(thetas)};
}

std::vector<DayFit> OtherDays::nearFits() const {
    std::vector<int> days((2 * reach) + 1);
    std::iota(days.begin(), days.end(), -reach);
    return fits(days, {});
}

Placebo OtherDays::placebo() const {
    const PriceWindow window = method_.legacy.judgesOutcomeOnce ? PriceWindow() : method_.window;
    Placebo result{.days = fits(OrdinaryDays::all(), window), .length = window.to - window.from};
    std::vector<double> thetas;
    for (const DayFit& day : result.days) {
        const std::optional<Quantity>& theta = day.estimate.theta;
        if (!theta)
            continue;
        thetas.push_back(theta->value);
        result.judged += theta->interval ? 1 : 0;
        result.rejected += theta->interval && (theta->interval->low > 0 || theta->interval->high < 0) ? 1 : 0;
    }
    if (thetas.size() < 2)
        throw Unavailable(tooFewDaysText(result.days.front().estimate.problem));
    result.fitted = thetas.size();
    result.mean = stats::mean(thetas);
    result.sd = stats::standardDeviation(thetas);
    FirmInfluence onMean;
    for (const DayFit& day : result.days) {
        if (day.estimate.theta && !day.influence)
            return result;
        if (day.influence)
            onMean.add(*day.influence, 1 / static_cast<double>(result.fitted));
    }
    result.influence = std::move(onMean);
    return result;
}

std::vector<DayProfile> OtherDays::profile(const std::function<bool(const Event&)>& belongs, int first) const {
    const Candidates& candidates = days_.procedure().candidates();
    std::vector<std::size_t> members;
    for (std::size_t i = 0; i < candidates.size(); ++i)
        if (sample_.removedBy(candidates[i].usual->serial) == nullptr && belongs(*candidates[i].usual))
            members.push_back(i);
    std::vector<DayProfile> result;
    FirmInfluence influence;
    double sum = 0;
    for (int day = first; day <= reach && !members.empty(); ++day) {
        progress_->checkpoint();
        std::vector<double> returns;
        std::vector<int> firms;
        std::vector<double> volumes;
        for (const std::size_t i : members) {
            const DaysAround& around = days_.around(i);
            if (const double excess = around.excessReturn(day); !std::isnan(excess)) {
                returns.push_back(excess);
                firms.push_back(candidates[i].usual->firm);
            }
            if (const double ratio = around.volume(day) / usualVolumes_[i]; std::isfinite(ratio))
                volumes.push_back(ratio);
        }
        DayProfile& row = result.emplace_back(DayProfile{.day = day, .events = returns.size()});
        row.relativeVolume = volumes.empty() ? missing : stats::median(std::move(volumes));
        if (!returns.empty())
            sum += row.excess = stats::mean(returns);
        for (std::size_t i = 0; i < returns.size(); ++i)
            influence.add(firms[i], (returns[i] - row.excess) / static_cast<double>(returns.size()));
        row.cumulative = influence.around(sum, method_.confidence);
        row.influence = influence;
    }
    return result;
}

QString placeboText(const Placebo& placebo, double confidence) {
    QString text = Text::tr("On %1 days with no dividend, theta averages %2 with an SD of %3.")
                       .arg(formatCount(placebo.fitted), formatNumber(placebo.mean), formatNumber(placebo.sd));
    if (placebo.judged > 0)
        text +=
            u' ' + Text::tr("The interval leaves out zero on %1 of those days, where chance alone would give about %2.")
                       .arg(formatCount(placebo.rejected),
                            formatNumber((1 - confidence) * static_cast<double>(placebo.judged), 0));
    return text;
}

QString runUpText(const std::vector<DayProfile>& profile) {
    const Quantity& sum = profile.at(4).cumulative;
    return Text::tr("Excess returns on days −5 to −1 sum to %1% (error %2%).")
        .arg(formatNumber(100 * sum.value, 2), formatNumber(100 * sum.error.value_or(0), 2));
}

QString volumeText(const std::vector<DayProfile>& profile) {
    const double cum = profile.at(4).relativeVolume;
    const double ex = profile.at(5).relativeVolume;
    return std::isnan(cum + ex)
               ? Text::tr("Abnormal volume needs volumes from 31 to 90 trading days before the ex-dates.")
               : Text::tr("Volume is %1 times its usual level on day −1, and %2 times on the ex-date.")
                     .arg(formatNumber(cum, 2), formatNumber(ex, 2));
}

}  // namespace gw
