#include "learn/lessons.h"

#include "base/text.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/rules/capital_change.h"
#include "dropoff/studies/stability.h"
#include "gamma/value.h"
#include "gamma/wacc.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

Estimate fitOf(const Project& project, const Progress& progress) {
    return headline(*project.sample(progress), project.scenario(), progress);
}

Observation watchError(const Project& project, const Progress& progress) {
    return {Text::tr("Theta's standard error"), fitOf(project, progress).requireTheta().error.value_or(0)};
}

Observation watchPackage(const Project& project, const Progress& progress) {
    return {Text::tr("The package"), numberOf(valueOf(fitOf(project, progress).package))};
}

Observation watchExample(const Project& project, const Progress&) {
    const Event& event = project.events()->withSerial(exampleEvent(project));
    return {Text::tr("The drop-off ratio of %1").arg(event.name()),
            Method(*project.events(), project.scenario()).drop(event) / event.dividend, 2};
}

Observation watchLastStep(const Project& project, const Progress& progress) {
    const Scenario& scenario = project.scenario();
    const Sample sample = *project.sample(progress);
    const StabilityOptions options{.removal = scenario[key::stabilityMethod], .steps = scenario[key::stabilitySteps]};
    return {Text::tr("Theta at the last step"),
            stability(sample.events(), Method(sample.source(), scenario), options, progress)
                .steps.back()
                .estimate.requireTheta()
                .value};
}

Observation watchAllowance(const Project& project, const Progress& progress) {
    CostOfCapital cost = meanCost(waccInputs(project.assumptions));
    cost.gamma = gammaValue(project.scenario(), project.assumptions, fitOf(project, progress)).gamma.value;
    return {Text::tr("The tax allowance, in $m a year,"),
            Revenue(cost, project.assumptions.checked("revenue").number("asset_base")).allowance, 2};
}

