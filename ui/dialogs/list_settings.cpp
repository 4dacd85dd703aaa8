#include "dialogs/list_settings.h"

#include "dialogs/form_dialog.h"
#include "dropoff/rules/custom.h"
#include "dropoff/studies/multiverse.h"
#include "pages/challenge/multiverse.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/flow_layout.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QListWidget>
#include <QListWidgetItem>

namespace gw {
namespace {

/// The items as a list of ticks; those left ticked are kept.
std::function<QStringList()> addTicks(FormDialog& dialog, const Setting& setting, const QStringList& items) {
    QListWidget* list = dialog.add({}, new QListWidget, setting.help);
    for (const QString& text : items) {
        auto* item = new QListWidgetItem(text, list);
        item->setCheckState(Qt::Checked);
    }
    list->setVisible(!items.isEmpty());
    return [list] {
        QStringList kept;
        for (int row = 0; row < list->count(); ++row)
            if (list->item(row)->checkState() == Qt::Checked)
                kept.append(list->item(row)->text());
        return kept;
    };
}

void editExclusions(const Setting& setting, Document& document, QWidget* parent) {
    auto* dialog = new FormDialog(
        parent, setting.label,
        Text::tr("Untick an exclusion to withdraw it. To add one, select an event on any page and press Exclude."));
    dialog->run([&, kept = addTicks(*dialog, setting, std::get<QStringList>(document.scenario().value(setting)))] {
        document.set(setting, kept());
    });
}

QString kindText(const Field& field) {
    if (field.type == ValueType::Choice)
        return Text::tr("This column holds one of %1.").arg(field.choices.join(", "));
    if (field.type != ValueType::Number)
        return field.type == ValueType::Date ? Text::tr("This column holds dates.")
                                             : Text::tr("This column holds text.");
    return field.unitName().isEmpty() ? Text::tr("This column holds numbers.")
                                      : Text::tr("This column holds numbers. Their unit: %1.").arg(field.unitName());
}

void editConditions(const Setting& setting, Document& document, QWidget* parent) {
    auto* dialog = new FormDialog(
        parent, setting.label,
        Text::tr("An event stays only if it meets every condition. Untick one to remove it, or fill in a new one."));
    const std::function<QStringList()> kept =
        addTicks(*dialog, setting, std::get<QStringList>(document.scenario().value(setting)));
    QComboBox* column = dialog->add(Text::tr("Column"), makeCombo(), Text::tr("What to test."));
    QComboBox* comparison =
        dialog->add(Text::tr("Must be"), makeCombo(), Text::tr("An event whose value is missing passes only !=."));
    QLineEdit* value =
        dialog->add(Text::tr("Value"), new QLineEdit, Text::tr("A number, a date such as 2013-03-04, or a word."));
    QLabel* kind = dialog->add({}, plainLabel({}, true), Text::tr("What the column holds."));
    column->setObjectName("column");
    value->setObjectName("value");
    kind->setObjectName("kind");
    const SharedEvents events = document.project().data().events;
    QObject::connect(column, &QComboBox::currentIndexChanged, kind,
                     [=](int index) { kind->setText(kindText(events->fields().at(index))); });
    for (const Field& field : events->fields())
        column->addItem(field.label, field.key);
    comparison->addItems(Condition::comparisons());
    dialog->run([=, &setting, &document] {
        QStringList conditions = kept();
        if (const Condition added{column->currentData().toString(), comparison->currentText(), value->text().trimmed()};
            !added.value.isEmpty()) {
            (void)added.testFor(*document.project().data().events);
            conditions.append(added.text());
        }
        document.set(setting, conditions);
    });
}

void editVariations(const Setting& setting, Document& document, QWidget* parent) {
    auto* dialog = new FormDialog(parent, setting.label,
                                  Text::tr("Every combination of the ticked values is fitted. A setting with none "
                                           "ticked stays as the scenario has it."));
    dialog->setMinimumWidth(860);
    const EventSet& events = *document.project().data().events;
    const std::vector<Variation> chosen = variationsOf(events, document.scenario(), document.scenario()[key::vary]);
    std::vector<std::pair<Variation, QList<QCheckBox*>>> rows;
    for (const Variation& offered : offeredVariations(events, document.scenario(), document.scenario()[key::vary])) {
        const auto own = std::ranges::find(chosen, offered.setting, &Variation::setting);
        QList<QCheckBox*> boxes;
        QWidget* row = rowOf({});
        for (const Value& value : offered.values) {
            const QString name = offered.setting->shortName(value);
            boxes.append(described(new QCheckBox(name), offered.setting->label + u' ' + name, offered.setting->help));
            boxes.back()->setChecked(own != chosen.end() && std::ranges::count(own->values, value) > 0);
            row->layout()->addWidget(boxes.back());
        }
        row->layout()->setAlignment(Qt::AlignLeft);
        dialog->add(offered.setting->label, row, offered.setting->help);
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
