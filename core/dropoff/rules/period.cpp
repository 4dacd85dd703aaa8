#include "dropoff/rules/period.h"

#include "dropoff/rules/rule.h"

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
            .help = Text::tr(
                "Keeps ex-dates within a range. SFG starts in July 2001, after credits became refundable in cash."),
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
