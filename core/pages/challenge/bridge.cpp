#include "pages/challenge/bridge.h"

#include "base/error.h"
#include "dropoff/applied.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/presets.h"
#include "dropoff/rules/rule.h"
#include "dropoff/studies/bridge.h"
#include "pages/catalogue.h"
#include "pages/parts/basis.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/waterfall.h"

namespace gw {

namespace key {

const Key<QString> compareFrom("compare_from", [] {
    return Declaration<QString>{
        .label = Text::tr("From"),
        .help = Text::tr("The scenario or preset at the start of the bridge. If empty, the baseline.")};
});

const Key<QString> compareTo("compare_to", [] {
    return Declaration<QString>{
        .label = Text::tr("To"),
        .help = Text::tr("The scenario or preset at the end of the bridge. If empty, the current scenario.")};
});

}  // namespace key

namespace {

NamedScenario scenarioCalled(const Project& project, const QString& name) {
    if (const NamedScenario* own = project.find(name))
        return *own;
    if (name.startsWith("preset:")) {
        const QString id = name.section(u':', 1);
        const Preset& preset = presetFor(id);
        const Scenario scenario = withPreset(project.scenario(), preset);
        const PresetUse use(preset, *project.data().events, scenario);
        return {.name = use.name, .scenario = scenario, .note = use.departures.join(u' ')};
    }
    Project other = project;
    other.select(name);  // throws, naming the nearest
    return other.current();
}

/// Such as "Adjust for the market: yes → no", so that the direction of the change cannot be misread.
QString changeText(const Setting& setting, const EventSet& events, const NamedScenario& from, const NamedScenario& to) {
    constexpr qsizetype longestShown = 24;  // the table has every value in full
    const QString before = valueText(setting, events, from.scenario);
    const QString after = " → " + valueText(setting, events, to.scenario);
    return before.size() > longestShown ? setting.label + after : Text::tr("%1: %2").arg(setting.label, before + after);
}

Figure waterfall(const Bridge& found, const EventSet& events, const NamedScenario& from, const NamedScenario& to,
                 const QString& note) {
    std::vector<WaterfallBar> bars;
    bars.reserve(found.steps.size());
    for (const auto& [setting, change, lacksData] : found.steps)
        bars.push_back(
            {changeText(*setting, events, from, to), change,
             appliedText(*setting, events, from.scenario) + " → " + appliedText(*setting, events, to.scenario),
             lacksData});
    Plot plot = waterfallPlot(from.name, found.from.requireTheta().value, bars, to.name, found.to.requireTheta().value);
    return {.id = "bridge",
            .title = Text::tr("From %1 to %2").arg(from.name, to.name),
            .note = note,
            .plots = {std::move(plot)},
            .aspect = 0.3 + (0.03 * static_cast<double>(found.steps.size()))};
}

Table differingEvents(const SheetRequest& request, const NamedScenario& from, const NamedScenario& to) {
    constexpr std::size_t longest = 20000;
    const Sample first = *request.project.withScenario(from.scenario).sample(request.progress);
    const Sample second = *request.project.withScenario(to.scenario).sample(request.progress);
    const std::vector<SampleDifference> found = sampleDifferences(first, second);
    const auto onlyFirst = static_cast<std::size_t>(std::ranges::count(found, true, &SampleDifference::inFirst));
    Table table{.id = "events",
                .title = Text::tr("Events that differ"),
                .note = Text::tr("%1 events are only in %2, and %3 only in %4.")
                            .arg(formatCount(onlyFirst), from.name, formatCount(found.size() - onlyFirst), to.name),
                .columns = {{"event", Text::tr("Event")},
                            {"only_in", Text::tr("Only in")},
                            {"rule", Text::tr("Removed from the other by")}}};
    for (const SampleDifference& difference : std::span(found).first(std::min(longest, found.size())))
        table.rows.push_back(
            {.cells = {difference.event->name(), difference.inFirst ? from.name : to.name, difference.removedBy->label},
             .events = {difference.event->serial}});
    if (found.size() > longest)
        table.note += u' ' + Text::tr("The first %1 are listed.").arg(formatCount(longest));
    return table;
}

Sheet bridgeSheet(const SheetRequest& request) {
    try {
        const auto [from, to] = comparedScenarios(request.project);
        return bridgeBetween(request, from, to);
    } catch (const SettingError& gone) {  // one of them has been renamed or deleted
        throw Unavailable(gone.message());
    }
}

}  // namespace

std::pair<NamedScenario, NamedScenario> comparedScenarios(const Project& project) {
    QString from = project.scenario()[key::compareFrom];
    QString to = project.scenario()[key::compareTo];
    const bool automatic = from.isEmpty() && to.isEmpty();
    to = to.isEmpty() ? project.current().name : to;
    if (from.isEmpty()) {
        const auto other =
            std::ranges::find_if(project.scenarios, [&](const NamedScenario& named) { return named.name != to; });
        from = other == project.scenarios.end() ? QStringLiteral("preset:default") : other->name;
        from = project.baseline.isEmpty() || project.baseline == to ? from : project.baseline;
    }
    std::pair ends(scenarioCalled(project, from), scenarioCalled(project, to));
    // With nothing of the user's own to compare, the two best-known studies show what the page is for.
    if (automatic && project.scenarios.size() == 1 && differences(ends.first.scenario, ends.second.scenario).empty())
        return {scenarioCalled(project, "preset:sfg2011"), scenarioCalled(project, "preset:era2013")};
    return ends;
}

Sheet bridgeBetween(const SheetRequest& request, const NamedScenario& from, const NamedScenario& to) {
    if (differences(from.scenario, to.scenario).empty())
        throw Unavailable(
            Text::tr("\"%1\" and \"%2\" have the same rules and method. Change one, or choose others to compare.")
                .arg(from.name, to.name));
    const EventSet& events = *request.project.events();
    const Bridge found = bridge(request.project.events(), from.scenario, to.scenario, request.progress);
    const QString note = Text::tr("From N = %1, %2, to N = %3, %4.")
                             .arg(formatCount(found.from.events), found.from.method.description(),
                                  formatCount(found.to.events), found.to.method.description()) +
                         u' ' +
                         (found.exact ? Text::tr("Each choice's effect is averaged over every order of making the "
                                                 "changes, so the effects sum to the gap.")
                                      : Text::tr("Each choice's effect is averaged over 400 orders of making the "
                                                 "changes, and the effects sum to the gap."));
    Table steps{.id = "bridge",
                .title = Text::tr("Settings that differ"),
                .note = (note + u' ' + notesOf({from, to})).trimmed(),
                .columns = {{"setting", Text::tr("Setting")},
                            {"from", from.name},
                            {"to", to.name},
                            {"change", Text::tr("Change in theta"), 4}}};
    for (const BridgeStep& step : found.steps)
        steps.add({step.setting->label, appliedText(*step.setting, events, from.scenario),
                   appliedText(*step.setting, events, to.scenario),
                   step.lacksData ? Cell(Text::tr("no data")) : Cell(step.change)});
    return {.figures = {waterfall(found, events, from, to, note)},
            .tables = {std::move(steps), resultsTable({found.from, found.to}, {from.name, to.name}),
                       differingEvents(request, from, to)},
            .notices = found.notices,
            .answer = Text::tr("Theta goes from %1 to %2. The largest part, %3, is from \"%4\".")
                          .arg(displayText(valueOf(found.from.theta), 3), displayText(valueOf(found.to.theta), 3),
                               formatNumber(found.steps.front().change),
                               changeText(*found.steps.front().setting, events, from, to))};
}

const PageKind& page::bridge() {
    static const PageKind declared{
        .id = "bridge",
        .title = Text::tr("Bridge"),
        .question = Text::tr("Why do two experts disagree?"),
        .help = Text::tr("Which choices explain the gap in theta between two scenarios"),
        .controls = {key::compareFrom, key::compareTo},
        .shortcuts = {{Text::tr("Compare with another study"),
                       Text::tr("For a study that has its own data: the other side's project, bundle or events file."),
                       {"reconcile", {}}}},
        .reads = {.allScenariosIf = always},
        .make = bridgeSheet};
    return declared;
}

}  // namespace gw
