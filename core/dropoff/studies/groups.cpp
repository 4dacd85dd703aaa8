#include "dropoff/studies/groups.h"

#include "base/error.h"
#include "base/parallel.h"

#include <algorithm>
#include <map>

namespace gw {

Groups fitGroups(std::vector<EventGroup> groups, const Method& method, const Progress& progress) {
    Groups result{.fits = std::vector<GroupFit>(groups.size())};
    parallelSteps(groups.size(), progress, [&](std::size_t i) {
        result.fits[i].estimate = estimate(groups[i].events, method, progress);
        if (groups[i].events.size() < minimumEvents)
            result.fits[i].estimate.problem = Text::tr("Too few events: a fit needs %1.").arg(minimumEvents);
        result.fits[i].group = std::move(groups[i]);
    });
    result.equalTheta = result.test(Term::Role::Theta, progress);
    return result;
}

EqualityTest Groups::test(Term::Role of, const Progress& progress) const {
    std::vector<FittedPart> parts;
    for (const GroupFit& fit : fits)
        if (!fit.group.isBlank)
            parts.push_back({fit.group.label, fit.group.events, &fit.estimate});
    return testEquality(of, parts, progress);
}

Groups fitGroups(const Sample& sample, const Scenario& scenario, const std::vector<Split>& splits,
                 const Progress& progress) {
    if (sample.events().empty())
        throw Unavailable(emptySampleText());
    std::vector<EventGroup> groups = splitEvents(sample.events(), sample.source(), splits.front(), progress);
    QString name = splitName(splits.front(), sample.source());
    if (splits.size() > 1) {
        groups = crossed(groups, splitEvents(sample.events(), sample.source(), splits.back(), progress));
        name = Text::tr("%1 and %2").arg(name, splitName(splits.back(), sample.source()));
    }
    Groups result = fitGroups(std::move(groups), Method(sample.source(), scenario), progress);
    result.name = name;
    return result;
}

}  // namespace gw
