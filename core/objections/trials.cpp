#include "objections/trials.h"

#include "base/error.h"
#include "dropoff/rules/currency.h"
#include "dropoff/rules/penny.h"
#include "dropoff/rules/size.h"
#include "dropoff/rules/toggles.h"
#include "dropoff/rules/traded.h"
#include "dropoff/rules/window.h"
#include "dropoff/studies/collinearity.h"
#include "dropoff/studies/groups.h"
#include "dropoff/studies/periods.h"
#include "dropoff/studies/stability.h"
#include "gamma/distribution.h"

#include <algorithm>
#include <cmath>

namespace gw::trial {

Trials traders(const ObjectionRunner& runner) {
    Trials patterns = ObjectionRunner::attempt(Text::tr("Run-up and volume"), Topic::DaysAround, [&] {
        const std::vector<DayProfile> week = runner.otherDays().profile([](const Event&) { return true; }, -5);
        return Trials{
            {.test = Text::tr("Run-up"), .remark = runUpText(week)},
            {.test = Text::tr("Volume"), .remark = volumeText(week), .lacking = std::isnan(week.at(5).relativeVolume)}};
    });
    const auto moved = [&](const Key<int>& day, int to, int usual, const QString& wording) {
        const int tried = runner.scenario[day] == to ? usual : to;
        Trial one = runner.with(wording.arg(dayName(tried)), {day.is(tried)});
        one.detail = Topic::DaysAround;
        return one;
    };
    if (!runner.sample->source().market())
        return patterns;
    return patterns + Trials{moved(key::cumDay, -5, -1, Text::tr("Cum price of day %1")),
                             moved(key::exDay, 1, 0, Text::tr("Ex price of day %1"))};
}

Trials anomalies(const ObjectionRunner& runner) {
    return ObjectionRunner::attempt(Text::tr("Placebo days"), Topic::Placebo, [&] {
        const Placebo found = runner.otherDays().placebo();
        const PriceWindow window = runner.fit.method.window;
        const double bias = found.mean * (window.to - window.from) / found.length;
        Quantity net = runner.theta;
        net.value -= bias;
        if (net.interval)
            net.interval = {net.interval->low - bias, net.interval->high - bias};
        return Trials{{Text::tr("Less the placebo days' mean"), net, runner.fit.events,
                       placeboText(found, runner.fit.method.confidence)}};
    });
}

Trials fewEvents(const ObjectionRunner& runner) {
    constexpr std::size_t removals = 10;
    Trials trials;
    for (const auto& [removal, wording] : {std::pair(Removal::Lower, Text::tr("Events removed to lower theta: %1")),
                                           {Removal::Raise, Text::tr("Events removed to raise theta: %1")}}) {
        const auto path = [&, way = removal, name = wording] {
            const Stability study = stability(runner.sample->events(), runner.fit.method,
                                              {.removal = way, .steps = removals}, runner.progress);
            return Trials{ObjectionRunner::of(name.arg(study.steps.size() - 1), study.steps.back().estimate)};
        };
        trials = trials + ObjectionRunner::attempt(wording.arg(removals), removal, path);
    }
    for (const Toggle& toggle : toggles()) {
        if (!toggle.rule->selectsOnOutcome)
            continue;
        const Setting& bound = *toggle.settings.front();
        for (Trial one :
             runner.across(bound, {toggle.switched(runner.scenario, !toggle.isOn(runner.scenario)).value(bound)}))
            trials.push_back(std::move(one));
    }
    return trials;
}

Trials fewFirms(const ObjectionRunner& runner) {
    const Topic errors = Topic::Errors;
    const Trial count{.test = Text::tr("Effective firms"),
                      .remark = runner.fit.firms.value_or(FirmCount()).text() + u'.',
                      .detail = errors};
    return Trials{count} + ObjectionRunner::attempt(Text::tr("The jackknife"), errors, [&] {
               const EventSpan events = runner.sample->events();
               const Regression regression(events, runner.fit.method);
               const Procedure procedure = Procedure::behind(*runner.sample, runner.progress);
               const FittedSample fitted{events, procedure, regression, runner.fit.method, runner.fit.fit};
               const std::vector<FitWithoutFirm> fits = fitsWithoutEachFirm(fitted, runner.progress);
               const stats::Covariance covariance = jackknifeCovariance(fits, fitted);
               const double error = std::sqrt(covariance.matrix[regression.thetaColumn][regression.thetaColumn]);
               const Quantity jackknifed{runner.theta.value, error,
                                         stats::tInterval(runner.theta.value, error, covariance.degreesOfFreedom,
                                                          runner.fit.method.confidence)};
               const Event* extreme =
                   std::ranges::max(fits, {}, [&](const FitWithoutFirm& one) {
                       return std::abs(one.coefficients[regression.thetaColumn] - runner.theta.value);
                   }).first;
               return Trials{{Text::tr("The jackknife"), jackknifed, events.size()},
                             runner.keeping(Text::tr("Without %1, the most influential firm").arg(extreme->ticker),
                                            [&](const Event& event) { return event.firm != extreme->firm; }, {})};
           });
}

Trials collinearity(const ObjectionRunner& runner) {
    const Topic detail = Topic::Collinearity;
    Trials trials = ObjectionRunner::attempt(Text::tr("Variance inflation"), detail, [&] {
        const std::optional<double> factor =
            gw::collinearity(*runner.sample, runner.scenario.with(key::form, Form::Split), 0, runner.progress)
                .inflation();
        if (!factor)
            throw Unavailable(Text::tr("It needs a fit with errors, and events whose franking differs."));
        return Trials{{.remark = Text::tr("The variance inflation factor is %1.").arg(formatNumber(*factor, 2))}};
    });
    for (const TypedChoice<Form>& form : key::form.choices()) {
        if (form.value == runner.fit.method.form)
            continue;
        Trial& one = trials.emplace_back(runner.with(capitalised(form.label), {key::form.is(form.value)}));
        one.detail = detail;
        if (!givesTheta(form.value) && one.theta)
            one.remark = Text::tr("A dollar of cash or credit alike is worth %1.")
                             .arg(formatNumber(std::exchange(one.theta, {}).value_or(Quantity()).value));
    }
    return trials;
}

Trials unlikeFirms(const ObjectionRunner& runner) {
    const Split franking{"franking_pct", 2, "0.001"};
    return Trials{runner.keeping(
               Text::tr("Franked events only"), [](const Event& event) { return event.frankingPct > 0; }, franking)} +
           runner.inGroups({"size"}) + runner.inGroups({"volatility"});
}

Trials linearity(const ObjectionRunner& runner) {
    return runner.inGroups({"yield", 3});
}

Trials intercept(const ObjectionRunner& runner) {
    return {runner.with(runner.fit.method.intercept ? Text::tr("Without the intercept") : Text::tr("With an intercept"),
                        {key::intercept.is(!runner.fit.method.intercept)})};
}

Trials thinTrading(const ObjectionRunner& runner) {
    const bool screened = runner.scenario[key::minDividend] > 0 || runner.scenario[key::minPrice] > 0;
    const Trial penny = screened
                            ? runner.with(Text::tr("Penny events kept"), {key::minDividend.is(0), key::minPrice.is(0)})
                            : runner.with(Text::tr("No dividend under 1c, or price under 20c"),
                                          {key::minDividend.is(0.01), key::minPrice.is(0.2)});
    return Trials{penny} + runner.across(*key::dropZeroChange, {true, false}) + runner.across(*key::requireTrades);
}

Trials sizeRule(const ObjectionRunner& runner) {
    return runner.across(*key::minSizePct);
}

Trials marketAdjustment(const ObjectionRunner& runner) {
    return runner.across(*key::marketAdjust) + runner.across(*key::expectedReturn);
}

Trials method(const ObjectionRunner& runner) {
    Trials tuned =
        runner.fit.method.estimator->hasTuning() ? runner.across(*key::tuning, {1.548, 2.5, 4.685}) : Trials();
    for (Trial& one : tuned)
        one.detail = Topic::Tuning;
    return runner.across(*key::model) + runner.across(*key::estimator) + runner.across(*key::volatilityPower) + tuned;
}

Trials taxLaw(const ObjectionRunner& runner) {
    const std::pair<QDate, QDate> span = dateRange(runner.sample->events());
    const bool regimes = std::ranges::any_of(taxBreaks(PeriodKind::Regimes), [&](QDate start) {
        return start > span.first.addYears(1) && start.addYears(1) < span.second;
    });
    const PeriodKind kind = regimes ? PeriodKind::Regimes : PeriodKind::Thirds;
    return ObjectionRunner::attempt(Text::tr("Periods"), kind, [&] {
        const SubPeriods found =
            subPeriods(*runner.sample, runner.scenario, {kind, {}, runner.scenario[key::periodCash]}, runner.progress);
        Trials trials;
        for (const Period& period : found.periods)
            trials.push_back({Text::tr("%1 to %2").arg(period.from.toString("yyyy-MM"), period.to.toString("yyyy-MM")),
                              period.theta, period.events, found.equalityText()});
        return trials;
    });
}

Trials contamination(const ObjectionRunner& runner) {
    Trials trials;
    for (const auto& [setting, across] : {std::pair(&*key::announcements, Across::Announcements),
                                          {key::specials, Across::Specials},
                                          {key::foreignCurrency, Across::Currency},
                                          {key::sources, Across::Sources}}) {
        Trials each = runner.across(*setting);
        if (std::ranges::all_of(each, &Trial::lacking))
            each = {{.test = setting->label, .remark = each.front().remark, .lacking = true}};
        for (Trial& one : each)
            one.detail = across;
        trials = trials + each;
    }
    return trials;
}

Trials ceiling(const ObjectionRunner& runner) {
    return ObjectionRunner::attempt(Text::tr("Credits redeemed ÷ distributed"), Topic::CreditFlow, [&] {
        const CreditFlow flow = creditFlow(runner.project.assumptions);
        return Trials{{.remark = Text::tr("Tax statistics for %1 to %2 put a ceiling of %3 on theta, which is %4 here.")
                                     .arg(financialYear(flow.from), financialYear(flow.to),
                                          formatNumber(flow.thetaCeiling()), formatNumber(runner.theta.value))}};
    });
}

}  // namespace gw::trial
