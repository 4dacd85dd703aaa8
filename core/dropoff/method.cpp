#include "dropoff/method.h"

#include "base/text.h"
#include "dropoff/rules/outlier.h"
#include "dropoff/rules/window.h"
#include "dropoff/terms.h"

namespace gw {

QStringList Method::variants() const {
    QStringList parts;
    if (form != Form::Split)
        parts.append(key::form.describe(form));
    if (intercept)
        parts.append(Text::tr("with an intercept"));
    if (!terms.empty())
        parts.append(Text::tr("with %1").arg(termsPhrase(terms)));
    if (firmCash)
        parts.append(Text::tr("with each firm's own cash"));
    if (!marketAdjust)
        parts.append(Text::tr("no market adjustment"));
    else if (adjustCumPrice)
        parts.append(Text::tr("cum price adjusted"));
    if (window != PriceWindow())
        parts.append(Text::tr("days %1 to %2").arg(dayName(window.from), dayName(window.to)));
    if (expected != ExpectedReturn::Index)
        parts.append(Text::tr("expected return %1").arg(key::expectedReturn.describe(expected)));
    if (winsorise > 0)
        parts.append(Text::tr("winsorised at %1%").arg(100 * winsorise));
    if (fit.tuning && estimator->hasTuning())
        parts.append(Text::tr("k = %1").arg(exactNumber(*fit.tuning)));
    if (packageCredit != creditRate(0.3))
        parts.append(Text::tr("package at %1% tax").arg(100 * packageCredit / (1 + packageCredit)));
    return parts;
}

QString errorId(ErrorType type) {
    return key::errors.idOf(type);
}

QString errorName(ErrorType type) {
    return key::errors.describe(type);
}

Method::Method(const EventSet& events, const Scenario& scenario)
    : model(scenario[key::model]), estimator(scenario[key::estimator]),
      fit{.solver = estimator->solver, .seed = scenario[key::seed]}, errors(scenario[key::errors]),
      confidence(scenario[key::confidence] / 100),
      marketAdjust(scenario[key::marketAdjust] && events.has("market_return")),
      adjustCumPrice(scenario[key::marketAdjustForm] == AdjustedPrice::Cum), hasVolatility(events.has("volatility")),
      volatilityPower(scenario[key::volatilityPower]), packageCredit(creditRate(scenario[key::packageTaxPct] / 100)),
      form(scenario[key::form]), intercept(scenario[key::intercept]),
      terms(withColumns(parseTerms(scenario[key::terms]), events)), firmCash(scenario[key::firmCash]),
      winsorise(scenario[key::winsorisePct] / 100), outcomeRules(events, scenario), legacy(events.layout().legacy) {
    if (errors == ErrorType::FirmOrClassical)
        errors = estimator->solver->isLeastSquares ? ErrorType::Firm : ErrorType::Classical;
    if (const double tuning = scenario[key::tuning]; tuning > 0)
        fit.tuning = tuning;
    if (events.market()) {
        window = windowOf(scenario);
        expected = expectationOf(scenario);
    }
}

double Method::drop(const Event& event) const {
    const double growth = marketAdjust ? 1 + event.marketReturn : 1;
    return adjustCumPrice ? (event.cumPrice * growth) - event.exPrice : event.cumPrice - (event.exPrice / growth);
}

void Method::addToDrop(Event& event, double dollars) const {
    event.exPrice -= marketAdjust && !adjustCumPrice ? dollars * (1 + event.marketReturn) : dollars;
}

QString Method::whyNoFirmCash() const {
    if (!estimator->solver->isLeastSquares)
        return Text::tr("%1 cannot give each firm its own value of cash. Choose least squares, or untick \"%2\".")
            .arg(estimator->label, key::firmCash->label);
    if (form != Form::Split)
        return Text::tr("This form of the regression does not estimate cash, so it cannot give each firm its own. "
                        "Choose the form \"%1\", or untick \"%2\".")
            .arg(key::form.describe(Form::Split), key::firmCash->label);
    return {};
}

QString Method::thetaLabel() const {
    return thetaTerm(form).label;
}

QString Method::modelName() const {
    return estimator->ownScale ? estimator->ownScale->modelName : Text::tr("Model %1").arg(model.number());
}

QString Method::scaleName() const {
    if (estimator->ownScale)
        return estimator->ownScale->scaleName;
    QString base = dividesByDividend() ? Text::tr("dividend") : Text::tr("price");
    if (!dividesByVolatility())
        return base;
    if (volatilityPower == 1)
        return Text::tr("%1 × volatility").arg(base);
    return (volatilityPower == 2 ? Text::tr("%1 × volatility²") : Text::tr("%1 × √volatility")).arg(base);
}

QString Method::description() const {
    QStringList parts{Text::tr("%1 (scaled by %2)").arg(modelName(), scaleName()), estimator->label};
    return (parts + variants()).join(", ");
}

QString Method::variantNote() const {
    const QStringList parts = variants();
    return parts.isEmpty() ? QString() : u' ' + Text::tr("Variant: %1.").arg(parts.join(", "));
}

QString dayName(int day) {
    return (day > 0 ? "+" : "") + formatNumber(day, 0);
}

}  // namespace gw
