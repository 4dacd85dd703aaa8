#include "base/error.h"
#include "base/text.h"
#include "dropoff/rules/announcement.h"
#include "dropoff/rules/currency.h"
#include "dropoff/rules/extreme.h"
#include "dropoff/rules/penny.h"
#include "dropoff/rules/security.h"
#include "dropoff/rules/size.h"
#include "dropoff/rules/source.h"
#include "dropoff/rules/special.h"
#include "dropoff/rules/toggles.h"
#include "dropoff/studies/periods.h"
#include "objections/trials.h"

#include <algorithm>
#include <cmath>

namespace gw::trial {
namespace {

/// A test that picks events by their own fall in price is bound to move theta, so it gets no p.
Trial withoutP(Trial trial) {
    trial.chance.reset();
    return trial;
}

Trials jackknifeTrials(const ObjectionRunner& runner) {
    const EventSpan events = runner.sample->events();
    const bool isOneStep = events.size() > ObjectionRunner::mostEventsRefitted;
    const Regression regression(events, runner.fit.method);
    const Procedure procedure = isOneStep ? Procedure(events) : Procedure::behind(*runner.sample, runner.progress);
    const FittedSample fitted{events, procedure, regression, runner.fit.method, runner.fit.fit};
    const std::vector<FitWithoutFirm> fits =
        isOneStep ? stepsWithoutEachFirm(fitted) : fitsWithoutEachFirm(fitted, runner.progress);
    const stats::Covariance covariance = jackknifeCovariance(fits, fitted);
    const double error = std::sqrt(covariance.matrix[regression.thetaColumn][regression.thetaColumn]);
    Trial jackknife{isOneStep ? Text::tr("Using errors from a one-step jackknife") : Text::tr("Using jackknife errors"),
                    Quantity{runner.theta.value, error,
                             stats::tInterval(runner.theta.value, error, covariance.degreesOfFreedom,
                                              runner.fit.method.confidence)},
                    events.size()};
    if (isOneStep)
        jackknife.remark =
            (Text::tr("With more than %1 events, each fit without a firm is approximated by one step from the whole "
                      "sample's fit.")
                 .arg(formatCount(ObjectionRunner::mostEventsRefitted)) +
             u' ' +
             (runner.fit.method.outcomeRules.byFit.isEmpty() ? QString() : narrownessNote(Narrowness::RemovedOutliers)))
                .trimmed();
    const Event* extreme = std::ranges::max(fits, {}, [&](const FitWithoutFirm& one) {
                               return std::abs(one.coefficients[regression.thetaColumn] - runner.theta.value);
                           }).first;
    return {jackknife,
            withoutP(runner.keeping(Text::tr("Leaving out %1, the most influential firm").arg(extreme->ticker),
                                    [&](const Event& event) { return event.firm != extreme->firm; }))};
}

Trials groupTrials(const ObjectionRunner& runner, const Split& split) {
    const QString name = splitName(split, runner.sample->source());
    const QString comparing = Text::tr("Comparing groups by %1").arg(name);
    return ObjectionRunner::attempt(comparing, split, [&] {
        const Groups found = runner.inGroups(split);
        Trials trials;
        for (const auto& [group, fit] : found.fits)
            if (!group.isBlank)
                trials.push_back(
                    runner.of(Text::tr("Using only a %1 of %2").arg(name, group.label), group.events, fit));
        return trials + Trials{ofEquality(comparing, found.equalTheta)};
    });
}

Trial ownCashTrial(const ObjectionRunner& runner) {
    if (runner.fit.method.form != Form::Split)
        return {.test = Text::tr("Giving each firm its own value of cash"),
                .remark = Text::tr("This test needs a form that estimates the value of cash."),
                .lacking = true};
    if (runner.fit.method.firmCash)
        return runner.with(Text::tr("Giving all firms one value of cash"), {key::firmCash.is(false)});
    if (runner.fit.method.fit.solver->isLeastSquares)
        return runner.with(Text::tr("Giving each firm its own value of cash"), {key::firmCash.is(true)});
    return runner.with(Text::tr("Giving each firm its own value of cash, by least squares"),
                       {key::firmCash.is(true), key::estimator.is(estimator::ols())});
}

/// Each period is fitted apart, since with one value of cash a change in that value would pass for a change in theta.
Trials periodTrials(const ObjectionRunner& runner, PeriodKind kind, const QString& preface) {
    const SubPeriods found =
        subPeriods(*runner.sample, runner.scenario, {kind, {}, PeriodCash::Apart}, runner.progress);
    const bool isByLaw = kind == PeriodKind::Regimes;
    Trials trials;
    for (const Period& period : found.periods) {
        const QString wording = isByLaw ? Text::tr("Using only the tax regime of %1 to %2")
                                        : Text::tr("Using only the third from %1 to %2");
        trials.push_back(runner.keeping(
            wording.arg(QLocale().toString(period.from, "MMM yyyy"), QLocale().toString(period.to, "MMM yyyy")),
            [&](const Event& event) { return event.exDate >= period.from && event.exDate <= period.to; }));
        trials.back().remark = (preface + u' ' + trials.back().remark).trimmed();
    }
    Trial equal = ofEquality(isByLaw ? Text::tr("Comparing the tax regimes")
                                     : Text::tr("Comparing the thirds of the sample's span"),
                             found.withOwnCash);
    if (const std::optional<stats::TestResult>& shared = found.withSharedCash.result;
        shared && runner.fit.method.estimatesCash())
        equal.remark += u' ' + Text::tr("That lets each period have its own value of cash. If they must share one, %1.")
                                   .arg(pText(shared->pValue));
    equal.remark = (preface + u' ' + equal.remark).trimmed();
    for (trials.push_back(equal); Trial & one : trials)
        one.detail = kind;
    return trials;
}

}  // namespace

Trials fewEvents(const ObjectionRunner& runner) {
    constexpr std::size_t removals = 10;
    Trials trials;
    for (const auto& [removal, wording] :
         {std::pair(Removal::Lower, Text::tr("Removing %1 events chosen to lower the estimate")),
          {Removal::Raise, Text::tr("Removing %1 events chosen to raise the estimate")}}) {
        const auto path = [&, way = removal, name = wording] {
            const Stability study = stability(runner.sample->events(), runner.fit.method,
                                              {.removal = way, .steps = removals}, runner.progress);
            const Estimate& last = study.steps.back().estimate;
            return Trials{{name.arg(study.steps.size() - 1), last.converged() ? last.theta : std::nullopt, last.events,
                           last.briefRemark()}};
        };
        trials = trials + ObjectionRunner::attempt(wording.arg(removals), removal, path);
    }
    for (const Toggle& toggle : toggles()) {
        const Setting* bound = toggle.rule->selectsOnOutcome ? toggle.settings.front() : nullptr;
        if (bound == nullptr || bound == key::dropZeroChange)  // which is a test of thin trading
            continue;
        const bool isOn = toggle.isOn(runner.scenario);
        const Value switched = toggle.switched(runner.scenario, !isOn).value(*bound);
        trials.push_back(withoutP(runner.across(*bound, "%1", {switched}).front()));
        trials.back().test =
            isOn ? Text::tr("Turning off the outlier rule \"%1\"").arg(toggle.label)
                 : Text::tr("Applying the outlier rule \"%1\" at %2").arg(toggle.label, bound->describe(switched));
    }
    return trials;
}

Trials fewFirms(const ObjectionRunner& runner) {
    const FirmCount firms = runner.fit.firms.value_or(FirmCount());
    const Trial count{
        .test = Text::tr("Counting the effective firms"),
        .remark = Text::tr("The sample's %1 firms carry as much information as %2 equally informative firms would.")
                      .arg(formatCount(firms.firms), formatNumber(firms.effective, 1)),
        .detail = Topic::Errors};
    return Trials{count} + ObjectionRunner::attempt(Text::tr("Using jackknife errors"), Topic::Errors,
                                                    [&] { return jackknifeTrials(runner); });
}

Trials unlikeFirms(const ObjectionRunner& runner) {
    Trial franked =
        runner.keeping(Text::tr("Using franked events only"), [](const Event& event) { return event.frankingPct > 0; });
    franked.detail = Split{"franking_pct", 2, "0.001"};
    const Trial securities = runner.switching(key::ordinaryOnly, Text::tr("Keeping ordinary shares only"),
                                              Text::tr("Keeping trusts and other securities"));
    return Trials{franked, ownCashTrial(runner), securities} + groupTrials(runner, {"size"}) +
           groupTrials(runner, {"volatility"});
}

Trials sizeRule(const ObjectionRunner& runner) {
    Trials trials;
    for (const Value& size : key::minSizePct->tried) {
        for (Trial& one : runner.across(*key::minSizePct, Text::tr("Requiring a size of %1 of the index"), {size})) {
            one.test = size == key::minSizePct->off ? Text::tr("Keeping firms of every size") : one.test;
            one.detail = std::vector{Variation{key::minSizePct, key::minSizePct->tried}};
            trials.push_back(std::move(one));
        }
    }
    return trials;
}

Trials taxLaw(const ObjectionRunner& runner) {
    const std::pair<QDate, QDate> span = dateRange(runner.sample->events());
    QString whyThirds = Text::tr(
        "No change of tax law that the workbench lists falls within the sample, so these periods are simply thirds.");
    if (std::ranges::any_of(taxBreaks(PeriodKind::Regimes),
                            [&](QDate start) { return start > span.first && start <= span.second; })) {
        try {
            return periodTrials(runner, PeriodKind::Regimes, {});
        } catch (const Unavailable&) {
            whyThirds = Text::tr("The sample's tax regimes cannot each be fitted, so these periods are simply thirds.");
        }
    }
    return ObjectionRunner::attempt(Text::tr("Comparing periods"), PeriodKind::Thirds,
                                    [&] { return periodTrials(runner, PeriodKind::Thirds, whyThirds); });
}

Trials contamination(const ObjectionRunner& runner) {
    struct Treated {
        const Setting* setting;
        Across detail;
        QString test;
    };
    Trials trials;
    for (const auto& [setting, detail, test] :
         {Treated{key::announcements, Across::Announcements, Text::tr("Changing the treatment of announcements")},
          {key::specials, Across::Specials, Text::tr("Changing the treatment of special dividends")},
          {key::foreignCurrency, Across::Currency, Text::tr("Changing the treatment of foreign currencies")},
          {key::sources, Across::Sources, Text::tr("Changing which vendors must list a dividend")}}) {
        Trials each;
        for (const Value& value : setting->tried) {
            for (Trial& one : runner.across(*setting, Text::tr("%1 (%2)").arg(test, "%1"), {value})) {
                const Value anyMove = key::announcements.is(Announcements::AnyMove).value;
                const bool selects =
                    setting == key::announcements && (value == anyMove || runner.scenario.value(*setting) == anyMove);
                each.push_back(selects ? withoutP(std::move(one)) : std::move(one));
                each.back().detail = detail;
            }
        }
        if (std::ranges::all_of(each, &Trial::lacking))
            each = {{.test = test, .remark = each.front().remark, .lacking = true, .detail = detail}};
        trials = trials + each;
    }
    return trials;
}

}  // namespace gw::trial
