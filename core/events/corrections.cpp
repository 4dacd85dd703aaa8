#include "events/corrections.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>

namespace gw {
namespace {

std::span<const Event> eventsOfFirm(const EventSet& events, const QString& ticker) {
    const auto firm = std::ranges::equal_range(events.events(), ticker, std::less(), &Event::ticker);
    return {firm.begin(), firm.end()};
}

}  // namespace

std::vector<Field> correctableFields(const EventSet& events) {
    std::vector<Field> fields = standardFields();
    std::erase_if(fields, [&](const Field& f) {
        return !f.stored() || f.key == "ticker" || (!events.has(f.key) && f.key != "tax_rate");
    });
    return fields;
}

Correction Correction::of(const Event& event, const QString& reason, const QString& column, const Cell& value) {
    const Field* field = findField(column);
    return {.ticker = event.ticker,
            .exDate = event.exDate,
            .dividend = cellOf(event.dividend),
            .column = column,
            .imported = field != nullptr ? field->get(event) : Cell(),
            .value = value,
            .reason = reason};
}

bool Correction::concerns(const Event& importedEvent) const {
    return importedEvent.ticker == ticker && importedEvent.exDate == exDate &&
           (isEmpty(dividend) || dividend == cellOf(importedEvent.dividend));
}

QString Correction::change() const {
    const auto shown = [](const Cell& cell) { return isEmpty(cell) ? Text::tr("missing") : exactText(cell); };
    return isConfirmation() ? Text::tr("confirmed")
                            : Text::tr("%1 from %2 to %3").arg(column, shown(imported), shown(value));
}

void Correction::check(const EventSet& importedEvents) const {
    if (reason.trimmed().isEmpty())
        throw SettingError(Text::tr("a reason is needed"));
    const std::span<const Event> firm = eventsOfFirm(importedEvents, ticker);
    if (std::ranges::none_of(firm, [&](const Event& event) { return concerns(event); }))
        throw SettingError(Text::tr("the data have no event %1 with that dividend").arg(subject()));
    if (isConfirmation())
        return;
    if (std::ranges::count(correctableFields(importedEvents), column, &Field::key) == 0)
        throw SettingError(Text::tr("\"%1\" is not a column that can be corrected").arg(column));
    const Field& field = *findField(column);
    if (std::ranges::none_of(firm, [&](const Event& event) { return concerns(event) && field.get(event) == imported; }))
        throw SettingError(Text::tr("the imported %1 of %2 is not \"%3\", so this correction is for other data")
                               .arg(column, subject(), exactText(imported)));
    const double number = numberOf(value);
    const bool signedColumn = column.endsWith("_return");
    if ((number < 0 && !signedColumn) || (column == "tax_rate" && number >= 1) ||
        (column == "franking_pct" && number > 100) || (column == "capital_change" && number > 0 && number != 1))
        throw SettingError(Text::tr("%1 cannot be %2").arg(column, exactText(value)));
}

void addCorrection(std::vector<Correction>& corrections, const Correction& correction) {
    std::erase_if(corrections, [&](const Correction& old) {
        return old.subject() == correction.subject() && old.dividend == correction.dividend &&
               (old.column == correction.column || old.isConfirmation());
    });
    corrections.push_back(correction);
}

SharedEvents withCorrections(const SharedEvents& imported, const std::vector<Correction>& corrections) {
    if (std::ranges::all_of(corrections, &Correction::isConfirmation))
        return imported;
    std::vector<Event> events = imported->events();
    EventLayout layout = imported->layout();
    for (const Correction& correction : corrections) {
        const Field* field = findField(correction.column);
        if (field == nullptr || !field->stored())
            continue;
        for (const Event& event : eventsOfFirm(*imported, correction.ticker))
            if (correction.concerns(event) && field->get(event) == correction.imported)
                field->set(events[event.serial], correction.value);
        if (!layout.columns.contains(field->key))
            layout.columns.append(field->key);
    }
    return std::make_shared<const EventSet>(imported, std::move(layout), std::move(events));
}

}  // namespace gw
