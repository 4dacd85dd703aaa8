#include "dropoff/studies/down_the_funnel.h"

#include "base/parallel.h"
#include "dropoff/rules/announcement.h"
#include "dropoff/rules/rule.h"

#include <algorithm>

namespace gw {

DownTheFunnel::DownTheFunnel(const SharedEvents& events, const Scenario& scenario, const Progress& progress) {
    std::vector<std::vector<const Event*>> stages;
    const Sample sample(events, scenario, progress, [&](const FunnelStep& step, EventSpan left) {
        if (step.rule->id == "announcement" &&
            lackOf({"announcement", "volatility", "market_return"}, *events).isEmpty()) {
            auto& counts = announcements.emplace();
            for (const Event* event : stages.back())
                ++counts.at(static_cast<std::size_t>(event->announcement))[moved(*event, scenario[key::z]) ? 1 : 0];
        }
        if (stages.empty() ? step.rule->id == "complete" : !std::ranges::equal(left, stages.back())) {
            stages.emplace_back(left.begin(), left.end());
            fits.push_back({step.rule});
        }
    });
    parallelSteps(fits.size(), progress, [&](std::size_t i) {
        if (i + 1 == fits.size()) {
            fits[i].estimate = headline(sample, scenario, progress);
            return;
        }
        const bool isJudged = std::ranges::any_of(std::span(fits).first(i + 1),
                                                  [](const FunnelFit& fit) { return fit.rule->selectsOnOutcome; });
        fits[i].estimate =
            estimate(stages[i], Method(sample.source(), isJudged ? scenario : withoutOutcomeRules(scenario)), progress);
    });
}

}  // namespace gw
