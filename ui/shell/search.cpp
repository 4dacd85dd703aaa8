#include "shell/search.h"

#include "base/text.h"
#include "dialogs/search_dialog.h"
#include "dropoff/rules/rule.h"
#include "pages/catalogue.h"
#include "pages/window_pages.h"
#include "shell/main_window.h"
#include "shell/workspace.h"

#include <QAction>
#include <QMenuBar>
#include <QPointer>

#include <algorithm>

namespace gw {
namespace {

void addCommands(std::vector<SearchEntry>& entries, const QList<QAction*>& actions, const QString& menu) {
    for (QAction* action : actions) {
        const QString title = action->iconText();  // without its mnemonic
        if (action->menu() != nullptr)
            addCommands(entries, action->menu()->actions(), menu.isEmpty() ? title : menu + " ▸ " + title);
        else if (action->isEnabled() && !action->isSeparator())
            entries.push_back({title, Text::tr("Command"),
                               menu + "   " + action->shortcut().toString(QKeySequence::NativeText),
                               [action = QPointer(action)] {
                                   if (action)
                                       action->trigger();
                               }});
    }
}

}  // namespace

void searchEverything(MainWindow& window) {
    std::vector<SearchEntry> entries;
    for (const PageKind* kind : pageKinds())
        entries.push_back({fullTitle(*kind), Text::tr("Page"), kind->question + u' ' + kind->help,
                           [&window, kind] { window.workspace().open(kind->id); }, kind->otherNames});
    for (const Setting* setting : allSettings()) {
        const auto rule = std::ranges::find_if(
            sampleRules(), [&](const Rule& one) { return std::ranges::count(one.settings, setting) > 0; });
        const auto home = std::ranges::find_if(
            pageKinds(), [&](const PageKind* kind) { return std::ranges::count(kind->controls, setting) > 0; });
        QString place = rule != sampleRules().end() ? rule->label : Text::tr("Method");
        place = home != pageKinds().end() ? fullTitle(**home) : place;
        entries.push_back({place == setting->label ? place : Text::tr("%1: %2").arg(place, setting->label),
                           Text::tr("Setting"), setting->help,
                           [&window, setting] { window.workspace().goTo(*setting); }});
    }
    addCommands(entries, window.menuBar()->actions(), {});
    openSearch(&window, std::move(entries));
}

}  // namespace gw
