#include "dropoff/papers.h"

#include "base/text.h"
#include "dropoff/applied.h"
#include "dropoff/estimate.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/presets.h"
#include "pages/catalogue.h"
#include "pages/parts/results_tables.h"
#include "table/citation.h"

#include <algorithm>

namespace gw {

namespace key {

const Key<QString> paper("paper", [] {
    std::vector<TypedChoice<QString>> choices{{"nearest", "nearest", Text::tr("the nearest to this scenario")}};
    for (const Preset& preset : presets())
        if (!paperChoices(preset.id).empty())
            choices.push_back({preset.id, preset.id, preset.study});
    return oneOf(Text::tr("Paper"), Text::tr("Whose choices are set beside ours."), choices);
});

}  // namespace key

namespace {

const Preset& presetShown(const Scenario& scenario) {
    if (scenario[key::paper] != "nearest")
        return presetFor(scenario[key::paper]);
    return *std::ranges::min_element(presets(), {}, [&](const Preset& preset) {
        return std::pair(paperChoices(preset.id).empty(), differences(withPreset(scenario, preset), scenario).size());
    });
}

QString choiceText(const Settings& settings, const EventSet& events, const Scenario& scenario) {
    QStringList parts;
    for (const Setting* setting : settings)
        parts.append(Text::tr("%1: %2").arg(setting->label, valueText(*setting, events, scenario)));
    return parts.join("; ");
}

Sheet papersSheet(const SheetRequest& request) {
    const Preset& preset = presetShown(request.scenario());
    const Scenario followed = withPreset(request.scenario(), preset);
    const EventSet& events = *request.project.events();
    Table table{.id = "choices",
                .title = Text::tr("%1 and its preset").arg(preset.study),
                .note = preset.help + u' ' +
                        Text::tr("≠ marks where the preset departs from the paper, always or on these data. The column "
                                 "\"This scenario\" is filled where the scenario departs from the preset."),
                .columns = {{"topic", Text::tr("Choice")},
                            {"paper", Text::tr("The paper")},
                            {"preset", Text::tr("The preset")},
                            {"difference", Text::tr("Difference")},
                            {"scenario", Text::tr("This scenario")},
                            {"source", Text::tr("Source")}}};
    std::size_t departures = 0;
    for (const PaperChoice& choice : paperChoices(preset.id)) {
        QStringList reasons{choice.difference};
        Settings changed;
        for (const Setting* setting : choice.settings) {
            reasons.append(obstacleTo(*setting, events, followed));
            if (followed.value(*setting) != request.scenario().value(*setting))
                changed.push_back(setting);
        }
        reasons.removeAll(QString());
        reasons.removeDuplicates();
        departures += reasons.isEmpty() ? 0 : 1;
        table.add({choice.topic, choice.paper, cellOf(choiceText(choice.settings, events, followed)),
                   reasons.isEmpty() ? Cell() : "≠ " + reasons.join(u' '),
                   cellOf(choiceText(changed, events, request.scenario())), locatorText(choice.source)});
    }
    const Estimate theirs =
        headline(*request.project.withScenario(followed).sample(request.progress), followed, request.progress);
    const Estimate own = headline(request.sample(), request.scenario(), request.progress);
    return {.tables = {table, resultsTable({theirs, own}, {preset.study, request.project.current().name})},
            .answer = Text::tr("On these data the preset departs from %1 in %2 of its %3 choices.")
                          .arg(preset.study, formatCount(departures), formatCount(table.rows.size()))};
}

}  // namespace

const PageKind& page::papers() {
    static const PageKind declared{.id = "papers",
                                   .title = Text::tr("Presets and papers"),
                                   .question = Text::tr("How closely does each preset follow its paper?"),
                                   .help = Text::tr("How closely each preset follows its paper"),
                                   .controls = {key::paper},
                                   .command = std::vector<PageKind::Flag>{{"--paper", key::paper}},
                                   .make = papersSheet};
    return declared;
}

}  // namespace gw
