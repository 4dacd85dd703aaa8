#include "dropoff/rules/period.h"

#include "dropoff/rules/rule.h"
#include "table/citation.h"

namespace gw {

namespace key {

const Key<QDate> from("from", [] {
    return Declaration<QDate>{.label = Text::tr("First ex-date"),
                              .help = Text::tr("The earliest ex-date kept. Leave it empty for no limit."),
                              .placeholder = Text::tr("yyyy-mm-dd"),
                              .off = QDate()};
});

const Key<QDate> to("to", [] {
    return Declaration<QDate>{.label = Text::tr("Last ex-date"),
                              .help = Text::tr("The latest ex-date kept. Leave it empty for no limit."),
                              .placeholder = Text::tr("yyyy-mm-dd"),
                              .off = QDate()};
});

}  // namespace key

Rule periodRule() {
    return {.id = "period",
            .label = Text::tr("Period"),
            .help = cited(
                Text::tr("Keeps ex-dates within a range. SFG 2011 gives the start of its data as 1 July 2000, though "
                         "SFG 2013 describes the same sample as starting in July 2001. The ERA study starts on 1 July "
                         "2001, after unused credits became refundable and the company tax rate fell to 30%."),
                "SFG 2011, paragraph 4; SFG 2013, paragraph 32; Vo, Gellard and Mero 2013, section IV(i)"),
            .settings = {key::from, key::to},
            .apply = [](Selection& selection, const Scenario& scenario) {
                const QDate from = scenario[key::from];
                const QDate to = scenario[key::to];
                if (from.isValid() && to.isValid() && from > to)
                    selection.notice(Text::tr("The period ends before it starts."));
                selection.removeIf([&](const Event& event) {
                    return event.exDate.isValid() &&
                           ((from.isValid() && event.exDate < from) || (to.isValid() && event.exDate > to));
                });
            }};
}

}  // namespace gw
