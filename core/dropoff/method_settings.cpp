#include "dropoff/method_settings.h"

#include "dropoff/chosen_terms.h"
#include "dropoff/rules/outlier.h"
#include "table/citation.h"

namespace gw {
namespace {

std::vector<TypedChoice<const Estimator*>> estimatorChoices() {
    std::vector<TypedChoice<const Estimator*>> choices;
    for (const Estimator* estimator : allEstimators())
        choices.push_back({estimator, estimator->id, estimator->label});
    return choices;
}

QString idleWithoutModel(const Scenario& scenario) {
    return judgesOutliers(scenario) ? QString()
                                    : scenario[key::estimator]->ownScale.value_or(Estimator::OwnScale()).whyNoModel;
}

QString idleWithoutVolatility(const Scenario& scenario) {
    return !scenario[key::estimator]->ownScale && !scenario[key::model].dividesByVolatility()
               ? Text::tr("Only Models 3 and 4 use volatility.")
               : idleWithoutModel(scenario);
}

QString idleWithoutErrors(const Scenario& scenario) {
    const Estimator& estimator = *scenario[key::estimator];
    return estimator.solver->classical == nullptr && scenario[key::errors] != ErrorType::Bootstrap
               ? estimator.fewerErrors
               : QString();
}

QString idleErrors(const Scenario& scenario) {
    return scenario[key::errors] == ErrorType::Bootstrap || scenario[key::errors] == ErrorType::Classical ||
                   scenario[key::errors] == ErrorType::FirmOrClassical
               ? idleWithoutErrors(scenario)
               : scenario[key::estimator]->fewerErrors;
}

QString idleTuning(const Scenario& scenario) {
    return scenario[key::estimator]->hasTuning() ? QString() : Text::tr("Only M and MM have a tuning constant.");
}

QString idleAdjustment(const Scenario& scenario) {
    return scenario[key::marketAdjust] ? QString() : Text::tr("The market adjustment is off.");
}

}  // namespace

namespace key {

const Key<Model> model("model", [] {
    return Declaration<Model>{
        .label = Text::tr("Model"),
        .help = cited(
            Text::tr(
                "What every term is divided by, so that noisy events count for less. SFG gives more weight to Model 4 "
                "than to the others. We number the models as SFG does; the ERA study swaps the numbers 1 and 2."),
            "SFG 2011, Table 4, paragraph 93; Vo, Gellard and Mero 2013, section IV(iii)"),
        .fallback = Model(4),
        .choices = modelChoices(),
        .tried = allModels(),
        .idle = idleWithoutModel};
});

const Key<const Estimator*> estimator("estimator", [] {
    return Declaration<const Estimator*>{
        .label = Text::tr("Estimator"),
        .help = cited(Text::tr("How the line is fitted. Least squares lets a few wild events pull it; the robust "
                               "estimators give them less weight or none. SFG uses least squares and SAS's MM. The ERA "
                               "study relies on R's MM and LAD. Beggs and Skeels use feasible GLS."),
                      "SFG 2011, paragraphs 56 and 71; Vo, Gellard and Mero 2013, sections IV(vii) and V; Beggs and "
                      "Skeels 2006, as reported in Vo, Gellard and Mero 2013, equation 21"),
        .fallback = estimator::mmSas(),
        .choices = estimatorChoices(),
        .tried = allEstimators()};
});

const Key<ErrorType> errors("errors", [] {
    return Declaration<ErrorType>{
        .label = Text::tr("Errors"),
        .help = cited(
            Text::tr("How uncertainty is measured. White errors allow some events to be noisier than others; "
                     "clustering also allows one firm's events, or one date's too, to be alike. The jackknife refits "
                     "without each firm in turn, and holds up when few firms carry theta. The bootstrap repeats the "
                     "whole procedure on 999 draws of whole firms, and is the right choice when an outlier rule is on. "
                     "Apart from the bootstrap, LAD has classical errors only, and LTS has none. SFG reports White and "
                     "firm-clustered errors for least squares, and classical errors for MM."),
            "SFG 2011, paragraphs 60 and 74"),
        .fallback = ErrorType::Firm,
        .choices = {{ErrorType::Firm, "firm", Text::tr("firm-clustered")},
                    {ErrorType::White, "white", Text::tr("White")},
                    {ErrorType::Classical, "classical", Text::tr("classical")},
                    {ErrorType::Jackknife, "jackknife", Text::tr("jackknife")},
                    {ErrorType::FirmDate, "firm-date", Text::tr("firm-and-date")},
                    {ErrorType::Bootstrap, "bootstrap", Text::tr("bootstrap")},
                    {ErrorType::FirmOrClassical, "firm-classical",
                     Text::tr("as SFG: firm-clustered, or classical if robust"), Text::tr("as SFG")}},
        .idle = idleErrors};
});

const Key<bool> marketAdjust("market_adjust", [] {
    return Declaration<bool>{.label = Text::tr("Adjust for the market"),
                             .help =
                                 cited(Text::tr("Takes the whole market's move on the ex-date out of the drop. SFG "
                                                "makes this adjustment. The ERA study gives results both ways, thinks "
                                                "the adjustment unnecessary, and recommends the unadjusted results."),
                                       "SFG 2011, paragraph 47; Vo, Gellard and Mero 2013, sections IV(iii) and VII"),
                             .fallback = true,
                             .off = false,
                             .tried = {true, false},
                             .needs = "market_return"};
});

const Key<AdjustedPrice> marketAdjustForm("market_adjust_form", [] {
    return Declaration<AdjustedPrice>{.label = Text::tr("Price adjusted"),
                                      .help =
                                          cited(Text::tr("SFG divides the ex price by one plus the market's return. "
                                                         "Bellamy and Gray multiply the cum price by it instead."),
                                                "SFG 2011, paragraph 47; Bellamy and Gray 2004, section 3.1"),
                                      .fallback = AdjustedPrice::Ex,
                                      .choices = {{AdjustedPrice::Ex, "ex", Text::tr("ex price")},
                                                  {AdjustedPrice::Cum, "cum", Text::tr("cum price")}},
                                      .tried = {AdjustedPrice::Ex, AdjustedPrice::Cum},
                                      .needs = "market_return",
                                      .idle = idleAdjustment};
});

const Key<double> volatilityPower("volatility_power", [] {
    return Declaration<double>{
        .label = Text::tr("Volatility power"),
        .help = cited(
            Text::tr(
                "The exponent on volatility in the scale of Models 3 and 4. The equations of SFG and of the ERA study "
                "use 1. SFG 2013 also compares the standard deviation with the variance as the measure of volatility."),
            "SFG 2011, Table 4; Vo, Gellard and Mero 2013, section IV(iii); SFG 2013, paragraph 79"),
        .fallback = 1,
        .choices = {{0.5, "0.5", "0.5"}, {1, "1", "1"}, {2, "2", "2"}},
        .tried = {0.5, 1, 2},
        .needs = "volatility",
        .idle = idleWithoutVolatility};
});

const Key<Form> form("form", [] {
    return Declaration<Form>{
        .label = Text::tr("Form"),
        .help = cited(Text::tr("The usual form values cash and credits separately. The gross form gives both one "
                               "value. Fixing cash at 1 leaves the rest of the drop to the credit. The ERA study also "
                               "fits the gross form, and Bellamy and Gray also fit cash fixed at 1."),
                      "Vo, Gellard and Mero 2013, Table 6; Bellamy and Gray 2004, section 5.2"),
        .fallback = Form::Split,
        .choices = {{Form::Split, "split", Text::tr("cash and credit")},
                    {Form::Gross, "gross", Text::tr("gross dividend")},
                    {Form::CashAtPar, "cash-at-par", Text::tr("cash fixed at 1")}},
        .tried = {Form::Split, Form::Gross, Form::CashAtPar}};
});

const Key<bool> intercept("intercept", [] {
    return Declaration<bool>{
        .label = Text::tr("Add an intercept"),
        .help = cited(Text::tr("Adds a constant to the scaled regression. Model 1 has one already. The regression of "
                               "Bruckner, Dews and White has such a constant."),
                      "Bruckner, Dews and White 1994, as reported in AGL 2005, section 5.1 of Attachment 1.2"),
        .tried = {false, true}};
});

const Key<QString> terms("terms", [] {
    return Declaration<QString>{
        .label = Text::tr("Further terms"),
        .help = Text::tr("Adds terms to the regression: a fixed cost for each share, or a value of cash, a theta or an "
                         "ex-day return that varies with a column. Each column is measured from its mean, so cash and "
                         "theta are then those of the average event."),
        .standardise = [](const QString& text) { return termsText(parseTerms(text)); },
        .inWords = [](const QString& text) { return termsPhrase(parseTerms(text)); },
        .off = QString(),
        .tried = {QString(), "per_share", "cash:yield"}};
});

const Key<bool> firmCash("firm_cash", [] {
    return Declaration<bool>{
        .label = Text::tr("Each firm's own cash"),
        .help = Text::tr("Gives each firm its own value of a dollar of dividend. Theta then comes only from the firms "
                         "whose franking changes, so it no longer rests on comparing one firm with another, and it is "
                         "far less precise. It needs least squares or feasible GLS."),
        .off = false,
        .tried = {false, true}};
});

const Key<double> tuning("tuning", [] {
    return Declaration<double>{.label = Text::tr("Tuning constant"),
                               .help =
                                   Text::tr("For M and MM: events further than this many scales from the line get no "
                                            "weight. The estimator's own is 3.44 in SAS's MM, and otherwise 4.685."),
                               .maximum = 100,
                               .decimals = 3,
                               .step = 0.5,
                               .placeholder = Text::tr("its own"),
                               .idle = idleTuning};
});

const Key<double> confidence("confidence", [] {
    return Declaration<double>{.label = Text::tr("Confidence"),
                               .help = cited(Text::tr("How often an interval built this way should cover the true "
                                                      "value. SFG's drop-off reports draw 95% intervals."),
                                             "SFG 2011, paragraph 96; SFG 2013, paragraph 78"),
                               .fallback = 95,
                               .minimum = 50,
                               .maximum = 99.9,
                               .decimals = 1,
                               .unit = "%",
                               .idle = idleWithoutErrors};
});

const Key<double> packageTaxPct("package_tax_pct", [] {
    return Declaration<double>{
        .label = Text::tr("Package tax rate"),
        .help = Text::tr(
            "The company tax rate T in the package, cash + theta × T/(1 − T): the value of a fully franked dollar."),
        .fallback = 30,
        .maximum = 60,
        .decimals = 1,
        .unit = "%"};
});

const Key<bool> applyCorrections("apply_corrections", [] {
    return Declaration<bool>{
        .label = Text::tr("Use corrections"),
        .help = Text::tr("Uses the values that you corrected on the Review page in place of those imported."),
        .fallback = true,
        .tried = {true, false},
        .isOwn = true};
});

const Key<std::size_t> seed("seed", [] {
    return Declaration<std::size_t>{
        .label = Text::tr("Seed"),
        .help = Text::tr("Fixes every random draw, so that anyone with the same seed gets the same numbers."),
        .fallback = 1,
        .maximum = 4294967295,
        .isOwn = true};
});

const Key<Estimators> estimators("estimators", [] {
    return Declaration<Estimators>{
        .label = Text::tr("Estimators"),
        .help = Text::tr("The estimators shown side by side. The headline's is always among them."),
        .fallback = {estimator::ols(), estimator::mmSas()},
        .choices = estimatorChoices()};
});

}  // namespace key

const Settings& methodSettings() {
    static const Settings settings{key::model,
                                   key::estimator,
                                   key::errors,
                                   key::marketAdjust,
                                   key::terms,
                                   key::firmCash,
                                   key::marketAdjustForm,
                                   key::volatilityPower,
                                   key::form,
                                   key::intercept,
                                   key::tuning,
                                   key::confidence,
                                   key::packageTaxPct,
                                   key::applyCorrections,
                                   key::seed};
    return settings;
}

std::vector<TypedChoice<Model>> modelChoices() {
    return {{Model(1), "1", Text::tr("1: dividend"), "1"},
            {Model(2), "2", Text::tr("2: price"), "2"},
            {Model(3), "3", Text::tr("3: dividend × volatility"), "3"},
            {Model(4), "4", Text::tr("4: price × volatility"), "4"}};
}

}  // namespace gw
