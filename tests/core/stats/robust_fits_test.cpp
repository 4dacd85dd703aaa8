#include "dropoff/regression.h"
#include "dropoff/sample.h"
#include "stats/bisquare.h"
#include "stats/descriptive.h"
#include "stats/elemental.h"
#include "stats/kernels.h"
#include "stats/lts.h"
#include "stats/s_estimate.h"
#include "support/support.h"

#include <cmath>

namespace gw::test {
namespace {

using namespace stats;

const std::array allEstimators{&solver::ols(), &solver::mmSas(), &solver::mmR(), &solver::m(),
                               &solver::lts(), &solver::s(),     &solver::lad()};

/// y = 1·x0 + 2·x1 + … + noise, with a share of the rows thrown far off.
Design plantedDesign(std::size_t n, std::size_t p, double noise, double spoiled, std::uint64_t seed) {
    Random random(seed);
    Design design(n, p);
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t j = 0; j < p; ++j) {
            design.x(j)[i] = j == 0 ? 1 : random.normal();
            design.y()[i] += static_cast<double>(j + 1) * design.x(j)[i];
        }
        design.y()[i] += (noise * random.normal()) + (random.chance(spoiled) ? 50 + (10 * random.uniform()) : 0);
    }
    return design;
}

/// The least value of `loss` over the exact fits through every pair of rows.
double bestOverPairs(const Design& design, const std::function<double(const Vector&)>& loss) {
    double best = HUGE_VAL;
    ElementalFit elemental(design);
    for (std::size_t i = 0; i < design.rows(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            elemental.clear();
            if (elemental.add(i) && elemental.add(j))
                best = std::min(best, loss(elemental.coefficients()));
        }
    }
    return best;
}

class RobustFitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void recoverPlantedValuesThroughOutliers() {
        for (const std::size_t p : {1, 2, 3, 6}) {
            const Design design = plantedDesign(600, p, 0.1, 0.15, p);
            QVERIFY(fit(design, {}).coefficients[0] > 5);
            for (const Solver* estimator : std::span(allEstimators).subspan(1)) {
                const Fit found = fit(design, {.solver = estimator});
                QCOMPARE(found.outcome, Outcome::Converged);
                for (std::size_t j = 0; j < p; ++j)
                    GW_NEAR(found.coefficients[j], static_cast<double>(j + 1), 0.05);
            }
        }
    }

    void reportExactFits() {
        for (const Solver* estimator : allEstimators) {
            const bool resists = estimator != &solver::ols() && estimator != &solver::lad();
            const Fit found = fit(plantedDesign(100, 2, 0, resists ? 0.1 : 0, 1), {.solver = estimator});
            QCOMPARE(found.outcome, Outcome::ExactFit);
            GW_NEAR(found.coefficients[1], 2, 1e-9);
        }
    }

    void refuseCollinearColumns() {
        Design design = plantedDesign(50, 2, 1, 0, 1);
        std::ranges::fill(design.x(1), 3.0 / 7);
        for (const Solver* estimator : allEstimators)
            QCOMPARE(fit(design, {.solver = estimator}).outcome, Outcome::Collinear);
    }

    void followAChangeOfUnits() {
        const Design design = plantedDesign(300, 2, 1, 0.1, 4);
        Design rescaled = design;
        for (std::size_t i = 0; i < design.rows(); ++i) {
            rescaled.y()[i] *= 1e-6;
            rescaled.x(1)[i] *= 1e5;
        }
        for (const Solver* estimator : allEstimators)
            GW_NEAR(1e11 * fit(rescaled, {.solver = estimator}).coefficients[1],
                    fit(design, {.solver = estimator}).coefficients[1], 1e-8);
    }

    // Rounded values put many rows on one vertex, which is where a simplex method goes wrong.
    void ladEqualsTheBestVertex() {
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            Design design = plantedDesign(12 + (seed % 30), 2, 2, 0.1, seed);
            for (const std::span<double> column : {design.y(), design.x(1)})
                for (double& value : column)
                    value = seed % 2 == 0 ? std::round(value) : value;
            const double best = bestOverPairs(design, [&](const Vector& b) {
                const std::vector<double> r = residuals(design, b);
                return std::transform_reduce(r.begin(), r.end(), 0.0, std::plus(),
                                             [](double v) { return std::abs(v); });
            });
            GW_NEAR(fit(design, {.solver = &solver::lad()}).objective.value_or(0), best, 1e-9 * best);
        }
    }

    void ltsAndSMatchAnExhaustiveSearch() {
        for (std::uint64_t seed = 0; seed < 25; ++seed) {
            const Design design = plantedDesign(20 + (2 * seed), 2, 3, 0.15, seed);
            const double lts = bestOverPairs(
                design, [&](const Vector& b) { return concentrate(design, b, {}).objective.value_or(HUGE_VAL); });
            QVERIFY(fit(design, {.solver = &solver::lts()}).objective.value_or(HUGE_VAL) <= lts * (1 + 1e-9));
            const double scale = bestOverPairs(design, [&](const Vector& b) {
                return descendScale(design, b, halfBreakdown, {}).objective.value_or(HUGE_VAL);
            });
            GW_NEAR(fit(design, {.solver = &solver::mmR()}).scale, scale, 1e-9 * scale);
        }
    }

    void vectorAndScalarKernelsAgree() {
        for (const std::size_t p : {1, 2, 3, 5}) {
            const Design design = plantedDesign(333, p, 1, 0.1, p);
            for (const Solver* estimator : allEstimators) {
                const Fit vector = fit(design, {.solver = estimator});
                useScalarKernels(true);
                const std::string_view target = kernelTarget();
                const Fit scalar = fit(design, {.solver = estimator});
                useScalarKernels(false);
                QVERIFY(target == "SCALAR" || target == "EMU128");
                GW_NEAR(scalar.scale, vector.scale, 1e-10);
                GW_NEAR(scalar.coefficients[p - 1], vector.coefficients[p - 1], 1e-10);
            }
        }
    }

    void theScaleSolvesItsEquation() {
        const Design design = plantedDesign(200, 2, 1, 0.2, 9);
        const Vector b{1, 2};
        const double scale = mScale(design, b, quarterBreakdown);
        double chi = 0;
        for (const double r : residuals(design, b))
            chi += 1 - std::pow(std::max(0.0, 1 - std::pow(r / scale / 2.9366, 2)), 3);
        GW_NEAR(chi / 198, 0.2500492578, 1e-12);
    }

    void descriptiveStatisticsMatchR() {
        const std::vector<double> values{2, 9, 4, 4, 7, 1};
        GW_NEAR(quantile(values, 0.9), 8, 1e-12);
        GW_NEAR(summarise(values).sd.value_or(0), 3.01662062579967, 1e-12);
        QCOMPARE(median(values), 4.0);
        QCOMPARE(histogram(values, 4).counts, (std::vector<std::size_t>{1, 1, 2, 1, 1}));
    }
};

GW_SUITE(RobustFitsTest)

class RobustFitsSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // "Speed never buys a worse optimum": the usual search against one twenty times as hard, on resamples of real data.
    void theQuickSearchFindsWhatAThoroughOneDoes() {
        GW_NEEDS_SHARED();
        const Sample sample(realProject().events(), {});
        for (std::uint64_t draw = 0; draw < 80; ++draw) {
            const Method method(sample.source(),
                                scenarioWith({QString("model=%1").arg((draw % 4) + 1),
                                              draw % 8 < 4 ? "market_adjust=true" : "market_adjust=false"}));
            const Design whole = Regression(sample.events(), method).design;
            const Design design = whole.withRows(Random(draw).subset(whole.rows(), whole.rows() * 9 / 10));
            const double scale = fit(design, {.solver = &solver::mmR(), .effort = 20}).scale;
            GW_NEAR(fit(design, {.solver = &solver::mmR()}).scale, scale, 1e-9 * scale);
            const double trimmed = fit(design, {.solver = &solver::lts(), .effort = 20}).objective.value_or(0);
            GW_NEAR(fit(design, {.solver = &solver::lts()}).objective.value_or(0), trimmed, ltsNearTie * trimmed);
        }
    }
};

GW_SUITE_WITH(RobustFitsSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "robust_fits_test.moc"
