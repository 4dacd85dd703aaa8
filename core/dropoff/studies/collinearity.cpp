#include "dropoff/studies/collinearity.h"

#include "base/error.h"
#include "base/text.h"
#include "stats/descriptive.h"

#include <algorithm>
#include <cmath>

namespace gw {

Collinearity collinearity(const Sample& sample, const Scenario& scenario, double reference, const Progress& progress) {
    if (sample.events().empty())
        throw Unavailable(emptySampleText());
    Collinearity result{.estimate = headline(sample, scenario, progress)};
    std::vector<double> dividends;
    std::vector<double> credits;
    for (const Event* event : sample.events()) {
        const double tenths = event->frankingPct / 10;
        const bool partly = tenths > 0 && tenths < 10;
        ++result.franking.at(static_cast<std::size_t>(partly ? std::clamp(std::round(tenths), 1.0, 9.0) : tenths));
        dividends.push_back(event->dividend);
        credits.push_back(event->credit());
    }
    result.dividendCredit = stats::correlation(dividends, credits);
    const Estimate& fit = result.estimate;
    if (!fit.covariance)
        return result;
    const Regression regression(sample.events(), fit.method);
    if (!regression.cash || !regression.theta)
        return result;

    const auto equals = [](stats::Contrast contrast, double value) {
        contrast.offset -= value;
        return contrast;
    };
    const auto test = [&](const QString& id, const QString& label, const std::vector<stats::Contrast>& contrasts) {
        if (const std::optional<stats::TestResult> outcome =
                stats::waldTest(contrasts, fit.fit.coefficients, *fit.covariance))
            result.tests.push_back({.id = id, .label = label, .test = *outcome});
    };

    test("cash_one", Text::tr("Cash = 1"), {equals(*regression.cash, 1)});
    test("theta_reference", Text::tr("Theta = %1").arg(exactNumber(reference)), {equals(*regression.theta, reference)});
    test("cash_one_theta_zero", Text::tr("Cash = 1 and theta = 0"), {equals(*regression.cash, 1), *regression.theta});
    if (regression.package)
        test("package_one", Text::tr("Package = 1"), {equals(*regression.package, 1)});
    for (const std::size_t cashColumn : regression.columnsOf(Term::Role::Cash)) {
        const stats::Design alone = regression.design.withoutRegressor(regression.thetaColumn);
        if (const stats::Fit without = stats::fit(alone, fit.method.fit, progress); without.hasCoefficients()) {
            result.cashAlone = without.coefficients[cashColumn];
            // For Models 1 and 3 this fit is the baseline of R².
            result.rSquaredAlone =
                fit.method.dividesByDividend() ? 0 : stats::rSquared(alone, fit.method.fit, without, nullptr, progress);
        }

        result.regressors =
            stats::correlation(regression.design.x(cashColumn), regression.design.x(regression.thetaColumn));
        result.estimates = stats::correlation(*regression.cash, *regression.theta, *fit.covariance);
        result.ellipse = stats::confidenceEllipse(*regression.cash, *regression.theta, fit.fit.coefficients,
                                                  *fit.covariance, fit.method.confidence);
    }
    return result;
}

}  // namespace gw
