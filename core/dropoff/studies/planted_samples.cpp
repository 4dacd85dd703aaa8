#include "dropoff/studies/planted_samples.h"

#include "base/error.h"
#include "stats/kernels.h"

#include <algorithm>

namespace gw {
namespace {

/// Keeps these draws apart from the bootstrap's, which may be made within each of them.
constexpr std::uint64_t firstStream = std::uint64_t(1) << 32U;

/// The residuals of every candidate, outliers included and not winsorised, at the fit's coefficients.
std::vector<double> dollarResiduals(const Candidates& candidates, const Estimate& fit) {
    std::vector<const Event*> events(candidates.size());
    std::ranges::transform(candidates, events.begin(), &Candidate::usual);
    Method method = fit.method;
    method.winsorise = 0;
    std::vector<double> residuals = stats::residuals(Regression(events, method).design, fit.fit.coefficients);
    std::ranges::transform(residuals, scalesOf(events, method), residuals.begin(), std::multiplies());
    return residuals;
}

}  // namespace

PlantedSamples::PlantedSamples(const SharedEvents& events, const Scenario& scenario, const Estimate& fit,
                               Planted planted, const Progress& progress)
    : scenario_(scenario), method_(fit.method), planted_(planted),
      days_(events->market() ? std::make_unique<const CandidateDays>(events, scenario, progress) : nullptr),
      procedure_(days_ ? days_->procedure() : Procedure(events, scenario, progress)) {
    (void)fit.requireTheta();
    if (!days_)
        residuals_ = dollarResiduals(procedure_.candidates(), fit);
    const auto [first, last] =
        std::ranges::minmax(procedure_.candidates(), {}, [](const Candidate& one) { return one.usual->exDate; });
    firstDate_ = first.usual->exDate;
    lastDate_ = last.usual->exDate;
}

Candidates PlantedSamples::draw(std::size_t index, MovedEvents& workspace) const {
    stats::Random random(method_.fit.seed, firstStream + index);
    if (days_) {
        static const std::vector<int> ordinary = OrdinaryDays::all();
        std::vector<int> chosen(firstDate_.daysTo(lastDate_) + 1);  // by date; 0 until it has been drawn
        const auto dayOf = [&](const Event& event) {
            int& day = chosen[event.exDate.toJulianDay() - firstDate_.toJulianDay()];
            day = day == 0 ? ordinary[random.index(ordinary.size())] : day;
            return day;
        };
        return workspace.onDays(*days_, dayOf, {planted_, planted_});
    }
    const Candidates& candidates = procedure_.candidates();
    std::vector<double> signs(candidates.back().usual->firm + 1);
    random.fillWithSigns(signs);
    return workspace.withDrops([&](std::size_t i) {
        const Event& event = *candidates[i].usual;
        return planted_.dropOf(event) + (signs[event.firm] * residuals_[i]);
    });
}

}  // namespace gw
