#include "panels/choosers.h"

#include "base/text.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/presets.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <algorithm>

namespace gw {
namespace {

QString scenarioLabel(const NamedScenario& named, const Project& project) {
    QStringList marks;
    if (named.locked)
        marks.append(Text::tr("locked"));
    if (named.name == project.baseline)
        marks.append(Text::tr("baseline"));
    return marks.isEmpty() ? named.name : named.name + " (" + marks.join(", ") + u')';
}

}  // namespace

QComboBox* scenarioChooser(Document& document) {
    auto* chooser = described(makeCombo(), Text::tr("Scenario"),
                              Text::tr("A named set of rules, method and exclusions. The Scenario menu adds more."));
    chooser->setObjectName("scenario");
    QObject::connect(chooser, &QComboBox::activated, &document,
                     [&](int index) { document.switchTo(static_cast<std::size_t>(index)); });
    QObject::connect(&document, &Document::changed, chooser, [&, chooser] {
        const Project& project = document.project();
        while (chooser->count() > std::ssize(project.scenarios))
            chooser->removeItem(chooser->count() - 1);
        for (int i = 0; i < std::ssize(project.scenarios); ++i) {
            const QString label = scenarioLabel(project.scenarios[i], project);
            if (i == chooser->count())
                chooser->addItem(label);
            else if (chooser->itemText(i) != label)
                chooser->setItemText(i, label);
            chooser->setItemData(i, plainTip(project.scenarios[i].note), Qt::ToolTipRole);
        }
        chooser->setCurrentIndex(static_cast<int>(project.currentIndex));
    });
    return chooser;
}

QComboBox* presetChooser(Document& document) {
    auto* chooser =
        described(makeCombo(), Text::tr("Preset"),
                  Text::tr("Sets the rules and method to those of a published study. Your exclusions stay."));
    chooser->setObjectName("preset");
    chooser->setPlaceholderText(Text::tr("your own settings"));
    for (const Preset& known : presets()) {
        chooser->addItem(known.label(), known.id);
        chooser->setItemData(chooser->count() - 1, plainTip(known.help), Qt::ToolTipRole);
    }
    QObject::connect(chooser, &QComboBox::activated, &document, [&](int index) {
        document.setScenario(withPreset(document.scenario(), presets()[index]), presets()[index].label());
    });
    QObject::connect(&document, &Document::changed, chooser, [&, chooser] {
        const Scenario& scenario = document.scenario();
        const auto same = std::ranges::find_if(
            presets(), [&](const Preset& known) { return differences(withPreset(scenario, known), scenario).empty(); });
        const std::optional<PresetUse> use =
            same == presets().end() ? std::nullopt
                                    : std::optional(PresetUse(*same, *document.project().data().events, scenario));
        chooser->setPlaceholderText(use ? use->name : Text::tr("your own settings"));
        chooser->setToolTip(plainTip(
            (QStringList{chooser->accessibleDescription()} + (use ? use->departures : QStringList())).join(u'\n')));
        chooser->setCurrentIndex(use && use->departures.isEmpty() ? static_cast<int>(same - presets().begin()) : -1);
        chooser->update();
    });
    return chooser;
}

}  // namespace gw
