#include "dropoff/studies/equality.h"

#include "base/error.h"
#include "base/text.h"
#include "stats/descriptive.h"
#include "stats/influence.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"
#include "stats/wild_bootstrap.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gw {
namespace {

/// The covariance of one coefficient across the groups, as one regression with separate coefficients for each group
/// would give it. That regression is never formed: its blocks are the groups' own fits.
class StackedFit {
public:
    StackedFit(const std::vector<FittedPart>& fits, Term::Role of, const Progress& progress)
        : fits_(fits), progress_(progress) {
        for (const FittedPart& fit : fits) {
            const Regression& regression = regressions_.emplace_back(fit.events, fit.estimate->method);
            column_ = regression.columnsOf(of).front();
            values_.push_back(fit.estimate->fit.coefficients[column_]);
            rows_ += static_cast<double>(regression.design.rows());
            freedom_ += regression.design.degreesOfFreedom();
        }
    }

    [[nodiscard]] std::optional<stats::TestResult> test(ErrorType errors) const {
        const auto firm = [](const Event& event) -> qint64 { return event.firm; };
        const auto own = [](const Event& event) -> qint64 { return event.serial; };
        Spread spread;
        if (errors == ErrorType::Classical || errors == ErrorType::Bootstrap)
            spread = classical();
        else if (errors == ErrorType::Jackknife)
            spread = jackknife();
        else
            spread = errors == ErrorType::White ? clustered(own) : clustered(firm);
        if (errors == ErrorType::White)
            spread.freedom = freedom_;
        if (errors == ErrorType::FirmDate) {
            const Spread dates = clustered([](const Event& event) { return event.exDate.toJulianDay(); });
            const Spread both = clustered(own);
            for (std::size_t g = 0; g < fits_.size(); ++g)
                for (std::size_t h = 0; h < fits_.size(); ++h)
                    spread.matrix[g][h] += dates.matrix[g][h] - both.matrix[g][h];
            spread.freedom = std::min(spread.freedom, dates.freedom);
        }
        return stats::equalityTest(values_, spread.matrix, spread.freedom);
    }

private:
    struct Spread {
        stats::LargeMatrix matrix;
        double freedom = 0;
    };
    using Pulls = std::map<qint64, std::vector<double>>;  ///< each cluster's, on each group's coefficient

    [[nodiscard]] stats::LargeMatrix zeros() const { return {fits_.size(), std::vector<double>(fits_.size())}; }

    void addPull(Pulls& pulls, qint64 cluster, std::size_t group, double pull) const {
        pulls.try_emplace(cluster, fits_.size()).first->second[group] += pull;
    }

    [[nodiscard]] stats::LargeMatrix outerSum(const Pulls& pulls, double factor) const {
        stats::LargeMatrix sum = zeros();
        for (const auto& [cluster, pull] : pulls)
            for (std::size_t g = 0; g < pull.size(); ++g)
                for (std::size_t h = 0; h < pull.size() && pull[g] != 0; ++h)
                    sum[g][h] += factor * pull[g] * pull[h];
        return sum;
    }

    [[nodiscard]] Spread clustered(qint64 (*clusterOf)(const Event&)) const {
        Pulls pulls;
        for (std::size_t g = 0; g < fits_.size(); ++g) {
            progress_.checkpoint();
            const Estimate& fit = *fits_[g].estimate;
            const stats::Design& design = regressions_[g].design;
            const std::optional<stats::Scores> scores = stats::scores(design, *fit.method.fit.solver, fit.fit);
            for (std::size_t i = 0; scores && i < design.rows(); ++i)
                addPull(pulls, clusterOf(*fits_[g].events[i]), g,
                        stats::dot(scores->bread[column_], design.row(i)) * scores->score[i]);
        }
        const auto count = static_cast<double>(pulls.size());
        return {outerSum(pulls, count / (count - 1) * (rows_ - 1) / freedom_), count - 1};
    }

