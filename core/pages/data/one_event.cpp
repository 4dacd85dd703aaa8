#include "pages/data/one_event.h"

#include "base/error.h"
#include "base/text.h"
#include "checks/check.h"
#include "dropoff/regression.h"
#include "pages/catalogue.h"
#include "pages/event_views.h"
#include "table/tickers.h"

#include <algorithm>

namespace gw {

namespace key {

const Key<QString> event("event", [] {
    return Declaration<QString>{.label = Text::tr("Event"),
                                .help = Text::tr("A ticker and an ex-date, such as BHP 2013-03-04. A ticker alone "
                                                 "gives its last event; nothing gives the largest firm's."),
                                .placeholder = Text::tr("ticker and ex-date")};
});

}  // namespace key

int serialWanted(const Sample& sample, const QString& name) {
    if (name.isEmpty() && sample.events().empty())
        throw Unavailable(emptySampleText());
    if (name.isEmpty())
        return std::ranges::max(sample.events(), {}, [](const Event* event) { return std::fmax(event->marketCap, 0); })
            ->serial;
    const QDate date = QDate::fromString(name.section(u' ', -1), Qt::ISODate);
    int serial = -1;
    for (const Event& event :
         sample.source().ofFirm(readTicker((date.isValid() ? name.section(u' ', 0, -2) : name).toStdString())))
        if ((!date.isValid() || event.exDate == date) &&
            (serial < 0 || !date.isValid() || sample.removedBy(event.serial) == nullptr))
            serial = event.serial;
    if (serial < 0)
        throw Unavailable(
            Text::tr("There is no event \"%1\". Write a ticker and an ex-date, such as BHP 2013-03-04.").arg(name));
    return serial;
}

namespace {

Sheet oneEventSheet(const SheetRequest& request) {
    EventCard card =
        eventCard(request.project, serialWanted(request.sample(), request.scenario()[key::event]), request.progress);
    card.facts.note = card.status.simplified();
    Sheet sheet{.tables = {card.facts}, .answer = Text::tr("%1: %2").arg(card.event.name(), card.facts.note)};
    sheet.notices = card.notices;
    if (!card.prices) {
        sheet.notices.append(lacksMarketData().message);
        return sheet;
    }
    Figure& figure = sheet.figures.emplace_back(*card.prices);
    figure.title = Text::tr("Price and volume of %1").arg(card.event.name());
    figure.note =
        Text::tr("A dividend of $%1, %2% franked. The dotted line is the ex-date.")
            .arg(displayText(cellOf(card.event.dividend), 4), displayText(cellOf(card.event.frankingPct), 0)) +
        u' ' + card.facts.note;
    return sheet;
}

}  // namespace

const PageKind& page::oneEvent() {
    static const PageKind declared{.id = "event",
                                   .title = Text::tr("One event"),
                                   .question = Text::tr("What did one share do around its ex-date?"),
                                   .help = Text::tr("What one share did around its ex-date"),
                                   .otherNames = Text::tr("One event; price and volume"),
                                   .tables = PageKind::Tables::Beside,
                                   .controls = {key::event},
                                   .reads = {.market = true},
                                   .command = std::vector<PageKind::Flag>{{"--event", key::event}},
                                   .make = oneEventSheet};
    return declared;
}

}  // namespace gw
