#include "dialogs/list_settings.h"

#include "dialogs/condition_editor.h"
#include "dialogs/form_dialog.h"
#include "dropoff/applied.h"
#include "dropoff/rules/custom.h"
#include "dropoff/studies/multiverse.h"
#include "pages/challenge/multiverse.h"
#include "widgets/boxes.h"
#include "widgets/flow_layout.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QListWidgetItem>
#include <QScreen>

namespace gw {
namespace {

/// The items as a list of ticks; those left ticked are kept.
std::function<QStringList()> addTicks(FormDialog& dialog, const Setting& setting, const QStringList& items,
                                      const std::function<QString(const QString&)>& shown = std::identity()) {
    QListWidget* list = dialog.add({}, new QListWidget, setting.help);
    for (const QString& text : items) {
        auto* item = new QListWidgetItem(shown(text), list);
        item->setData(Qt::UserRole, text);
        item->setCheckState(Qt::Checked);
    }
    list->setVisible(!items.isEmpty());
    return [list] {
        QStringList kept;
        for (int row = 0; row < list->count(); ++row)
            if (list->item(row)->checkState() == Qt::Checked)
                kept.append(list->item(row)->data(Qt::UserRole).toString());
        return kept;
    };
}

void editExclusions(const Setting& setting, Document& document, QWidget* parent) {
    auto* dialog = new FormDialog(
        parent, setting.label,
        Text::tr("Untick an exclusion to withdraw it. To add one, select events on any page and press Exclude."));
    dialog->run([&, kept = addTicks(*dialog, setting, std::get<QStringList>(document.scenario().value(setting)))] {
        document.set(setting, kept());
    });
}

void editConditions(const Setting& setting, Document& document, QWidget* parent) {
    auto* dialog = new FormDialog(
        parent, setting.label,
        Text::tr("An event stays only if it meets every condition. Untick one to remove it, or fill in a new one."));
    dialog->setMinimumWidth(40 * dialog->fontMetrics().height());
    const SharedEvents events = document.project().data().events;
    const std::function<QStringList()> kept =
        addTicks(*dialog, setting, document.scenario()[key::condition],
                 [&](const QString& text) { return conditionText(text, *events); });
    const ConditionEditor* editor =
        dialog->add({}, new ConditionEditor(events, "market_cap"), Text::tr("A new condition."));
    dialog->run([=, &setting, &document] {
        QStringList conditions = kept() << editor->text();
        conditions.removeAll(QString());
        document.set(setting, conditions);
    });
}

void editVariations(const Setting& setting, Document& document, QWidget* parent) {
    auto* dialog = new FormDialog(parent, setting.label,
                                  Text::tr("Every combination of the ticked values is fitted. A setting with none "
                                           "ticked stays as the scenario has it."));
    auto* grid = new QWidget;
    auto* form = new QFormLayout(grid);
    dialog->add({}, scrolling(grid), setting.help)
        ->setMinimumSize(QSize(66 * dialog->fontMetrics().height(), 36 * dialog->fontMetrics().height())
                             .boundedTo(dialog->screen()->availableSize() * 0.75));
    const EventSet& events = *document.project().data().events;
    const std::vector<Variation> chosen = variationsOf(events, document.scenario(), document.scenario()[key::vary]);
    std::vector<std::pair<Variation, QList<QCheckBox*>>> rows;
    for (const Variation& offered : offeredVariations(events, document.scenario(), document.scenario()[key::vary])) {
        const auto own = std::ranges::find(chosen, offered.setting, &Variation::setting);
        QList<QCheckBox*> boxes;
        auto* row = new QWidget;
        new FlowLayout(row);
        for (const Value& value : offered.values) {
            const QString name = offered.setting->shortName(value);
            boxes.append(described(new QCheckBox(name), offered.setting->label + u' ' + name, offered.setting->help));
            boxes.back()->setChecked(own != chosen.end() && std::ranges::count(own->values, value) > 0);
            row->layout()->addWidget(boxes.back());
        }

        form->addRow(offered.setting->label, row);
        rows.emplace_back(offered, boxes);
    }
    dialog->run([rows, &setting, &document] {
        QStringList texts;
        for (const auto& [offered, boxes] : rows) {
            Variation ticked{.setting = offered.setting};
            for (qsizetype i = 0; i < boxes.size(); ++i)
                if (boxes[i]->isChecked())
                    ticked.values.push_back(offered.values[i]);
            if (!ticked.values.empty())
                texts.append(ticked.text());
        }
        document.set(setting, texts);
    });
}

}  // namespace

void editList(const Setting& setting, Document& document, QWidget* parent) {
    if (&setting == key::vary)
        editVariations(setting, document, parent);
    else
        (&setting == key::condition ? editConditions : editExclusions)(setting, document, parent);
}

}  // namespace gw
