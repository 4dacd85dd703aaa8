#include "dropoff/studies/resampling.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "stats/random.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

struct Draw {
    double cash;
    double theta;
    double package;
    bool converged;
};

Candidates deleteAtRandom(Candidates left, double share, stats::Random& random) {
    const auto count = static_cast<std::size_t>(std::max(1.0, std::round(share * static_cast<double>(left.size()))));
    for (const std::size_t position : random.subset(left.size(), count))
        left[position] = {};
    std::erase_if(left, [](const Candidate& candidate) { return candidate.usual == nullptr; });
    return left;
}

std::optional<Draw> fitDraw(EventSpan events, const Method& method, const Progress& progress) {
    try {
        const Regression regression(events, method);
        const stats::Fit fit = stats::fit(regression.design, method.fit, progress);
        if (!fit.hasCoefficients() || !regression.theta)
            return std::nullopt;
        return Draw{.cash = regression.cash.value_or(stats::Contrast()).valueAt(fit.coefficients),
                    .theta = regression.theta->valueAt(fit.coefficients),
                    .package = regression.package.value_or(stats::Contrast()).valueAt(fit.coefficients),
                    .converged = fit.outcome != stats::Outcome::IterationLimit};
    } catch (const Unavailable&) {
        return std::nullopt;
    }
}

}  // namespace

Distribution::Distribution(std::vector<double> draws)
    : values(std::move(draws)), summary(stats::summarise(values)), p05(stats::quantile(values, 0.05)),
      p95(stats::quantile(values, 0.95)) {}

Resampling resample(const Sample& sample, const Method& method, const ResampleOptions& options,
                    const Progress& progress) {
    Estimate whole = estimate(sample, method, progress);
    (void)whole.requireTheta();
    const Procedure procedure = Procedure::behind(sample, progress);
    const std::vector<std::span<const Candidate>> firms = procedure.firms();
    if (options.byFirm && firms.size() < 2)
        throw Unavailable(Text::tr("A bootstrap over firms needs more than one firm. Use random deletion instead."));

    std::vector<std::optional<Draw>> draws(options.draws);
    parallelSteps(draws.size(), progress, [&](std::size_t index) {
        stats::Random random(method.fit.seed, index + 1);
        const Procedure drawn =
            procedure.over(options.byFirm ? drawFirms(firms, random)
                                          : deleteAtRandom(procedure.candidates(), options.deletedShare, random));
        draws[index] = fitDraw(drawn.selected(), method, progress);
    });
    const std::size_t failed = std::erase_if(draws, [](const std::optional<Draw>& draw) { return !draw; });
    if (draws.size() < 2)
        throw Unavailable(
            Text::tr("The draws are too small or too alike in franking to give a theta. Use a larger sample."));
    const auto distributionOf = [&](double Draw::* member) {
        std::vector<double> values(draws.size());
        std::ranges::transform(draws, values.begin(),
                               [&](const std::optional<Draw>& draw) { return draw.value_or(Draw()).*member; });
        return Distribution(std::move(values));
    };
    Resampling result{.whole = std::move(whole), .theta = distributionOf(&Draw::theta)};
    if (result.whole.cash) {
        result.cash = distributionOf(&Draw::cash);
        result.package = distributionOf(&Draw::package);
    }
    if (options.byFirm)
        result.interval = {.low = stats::quantile(result.theta.values, (1 - method.confidence) / 2),
                           .high = stats::quantile(result.theta.values, (1 + method.confidence) / 2)};
    if (const std::optional<FirmCount>& count = result.whole.firms;
        options.byFirm && count && count->effective < FirmCount::enough)
        result.warnings.append(
            Text::tr("Few firms carry theta (%1), so a bootstrap over firms understates its uncertainty.")
                .arg(count->text()));
    if (procedure.hasRules())
        result.warnings.append(Text::tr("The rules that remove outliers were applied afresh to each draw."));
    if (failed > 0)
        result.warnings.append(Text::tr("Draws that gave no theta and are left out: %1.").arg(formatCount(failed)));
    if (const auto unsettled = std::ranges::count_if(draws, [](const auto& draw) { return draw && !draw->converged; });
        unsettled > 0)
        result.warnings.append(Text::tr("Draws that did not converge: %1.").arg(formatCount(unsettled)));
    return result;
}

}  // namespace gw
