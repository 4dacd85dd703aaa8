#include "dropoff/rules/window.h"

#include "dropoff/method_settings.h"
#include "dropoff/rules/rule.h"
#include "dropoff/rules/source.h"
#include "table/citation.h"

#include <cmath>

namespace gw {

namespace key {

const Key<int> cumDay("cum_day", [] {
    return Declaration<int>{
        .label = Text::tr("Cum day"),
        .help = cited(
            Text::tr(
                "The trading day whose close is the price before the drop, counted from the ex-date. An earlier day "
                "leaves out any run-up in the price. SFG and the ERA study use −1, the day before the ex-date."),
            "SFG 2011, paragraphs 6 and 47; Vo, Gellard and Mero 2013, section IV(v)"),
        .fallback = -1,
        .minimum = -10,
        .maximum = -1,
        .off = -1,
        .tried = {-1, -2, -5}};
});

const Key<int> exDay("ex_day", [] {
    return Declaration<int>{
        .label = Text::tr("Ex day"),
        .help =
            cited(Text::tr("The trading day whose close is the price after the drop. A later day allows for a price "
                           "that is slow to adjust, and adds noise. SFG and the ERA study use 0, the ex-date."),
                  "SFG 2011, paragraphs 6 and 47; Vo, Gellard and Mero 2013, section IV(v)"),
        .maximum = 10,
        .placeholder = QStringLiteral("0"),
        .off = 0,
        .tried = {0, 1, 5}};
});

const Key<ExpectedReturn> expectedReturn("expected_return", [] {
    return Declaration<ExpectedReturn>{
        .label = Text::tr("Expected return"),
        .help = cited(
            Text::tr(
                "What the share would have returned with no dividend. Beta fits the share to the index on days 31 to "
                "90 either side; the mean is its own, on days 2 to 25 either side. SFG takes the index's return."),
            "SFG 2011, paragraph 47"),
        .choices = {{ExpectedReturn::Index, "index", Text::tr("as the index")},
                    {ExpectedReturn::Beta, "beta", Text::tr("by its beta")},
                    {ExpectedReturn::Mean, "mean", Text::tr("at its own mean")}},
        .off = ExpectedReturn::Index,
        .tried = {ExpectedReturn::Index, ExpectedReturn::Beta, ExpectedReturn::Mean},
        .idle = [](const Scenario& scenario) {
            return scenario[marketAdjust] ? QString() : Text::tr("The market adjustment is off.");
        }};
});

}  // namespace key

Scenario onUsualDays(const Scenario& scenario) {
    return scenario.with({key::cumDay.is(-1), key::exDay.is(0), key::expectedReturn.is(ExpectedReturn::Index)});
}

PriceWindow windowOf(const Scenario& scenario) {
    return {scenario[key::cumDay], scenario[key::exDay]};
}

ExpectedReturn expectationOf(const Scenario& scenario) {
    return scenario[key::marketAdjust] ? scenario[key::expectedReturn] : ExpectedReturn::Index;
}

bool remeasures(const Scenario& scenario) {
    return windowOf(scenario) != PriceWindow() || expectationOf(scenario) != ExpectedReturn::Index;
}

namespace {

void measureOverWindow(Selection& selection, const Scenario& scenario) {
    if (!remeasures(scenario))
        return;
    const PriceWindow window = windowOf(scenario);
    const ExpectedReturn expected = expectationOf(scenario);
    std::vector<bool> lacking(selection.events().size());
    for (std::size_t i = 0; i < lacking.size(); ++i) {
        selection.progress().checkpoint();
        Event event = *selection.events()[i];
        const DaysAround days(event, selection.source(), preferredVendor(scenario), std::max(-window.from, window.to),
                              expected);
        // On the usual days, whether an untraded event stays is for the trade rule to say.
        event.marketReturn = days.expectedOver(window);
        const std::optional<Event> measured = window == PriceWindow() ? event : days.over(window);
        lacking[i] = !measured || std::isnan(measured->marketReturn);
        if (measured)
            selection.replace(i, *measured);
    }
    std::size_t position = 0;
    selection.removeIf([&](const Event&) -> bool { return lacking[position++]; });
}

}  // namespace

Rule windowRule() {
    return {.id = "window",
            .label = Text::tr("Another price window"),
            .help = Text::tr(
                "Measures the drop between other closes, or against another expected return. It removes events with no "
                "trade on either day, with another ex-date or a capital change between them, or with too few returns "
                "to fit. It also removes an event if the window would run from a price that you corrected to the "
                "uncorrected days beyond it. "
                "The other rules still judge days −1 and 0."),
            .settings = {key::cumDay, key::exDay, key::expectedReturn},
            .needs = columns({EventSet::marketData}),
            .apply = measureOverWindow};
}

}  // namespace gw