std::vector<Lesson> declareLessons() {

    return {
        {.title = Text::tr("Imputation"),
         .text = Text::tr("A company earns $1.43, pays 30% tax and hands you the $1 that is left. With it comes a "
                          "franking credit for the 43 cents of tax, "
                          "which a resident takes off their own tax bill. Theta is what the market pays for a dollar "
                          "of credit. The package, shown at the top, "
                          "is what it pays for the $1 and its credit together."),
         .sheet = "intervals",
         .question = Text::tr("If company tax were 49%, as it was in 1987, what would happen to the package?"),
         .task = Text::tr("Under Method, open More and set Package tax rate to 49%."),
         .change = {key::packageTaxPct.is(49.0)},
         .explanation = Text::tr("More tax paid means a bigger credit on each dollar: 96 cents instead of 43. Theta, "
                                 "the value of each dollar of it, has not moved."),
         .watch = watchPackage},
        {.title = Text::tr("One ex-dividend day"),
         .text = Text::tr(
             "Buy a share on its ex-date and you miss the dividend, so its price opens lower. The drop ÷ the dividend "
             "is the drop-off ratio. "
             "Look at the event on the right. The whole market rose sharply that day, and lifted this share too."),
         .sheet = "events",
         .start = {key::marketAdjust.is(false)},
         .question = Text::tr("When the market's rise is taken out, what happens to this event's drop-off ratio?"),
         .task = Text::tr("Under Method, tick Adjust for the market."),
         .change = {key::marketAdjust.is(true)},
         .explanation = Text::tr("The rise hid part of the drop. Any one day is mostly noise, which is why a study "
                                 "needs thousands of them."),
         .watch = watchExample,
         .showsEvent = true},
        {.title = Text::tr("Why the sample is filtered"),
         .text = Text::tr(
             "Each rule on the left removes events whose price may have moved for some other reason, and shows how "
             "many. A share split, "
             "for one, halves the price overnight. Here that rule is off, so a few splits pass for enormous drops."),
         .sheet = "intervals",
         .start = {key::dropCapitalChanges.is(false), key::estimator.is(estimator::ols())},
         .question =
             Text::tr("When those events are removed the sample shrinks. What happens to theta's standard error?"),
         .task = Text::tr("Under Sample, tick No capital change."),
         .change = {key::dropCapitalChanges.is(true)},
         .explanation =
             Text::tr("Fewer events gave a sharper answer, because the ones removed held noise and no information."),
         .watch = watchError},
        {.title = Text::tr("Why the models are scaled"),
         .text = Text::tr("Model 1 divides each drop by its dividend. The bars show the result: events with small "
                          "yields or volatile prices are far noisier "
                          "than the rest, yet count equally. Model 4 divides by price × volatility instead."),
         .sheet = "portfolios",
         .start = {key::model.is(1), key::estimator.is(estimator::ols())},
         .question = Text::tr("Under Model 4, what happens to theta's standard error?"),
         .task = Text::tr("Under Method, choose Model 4, and watch the bars."),
         .change = {key::model.is(4)},
         .explanation = Text::tr("The bars are now level: every event is about equally noisy, so the quiet ones are no "
                                 "longer drowned out."),
         .watch = watchError},
        {.title = Text::tr("Outliers and robust fits"),
         .text = Text::tr("The share splits are back in the sample; they are the points far above the rest. Least "
                          "squares must heed them, and the further out "
                          "they lie the harder they pull. A robust fit gives less weight to distant points, and none "
                          "to the furthest."),
         .sheet = "scatter",
         .start = {key::dropCapitalChanges.is(false), key::estimator.is(estimator::ols())},
         .question = Text::tr("With a robust fit, what happens to the package?"),
         .task = Text::tr("Under Method, choose the estimator mm-sas."),
         .change = {key::estimator.is(estimator::mmSas())},
         .explanation = Text::tr("The splits now have no weight, and the package is back near the planted value of 1."),
         .watch = watchPackage},
        {.title = Text::tr("Why cash and theta trade off"),
         .text =
             Text::tr("Most dividends are fully franked, so dividend and credit rise together. The data fix their "
                      "combined value well, but not how it "
                      "divides. The ellipse lies along the line of equal package: more for cash means less for theta."),
         .sheet = "collinearity",
         .question = Text::tr(
             "If you insist that a dollar of cash is worth exactly 1, theta must shrink. What happens to the package?"),
         .task = Text::tr("Under Method, open More and set Form to cash fixed at 1."),
         .change = {key::form.is(Form::CashAtPar)},
         .explanation = Text::tr("Theta collapsed, yet the package hardly changed. That is why experts can agree on "
                                 "the package and still dispute theta."),
         .watch = watchPackage},
        {.title = Text::tr("Reading a stability plot"),
         .text = Text::tr("At each step the two events that pull theta hardest, one up and one down, are removed and "
                          "the model is fitted again. A level line "
                          "means that no handful of events drives the answer."),
         .sheet = "stability",
         .question = Text::tr("If only events that hold theta up are removed, what happens to theta at the last step?"),
         .task = Text::tr("Above the chart, set Remove to \"to lower theta\"."),
         .change = {key::stabilityMethod.is(Removal::Lower)},
         .explanation = Text::tr("Removing from one side moves any estimate, even in these data, where the truth is "
                                 "planted. Always ask which rule drew the plot."),
         .watch = watchLastStep},
        {.title = Text::tr("From theta to revenue"),
         .text = Text::tr("Gamma is the share of credits paid out, times what each is worth. A regulator treats that "
                          "part of a utility's company tax as a "
                          "return to its shareholders, and takes it off the tax allowance. Some value a credit by "
                          "theta, and some by how many investors can use it."),
         .sheet = "revenue",
         .question = Text::tr("Residents own about 70% of Australian equity. If that replaces theta, what happens to "
                              "the tax allowance?"),
         .task = Text::tr("Above the chart, set Second factor to equity ownership."),
         .change = {key::secondFactor.is(SecondFactor::Ownership)},
         .explanation = Text::tr(
             "A higher gamma means lower revenue, and lower prices for customers. That is why it is fought over."),
         .watch = watchAllowance},
    };
}

}  // namespace

const std::vector<Lesson>& lessons() {
    static const std::vector<Lesson> all = declareLessons();
    return all;
}

int exampleEvent(const Project& project) {
    const Sample sample(project.events(), {});
    const auto found = std::ranges::find_if(sample.events(), [](const Event* e) {
        const double raw = (e->cumPrice - e->exPrice) / e->dividend;
        return e->frankingPct == 100 && e->marketReturn > 0.012 && e->yield() > 0.02 && raw > 0.3 && raw < 0.7;
    });
    return found == sample.events().end() ? 0 : (*found)->serial;
}

LessonCheck checkLesson(const Lesson& lesson, const Project& project, const Progress& progress) {
    const Scenario start = Scenario().with(lesson.start);
    const Scenario wanted = start.with(lesson.change);
    LessonCheck check{.taskDone = differences(project.scenario(), wanted).empty() &&
                                  project.scenario().with(lesson.change) == project.scenario()};
    if (!check.taskDone)
        return check;
    const Observation before = lesson.watch(project.withScenario(start), progress);
    const Observation after = lesson.watch(project, progress);
    if (std::abs(after.value - before.value) > lesson.noticeable * std::abs(before.value))
        check.movement = after.value > before.value ? Movement::Rises : Movement::Falls;
    check.evidence =
        Text::tr("%1 went from %2 to %3.")
            .arg(before.name, formatNumber(before.value, before.decimals), formatNumber(after.value, after.decimals));
    return check;
}

}  // namespace gw