    /// Stacked least squares has one variance of its errors. A robust fit keeps its own scale.
    [[nodiscard]] Spread classical() const {
        double pooled = 0;
        for (const FittedPart& fit : fits_)
            pooled += fit.estimate->fit.objective.value_or(0) / freedom_;
        Spread spread{zeros(), freedom_};
        for (std::size_t g = 0; g < fits_.size(); ++g) {
            const Estimate& fit = *fits_[g].estimate;
            const double error = std::sqrt(fit.covariance.value_or(stats::Covariance()).matrix[column_][column_]);
            spread.matrix[g][g] =
                error * error * (fit.method.fit.solver->isLeastSquares ? pooled / (fit.fit.scale * fit.fit.scale) : 1);
        }
        return spread;
    }

    [[nodiscard]] Spread jackknife() const {
        Pulls pulls;
        double fewest = rows_;
        for (std::size_t g = 0; g < fits_.size(); ++g) {
            const Estimate& fit = *fits_[g].estimate;
            const EventSpan events = fits_[g].events;
            for (const FitWithoutFirm& without :
                 fitsWithoutEachFirm({events, Procedure(events), regressions_[g], fit.method, fit.fit}, progress_))
                addPull(pulls, without.first->firm, g, without.coefficients[column_] - values_[g]);
            fewest = std::min(fewest, fit.firms.value_or(FirmCount()).effective);
        }
        const auto count = static_cast<double>(pulls.size());
        return {outerSum(pulls, (count - 1) / count), fewest};
    }

    const std::vector<FittedPart>& fits_;
    const Progress& progress_;
    std::vector<Regression> regressions_;
    std::size_t column_ = 0;  ///< of the coefficient that is compared
    std::vector<double> values_;
    double rows_ = 0;
    double freedom_ = 0;
};

/// Huber's pseudo-residuals, s·ψ(u) ÷ mean ψ′: least squares on the fitted values plus these gives back the robust fit.
/// LAD and LTS have no ψ′, so their rough scores are scaled to give theta the standard error that the fit has.
std::vector<double> pseudoResiduals(const Regression& regression, const Estimate& fit) {
    const stats::Design& design = regression.design;
    const stats::Solver& solver = *fit.method.fit.solver;
    if (std::optional<stats::Scores> scores = stats::scores(design, solver, fit.fit)) {
        for (const double slope = stats::mean(scores->slope); double& score : scores->score)
            score /= slope;
        return std::move(scores->score);
    }
    const std::optional<stats::Scores> rough =
        solver.roughScore != nullptr ? stats::roughScores(design, solver, fit.fit) : std::nullopt;
    if (!rough)
        return stats::residuals(design, fit.fit.coefficients);
    std::vector<double> scores = rough->score;
    const double meanSquare =
        std::inner_product(scores.begin(), scores.end(), scores.begin(), 0.0) / static_cast<double>(scores.size());
    const double factor = numberOf(errorOf(fit.theta)) /
                          std::sqrt(meanSquare * rough->bread[regression.thetaColumn][regression.thetaColumn]);
    std::ranges::transform(scores, scores.begin(), [&](double score) { return score * factor; });
    return scores;
}

stats::TestedFit testedFit(EventSpan events, const Estimate& fit, Term::Role of) {
    const Regression regression(events, fit.method);
    stats::TestedFit tested{.design = regression.design, .tested = regression.columnsOf(of)};
    const std::vector<double> own = stats::residuals(regression.design, fit.fit.coefficients);
    const std::vector<double> pseudo = pseudoResiduals(regression, fit);
    for (std::size_t i = 0; i < events.size(); ++i) {
        tested.design.y()[i] += pseudo[i] - own[i];
        tested.clusters.push_back(events[i]->firm);
    }
    return tested;
}

QString tooFewFirmsText() {
    return Text::tr("There are too few firms to compare so many groups.");
}

/// Replaces the p-value of Wald's test, or withdraws the test and says why.
void takeWildP(EqualityTest& test, const std::vector<FittedPart>& parts, const std::vector<stats::TestedFit>& fits,
               const Method& method, const Progress& progress) {
    const auto hasOneFirm = [](const FittedPart& part) {
        return part.events.front()->firm == part.events.back()->firm;
    };
    if (const auto lone = std::ranges::find_if(parts, hasOneFirm); lone != parts.end()) {
        test.result.reset();
        test.obstacle =
            Text::tr(
                "The test judges a difference by how much firms vary within each group, and \"%1\" has only one firm.")
                .arg(lone->name);
        return;
    }
    const std::optional<double> p =
        test.result ? stats::wildEqualityP(fits, {method.wildDraws, method.fit.seed}, progress) : std::nullopt;
    if (test.result && p) {
        test.result->pValue = *p;
        return;
    }
    test.result.reset();
    test.obstacle = test.obstacle.isEmpty() ? tooFewFirmsText() : test.obstacle;
}

}  // namespace

