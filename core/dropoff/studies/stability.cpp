#include "dropoff/studies/stability.h"

#include "base/error.h"
#include "base/text.h"
#include "table/citation.h"

#include <algorithm>

namespace gw {

namespace key {

const Key<Removal> stabilityMethod("stability_method", [] {
    return oneOf<Removal>(
        Text::tr("Remove"),
        cited(Text::tr("Which events each step removes. SFG removes a pair: the two that pull theta hardest up and "
                       "down. The ERA study removes the event with the largest DFBETAS, which is its pull on theta in "
                       "standard errors. Bellamy and Gray remove the event whose removal lowers theta most."),
              "SFG 2011, paragraph 79; Vo, Gellard and Mero 2013, section VI(i); Bellamy and Gray 2004, section 5.3"),
        {{Removal::Pairs, "pairs", Text::tr("pairs")},
         {Removal::Dfbetas, "dfbetas", Text::tr("largest DFBETAS")},
         {Removal::Lower, "lower", Text::tr("to lower theta")},
         {Removal::Raise, "raise", Text::tr("to raise theta")}});
});

const Key<std::size_t> stabilitySteps("stability_steps", [] {
    return wholeNumber(
        Text::tr("Steps"),
        cited(Text::tr("How many times to remove and refit. SFG 2011 takes 25 steps, SFG 2013 takes 20, and the ERA "
                       "study 30."),
              "SFG 2011, paragraph 79; SFG 2013, paragraph 68; Vo, Gellard and Mero 2013, section VI(i)"),
        25, 0, 5000);
});

}  // namespace key

namespace {

std::vector<const Event*> pick(EventSpan events, const Estimate& whole, const StabilityOptions& options,
                               const Progress& progress) {
    using Goal = LeaveOneOut::Goal;
    const std::map<Removal, std::vector<Goal>> goals{{Removal::Pairs, {Goal::Raise, Goal::Lower}},
                                                     {Removal::Dfbetas, {Goal::Dfbetas}},
                                                     {Removal::Lower, {Goal::Lower}},
                                                     {Removal::Raise, {Goal::Raise}}};
    LeaveOneOut search(events, whole, progress);
    std::vector<const Event*> picked;
    for (const Goal goal : goals.at(options.removal)) {
        const std::optional<std::size_t> position = search.best(goal, options.search);
        if (!position || std::ranges::count(picked, events[*position]) > 0)
            throw Unavailable(Text::tr("No single event's absence moves theta."));
        picked.push_back(events[*position]);
    }
    return picked;
}

}  // namespace

Stability stability(EventSpan events, const Method& method, const StabilityOptions& options, const Progress& progress) {
    std::vector<const Event*> left(events.begin(), events.end());
    Stability study{.steps = {{.estimate = estimate(left, method, progress)}}};
    (void)study.steps.front().estimate.requireTheta();
    try {
        while ((!options.proceed || options.proceed(study)) && study.steps.size() <= options.steps) {
            progress.report(study.steps.size() - 1, options.steps);
            StabilityStep step{.removed = pick(left, study.steps.back().estimate, options, progress)};
            for (const Event* event : step.removed)
                std::erase(left, event);
            step.estimate = estimate(left, method, progress);
            (void)step.estimate.requireTheta();
            study.steps.push_back(std::move(step));
        }
    } catch (const Unavailable& reason) {
        study.stopped =
            Text::tr("Stopped after step %1. %2").arg(QString::number(study.steps.size() - 1), reason.message());
    }
    return study;
}

Fragility fragility(EventSpan events, const Method& method, double target, std::size_t limit,
                    const Progress& progress) {
    const bool above = estimate(events, method, progress).requireTheta().value > target;
    Fragility result;
    const auto stillShort = [&](const Stability& study) {
        const double theta = study.steps.back().estimate.requireTheta().value;
        result.crossed = above ? theta <= target : theta >= target;
        return !result.crossed;
    };
    result.path = stability(events, method,
                            {.removal = above ? Removal::Lower : Removal::Raise, .steps = limit, .proceed = stillShort},
                            progress);
    return result;
}

}  // namespace gw
