#include "dropoff/studies/model_grid.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "dropoff/applied.h"
#include "dropoff/sample.h"

#include <algorithm>

namespace gw {
namespace {

/// A grid with more columns than this could be neither read nor printed.
constexpr qsizetype mostCases = 16;

QString tooManyText(qsizetype cases) {
    return Text::tr("That would make a grid of %1 cases, and the most is %2. Choose fewer.").arg(cases).arg(mostCases);
}

}  // namespace

std::vector<Variation> gridVariations(const EventSet& events, const Scenario& scenario) {
    std::vector<Variation> all = offeredVariations(events, scenario, {});
    std::erase_if(all, [](const Variation& one) { return one.setting == key::model || one.setting == key::estimator; });
    return all;
}

ModelGrid gridOverValues(const SharedEvents& events, const Scenario& scenario, const Variation& variation,
                         const GridFits& fits, const Progress& progress) {
    const Setting& setting = *variation.setting;
    if (&setting == key::model || &setting == key::estimator)
        throw Unavailable(
            Text::tr("The models and estimators are the grid's rows, so choose something else for its columns."));
    std::vector<NamedScenario> cases;
    QStringList notices;
    for (const Value& value : variation.values) {
        const Scenario variant = scenario.with(setting, value);
        const QString label = valueText(setting, *events, variant);
        if (const QString obstacle = obstacleTo(setting, *events, variant); obstacle.isEmpty())
            cases.push_back({label, variant});
        else
            notices.append(Text::tr("\"%1\" is not shown. %2").arg(label, obstacle));
    }
    ModelGrid grid = gridOverScenarios(events, cases, fits, progress);
    grid.notices = notices;
    return grid;
}

ModelGrid gridOverScenarios(const SharedEvents& events, const std::vector<NamedScenario>& scenarios,
                            const GridFits& fits, const Progress& progress) {
    if (std::ssize(scenarios) > mostCases)
        throw Unavailable(tooManyText(std::ssize(scenarios)));
    ModelGrid grid{.cases = std::vector<GridCase>(scenarios.size())};
    parallelSteps(scenarios.size(), progress, [&](std::size_t i) {
        const QuietProgress quiet(progress);
        const Scenario& scenario = scenarios[i].scenario;
        grid.cases[i] = {scenarios[i].name,
                         estimateAll(Sample(events, scenario, quiet), scenario, fits.models, fits.estimators, quiet)};
    });
    return grid;
}

ModelGrid gridOverGroups(const Sample& sample, const std::vector<Split>& splits, const GridFits& fits,
                         const Progress& progress) {
    ModelGrid grid{.cases = {{Text::tr("All events"), estimateAll(sample, sample.scenario(), fits.models,
                                                                  fits.estimators, QuietProgress(progress))}}};
    if (sample.events().empty())
        return grid;
    std::vector<EventGroup> groups = splitEvents(sample.events(), sample.source(), splits.front(), progress);
    if (splits.size() > 1) {
        const std::vector<EventGroup> second = splitEvents(sample.events(), sample.source(), splits.back(), progress);
        const std::vector<EventGroup> pairings = crossed(groups, second);
        groups.insert(groups.end(), second.begin(), second.end());
        groups.insert(groups.end(), pairings.begin(), pairings.end());
    }
    if (std::ssize(groups) >= mostCases)
        throw Unavailable(tooManyText(std::ssize(groups) + 1));
    grid.cases.resize(groups.size() + 1);
    parallelSteps(groups.size(), progress, [&](std::size_t i) {
        grid.cases[i + 1].label = groups[i].label;
        for (const Estimate& whole : grid.cases.front().fits)
            grid.cases[i + 1].fits.push_back(estimate(groups[i].events, whole.method, QuietProgress(progress)));
    });
    return grid;
}

}  // namespace gw
