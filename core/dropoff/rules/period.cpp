#include "dropoff/rules/rule.h"

namespace gw {

Rule periodRule() {
    const auto bound = [](const QString& key, const QString& label, const QString& help) {
        return Setting{.key = key,
                       .label = label,
                       .help = help,
                       .type = Setting::Type::Date,
                       .fallback = QString(),
                       .off = QString()};
    };
    return {.id = "period",
            .label = Text::tr("Period"),
            .help = Text::tr(
                "Keeps ex-dates within a range. SFG starts in July 2001, after credits became refundable in cash."),
            .settings = {bound("from", Text::tr("First ex-date"),
                               Text::tr("The earliest ex-date kept. Leave it empty for no limit.")),
                         bound("to", Text::tr("Last ex-date"),
                               Text::tr("The latest ex-date kept. Leave it empty for no limit."))},
            .apply = [](Selection& selection, const Scenario& scenario) {
                const QDate from = scenario.date("from");
                const QDate to = scenario.date("to");
                if (from.isValid() && to.isValid() && from > to)
                    selection.notice(Text::tr("The period ends before it starts."));
                selection.removeIf([&](const Event& event) {
                    return event.exDate.isValid() &&
                           ((from.isValid() && event.exDate < from) || (to.isValid() && event.exDate > to));
                });
            }};
}

}  // namespace gw
