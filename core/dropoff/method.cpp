#include "dropoff/method.h"

#include "base/text.h"

#include <array>

namespace gw {
namespace {

using Type = Setting::Type;

/// In the order of estimatorChoices(). FGLS is least squares on its own scaling.
const std::array solvers{&stats::solver::ols(), &stats::solver::mmSas(), &stats::solver::mmR(), &stats::solver::m(),
                         &stats::solver::lts(), &stats::solver::s(),     &stats::solver::lad(), &stats::solver::ols()};

QString idleUnderFgls(const Scenario& scenario) {
    return scenario.text("estimator") == "fgls" ? Text::tr("FGLS has a scale of its own.") : QString();
}

QString idleWithoutVolatility(const Scenario& scenario) {
    return scenario.text("estimator") != "fgls" && scenario.text("model").toInt() <= 2
               ? Text::tr("Only Models 3 and 4 use volatility.")
               : idleUnderFgls(scenario);
}

QString idleWithoutErrors(const Scenario& scenario) {
    return scenario.text("estimator") == "lts" ? Text::tr("LTS has no standard errors.") : QString();
}

QString idleErrors(const Scenario& scenario) {
    return scenario.text("estimator") == "lad" && scenario.text("errors") != "classical"
               ? Text::tr("LAD has classical errors only.")
               : idleWithoutErrors(scenario);
}

QString idleTuning(const Scenario& scenario) {
    return hasTuning(scenario.text("estimator")) ? QString() : Text::tr("Only M and MM have a tuning constant.");
}

QString idleAdjustment(const Scenario& scenario) {
    return scenario.flag("market_adjust") ? QString() : Text::tr("The market adjustment is off.");
}

std::vector<Setting> declareMethod() {
    return {
        {.key = "model",
         .label = Text::tr("Model"),
         .help = Text::tr(
             "What every term is divided by, so that noisy events count for less. SFG prefers Model 4. The ERA's "
             "paper swaps the numbers 1 and 2."),
         .type = Type::Choice,
         .fallback = QString("4"),
         .choices = modelChoices(),
         .idle = idleUnderFgls},
        {.key = "estimator",
         .label = Text::tr("Estimator"),
         .help = Text::tr(
             "How the line is fitted. Least squares lets a few wild events pull it; the robust estimators give "
             "them less weight or none. SFG uses SAS's MM, the ERA R's MM and LAD, Beggs and Skeels FGLS."),
         .type = Type::Choice,
         .fallback = QString("mm-sas"),
         .choices = estimatorChoices()},
        {.key = "errors",
         .label = Text::tr("Errors"),
         .help =
             Text::tr("How uncertainty is measured. White errors allow some events to be noisier than others; "
                      "clustering also allows one firm's events, or one date's too, to be alike. SFG reports White and "
                      "firm-clustered errors for least squares. The jackknife refits without each firm in turn, and "
                      "holds up when few firms carry theta. LAD has classical errors only, and LTS none."),
         .type = Type::Choice,
         .fallback = QString("firm"),
         .choices = {{"firm", Text::tr("firm-clustered")},
                     {"white", Text::tr("White")},
                     {"classical", Text::tr("classical")},
                     {"jackknife", Text::tr("jackknife")},
                     {"firm-date", Text::tr("firm-and-date")}},
         .idle = idleErrors},
        {.key = "market_adjust",
         .label = Text::tr("Adjust for the market"),
         .help = Text::tr(
             "Takes the whole market's move on the ex-date out of the drop. SFG does; the ERA prefers not to."),
         .fallback = true,
         .off = false,
         .needs = "market_return"},
        {.key = "market_adjust_form",
         .label = Text::tr("Price adjusted"),
         .help = Text::tr(
             "SFG divides the ex price by one plus the market's return; Bellamy and Gray multiply the cum price."),
         .type = Type::Choice,
         .fallback = QString("ex"),
         .choices = {{"ex", Text::tr("ex price")}, {"cum", Text::tr("cum price")}},
         .needs = "market_return",
         .idle = idleAdjustment},
        {.key = "volatility_power",
         .label = Text::tr("Volatility power"),
         .help = Text::tr("The exponent on volatility in the scale of Models 3 and 4. The studies use 1."),
         .type = Type::Choice,
         .fallback = QString("1"),
         .choices = {{"0.5", "0.5"}, {"1", "1"}, {"2", "2"}},
         .needs = "volatility",
         .idle = idleWithoutVolatility},
        {.key = "form",
         .label = Text::tr("Form"),
         .help =
             Text::tr("The usual form values cash and credits separately. The gross form gives both one value. Fixing "
                      "cash at 1, as Bellamy and Gray test, leaves the rest of the drop to the credit."),
         .type = Type::Choice,
         .fallback = QString("split"),
         .choices = {{"split", Text::tr("cash and credit")},
                     {"gross", Text::tr("gross dividend")},
                     {"cash-at-par", Text::tr("cash fixed at 1")}}},
        {.key = "intercept",
         .label = Text::tr("Add an intercept"),
         .help = Text::tr(
             "Adds a constant to the scaled regression, as Bruckner, Dews and White do. Model 1 has one already."),
         .fallback = false},
        {.key = "tuning",
         .label = Text::tr("Tuning constant"),
         .help = Text::tr("For M and MM: events further than this many scales from the line get no weight. 0 uses the "
                          "estimator's own: 3.44 in SAS's MM, otherwise 4.685."),
         .type = Type::Number,
         .fallback = 0.0,
         .maximum = 100,
         .decimals = 3,
         .step = 0.5,
         .idle = idleTuning},
        {.key = "confidence",
         .label = Text::tr("Confidence"),
         .help = Text::tr("How often an interval built this way should cover the true value. The studies use 95%."),
         .type = Type::Number,
         .fallback = 95.0,
         .minimum = 50,
         .maximum = 99.9,
         .decimals = 1,
         .unit = "%",
         .idle = idleWithoutErrors},
        {.key = "package_tax_pct",
         .label = Text::tr("Package tax rate"),
         .help = Text::tr(
             "The company tax rate T in the package, cash + theta × T/(1 − T): the value of a fully franked dollar."),
         .type = Type::Number,
         .fallback = 30.0,
         .maximum = 60,
         .decimals = 1,
         .unit = "%"},
        {.key = "apply_corrections",
         .label = Text::tr("Use corrections"),
         .help = Text::tr("Uses the values that you corrected on the Review page in place of those imported."),
         .fallback = true},
        {.key = "seed",
         .label = Text::tr("Seed"),
         .help = Text::tr("Fixes every random draw, so that anyone with the same seed gets the same numbers."),
         .type = Type::Number,
         .fallback = 1.0,
         .maximum = 4294967295},
    };
}

}  // namespace

QStringList Method::variants() const {
    QStringList parts;
    if (form != Form::Split)
        parts.append(settingFor("form").choices[static_cast<std::size_t>(form)].label);
    if (intercept)
        parts.append(Text::tr("with an intercept"));
    if (!marketAdjust)
        parts.append(Text::tr("no market adjustment"));
    else if (adjustCumPrice)
        parts.append(Text::tr("cum price adjusted"));
    if (fit.tuning && hasTuning(estimator))
        parts.append(Text::tr("k = %1").arg(exactNumber(*fit.tuning)));
    if (packageCredit != creditRate(0.3))
        parts.append(Text::tr("package at %1% tax").arg(100 * packageCredit / (1 + packageCredit)));
    return parts;
}

std::vector<Choice> estimatorChoices() {
    return {{"ols", Text::tr("ols: least squares")},
            {"mm-sas", Text::tr("mm-sas: SAS's MM")},
            {"mm-r", Text::tr("mm-r: R's MM")},
            {"m", Text::tr("m: bisquare M")},
            {"lts", Text::tr("lts: trimmed squares")},
            {"s", Text::tr("s: least robust scale")},
            {"lad", Text::tr("lad: absolute deviations")},
            {"fgls", Text::tr("fgls: feasible GLS")}};
}

std::vector<Choice> modelChoices() {
    return {{"1", Text::tr("1: dividend")},
            {"2", Text::tr("2: price")},
            {"3", Text::tr("3: dividend × volatility")},
            {"4", Text::tr("4: price × volatility")}};
}

const std::vector<Setting>& methodSettings() {
    static const std::vector<Setting> settings = declareMethod();
    return settings;
}

bool hasTuning(const QString& estimator) {
    return estimator == "mm-sas" || estimator == "mm-r" || estimator == "m";
}

QString errorId(ErrorType type) {
    return settingFor("errors").choices[static_cast<std::size_t>(type)].id;
}

QString errorName(ErrorType type) {
    return settingFor("errors").describe(errorId(type));
}

Method::Method(const EventSet& events, const Scenario& scenario)
    : model(scenario.text("model").toInt()), estimator(scenario.text("estimator")),
      fit{.solver = solvers.at(scenario.choice<std::size_t>("estimator")), .seed = scenario.count("seed")},
      errors(scenario.choice<ErrorType>("errors")), confidence(scenario.number("confidence") / 100),
      marketAdjust(scenario.flag("market_adjust") && events.has("market_return")),
      adjustCumPrice(scenario.text("market_adjust_form") == "cum"), hasVolatility(events.has("volatility")),
      volatilityPower(scenario.text("volatility_power").toDouble()),
      packageCredit(creditRate(scenario.number("package_tax_pct") / 100)), form(scenario.choice<Form>("form")),
      intercept(scenario.flag("intercept")) {
    if (const double tuning = scenario.number("tuning"); tuning > 0)
        fit.tuning = tuning;
}

double Method::drop(const Event& event) const {
    const double growth = marketAdjust ? 1 + event.marketReturn : 1;
    return adjustCumPrice ? (event.cumPrice * growth) - event.exPrice : event.cumPrice - (event.exPrice / growth);
}

QString Method::modelName() const {
    return isFeasibleGls() ? Text::tr("Feasible GLS") : Text::tr("Model %1").arg(model);
}

QString Method::scaleName() const {
    if (isFeasibleGls())
        return Text::tr("fitted error");
    QString base = model % 2 == 1 ? Text::tr("dividend") : Text::tr("price");
    if (model <= 2)
        return base;
    if (volatilityPower == 1)
        return Text::tr("%1 × volatility").arg(base);
    return (volatilityPower == 2 ? Text::tr("%1 × volatility²") : Text::tr("%1 × √volatility")).arg(base);
}

QString Method::description() const {
    QStringList parts{Text::tr("%1 (scaled by %2)").arg(modelName(), scaleName()), estimator};
    return (parts + variants()).join(", ");
}

QString Method::variantNote() const {
    const QStringList parts = variants();
    return parts.isEmpty() ? QString() : u' ' + Text::tr("Variant: %1.").arg(parts.join(", "));
}

}  // namespace gw
