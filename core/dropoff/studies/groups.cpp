#include "dropoff/studies/groups.h"

#include "base/error.h"
#include "base/parallel.h"
#include "stats/linear_algebra.h"

#include <algorithm>
#include <map>

namespace gw {
namespace {

/// The covariance of the groups' thetas, as one regression with separate coefficients for each group would give it.
/// That regression is never formed: its blocks are the groups' own fits.
class StackedFit {
public:
    StackedFit(const std::vector<const GroupFit*>& fits, const Progress& progress) : fits_(fits), progress_(progress) {
        for (const GroupFit* fit : fits) {
            const Regression& regression = regressions_.emplace_back(fit->group.events, fit->estimate.method);
            thetas_.push_back(fit->estimate.requireTheta().value);
            rows_ += static_cast<double>(regression.design.rows());
            freedom_ += regression.design.degreesOfFreedom();
        }
    }

    [[nodiscard]] std::optional<stats::TestResult> test(ErrorType errors) const {
        const auto firm = [](const Event& event) -> qint64 { return event.firm; };
        const auto own = [](const Event& event) -> qint64 { return event.serial; };
        Spread spread;
        if (errors == ErrorType::Classical)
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
        return stats::equalityTest(thetas_, spread.matrix, spread.freedom);
    }

private:
    struct Spread {
        stats::LargeMatrix matrix;
        double freedom = 0;
    };
    using Pulls = std::map<qint64, std::vector<double>>;  ///< each cluster's, on each group's theta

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
            const Estimate& fit = fits_[g]->estimate;
            const stats::Design& design = regressions_[g].design;
            const std::optional<stats::Scores> scores = stats::scores(design, *fit.method.fit.solver, fit.fit);
            for (std::size_t i = 0; scores && i < design.rows(); ++i)
                addPull(pulls, clusterOf(*fits_[g]->group.events[i]), g,
                        stats::dot(scores->bread[regressions_[g].thetaColumn], design.row(i)) * scores->score[i]);
        }
        const auto count = static_cast<double>(pulls.size());
        return {outerSum(pulls, count / (count - 1) * (rows_ - 1) / freedom_), count - 1};
    }

    /// Stacked least squares has one variance of its errors. A robust fit keeps its own scale.
    [[nodiscard]] Spread classical() const {
        double pooled = 0;
        for (const GroupFit* fit : fits_)
            pooled += fit->estimate.fit.objective.value_or(0) / freedom_;
        Spread spread{zeros(), freedom_};
        for (std::size_t g = 0; g < fits_.size(); ++g) {
            const Estimate& fit = fits_[g]->estimate;
            const double error = numberOf(errorOf(fit.theta));
            spread.matrix[g][g] =
                error * error * (fit.method.fit.solver->isLeastSquares ? pooled / (fit.fit.scale * fit.fit.scale) : 1);
        }
        return spread;
    }

    [[nodiscard]] Spread jackknife() const {
        Pulls pulls;
        double fewest = rows_;
        for (std::size_t g = 0; g < fits_.size(); ++g) {
            const Estimate& fit = fits_[g]->estimate;
            const EventSpan events = fits_[g]->group.events;
            for (const FitWithoutFirm& without :
                 fitsWithoutEachFirm({events, Procedure(events), regressions_[g], fit.method, fit.fit}, progress_))
                addPull(pulls, without.first->firm, g, without.coefficients[regressions_[g].thetaColumn] - thetas_[g]);
            fewest = std::min(fewest, fit.firms.value_or(FirmCount()).effective);
        }
        const auto count = static_cast<double>(pulls.size());
        return {outerSum(pulls, (count - 1) / count), fewest};
    }

    const std::vector<const GroupFit*>& fits_;
    const Progress& progress_;
    std::vector<Regression> regressions_;
    std::vector<double> thetas_;
    double rows_ = 0;
    double freedom_ = 0;
};

}  // namespace

Groups fitGroups(std::vector<EventGroup> groups, const Method& method, const Progress& progress) {
    Groups result{.fits = std::vector<GroupFit>(groups.size())};
    parallelSteps(groups.size(), progress, [&](std::size_t i) {
        result.fits[i].estimate = estimate(groups[i].events, method, progress);
        if (groups[i].events.size() < minimumEvents)
            result.fits[i].estimate.problem = Text::tr("Too few events: a fit needs %1.").arg(minimumEvents);
        result.fits[i].group = std::move(groups[i]);
    });
    std::vector<const GroupFit*> usable;
    for (const GroupFit& fit : result.fits)
        if (!fit.group.isBlank && fit.estimate.theta && fit.estimate.theta->error && fit.estimate.converged())
            usable.push_back(&fit);
    result.compared = usable.size();
    if (usable.size() < 2)
        return result;
    const bool sandwich = method.fit.solver->scores != nullptr;
    result.errorType = sandwich ? method.errors : ErrorType::Classical;
    result.equality = StackedFit(usable, progress).test(*result.errorType);
    return result;
}

Groups fitGroups(const Sample& sample, const Scenario& scenario, const std::vector<Split>& splits,
                 const Progress& progress) {
    if (sample.events().empty())
        throw Unavailable(emptySampleText());
    std::vector<EventGroup> groups = splitEvents(sample.events(), sample.source(), splits.front(), progress);
    QString name = splitName(splits.front(), sample.source());
    if (splits.size() > 1) {
        groups = crossed(groups, splitEvents(sample.events(), sample.source(), splits.back(), progress));
        name = Text::tr("%1 and %2").arg(name, splitName(splits.back(), sample.source()));
    }
    Groups result = fitGroups(std::move(groups), Method(sample.source(), scenario), progress);
    result.name = name;
    return result;
}

QString equalityText(const Groups& groups) {
    if (groups.equality)
        return Text::tr("Test of equal thetas: F = %1, %2.")
            .arg(formatNumber(groups.equality->statistic, 2), pText(groups.equality->pValue));
    return groups.compared < 2 ? Text::tr("A test of equal thetas needs two groups with a theta and an error.")
                               : Text::tr("There are too few firms to test that so many thetas are equal.");
}

}  // namespace gw
