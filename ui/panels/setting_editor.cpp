#include "panels/setting_editor.h"

#include "dialogs/list_settings.h"
#include "dialogs/terms_dialog.h"
#include "dropoff/applied.h"
#include "dropoff/method.h"
#include "pages/estimate/portfolios.h"
#include "pages/setting_choices.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/date_field.h"
#include "widgets/labels.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>

namespace gw {
namespace {

using SettingType = Setting::Type;

/// Keeps a control showing the setting's value.
void follow(QWidget* control, const Setting& setting, Document& document,
            const std::function<void(const Value&)>& show) {
    const auto update = [control, &setting, &document, show] {
        const QSignalBlocker quiet(control);
        show(document.scenario().value(setting));
    };
    QObject::connect(&document, &Document::changed, control, update);
    update();
}

QWidget* flagEditor(const Setting& setting, Document& document) {
    auto* box = new QCheckBox(setting.label);
    follow(box, setting, document, [box](const Value& value) { box->setChecked(std::get<bool>(value)); });
    QObject::connect(box, &QCheckBox::toggled, box, [&](bool on) { document.set(setting, on); });
    return box;
}

QWidget* numberEditor(const Setting& setting, Document& document) {
    QDoubleSpinBox* spin = makeSpin(setting.minimum, setting.maximum, setting.decimals == 0);
    spin->setSingleStep(setting.step);
    spin->setSuffix(setting.unit);
    spin->setSpecialValueText(
        setting.placeholder.isEmpty() && setting.off == Value(setting.minimum) ? Text::tr("off") : setting.placeholder);
    follow(spin, setting, document, [spin](const Value& value) {
        if (spin->value() != std::get<double>(value))
            spin->setValue(std::get<double>(value));
    });
    QObject::connect(spin, &QDoubleSpinBox::valueChanged, spin, [&](double value) { document.set(setting, value); });
    return spin;
}

QWidget* comboEditor(const Setting& setting, Document& document, const std::function<std::vector<Choice>()>& choices) {
    QComboBox* combo = makeCombo();
    follow(combo, setting, document, [combo, choices](const Value& value) {
        const std::vector<Choice> wanted = choices();
        bool same = combo->count() == std::ssize(wanted);
        for (int i = 0; same && i < combo->count(); ++i)
            same = combo->itemData(i) == wanted[i].id;
        if (!same) {
            combo->clear();
            for (const Choice& choice : wanted)
                combo->addItem(choice.label, choice.id);
        }
        combo->setCurrentIndex(combo->findData(settingText(value)));
    });
    QObject::connect(combo, &QComboBox::currentIndexChanged, combo,
                     [&, combo] { document.set(setting, combo->currentData().toString()); });
    return combo;
}

QWidget* multipleEditor(const Setting& setting, Document& document) {
    auto* button = new QPushButton;
    button->setMenu(new QMenu(button));
    for (const Choice& choice : setting.choices) {
        QAction* action = button->menu()->addAction(choice.label, button, [&, button] {
            QStringList ticked;
            for (const QAction* entry : button->menu()->actions())
                if (entry->isChecked())
                    ticked.append(entry->data().toString());
            document.set(setting, ticked);
        });
        action->setCheckable(true);
        action->setData(choice.id);
    }
    follow(button, setting, document, [button, &setting](const Value& value) {
        QStringList names;
        for (QAction* action : button->menu()->actions()) {
            action->setChecked(std::get<QStringList>(value).contains(action->data().toString()));
            if (action->isChecked())
                names.append(setting.shortName(action->data().toString()));
        }
        button->setText(names.size() > 3 ? Text::tr("%1 chosen").arg(names.size()) : names.join(", "));
    });
    return button;
}

QWidget* textEditor(const Setting& setting, Document& document) {
    auto* line = new QLineEdit;
    line->setPlaceholderText(setting.placeholder);
    line->setFixedWidth(line->fontMetrics().horizontalAdvance(u'0') * (setting.type == SettingType::Date ? 16 : 20));
    follow(line, setting, document, [line](const Value& value) { line->setText(settingText(value)); });
    QObject::connect(line, &QLineEdit::editingFinished, line, [&, line] {
        document.set(setting,
                     setting.type == SettingType::Date ? typedDate(line->text().trimmed()) : line->text().trimmed());
    });
    if (setting.type == SettingType::Date)
        addCalendar(*line, [&document] {
            return document.hasData() ? middleExDate(*document.project().data().events) : QDate();
        });
    return line;
}

QWidget* listEditor(const Setting& setting, Document& document) {
    auto* button = new QPushButton;
    QObject::connect(button, &QPushButton::clicked, button,
                     [&, button] { editList(setting, document, button->window()); });
    follow(button, setting, document, [button](const Value& value) {
        const qsizetype count = std::get<QStringList>(value).size();
        button->setText(count == 0 ? Text::tr("Edit…") : Text::tr("Edit %1…").arg(count));
    });
    return button;
}

QWidget* termsEditor(const Setting& setting, Document& document) {
    auto* button = new QPushButton;
    QObject::connect(button, &QPushButton::clicked, button, [&, button] { editTerms(document, button->window()); });
    follow(button, setting, document, [button](const Value& value) {
        const std::size_t count = parseTerms(settingText(value)).size();
        button->setText(count == 0 ? Text::tr("Add…") : Text::tr("Edit %1…").arg(count));
    });
    return button;
}

QWidget* editorFor(const Setting& setting, Document& document) {
    if (&setting == key::terms)
        return termsEditor(setting, document);
    if (choicesFor(setting, document.project()))
        return comboEditor(setting, document,
                           [&] { return choicesFor(setting, document.project()).value_or(std::vector<Choice>()); });
    switch (setting.type) {
    case SettingType::Flag:
        return flagEditor(setting, document);
    case SettingType::Number:
        return numberEditor(setting, document);
    case SettingType::Choice:
        return comboEditor(setting, document, [&] { return setting.choices; });
    case SettingType::Choices:
        return multipleEditor(setting, document);
    case SettingType::List:
        return listEditor(setting, document);
    default:
        return textEditor(setting, document);
    }
}

}  // namespace

QWidget* makeEditor(const Setting& setting, Document& document) {
    QWidget* editor = described(editorFor(setting, document), setting.label, setting.help);
    editor->setObjectName(setting.key);
    return editor;
}

QWidget* makeLabelledEditor(const Setting& setting, Document& document) {
    QWidget* editor = makeEditor(setting, document);
    if (setting.type == SettingType::Flag)
        return editor;
    editor->setMaximumWidth(14 * editor->fontMetrics().height());
    QLabel* label = plainLabel(setting.label);
    label->setToolTip(editor->toolTip());
    return rowOf({label, editor});
}

void addEditorRow(QFormLayout& form, const Setting& setting, Document& document) {
    QWidget* editor = makeEditor(setting, document);
    QLabel* mark = quietLabel();
    mark->setWordWrap(false);
    mark->setObjectName("unapplied_" + setting.key);
    setting.type == SettingType::Flag ? form.addRow(rowOf({editor, mark}, /*stretched=*/0))
                                      : form.addRow(setting.label, rowOf({editor, mark}, /*stretched=*/0));
    follow(mark, setting, document, [&, mark](const Value&) {
        const std::optional<Unapplied> unapplied =
            whyUnapplied(setting, *document.project().data().events, document.scenario());
        mark->setVisible(unapplied.has_value());
        mark->setText(unapplied ? unapplied->mark() : QString());
        mark->setToolTip(plainTip(unapplied.value_or(Unapplied()).reason));
    });
}

}  // namespace gw
