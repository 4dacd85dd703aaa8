#include "dropoff/rules/outlier.h"

#include "base/error.h"
#include "base/text.h"
#include "dropoff/regression.h"
#include "dropoff/rules/rule.h"
#include "stats/influence.h"
#include "table/citation.h"

#include <array>

namespace gw {
namespace {

Declaration<double> outlierBound(const QString& label, const QString& help, double usual) {
    return {.label = label,
            .help = help + u' ' + Text::tr("It selects on the outcome, and can bias theta."),
            .maximum = 1e6,
            .decimals = 2,
            .step = 0.5,
            .off = 0,
            .on = usual,
            .tried = {0, usual},
            .isCeiling = true};
}

void removeOutliers(Selection& selection, const Scenario& scenario) {
    const Regression regression(
        selection.events(),
        Method(selection.source(), scenario.with({key::estimator.is(estimator::ols()), key::winsorisePct.is(0)})));
    if (!regression.theta && scenario[key::maxDfbetas] > 0)
        throw Unavailable(regression.withoutTheta);
    const std::vector<stats::Diagnostics> all =
        stats::leastSquaresDiagnostics(regression.design, regression.thetaColumn);
    const auto n = static_cast<double>(all.size());
    const auto beyond = [](double value, double bound) { return bound > 0 && std::abs(value) > bound; };
    const std::array bounds{scenario[key::maxResidual], scenario[key::maxCooks], scenario[key::maxDfbetas]};
    auto next = all.begin();
    if (!all.empty())
        selection.removeIf([&](const Event&) {
            const stats::Diagnostics& one = *next++;
            return selection.charge(key::maxResidual, beyond(one.studentised, bounds[0])) ||
                   selection.charge(key::maxCooks, beyond(n * one.cooks, bounds[1])) ||
                   selection.charge(key::maxDfbetas, beyond(std::sqrt(n) * one.dfbetas, bounds[2]));
        });
}

}  // namespace

namespace key {

const Key<double> maxResidual("max_residual", [] {
    return outlierBound(Text::tr("Residual"),
                        Text::tr("Removes events further than this from the least-squares line, in standard errors of "
                                 "the fit without them. The usual bound is 3."),
                        3);
});

const Key<double> maxCooks("max_cooks", [] {
    return outlierBound(Text::tr("Cook's distance"),
                        Text::tr("Removes events that pull the whole line: those whose Cook's distance, times N, is "
                                 "above this. The usual bound is 4."),
                        4);
});

const Key<double> maxDfbetas("max_dfbetas", [] {
    return outlierBound(
        Text::tr("DFBETAS"),
        cited(Text::tr(
                  "Removes events that pull theta: those whose DFBETAS, times √N, is beyond this. The usual bound is "
                  "2. The ERA study uses DFBETAS only to test how sensitive theta is, and not to choose its sample."),
              "Vo, Gellard and Mero 2013, section VI(i)"),
        2);
});

const Key<double> winsorisePct("winsorise_pct", [] {
    Declaration<double> declared =
        outlierBound(Text::tr("Winsorise"),
                     Text::tr("Removes nothing, but pulls each tail of the scaled drop in to this percentile."), 1);
    declared.maximum = 49;
    declared.unit = "%";
    declared.isCeiling = false;
    return declared;
});

}  // namespace key

bool judgesOutliers(const Scenario& scenario) {
    return scenario[key::maxResidual] + scenario[key::maxCooks] + scenario[key::maxDfbetas] > 0;
}

Rule outlierRule() {
    return {.id = "outlier",
            .label = Text::tr("Outliers"),
            .help = Text::tr("One pass, after every other rule, judged on the least-squares fit of the scenario's "
                             "model, so that all fits share one sample. It selects on the outcome."),
            .settings = {key::maxResidual, key::maxCooks, key::maxDfbetas, key::winsorisePct},
            .selectsOnOutcome = true,
            .apply = [](Selection& selection, const Scenario& scenario) {
                try {
                    if (judgesOutliers(scenario))
                        removeOutliers(selection, scenario);
                } catch (const Unavailable& reason) {
                    selection.notice(Text::tr("Outliers could not be judged. %1").arg(reason.message()));
                }
            }};
}

}  // namespace gw
