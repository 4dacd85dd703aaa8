#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "dropoff/rules/extreme.h"
#include "dropoff/rules/penny.h"
#include "dropoff/rules/traded.h"
#include "dropoff/rules/window.h"
#include "objections/trials.h"

#include <cmath>

namespace gw::trial {
namespace {

/// The scenario over another window, beside what windows of that length give on days with no dividend.
Trial overWindow(const ObjectionRunner& runner, const QString& test, const Assignment& change) {
    return ObjectionRunner::attempt(
               test, Topic::PriceWindow,
               [&] {
                   const OtherDays& days = runner.otherDays();
                   Trial one = runner.with(test, {change});
                   try {
                       const stats::Summary placebo =
                           days.placeboSpread(windowOf(runner.scenario.with({change}))).theta;
                       one.remark =
                           (Text::tr(
                                "Windows of this length on days with no dividend give %1 on average, with an SD of %2.")
                                .arg(formatNumber(placebo.mean), formatNumber(placebo.sd.value_or(0))) +
                            u' ' + one.remark)
                               .trimmed();
                   } catch (const Unavailable& reason) {
                       one.remark = (one.remark + u' ' + Text::tr("There is no placebo to set it against.") + u' ' +
                                     reason.message())
                                        .trimmed();
                   }
                   return Trials{one};
               })
        .front();
}

}  // namespace

Trials traders(const ObjectionRunner& runner) {
    return ObjectionRunner::attempt(Text::tr("Looking for a run-up and heavy volume"), Topic::PriceWindow, [&] {
        constexpr int weekBefore = -5;
        const std::vector<DayProfile> week = runner.otherDays().profile([](const Event&) { return true; }, weekBefore);
        const DayProfile& cumDay = week.at(-1 - weekBefore);
        const int tried = runner.scenario[key::cumDay] == weekBefore ? -1 : weekBefore;
        return Trials{
            {.test = Text::tr("Looking for a run-up in the week before"),
             .remark = runUpText(week),
             .chance = ChanceTest::ofZero(cumDay.cumulative.value, cumDay.influence)},
            {.test = Text::tr("Looking for heavy volume"),
             .remark = volumeText(week),
             .lacking = std::isnan(week.at(-weekBefore).relativeVolume)},
            runner.with(Text::tr("Using the cum price of day %1").arg(dayName(tried)), {key::cumDay.is(tried)})};
    });
}

Trials priceWindow(const ObjectionRunner& runner) {
    std::vector<int> days{0, 1, 5, 10};
    std::erase(days, runner.scenario[key::exDay]);
    Trials trials(days.size());
    parallelFor(days.size(), runner.progress, [&](std::size_t i) {
        trials[i] =
            overWindow(runner, Text::tr("Using the ex price of day %1").arg(dayName(days[i])), key::exDay.is(days[i]));
    });
    if (!runner.sample->source().market())
        trials.resize(1);
    return trials;
}

Trials anomalies(const ObjectionRunner& runner) {
    const QString test = Text::tr("Subtracting the placebo days' mean");
    return ObjectionRunner::attempt(test, Topic::Placebo, [&] {
        const Placebo found = runner.otherDays().placebo();
        const double confidence = runner.fit.method.confidence;
        Trial trial{.test = test,
                    .theta = Quantity{runner.theta.value - found.mean},
                    .events = runner.fit.events,
                    .remark = placeboText(found, confidence),
                    .chance = runner.testOfZero(-found.mean, found.influence)};
        if (const std::optional<double> error = trial.chance ? trial.chance->error : std::nullopt;
            error && runner.influence) {
            FirmInfluence onNet = *runner.influence;
            onNet.add(trial.chance->influence, -1);
            trial.theta = onNet.around(runner.theta.value - found.mean, confidence);
            trial.remark += u' ' + Text::tr("The mean has a standard error of %1.").arg(formatNumber(*error));
        }
        return Trials{trial};
    });
}

Trials thinTrading(const ObjectionRunner& runner) {
    const bool isScreened = runner.scenario[key::minDividend] > 0 || runner.scenario[key::minPrice] > 0;
    return {isScreened ? runner.with(Text::tr("Keeping the smallest dividends and prices"),
                                     {key::minDividend.is(0), key::minPrice.is(0)})
                       : runner.with(Text::tr("Removing dividends under 1c and prices under 20c"),
                                     {key::minDividend.is(0.01), key::minPrice.is(0.2)}),
            runner.switching(key::dropZeroChange, Text::tr("Removing events with no change in price"),
                             Text::tr("Keeping events with no change in price")),
            runner.switching(key::requireTrades, Text::tr("Requiring trades on both days"),
                             Text::tr("Keeping shares that did not trade"))};
}

Trials marketAdjustment(const ObjectionRunner& runner) {
    return Trials{runner.switching(key::marketAdjust, Text::tr("Turning the market adjustment on"),
                                   Text::tr("Turning the market adjustment off"))} +
           runner.across(*key::expectedReturn, Text::tr("Expecting each share to move %1"));
}

}  // namespace gw::trial
