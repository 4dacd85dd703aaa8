#include "project/data_change.h"

#include "base/text.h"
#include "dropoff/method_settings.h"
#include "dropoff/rules/manual.h"
#include "events/event_pairs.h"
#include "project/data_checks.h"
#include "project/results.h"

namespace gw {
namespace {

/// "dividend 0.14 → 0.141; volatility …"; empty if no stored value differs. Even rounding is a change to the source.
QString differencesBetween(const EventPair& pair) {
    const Event& was = *pair.from;
    const Event& now = *pair.to;
    QStringList parts;
    for (const ValueDifference& difference : pair.differences) {
        const Field& field = *difference.field;
        if (!field.stored() || agree(difference.from, difference.to))
            continue;
        int decimals = field.decimals;
        while (decimals < 9 && displayText(field.get(was), decimals) == displayText(field.get(now), decimals))
            ++decimals;
        const auto shown = [&](const Event& event) {
            return isEmpty(field.get(event)) ? Text::tr("missing") : displayText(field.get(event), decimals);
        };
        parts.append(field.label + u' ' + shown(was) + " → " + shown(now));
    }
    if (was.extras != now.extras)
        parts.append(Text::tr("your own columns"));
    return parts.join("; ");
}

void listChangedEvents(DataChange& change, const EventSet& before, const EventSet& after, const Progress& progress) {
    constexpr std::size_t mostListed = 20000;
    const auto list = [&](std::size_t& count, const Event& event, const QString& kind, const QString& detail) {
        ++count;
        if (change.events.rows.size() < mostListed)
            change.events.add({event.name(), kind, detail});
    };
    const auto amount = [](const Event& event) {
        return Text::tr("Dividend") + u' ' + displayText(cellOf(event.dividend), 4);
    };
    for (const EventPair& pair : pairEvents(before, after, progress)) {
        if (pair.to == nullptr)
            list(change.removed, *pair.from, Text::tr("removed"), amount(*pair.from));
        else if (pair.from == nullptr)
            list(change.added, *pair.to, Text::tr("added"), amount(*pair.to));
        else if (const QString detail = differencesBetween(pair); !detail.isEmpty())
            list(change.altered, *pair.from, Text::tr("altered"), detail);
    }
    if (change.events.rows.size() == mostListed)
        change.events.note = Text::tr("The first %1 are listed.").arg(formatCount(mostListed));
}

void findUnmatched(Table& table, const Project& before, const Project& after) {
    for (const Correction& correction : before.corrections())
        if (std::ranges::count(after.corrections(), correction) == 0)
            table.add({correction.subject(), correction.change(), correction.reason, Text::tr("It is withdrawn.")});
    for (const NamedScenario& named : before.scenarios) {
        for (const Exclusion& exclusion : exclusionsOf(named.scenario)) {
            const auto matches = [&](const Project& project) {
                const EventSet& events =
                    named.scenario[key::applyCorrections] ? *project.events() : *project.data().events;
                return std::ranges::any_of(events.ofFirm(exclusion.ticker),
                                           [&](const Event& event) { return exclusion.covers(event); });
            };
            if (matches(before) && !matches(after))
                table.add({exclusion.subject(), Text::tr("excluded from %1").arg(named.name), exclusion.reason,
                           Text::tr("It stays, and excludes nothing.")});
        }
    }
}

}  // namespace

DataChange::DataChange(const Project& project, SharedDataset fresh, QStringList causes, const Progress& progress)
    : data(std::move(fresh)), summary(std::move(causes)),
      results{.id = "results",
              .title = Text::tr("Scenarios"),
              .columns = {{"scenario", Text::tr("Scenario")},
                          {"theta_before", Text::tr("Theta before"), 4},
                          {"theta_after", Text::tr("Theta after"), 4},
                          {"n_before", Text::tr("N before"), 0},
                          {"n_after", Text::tr("N after"), 0}}},
      events{.id = "events",
             .title = Text::tr("Events"),
             .columns = {{"event", Text::tr("Event")}, {"change", Text::tr("Change")}, {"detail", Text::tr("Detail")}}},
      unmatched{.id = "unmatched",
                .title = Text::tr("Findings that no longer match"),
                .columns = {{"subject", Text::tr("Event or firm")},
                            {"finding", Text::tr("Finding")},
                            {"reason", Text::tr("Reason")},
                            {"outcome", Text::tr("What happens")}}} {
    Project after = project;
    after.replaceData(data);
    listChangedEvents(*this, *project.data().events, *data->events, progress);
    findUnmatched(unmatched, project, after);
    const std::vector<StoredResult> old = headlineResults(project, progress);
    for (const StoredResult& now : headlineResults(after, progress)) {
        const StoredResult& was = old[results.rows.size()];
        const QString name = project.scenarios[results.rows.size()].locked
                                 ? Text::tr("%1 (%2)").arg(now.scenario, Text::tr("locked"))
                                 : now.scenario;
        results.add({name, was.theta, now.theta, static_cast<double>(was.events), static_cast<double>(now.events)});
    }
    summary.append(
        Text::tr("Events: %1 added, %2 removed, %3 altered. Corrections and exclusions that no longer match: %4.")
            .arg(formatCount(added), formatCount(removed), formatCount(altered), formatCount(unmatched.rows.size())));
    for (const CheckResult& check : checkResults(after, Sample(after.events(), after.scenario(), progress), progress))
        if (check.isOpen())
            summary.append(Text::tr("The data would have a warning. %1").arg(check.text()));
}

}  // namespace gw
