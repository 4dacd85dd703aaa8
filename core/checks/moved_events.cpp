#include "base/text.h"
#include "checks/check.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

CheckOutcome findMovedEvents(const CheckedData& data) {
    CheckOutcome outcome;
    for (const Event* event :
         data.market == nullptr && data.events.uncorrected() ? data.byDate : std::vector<const Event*>()) {
        const Event& imported = data.events.uncorrected()->withSerial(event->serial);
        if (event->exDate == imported.exDate)
            continue;
        if (std::isnan(event->cumPrice + event->exPrice))
            outcome.add(*event, Text::tr("It has no prices for its new ex-date, so it is incomplete."));
        else if (event->marketReturn == imported.marketReturn && event->marketReturn != 0)
            outcome.add(*event, Text::tr("Its market return is still that of %1.").arg(exactText(imported.exDate)));
    }
    if (outcome.count == 0)
        return {.message = Text::tr("No event has another day's measurements.")};
    outcome.say(Level::Warning,
                Text::tr("Events whose ex-date was corrected without that day's prices or market return: %1 (%2). "
                         "There are no market data to measure them from, so correct those values too.")
                    .arg(formatCount(outcome.count), outcome.examples()));
    return outcome;
}

QString lacksMoves(const CheckedData& data) {
    const auto isMoved = [&](const Event* event) {
        return event->exDate != data.events.uncorrected()->withSerial(event->serial).exDate;
    };
    return !data.events.uncorrected() || std::ranges::none_of(data.byDate, isMoved)
               ? Text::tr("No ex-date has been corrected.")
               : QString();
}

}  // namespace

DataCheck movedEventsCheck() {
    return {.id = "moved_events",
            .title = Text::tr("Corrected ex-dates"),
            .help = Text::tr("Events that were moved to another day and could not be measured again."),
            .run = findMovedEvents,
            .lacks = lacksMoves};
}

}  // namespace gw
