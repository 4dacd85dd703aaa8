#include "dropoff/firm_errors.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "stats/clusters.h"

#include <algorithm>
#include <numeric>

namespace gw {
namespace {

/// The coefficients that the whole procedure gives on other candidates. Absent if they cannot all be estimated.
std::optional<stats::Vector> refitOn(Candidates candidates, const FittedSample& fitted, const Progress& progress) {
    try {
        const stats::Design design =
            Regression(fitted.procedure.over(std::move(candidates)).selected(), fitted.method).design;
        if (design.regressors() != fitted.regression.design.regressors())
            return std::nullopt;
        const stats::Fit fit = stats::fit(design, fitted.method.fit, progress);
        return fit.hasCoefficients() ? std::optional(fit.coefficients) : std::nullopt;
    } catch (const Unavailable&) {
        return std::nullopt;
    }
}

/// Throws Unavailable, naming the firm, if one of the fits is absent.
std::vector<FitWithoutFirm> namedByFirm(const std::vector<std::optional<stats::Vector>>& fits,
                                        const std::function<const Event*(std::size_t)>& firstEventOf) {
    std::vector<FitWithoutFirm> without;
    for (const std::optional<stats::Vector>& b : fits) {
        const Event* first = firstEventOf(without.size());
        if (!b)
            throw Unavailable(Text::tr("The jackknife gives no errors, because without %1 the model cannot be fitted.")
                                  .arg(first->ticker));
        without.push_back({first, *b});
    }
    return without;
}

std::vector<int> firmsOfRows(EventSpan events) {
    std::vector<int> firms(events.size());
    std::ranges::transform(events, firms.begin(), &Event::firm);
    return firms;
}

std::optional<stats::Covariance> firmDateCovariance(const FittedSample& fitted) {
    const EventSpan events = fitted.events;
    const QDate first = std::ranges::min(events, {}, &Event::exDate)->exDate;
    std::vector<int> dates(events.size());
    std::vector<int> both(events.size());  // a sample has one event for each firm and date
    std::ranges::transform(events, dates.begin(),
                           [&](const Event* e) { return static_cast<int>(first.daysTo(e->exDate)); });
    std::iota(both.begin(), both.end(), 0);
    return stats::twoWayCovariance(fitted.regression.design, *fitted.method.fit.solver, fitted.fit, firmsOfRows(events),
                                   dates, both);
}

/// The covariance of the coefficients over draws of whole firms (Cameron, Gelbach and Miller 2008, the pairs cluster
/// bootstrap). The draws are those of the Resampling page.
std::optional<stats::Covariance> bootstrapCovariance(const FittedSample& fitted, const Progress& progress) {
    const std::vector<std::span<const Candidate>> firms = fitted.procedure.firms();
    if (firms.size() < 2 || !fitted.fit.hasSpread())
        return std::nullopt;
    std::vector<std::optional<stats::Vector>> draws(fitted.method.bootstrapDraws);
    parallelFor(draws.size(), progress, [&](std::size_t index) {
        stats::Random random(fitted.method.fit.seed, index + 1);
        draws[index] = refitOn(drawFirms(firms, random), fitted, progress);
    });
    std::vector<stats::Vector> fits;
    for (const std::optional<stats::Vector>& draw : draws)
        if (draw)
            fits.push_back(*draw);
    // The draws that fail are the least informative ones, so leaving many of them out would understate the error.
    constexpr double leastShareFitted = 0.95;
    if (static_cast<double>(fits.size()) < leastShareFitted * static_cast<double>(draws.size()))
        throw Unavailable(
            Text::tr(
                "The bootstrap gives no errors, because the model cannot be fitted to %1 of its %2 draws of firms.")
                .arg(formatCount(draws.size() - fits.size()), formatCount(draws.size())));
    return stats::Covariance{.matrix = stats::covarianceOfDraws(fits, fitted.regression.design.regressors()),
                             .degreesOfFreedom = static_cast<double>(std::min(firms.size(), fits.size()) - 1)};
}

}  // namespace

QString FirmCount::text() const {
    return Text::tr("%1 firms, %2 effective").arg(formatCount(firms), formatNumber(effective, 1));
}

std::optional<FirmCount> countFirms(EventSpan events, const Regression& regression, std::size_t column,
                                    EventSpan period) {
    const std::vector<std::size_t> starts = firmStarts(events);
    const std::optional<stats::ClusterShares> shares = stats::clusterShares(regression.design, column, starts);
    if (!shares)
        return std::nullopt;
    return FirmCount{firmStarts(period).size(), shares->effective, events[starts[shares->largest]]->ticker,
                     shares->largestShare};
}

std::optional<FirmCount> countFirms(EventSpan events, const Regression& regression) {
    std::optional<FirmCount> worst;
    for (const std::size_t column : regression.columnsOf(Term::Role::Theta))
        if (const std::optional<FirmCount> count = countFirms(events, regression, column, events);
            count && (!worst || count->effective <= worst->effective))
            worst = count;
    return worst;
}

std::optional<stats::Covariance> covarianceOf(ErrorType type, const FittedSample& fitted, const Progress& progress) {
    progress.checkpoint();
    const stats::Design& design = fitted.regression.design;
    const stats::Solver& solver = *fitted.method.fit.solver;
    if (type == ErrorType::Classical)
        return stats::classicalCovariance(design, solver, fitted.fit, progress);
    if (type == ErrorType::White)
        return stats::whiteCovariance(design, solver, fitted.fit);
    if (type == ErrorType::FirmDate)
        return firmDateCovariance(fitted);
    if (type == ErrorType::Bootstrap)
        return bootstrapCovariance(fitted, progress);
    const std::optional<stats::Covariance> clustered =
        stats::clusteredCovariance(design, solver, fitted.fit, firmsOfRows(fitted.events));
    // The jackknife needs a smooth estimator and two firms, as clustering does.
    if (type == ErrorType::Jackknife && clustered)
        return jackknifeCovariance(fitsWithoutEachFirm(fitted, progress), fitted);
    return clustered;
}

std::vector<FitWithoutFirm> fitsWithoutEachFirm(const FittedSample& fitted, const Progress& progress) {
    const Method& method = fitted.method;
    const std::vector<std::span<const Candidate>> firms = fitted.procedure.firms();
    std::vector<std::optional<stats::Vector>> fits(firms.size());
    if (method.fit.solver->isLeastSquares && method.hasModel() && method.winsorise == 0 && method.terms.empty() &&
        !fitted.procedure.hasRules())
        fits = stats::leastSquaresWithoutEach(fitted.regression.design, fitted.fit.coefficients,
                                              firmStarts(fitted.events));
    else
        parallelFor(firms.size(), progress, [&](std::size_t g) {
            Candidates others = fitted.procedure.candidates();
            std::erase_if(others, [firm = firms[g].front().usual->firm](const Candidate& one) {
                return one.usual->firm == firm;
            });
            fits[g] = refitOn(std::move(others), fitted, progress);
        });
    return namedByFirm(fits, [&](std::size_t g) { return firms[g].front().usual; });
}

std::vector<FitWithoutFirm> stepsWithoutEachFirm(const FittedSample& fitted) {
    const stats::Design& design = fitted.regression.design;
    const std::optional<stats::Scores> scores = stats::scores(design, *fitted.method.fit.solver, fitted.fit);
    if (!scores)
        throw Unavailable(Text::tr("With so many events the jackknife is approximated, and %1 does not allow that.")
                              .arg(fitted.method.estimator->label));
    const std::vector<std::size_t> starts = firmStarts(fitted.events);
    return namedByFirm(stats::oneStepWithoutEach(design, fitted.fit.coefficients, *scores, starts),
                       [&](std::size_t g) { return fitted.events[starts[g]]; });
}

stats::Covariance jackknifeCovariance(const std::vector<FitWithoutFirm>& fits, const FittedSample& fitted) {
    std::vector<stats::Vector> without;
    std::ranges::transform(fits, std::back_inserter(without), &FitWithoutFirm::coefficients);
    const std::optional<FirmCount> count = countFirms(fitted.events, fitted.regression);
    return {.matrix = stats::jackknifeMatrix(without, fitted.fit.coefficients, fitted.regression.design.regressors()),
            .degreesOfFreedom = count ? count->effective : static_cast<double>(without.size() - 1)};
}

}  // namespace gw
