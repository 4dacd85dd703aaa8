#include "events/corrections.h"

#include "base/error.h"
#include "base/text.h"
#include "events/column_keys.h"
#include "events/firm_day.h"
#include "events/measuring.h"
#include "events/reconciliation.h"

#include <algorithm>
#include <set>

namespace gw {
namespace {

/// A copy of the imported events, by serial, on its way to being corrected.
class Overlay {
public:
    explicit Overlay(const EventSet& imported) : imported_(imported), events_(imported.events()) {}

    void correctDividend(const Correction& correction, const Field& field) {
        for (Event* event : targetsOf(correction, field)) {
            touched_.insert(event->ticker);
            if (field.key == column::currency && !event->isForeign() && !amounts_.contains(event->serial))
                event->declared = event->dividend;
            field.set(*event, correction.value);
            if (field.key == column::dividend) {  // which is given in Australian dollars
                amounts_.insert(event->serial);
                event->declared = missing;
            }
            touched_.insert(event->ticker);
        }
    }

    void measureAgain(const Market& market) {
        std::vector<Event> rows;
        std::ranges::copy_if(events_, std::back_inserter(rows),
                             [&](const Event& event) { return touched_.contains(event.ticker); });
        std::ranges::sort(rows, {}, &Event::ticker);
        for (const std::span<Event> firm : byTicker(rows))
            measureFirm(firm, market, imported_.layout().legacy);
        for (const Event& row : rows)
            events_[row.serial] = row;
    }

    void forgetMovedPrices() {
        for (Event& event : events_)
            if (event.exDate != imported_.withSerial(event.serial).exDate)
                event.cumPrice = event.exPrice = missing;
    }

    void correctMeasurement(const Correction& correction, const Field& field) {
        for (Event* event : targetsOf(correction, field)) {
            field.set(*event, correction.value);
            for (const Event& other : imported_.ofFirm(correction.ticker))
                if (sameFirmAndDay(events_[other.serial], *event) && field.get(other) == correction.imported &&
                    !imported_.layout().legacy.correctsOneRow)
                    field.set(events_[other.serial], correction.value);
        }
    }

    std::vector<Event> take() { return std::move(events_); }

private:
    std::vector<Event*> targetsOf(const Correction& correction, const Field& field) {
        std::vector<Event*> targets;
        for (const Event& event : imported_.ofFirm(correction.ticker))
            if (correction.concerns(event) && field.get(event) == correction.imported)
                targets.push_back(&events_[event.serial]);
        return targets;
    }

    const EventSet& imported_;
    std::vector<Event> events_;
    std::set<QString> touched_;  ///< tickers
    std::set<int> amounts_;      ///< serials whose amounts were corrected
};

}  // namespace

std::vector<Field> correctableFields(const EventSet& events) {
    std::vector<Field> fields = standardFields();
    std::erase_if(fields, [&](const Field& f) {
        return !f.stored() || !(events.has(f.key) || f.key == column::taxRate || f.key == column::currency);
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
                            : Text::tr("%1 from %2 to %3").arg(columnName(column), shown(imported), shown(value));
}

void Correction::check(const EventSet& importedEvents) const {
    if (reason.trimmed().isEmpty())
        throw SettingError(Text::tr("a reason is needed"));
    const std::span<const Event> firm = importedEvents.ofFirm(ticker);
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
    if ((number < 0 && !signedColumn) || (column == column::taxRate && number >= 1) ||
        (column == column::frankingPct && number > 100) ||
        (column == column::capitalChange && number > 0 && number != 1) || (column == column::ticker && isEmpty(value)))
        throw SettingError(
            Text::tr("%1 cannot be %2").arg(column, isEmpty(value) ? Text::tr("missing") : exactText(value)));
    if (const SharedMarket& market = importedEvents.market();
        market && column == column::ticker && !market->data.prices.contains(exactText(value)))
        throw SettingError(Text::tr("the project has no prices for %1 (the nearest is %2)")
                               .arg(exactText(value), nearest(exactText(value), namesOf(market->data.prices))));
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
    Overlay overlay(*imported);
    EventLayout layout = imported->layout();
    const auto applyCorrections = [&](bool measured, auto correct) {
        for (const Correction& correction : corrections) {
            const Field* field = findField(correction.column);
            if (field == nullptr || !field->stored() || isMeasured(field->key) != measured)
                continue;
            (overlay.*correct)(correction, *field);
            if (!layout.columns.contains(field->key))
                layout.columns.append(field->key);
        }
    };
    applyCorrections(/*measured=*/false, &Overlay::correctDividend);
    if (imported->market())
        overlay.measureAgain(*imported->market());
    else if (!layout.legacy.keepsPricesOfOldDay)
        overlay.forgetMovedPrices();
    applyCorrections(/*measured=*/true, &Overlay::correctMeasurement);
    return std::make_shared<const EventSet>(imported, std::move(layout), overlay.take());
}

void requirePrices(const Correction& correction, const std::vector<Correction>& all, const EventSet& importedEvents) {
    const auto gives = [&](const QString& column) {
        return std::ranges::any_of(all, [&](const Correction& other) {
            return other.column == column && other.subject() == correction.subject() &&
                   (isEmpty(other.dividend) || isEmpty(correction.dividend) || other.dividend == correction.dividend);
        });
    };
    if (correction.column == column::exDate && !importedEvents.market() &&
        !importedEvents.layout().legacy.keepsPricesOfOldDay && !(gives(column::cumPrice) && gives(column::exPrice)))
        throw SettingError(Text::tr("these events have no market data to measure %1 again from, so its new ex-date "
                                    "must come with corrections of cum_price and ex_price")
                               .arg(correction.subject()));
}

std::vector<Correction> spelledOut(std::vector<Correction> corrections, const EventSet& corrected) {
    if (!corrected.uncorrected())
        return corrections;
    const std::vector<Correction> own = corrections;
    for (const Event& was : corrected.uncorrected()->events()) {
        const Event& now = corrected.withSerial(was.serial);
        for (const Field& field : standardFields()) {
            const bool changed = field.stored() && (field.get(was) != field.get(now) ||
                                                    (was.exDate != now.exDate && field.key.endsWith("_price")));
            const auto says = [&](const Correction& c) { return c.column == field.key && c.concerns(was); };
            if (changed && std::ranges::none_of(own, says))
                corrections.push_back(
                    Correction::of(was, Text::tr("It follows from another correction."), field.key, field.get(now)));
        }
    }
    return corrections;
}

}  // namespace gw