QString EqualityTest::statement() const {
    const bool ofTheta = of == Term::Role::Theta;
    if (!result)
        return (ofTheta ? Text::tr("There is no test of equal thetas.")
                        : Text::tr("There is no test of equal values of cash.")) +
               u' ' + obstacle;
    return (ofTheta ? Text::tr("The test of equal thetas gives F = %1 and %2.")
                    : Text::tr("The test of equal values of cash gives F = %1 and %2."))
        .arg(formatNumber(result->statistic, 2), pText(result->pValue));
}

QString EqualityTest::meaning() const {
    constexpr double usualLevel = 0.05;
    if (!result)
        return {};
    return result->pValue <= usualLevel ? Text::tr("Chance alone would seldom give differences so large.")
                                        : Text::tr("Differences of this size could be chance.");
}

EqualityTest testEquality(Term::Role of, const std::vector<FittedPart>& parts, const Progress& progress) {
    EqualityTest test{.of = of};
    std::vector<FittedPart> usable;
    std::ranges::copy_if(parts, std::back_inserter(usable), [](const FittedPart& part) {
        return part.estimate->theta && part.estimate->theta->error && part.estimate->converged();
    });
    test.compared = usable.size();
    if (usable.size() < 2) {
        test.obstacle = Text::tr("It needs two groups that each have a theta with a standard error.");
        return test;
    }
    const Method& method = usable.front().estimate->method;
    if (of == Term::Role::Cash && !method.estimatesCash()) {
        test.obstacle = method.firmCash ? Text::tr("Each firm already has its own value of cash.")
                                        : Text::tr("This form of the regression does not estimate cash separately.");
        return test;
    }
    if (method.fit.solver->scores == nullptr)
        test.errorType = usable.front().estimate->errorType.value_or(ErrorType::Classical);
    else
        test.errorType = method.errors == ErrorType::Bootstrap ? ErrorType::Firm : method.errors;
    try {
        test.result = StackedFit(usable, of, progress).test(test.errorType);
    } catch (const Unavailable& reason) {
        test.obstacle = reason.message();
        return test;
    }
    test.obstacle = test.result ? QString() : tooFewFirmsText();
    if (method.legacy.takesWaldP)
        return test;
    std::vector<stats::TestedFit> fits;
    fits.reserve(usable.size());
    for (const FittedPart& part : usable)
        fits.push_back(testedFit(part.events, *part.estimate, of));
    takeWildP(test, usable, fits, method, progress);
    return test;
}

EqualityTest testEqualPeriods(EventSpan events, const Estimate& fit, const std::vector<FittedPart>& parts,
                              const Progress& progress) {
    EqualityTest test{.errorType = fit.errorType.value_or(ErrorType::Firm), .compared = parts.size()};
    if (!fit.covariance || !fit.converged()) {
        test.obstacle = Text::tr("It needs a fit that has converged and has standard errors.");
        return test;
    }
    std::vector<stats::Contrast> gaps;
    for (const Quantity& theta : std::span(fit.periodThetas).subspan(1))
        gaps.push_back({.weights = stats::plus(theta.contrast.weights, fit.periodThetas.front().contrast.weights, -1)});
    test.result = stats::waldTest(gaps, fit.fit.coefficients, *fit.covariance);
    test.obstacle = test.result ? QString() : tooFewFirmsText();
    if (!fit.method.legacy.takesWaldP)
        takeWildP(test, parts, {testedFit(events, fit, Term::Role::Theta)}, fit.method, progress);
    return test;
}

}  // namespace gw
