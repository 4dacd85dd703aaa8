#include "base/text.h"
#include "checks/check.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

/// A few per cent of real events lie near a capital change. This allows for a sample that has more than most.
constexpr double mostUsualShare = 0.08;

CheckOutcome findCapitalChanges(const CheckedData& data) {
    CheckOutcome outcome;
    double judged = 0;
    for (const Event* event : data.byDate) {
        judged += event->capitalChange >= 0 && event->exPrice > 0 ? 1 : 0;
        if (event->capitalChange == 1 && event->exPrice > 0)
            outcome.add(*event, Text::tr("It is marked as near a capital change."));
    }
    if (std::ranges::none_of(data.byDate, [](const Event* event) { return event->capitalChange >= 0; }))
        return CheckOutcome::skipped(
            Text::tr("It needs a list of capital changes, adjusted closes, or a column that marks them."));
    if (judged == 0)
        return CheckOutcome::skipped(Text::tr("It needs events that have an ex price."));
    const QString share = Text::tr("Of %1 events with prices, %2 are near a capital change.")
                              .arg(formatNumber(judged, 0), formatCount(outcome.count));
    if (const double usual = mostUsualShare * judged;
        static_cast<double>(outcome.count) <= usual + (3 * std::sqrt(usual)) + 2)
        return {.message = share};
    outcome.say(Level::Warning,
                share + u' ' +
                    Text::tr("A few per cent is usual, and the rule on capital changes removes them all if it is on. "
                             "The list may include days with no change, or the adjusted closes may allow for something "
                             "other than the listed dividends."));
    return outcome;
}

}  // namespace

DataCheck capitalChangesCheck() {
    return {.id = "capital_changes",
            .title = Text::tr("Capital changes"),
            .help = Text::tr("Whether far more events than usual are marked as near a split or an issue."),
            .run = findCapitalChanges,
            .isAddition = true};
}

}  // namespace gw
