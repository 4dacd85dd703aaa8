#include "dropoff/rules/complete.h"

#include "base/parallel.h"
#include "dropoff/rules/rule.h"
#include "dropoff/rules/size.h"
#include "dropoff/rules/source.h"
#include "events/column_keys.h"
#include "events/days_around.h"
#include "stats/descriptive.h"
#include "table/citation.h"

#include <algorithm>

namespace gw {

namespace key {

const Key<VolatilityFrom> volatilityFrom("volatility_from", [] {
    return Declaration<VolatilityFrom>{
        .label = Text::tr("Volatility from"),
        .help = cited(Text::tr("Which returns the volatility is measured from. SFG uses returns in excess of the "
                               "market's, over the year that ends six days before the ex-date. Bellamy and Gray use "
                               "the share's own returns on trading days 31 to 90 either side."),
                      "SFG 2011, paragraphs 7 and 8; Bellamy and Gray 2004, section 4.1"),
        .choices = {{VolatilityFrom::YearBefore, "year-before", Text::tr("the year before")},
                    {VolatilityFrom::EitherSide, "either-side", Text::tr("either side")}},
        .tried = {VolatilityFrom::YearBefore, VolatilityFrom::EitherSide},
        .needs = EventSet::marketData};
});

}  // namespace key

namespace {

/// As in Bellamy and Gray 2004, section 4.1, an event with too few trades takes the median of the others.
void measureEitherSide(Selection& selection, VendorMatch preferred) {
    std::vector<double> all(selection.events().size());
    parallelFor(all.size(), selection.progress(), [&](std::size_t i) {
        all[i] = DaysAround(*selection.events()[i], selection.source(), preferred, DaysAround::fullReach,
                            ExpectedReturn::Index)
                     .rawVolatility();
    });
    std::vector<double> known;
    std::ranges::copy_if(all, std::back_inserter(known), [](double volatility) { return volatility > 0; });
    const double typical = known.empty() ? missing : stats::median(std::move(known));
    for (std::size_t i = 0; i < all.size(); ++i) {
        Event event = *selection.events()[i];
        event.volatility = all[i] > 0 ? all[i] : typical;
        selection.replace(i, std::move(event));
    }
}

}  // namespace

Rule completeRule() {
    return {.id = "complete",
            .label = Text::tr("Complete data"),
            .help = Text::tr(
                "Removes events that lack a price, the market's return, a volatility or (with the size rule on) a "
                "market cap, so that all four models share one sample."),
            .settings = {key::volatilityFrom},
            .apply = [](Selection& selection, const Scenario& scenario) {
                if (selection.appliesUnusually(*key::volatilityFrom, scenario))
                    measureEitherSide(selection, preferredVendor(scenario));

                // A column that is absent altogether is reported by whatever needs it.
                const EventSet& source = selection.source();
                const bool market = source.has(column::marketReturn);
                const bool volatility = source.has(column::volatility);
                const bool caps = scenario[key::minSizePct] > 0 && source.has(column::marketCap) &&
                                  source.has(column::indexMarketCap);
                selection.removeIf([=](const Event& event) {
                    const bool complete = event.cumPrice > 0 && event.exPrice > 0 &&
                                          (!market || event.marketReturn > -1) &&
                                          (!volatility || event.volatility > 0) &&
                                          (!caps || (event.marketCap > 0 && event.indexMarketCap > 0));
                    return !complete;
                });
            }};
}

}  // namespace gw
