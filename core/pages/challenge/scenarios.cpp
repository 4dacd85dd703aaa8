#include "dropoff/applied.h"
#include "dropoff/estimate_settings.h"
#include "pages/catalogue.h"
#include "pages/estimate/intervals.h"
#include "pages/parts/basis.h"

namespace gw {
namespace {

Sheet scenariosSheet(const SheetRequest& request) {
    const std::vector<NamedScenario>& all = request.project.scenarios;
    const EventSet& events = *request.project.events();
    const Project listed = request.project.withScenario(
        request.scenario().with({key::across.is(Across::Scenarios), key::published.is(Overlay::None)}));
    Sheet sheet = page::intervals().make({.project = listed, .progress = request.progress});
    Table settings{
        .id = "settings", .title = Text::tr("Settings that differ"), .columns = {{"setting", Text::tr("Setting")}}};
    settings.note = notesOf(all);
    for (const NamedScenario& named : all)
        settings.columns.push_back({named.name, named.name});
    for (const Setting* setting : estimateSettings()) {
        if (std::ranges::all_of(all, [&](const NamedScenario& named) {
                return named.scenario.value(*setting) == all.front().scenario.value(*setting);
            }))
            continue;
        settings.add({setting->label});
        for (const NamedScenario& named : all)
            settings.rows.back().cells.emplace_back(appliedText(*setting, events, named.scenario));
    }
    sheet.tables = {sheet.table("results"), std::move(settings)};
    return sheet;
}

}  // namespace

const PageKind& page::scenarios() {
    static const PageKind declared{.id = "scenarios",
                                   .title = Text::tr("Scenarios side by side"),
                                   .question = Text::tr("How do my scenarios compare?"),
                                   .help = Text::tr("Every scenario's result, and the settings in which they differ"),
                                   .otherNames = Text::tr("Side by side; compare scenarios"),
                                   .reads = {.allScenariosIf = always},
                                   .command = std::vector<PageKind::Flag>{},
                                   .make = scenariosSheet};
    return declared;
}

}  // namespace gw
