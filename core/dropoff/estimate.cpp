#include "dropoff/estimate.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "dropoff/fit_warnings.h"
#include "stats/exact_line.h"

#include <algorithm>

namespace gw {
namespace {

using Covariances = std::map<ErrorType, stats::Covariance>;

/// The types to try, in order: the one asked for, and then the most cautious of those that are simpler.
std::vector<ErrorType> errorTypesFor(ErrorType wanted) {
    std::vector<ErrorType> types{wanted};
    for (const ErrorType type : {ErrorType::Firm, ErrorType::White, ErrorType::Classical})
        if (type != wanted && (isClustered(wanted) || type > wanted))
            types.push_back(type);
    return types;
}

/// Gives the estimate the first of those types that exists. A jackknife or a bootstrap that fails has no stand-in,
/// because it fails just where the other types mislead.
void chooseErrors(Estimate& result, const FittedSample& fitted, const Progress& progress) {
    try {
        for (const ErrorType type : errorTypesFor(result.method.errors)) {
            result.covariance = covarianceOf(type, fitted, progress);
            if (result.covariance) {
                result.errorType = type;
                return;
            }
        }
    } catch (const Unavailable& reason) {
        result.warnings.append(reason.message());
    }
}

enum class Detail : std::uint8_t { Whole, Intervals, Values };

/// The estimate's own type of errors, and for a whole estimate the three quick types as well.
Covariances covariancesOf(const Estimate& result, const FittedSample& fitted, Detail detail, const Progress& progress) {
    Covariances all;
    if (result.errorType && result.covariance)
        all.emplace(*result.errorType, *result.covariance);
    if (detail != Detail::Whole)
        return all;
    for (const ErrorType type : {ErrorType::Firm, ErrorType::White, ErrorType::Classical})
        if (const auto covariance = all.contains(type) ? std::nullopt : covarianceOf(type, fitted, progress))
            all.emplace(type, *covariance);
    return all;
}

/// Where one event alone fixes a quantity, its residual is zero, and so is any error that is built from the residuals.
bool isRoundingOnly(double error, const stats::Contrast& contrast, const Covariances& covariances) {
    constexpr double leastShareOfClassical = 1e-5;
    const auto classical = covariances.find(ErrorType::Classical);
    return classical != covariances.end() &&
           error < leastShareOfClassical * contrast.standardError(classical->second).value_or(0);
}

Quantity quantityOf(const stats::Contrast& contrast, const Estimate& result, const Covariances& covariances) {
    Quantity quantity{.value = contrast.valueAt(result.fit.coefficients), .contrast = contrast};
    for (const auto& [type, covariance] : covariances) {
        const std::optional<double> error = contrast.standardError(covariance);
        if (!error || (isRoundingOnly(*error, contrast, covariances) && !result.method.legacy.warnsLess))
            continue;
        quantity.errors[type] = *error;
        if (type == result.errorType) {
            quantity.error = error;
            quantity.interval =
                stats::tInterval(quantity.value, *error, covariance.degreesOfFreedom, result.method.confidence);
        }
    }
    return quantity;
}

/// Where the model divides by the dividend, cash acts as the constant, so the baseline is the fit without theta.
void addRSquared(Estimate& result, const Regression& regression, const Progress& progress) {
    const Method& method = result.method;
    if (!regression.theta || !method.estimatesCash() || !method.periodStarts.empty())
        return;
    const stats::Design& design = regression.design;
    const stats::Design baseline =
        method.dividesByDividend() ? design.withoutRegressor(regression.thetaColumn) : stats::Design();
    result.rSquared =
        stats::rSquared(design, method.fit, result.fit, method.dividesByDividend() ? &baseline : nullptr, progress);
    if (result.rSquared)
        result.adjustedRSquared =
            1 - ((1 - *result.rSquared) * static_cast<double>(design.rows() - baseline.regressors()) /
                 design.degreesOfFreedom());
}

void fill(Estimate& result, EventSpan events, const Procedure& procedure, Detail detail, const Progress& progress) {
    const Regression regression(events, result.method);
    result.fit = stats::fit(regression.design, result.method.fit, progress);
    if (!result.fit.hasCoefficients() && !result.method.terms.empty())
        throw Unavailable(Text::tr("The terms of the regression cannot be told apart in this sample, because one of "
                                   "them follows from the others. Remove one of the further terms."));
    if (!result.fit.hasCoefficients())
        throw Unavailable(
            Text::tr("Cash and theta cannot be told apart: the events that this fit relies on are too alike. "
                     "Try least squares, or a sample with more varied franking."));
    result.warnings = regression.warnings;
    const FittedSample fitted{events, procedure, regression, result.method, result.fit};
    if (detail != Detail::Values)
        chooseErrors(result, fitted, progress);
    const Covariances covariances = covariancesOf(result, fitted, detail, progress);
    const auto report = [&](const std::optional<stats::Contrast>& contrast) {
        return contrast ? std::optional(quantityOf(*contrast, result, covariances)) : std::nullopt;
    };
    result.cash = report(regression.cash);
    result.theta = report(regression.theta);
    result.package = report(regression.package);
    for (const Term& term : regression.terms) {
        if (term.role == Term::Role::Further)
            result.further.push_back({term, quantityOf(coefficientOf(term.column), result, covariances)});
        else if (term.role == Term::Role::Theta && !result.method.periodStarts.empty())
            result.periodThetas.push_back(quantityOf(coefficientOf(term.column), result, covariances));
    }
    result.problem = regression.withoutTheta;
    if (detail != Detail::Whole)
        return;
    result.firms = countFirms(events, regression);
    result.onOneLine = stats::rowsOnOneLine(regression.design, result.fit);
    addRSquared(result, regression, progress);
    addWarnings(result, fitted);
}

Estimate estimateOf(EventSpan events, const Procedure& procedure, const Method& method, Detail detail,
                    const Progress& progress) {
    Estimate result{.method = method, .events = events.size()};
    try {
        fill(result, events, procedure, detail, progress);
    } catch (const Unavailable& reason) {
        result.problem = reason.message();
    }
    return result;
}

}  // namespace

Cell valueOf(const std::optional<Quantity>& quantity) {
    return quantity ? cellOf(quantity->value) : Cell();
}

Cell errorOf(const std::optional<Quantity>& quantity) {
    return quantity ? cellOf(quantity->error.value_or(missing)) : Cell();
}

Cell lowOf(const std::optional<Quantity>& quantity) {
    return quantity && quantity->interval ? cellOf(quantity->interval->low) : Cell();
}

Cell highOf(const std::optional<Quantity>& quantity) {
    return quantity && quantity->interval ? cellOf(quantity->interval->high) : Cell();
}

Cell firmsOf(const std::optional<FirmCount>& firms) {
    return firms ? Cell(static_cast<double>(firms->firms)) : Cell();
}

Cell effectiveOf(const std::optional<FirmCount>& firms) {
    return firms ? Cell(firms->effective) : Cell();
}

const Quantity& Estimate::requireTheta() const {
    if (!theta)
        throw Unavailable(problem);
    return *theta;
}

const Quantity& Estimate::requireCash() const {
    if (!cash)
        throw Unavailable(theta ? Text::tr("This needs one value of cash, and each firm has its own. Untick \"%1\".")
                                      .arg(key::firmCash->label)
                                : problem);
    return *cash;
}

std::optional<ErrorType> Estimate::betterErrors() const {
    if (!method.outcomeRules.byFit.isEmpty() && errorType && errorType != ErrorType::Bootstrap)
        return ErrorType::Bootstrap;
    if (narrowness == Narrowness::UnequalNoise)
        return ErrorType::Firm;
    // With an outlier rule on, the jackknife would only trade one warning for the other.
    if (hasTooFewFirms() && method.outcomeRules.byFit.isEmpty() && method.fit.solver->scores != nullptr)
        return ErrorType::Jackknife;
    return std::nullopt;
}

QString Estimate::briefRemark() const {
    return (rowMessages() << (isTooNarrow() ? Text::tr("Its interval is too narrow.") : QString()))
        .join(u' ')
        .trimmed();
}

Estimate Estimate::unmarked() const {
    Estimate copy = *this;
    copy.narrowness = Narrowness::None;
    return copy;
}

bool Estimate::hasTooFewFirms() const {
    return firms && firms->effective < FirmCount::enough &&
           (errorType == ErrorType::Firm || errorType == ErrorType::FirmDate || errorType == ErrorType::Bootstrap);
}

QString Estimate::methodNote() const {
    const QString level = QString::number(100 * method.confidence);
    QString errors = Text::tr("No standard errors.");
    if (errorType && firms && isClustered(*errorType))
        errors = Text::tr("%1% intervals from %2 errors (%3).").arg(level, errorName(*errorType), firms->text());
    else if (errorType)
        errors = Text::tr("%1% intervals from %2 errors.").arg(level, errorName(*errorType));
    return Text::tr("%1. %2").arg(method.description(), (errors + u' ' + narrownessNote(narrowness)).trimmed());
}

QString Estimate::note() const {
    return Text::tr("N = %1.").arg(formatCount(events)) + u' ' + methodNote();
}

Estimate estimate(EventSpan events, const Method& method, const Progress& progress) {
    return estimateOf(events, Procedure(refitsSample(method.errors) ? events : EventSpan()), method, Detail::Whole,
                      progress);
}

Estimate estimate(const Sample& sample, const Method& method, const Progress& progress) {
    if (!refitsSample(method.errors))
        return estimate(sample.events(), method, progress);
    return estimateOf(sample.events(), Procedure::behind(sample, progress), method, Detail::Whole, progress);
}

Estimate estimate(const Procedure& procedure, const Method& method, const Progress& progress) {
    return estimateOf(procedure.selected(), procedure, method, Detail::Whole, progress);
}

Estimate bareEstimate(const Procedure& procedure, const Method& method, const Progress& progress) {
    return estimateOf(procedure.selected(), procedure, method, Detail::Intervals, progress);
}

Estimate pointEstimate(const Procedure& procedure, const Method& method, const Progress& progress) {
    return estimateOf(procedure.selected(), procedure, method, Detail::Values, progress);
}

Estimate headline(const Sample& sample, const Scenario& scenario, const Progress& progress) {
    return estimate(sample, Method(sample.source(), scenario), progress);
}

std::vector<Estimate> estimateAll(const Sample& sample, const Scenario& scenario, const Models& models,
                                  const Estimators& estimators, const Progress& progress) {
    std::vector<Scenario> variants;
    for (const Estimator* estimator : estimators)
        for (const Model model : estimator->ownScale ? std::vector{scenario[key::model]} : models)
            variants.push_back(scenario.with({key::estimator.is(estimator), key::model.is(model)}));
    std::vector<Estimate> results(variants.size());
    parallelSteps(variants.size(), progress,
                  [&](std::size_t i) { results[i] = headline(sample, variants[i], progress); });
    return results;
}

Estimators listedEstimators(const Scenario& scenario) {
    Estimators estimators = scenario[key::estimators];
    if (std::ranges::count(estimators, scenario[key::estimator]) == 0)
        estimators.push_back(scenario[key::estimator]);
    return estimators;
}

Estimators withLeastSquares(Estimators estimators) {
    std::erase(estimators, estimator::ols());
    estimators.insert(estimators.begin(), estimator::ols());
    return estimators;
}

std::optional<Quantity> Estimate::coefficient(const QString& id) const {
    for (const FurtherEstimate& one : further)
        if (one.term.id == id)
            return one.coefficient;
    return std::nullopt;
}

}  // namespace gw
