#include "base/error.h"
#include "base/text.h"
#include "dropoff/studies/collinearity.h"
#include "gamma/distribution.h"
#include "gamma/value.h"
#include "objections/trials.h"

#include <algorithm>

namespace gw::trial {
namespace {

/// The wordings for the trials of one further term.
struct TermWords {
    QString adding;
    QString removing;
    QString asking;
    QString coefficient;  ///< %1 is its value and %2 its error
};

/// The scenario with a term added, or removed if it has it, and the test that the term's coefficient is zero.
Trials termTrials(const ObjectionRunner& runner, const QString& id, const TermWords& words) {
    ChosenTerms terms = runner.fit.method.terms;
    const bool hasIt = std::erase_if(terms, [&](const ChosenTerm& term) { return term.id() == id; }) > 0;
    if (!hasIt && terms.size() == mostChosenTerms)
        return {{.test = words.adding,
                 .remark = Text::tr("The regression can take at most %1 further terms.").arg(mostChosenTerms),
                 .lacking = true}};
    const QString switched = hasIt ? termsText(terms) : termsText(terms) + u',' + id;
    Trial move = runner.with(hasIt ? words.removing : words.adding, {key::terms.is(key::terms.parse(switched))});
    const Scenario including =
        (hasIt ? runner.scenario : runner.scenario.with(key::terms, switched)).with(key::errors, ErrorType::Firm);
    const Sample sample(runner.project.events(), including, runner.progress);
    const Estimate fit = headline(sample, including, runner.progress);
    const std::optional<Quantity> coefficient = fit.coefficient(id);
    const std::optional<FirmInfluence> influence = influenceOn(coefficient, sample.events(), fit);
    if (!coefficient || !influence || !coefficient->error)
        return {move};
    const QString found =
        words.coefficient.arg(formatNumber(coefficient->value, 4), formatNumber(*coefficient->error, 4));
    move.remark = (found + u' ' + move.remark).trimmed();
    return {move,
            {.test = words.asking,
             .events = fit.events,
             .remark = found,
             .detail = move.detail,
             .chance = runner.testOfZero(coefficient->value, influence)}};
}

/// A gross coefficient and a theta are different things, so a trial across that divide reports its number in words.
Trial formTrial(const ObjectionRunner& runner, Form form) {
    const std::map<Form, QString> tests{{Form::Split, Text::tr("Valuing cash and credit separately")},
                                        {Form::Gross, Text::tr("Giving cash and credit one value")},
                                        {Form::CashAtPar, Text::tr("Fixing the value of cash at 1")}};
    Trial one = runner.with(tests.at(form), {key::form.is(form)});
    one.detail = Topic::Collinearity;
    if (!one.theta || givesTheta(form) == givesTheta(runner.fit.method.form))
        return one;
    const QString wording = givesTheta(form)
                                ? Text::tr("Theta is then %1, which cannot be compared with the gross coefficient.")
                                : Text::tr("A dollar of cash or credit alike is worth %1.");
    return {.test = one.test,
            .events = one.events,
            .remark = wording.arg(formatNumber(one.theta->value)),
            .detail = one.detail};
}

}  // namespace

Trials collinearity(const ObjectionRunner& runner) {
    Trials trials = ObjectionRunner::attempt(Text::tr("Measuring the variance inflation"), Topic::Collinearity, [&] {
        const Scenario usual = runner.scenario.with({key::form.is(Form::Split), key::firmCash.is(false)});
        const std::optional<double> factor = gw::collinearity(*runner.sample, usual, 0, runner.progress).inflation();
        if (!factor)
            throw Unavailable(Text::tr("It needs a fit with errors, and events whose franking differs."));
        const QString wording =
            runner.fit.method.firmCash
                ? Text::tr("If all firms have one value of cash, the variance inflation factor is %1.")
                : Text::tr("The variance inflation factor is %1.");
        return Trials{{.remark = wording.arg(formatNumber(*factor, 2))}};
    });
    for (const TypedChoice<Form>& form : key::form.choices())
        if (form.value != runner.fit.method.form)
            trials.push_back(formTrial(runner, form.value));
    return trials;
}

Trials linearity(const ObjectionRunner& runner) {
    const Split byYield{"yield", 3};
    const QString comparing = Text::tr("Comparing the value of cash in three groups by yield");
    return termTrials(runner, "cash:yield",
                      {.adding = Text::tr("Letting the value of cash vary with yield"),
                       .removing = Text::tr("Holding the value of cash the same at every yield"),
                       .asking = Text::tr("Asking whether the value of cash varies with yield"),
                       .coefficient = Text::tr(
                           "The slope of cash on yield, with yield as a fraction, is %1 (standard error %2).")}) +
           ObjectionRunner::attempt(comparing, byYield, [&] {
               // The gross form's one coefficient is its value of cash.
               const Groups found = runner.inGroups(byYield);
               return Trials{ofEquality(comparing, givesTheta(runner.fit.method.form)
                                                       ? found.test(Term::Role::Cash, runner.progress)
                                                       : found.equalTheta)};
           });
}

Trials constant(const ObjectionRunner& runner) {
    Trial intercept =
        runner.switching(key::intercept, Text::tr("Adding an intercept"), Text::tr("Removing the intercept"));
    if (intercept.theta && runner.fit.method.hasModel())
        intercept.remark = (Text::tr("The intercept is added after scaling, so it does not stand for a cost.") + u' ' +
                            intercept.remark)
                               .trimmed();
    return termTrials(
               runner, "per_share",
               {.adding = Text::tr("Allowing for a cost per share"),
                .removing = Text::tr("Removing the cost per share"),
                .asking = Text::tr("Asking whether every drop holds a fixed amount"),
                .coefficient = Text::tr("The fixed amount in each share's drop is %1 dollars (standard error %2).")}) +
           Trials{intercept};
}

Trials method(const ObjectionRunner& runner) {
    Trials tuned = runner.fit.method.estimator->hasTuning()
                       ? runner.across(*key::tuning, Text::tr("Setting the tuning constant to %1"), {1.548, 2.5, 4.685})
                       : Trials();
    for (Trial& one : tuned)
        one.detail = Topic::Tuning;
    return runner.across(*key::model, Text::tr("Scaling by Model %1")) +
           runner.across(*key::estimator, Text::tr("Using the estimator %1")) +
           runner.across(*key::volatilityPower, Text::tr("Scaling by volatility to the power %1")) + tuned;
}

Trials ceiling(const ObjectionRunner& runner) {
    const auto against = [&](const QString& test, const QString& name, double (CreditFlow::*ceilingOf)() const,
                             const std::function<double()>& valueOf) {
        return ObjectionRunner::attempt(test, Topic::CreditFlow, [&] {
            if (!givesTheta(runner.fit.method.form))
                throw Unavailable(Text::tr("The gross form gives no theta to set against a ceiling."));
            const CreditFlow flow = creditFlow(runner.project.assumptions);
            const double most = (flow.*ceilingOf)();
            const double value = valueOf();
            const QString wording =
                value > most
                    ? Text::tr("%1, at %2, exceeds the ceiling of %3 that tax statistics give for %4 to %5.")
                    : Text::tr("%1, at %2, is within the ceiling of %3 that tax statistics give for %4 to %5.");
            return Trials{{.remark = wording.arg(name, formatNumber(value), formatNumber(most),
                                                 financialYear(flow.from), financialYear(flow.to)),
                           .isAdverse = value > most}};
        });
    };
    const auto gamma = [&] {
        return gammaValue(runner.scenario.with(key::secondFactor, SecondFactor::Theta), runner.project.assumptions,
                          runner.fit)
            .gamma.value;
    };
    return against(Text::tr("Setting theta against credits redeemed ÷ distributed"), Text::tr("Theta"),
                   &CreditFlow::thetaCeiling, [&] { return runner.theta.value; }) +
           against(Text::tr("Setting gamma against credits redeemed ÷ created"), Text::tr("The gamma from this theta"),
                   &CreditFlow::gammaCeiling, gamma);
}

}  // namespace gw::trial
