#include "dropoff/studies/price_windows.h"

#include "base/error.h"
#include "base/parallel.h"
#include "dropoff/rules/window.h"

#include <algorithm>

namespace gw {

PriceWindows::PriceWindows(const OtherDays& days, const Scenario& scenario, const Progress& progress) {
    for (int day = 0; day <= OtherDays::reach; ++day)
        fits.push_back({.window = {-1, day}});
    for (int day = -2; day >= -OtherDays::reach; --day)
        fits.push_back({.window = {day, 0}});
    if (std::ranges::count(fits, windowOf(scenario), &WindowFit::window) == 0)
        fits.push_back({.window = windowOf(scenario)});

    const QuietProgress quiet(progress);
    std::vector<std::optional<FirmInfluence>> influences(fits.size());
    parallelFor(fits.size(), progress, [&](std::size_t i) {
        WindowFit& fit = fits[i];
        const Scenario own = scenario.with({key::cumDay.is(fit.window.from), key::exDay.is(fit.window.to)});
        const Sample sample(days.sample().sharedSource(), own, quiet);
        fit.estimate = headline(sample, own, quiet);
        influences[i] = influenceOn(fit.estimate.theta, sample.events(), fit.estimate);
    });
    const double usual = fits.front().estimate.requireTheta().value;
    whyUntested = whyNoPairedTests(fits.front().estimate, influences.front());
    std::vector<ChanceTest*> tests;
    for (std::size_t i = 1; i < fits.size() && whyUntested.isEmpty(); ++i) {
        std::optional<ChanceTest>& test = fits[i].chance;
        test =
            ChanceTest::ofChange(numberOf(valueOf(fits[i].estimate.theta)) - usual, influences.front(), influences[i]);
        if (test)
            tests.push_back(&*test);
    }
    adjustForTheirNumber(tests, scenario[key::seed], progress);

    // Windows of one length share their placebo, unless a rule judges one particular day within the window.
    const bool judgesOneDay = !fits.front().estimate.method.outcomeRules.isEmpty();
    const auto lengthOf = [](const WindowFit& fit) { return fit.window.to - fit.window.from; };
    for (WindowFit& fit : fits) {
        progress.report(&fit - fits.data(), fits.size());
        const WindowFit& first = *std::ranges::find(fits, lengthOf(fit), lengthOf);
        try {
            fit.placebo = &first == &fit || judgesOneDay ? days.placeboSpread(fit.window) : first.placebo;
        } catch (const Unavailable& reason) {
            whyNoPlacebo = reason.message();
        }
    }
}

const WindowFit& PriceWindows::over(PriceWindow window) const {
    return *std::ranges::find(fits, window, &WindowFit::window);
}

}  // namespace gw
