#include "report/attention.h"

#include "base/text.h"
#include "dropoff/rules/manual.h"
#include "pages/catalogue.h"
#include "pages/parts/accuracy_text.h"
#include "project/data_checks.h"

#include <algorithm>

namespace gw {

std::vector<Attention> attentionFor(const Project& project, const Project& reported,
                                    const std::map<QString, ScenarioAccuracy>& accuracy, const Progress& progress) {
    std::vector<Attention> list;
    for (const QString& warning : openWarnings(checkResults(reported, *reported.sample(progress), progress)))
        list.push_back({warning, page::checks().id});
    for (const NamedScenario& named : reported.scenarios) {
        if (const std::optional<Calibration>& found = accuracy.at(named.name).calibration)
            if (const QString poor = poorAccuracyText(found->methods.front()); !poor.isEmpty())
                list.push_back({Text::tr("%1: %2").arg(named.name, poor), page::accuracy().id});
        const EventSet& events = named.scenario[key::applyCorrections] ? *project.events() : *project.data().events;
        for (const Exclusion& exclusion : exclusionsOf(named.scenario))
            if (std::ranges::none_of(events.ofFirm(exclusion.ticker),
                                     [&](const Event& event) { return exclusion.covers(event); }))
                list.push_back(
                    {Text::tr("%1: %2").arg(named.name,
                                            Text::tr("The exclusion of %1 matches no event.").arg(exclusion.subject())),
                     page::records().id});
    }
    QStringList unshown;
    for (const NamedScenario& named : project.scenarios)
        if (project.outline.bundlesAllScenarios && reported.find(named.name) == nullptr)
            unshown.append(named.name);
    if (!unshown.isEmpty())
        list.push_back({Text::tr("The bundle will also hold scenarios that the report does not show: %1. The report's "
                                 "details can leave them out.")
                            .arg(unshown.join(", ")),
                        page::report().id});
    return list;
}

}  // namespace gw
