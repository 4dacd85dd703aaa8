#include "dialogs/findings.h"

#include "base/error.h"
#include "dialogs/form_dialog.h"
#include "dropoff/method_settings.h"
#include "dropoff/rules/manual.h"
#include "widgets/controls.h"
#include "widgets/date_field.h"

#include <QAction>
#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

#include <algorithm>

namespace gw {
namespace {

std::vector<Event> selectedEvents(const Document& document) {
    std::vector<Event> events;
    for (const int serial : document.selection())
        events.push_back(document.project().data().events->withSerial(serial));
    return events;
}

QString nameOf(const std::vector<Event>& events) {
    return events.size() == 1 ? events.front().name() : Text::tr("%1 events").arg(formatCount(events.size()));
}

/// Exclusions name an event by its ticker and ex-date as the scenario sees it.
std::vector<Event> asScenarioSeesThem(std::vector<Event> events, const Project& project) {
    for (Event& event : events) {
        const Event imported = event;
        for (const Correction& correction : project.corrections())
            if ((correction.column == "ex_date" || correction.column == "ticker") &&
                project.scenario()[key::applyCorrections] && correction.concerns(imported))
                findField(correction.column)->set(event, correction.value);
    }
    return events;
}

QLineEdit* addReason(FormDialog& dialog) {
    QLineEdit* reason = dialog.add(Text::tr("Reason"), new QLineEdit,
                                   Text::tr("What you found, and where. It goes in the audit log and the report."));
    reason->setObjectName("reason");
    return reason;
}

void record(Document& document, const QString& title, const std::vector<Correction>& found,
            const std::function<void()>& then) {
    std::vector<Correction> corrections = document.project().corrections();
    for (const Correction& correction : found) {
        correction.check(*document.project().data().events);
        addCorrection(corrections, correction);
    }
    document.edit(title, [&](Project& project) { project.setCorrections(corrections); });
    if (then)
        then();
}

using DayFields = std::vector<std::pair<const Field*, QLineEdit*>>;

/// Adds fields for a new ex-date's values, which are needed when there are no market data to measure them from. The
/// fields show only while `column` is the ex-date.
DayFields addDayFields(FormDialog& dialog, QComboBox* column, const EventSet& events) {
    auto* holder = new QWidget;
    auto* form = new QFormLayout(holder);
    form->setContentsMargins(0, 0, 0, 0);
    const QString why = Text::tr("These events have no market data, so give the new day's values too.");
    form->addRow(plainLabel(why, /*wraps=*/true));
    DayFields fields;
    for (const QString key : {"cum_price", "ex_price", "market_return"}) {
        if (events.has(key) && !events.market()) {
            const Field* field = findField(key);
            form->addRow(field->label,
                         fields.emplace_back(field, described(new QLineEdit, field->label, field->help)).second);
            fields.back().second->setObjectName(key);
        }
    }
    dialog.add({}, holder, why);
    QObject::connect(column, &QComboBox::currentIndexChanged, holder,
                     [=] { holder->setVisible(!fields.empty() && column->currentData() == "ex_date"); });
    return fields;
}

}  // namespace

void confirmEvent(Document& document, QWidget* parent, const std::function<void()>& then) {
    const std::vector<Event> events = selectedEvents(document);
    if (events.empty())
        return;
    auto* dialog = new FormDialog(parent, Text::tr("Confirm %1").arg(nameOf(events)));
    QLineEdit* reason = addReason(*dialog);
    // A reviewer confirms many in a row, usually against the same source.
    for (const Correction& earlier : document.project().corrections())
        if (earlier.isConfirmation())
            reason->setText(earlier.reason);
    reason->selectAll();
    dialog->run([=, &document] {
        std::vector<Correction> found;
        found.reserve(events.size());
        for (const Event& event : events)
            found.push_back(Correction::of(event, reason->text()));
        record(document, dialog->windowTitle(), found, then);
    });
}

void correctEvent(Document& document, QWidget* parent, const std::function<void()>& then) {
    if (document.selection().empty())
        return;
    const Event event = selectedEvents(document).front();
    auto* dialog = new FormDialog(
        parent, Text::tr("Correct %1").arg(event.name()),
        Text::tr("The imported value is kept, and the correction applies to every scenario that uses corrections.") +
            (document.project().data().events->market()
                 ? u' ' + Text::tr("A new ticker, ex-date, amount or currency measures the event again.")
                 : QString()));
    QComboBox* column = dialog->add(Text::tr("Column"), makeCombo(), Text::tr("Which value is wrong."));
    QLabel* imported = dialog->add(Text::tr("Imported"), plainLabel(), Text::tr("The value in the file."));
    QLineEdit* value = dialog->add(
        Text::tr("Value"), new QLineEdit,
        Text::tr("The right value, in Australian dollars or as a fraction. Leave it empty if it is unknown."));
    QLineEdit* reason = addReason(*dialog);
    const DayFields dayFields = addDayFields(*dialog, column, *document.project().data().events);
    QAction* calendar =
        addCalendar(*value, [events = document.project().data().events] { return middleExDate(*events); });
    column->setObjectName("column");
    value->setObjectName("value");
    QObject::connect(column, &QComboBox::currentIndexChanged, dialog, [=] {
        const Field* field = findField(column->currentData().toString());
        imported->setText(exactText(field->get(event)));
        value->setText(imported->text());
        value->setPlaceholderText(field->choices.join(", "));
        calendar->setVisible(field->type == ValueType::Date);
    });
    for (const Field& field : correctableFields(*document.project().data().events))
        column->addItem(field.label, field.key);
    column->setCurrentIndex(column->findData("dividend"));
    dialog->run([=, &document] {
        const Field* field = findField(column->currentData().toString());
        const Correction correction =
            Correction::of(event, reason->text(), field->key,
                           field->parse(field->type == ValueType::Date ? typedDate(value->text()) : value->text()));
        if (correction.value == correction.imported)
            throw SettingError(Text::tr(
                "That is the imported value. Use Confirm if it is right, or Restore to withdraw a correction."));
        std::vector<Correction> found{correction};
        for (const auto& [measured, line] : field->key == "ex_date" ? dayFields : DayFields()) {
            if (line->text().trimmed().isEmpty())
                throw SettingError(Text::tr("%1 is needed for the new ex-date.").arg(measured->label));
            found.push_back(Correction::of(event, reason->text(), measured->key, measured->parse(line->text())));
        }
        record(document, dialog->windowTitle(), found, then);
    });
}

void excludeEvent(Document& document, QWidget* parent, const std::function<void()>& then) {
    const std::vector<Event> events = asScenarioSeesThem(selectedEvents(document), document.project());
    if (events.empty())
        return;
    auto* dialog = new FormDialog(parent, Text::tr("Exclude %1").arg(nameOf(events)));
    QLineEdit* reason = addReason(*dialog);
    const bool oneFirm = std::ranges::count(events, events.front().ticker, &Event::ticker) == std::ssize(events);
    QCheckBox* firm = dialog->add(
        {},
        new QCheckBox(withoutMnemonic(oneFirm ? Text::tr("Exclude every event of %1").arg(events.front().ticker)
                                              : Text::tr("Exclude every event of their firms"))),
        Text::tr("Leaves out the whole firm."));
    dialog->run([=, &document] {
        if (reason->text().trimmed().isEmpty())
            throw SettingError(Text::tr("a reason is needed"));
        std::vector<Exclusion> exclusions;
        for (const Event& event : events)
            // An event with no ex-date is in no sample, so it needs no exclusion of its own.
            if (firm->isChecked() || event.exDate.isValid())
                exclusions.push_back({event.ticker, firm->isChecked() ? QDate() : event.exDate, reason->text()});
        if (document.setScenario(withExclusions(document.scenario(), exclusions), dialog->windowTitle()) && then)
            then();
    });
}

void restoreEvent(Document& document) {
    const std::vector<Event> events = selectedEvents(document);
    if (events.empty())
        return;
    Project restored = document.project().withScenario(
        withRestored(document.scenario(), asScenarioSeesThem(events, document.project())));
    std::vector<Correction> corrections = restored.corrections();
    std::erase_if(corrections, [&](const Correction& correction) {
        return std::ranges::any_of(events, [&](const Event& event) { return correction.concerns(event); });
    });
    restored.setCorrections(std::move(corrections));
    if (findingsChanged(document.project(), restored).empty())
        Q_EMIT document.refused(Text::tr("Nothing of %1 has been excluded or corrected by hand. To bring back what a "
                                         "rule removed, untick that rule.")
                                    .arg(nameOf(events)));
    else
        document.edit(Text::tr("Restore %1").arg(nameOf(events)), [&](Project& project) { project = restored; });
}

}  // namespace gw
