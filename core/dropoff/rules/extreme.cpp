#include "dropoff/rules/extreme.h"

#include "dropoff/method.h"
#include "dropoff/rules/rule.h"
#include "stats/descriptive.h"
#include "table/citation.h"

#include <cmath>

namespace gw {

namespace key {

const Key<double> maxAbsDropoff("max_abs_dropoff", [] {
    return Declaration<double>{
        .label = Text::tr("Largest drop-off"),
        .help = Text::tr("Removes ratios beyond plus or minus this; 0 is off. It selects on the outcome."),
        .maximum = 1e6,
        .decimals = 2,
        .off = 0,
        .on = 5,
        .tried = {0, 5},
        .isCeiling = true};
});

const Key<double> trimPct("trim_pct", [] {
    return Declaration<double>{
        .label = Text::tr("Trim each tail"),
        .help = Text::tr("Removes this share of events from each end, rounded down. It selects on the outcome."),
        .maximum = 49,
        .decimals = 2,
        .step = 0.5,
        .unit = "%",
        .off = 0,
        .on = 1,
        .tried = {0, 1, 2.5}};
});

}  // namespace key

namespace {

void removeExtremes(Selection& selection, const Scenario& scenario) {
    const Method method(selection.source(), scenario);
    const auto ratio = [&](const Event& event) { return method.drop(event) / event.dividend; };
    if (const double bound = scenario[key::maxAbsDropoff]; bound > 0)
        selection.removeIf(
            [&](const Event& event) { return selection.charge(key::maxAbsDropoff, std::abs(ratio(event)) > bound); });

    const std::size_t n = selection.events().size();
    const auto tail = static_cast<std::size_t>((scenario[key::trimPct] / 100 * static_cast<double>(n)) + 1e-9);
    if (tail == 0)
        return;
    std::vector<double> ratios;
    for (const Event* event : selection.events())
        ratios.push_back(ratio(*event));
    const std::vector<std::size_t> order = stats::ascendingOrder(ratios);
    std::vector<bool> trimmed(n);
    for (std::size_t rank = 0; rank < tail; ++rank)
        trimmed[order[rank]] = trimmed[order[n - 1 - rank]] = true;
    std::size_t position = 0;
    selection.removeIf([&](const Event&) { return selection.charge(key::trimPct, trimmed[position++]); });
}

}  // namespace

Rule extremeRule() {
    return {.id = "extreme",
            .label = Text::tr("No extreme drops"),
            .help = cited(
                Text::tr("Removes events by their drop-off ratio (drop ÷ dividend). This selects on the outcome and "
                         "can bias theta. Bellamy and Gray try a screen of ±5, but their main results have none."),
                "Bellamy and Gray 2004, sections 4.3 and 5.1"),
            .settings = {key::maxAbsDropoff, key::trimPct},
            .selectsOnOutcome = true,
            .apply = removeExtremes};
}

}  // namespace gw
