#include "dropoff/firm_errors.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "stats/clusters.h"

#include <algorithm>
#include <numeric>

namespace gw {
namespace {

std::vector<std::size_t> firmStarts(EventSpan events) {
    std::vector<std::size_t> starts;
    for (std::size_t i = 0; i < events.size(); ++i)
        if (i == 0 || events[i]->firm != events[i - 1]->firm)
            starts.push_back(i);
    return starts;
}

std::optional<stats::Vector> fitWithoutFirm(EventSpan events, int firm, const Regression& whole, const Method& method,
                                            const Progress& progress) {
    std::vector<const Event*> others(events.begin(), events.end());
    std::erase_if(others, [&](const Event* event) { return event->firm == firm; });
    try {
        const stats::Design design = Regression(others, method).design;
        const stats::Fit fit =
            design.regressors() == whole.design.regressors() ? stats::fit(design, method.fit, progress) : stats::Fit();
        return fit.hasCoefficients() ? std::optional(fit.coefficients) : std::nullopt;
    } catch (const Unavailable&) {
        return std::nullopt;
    }
}

}  // namespace

QString FirmCount::text() const {
    return Text::tr("%1 firms, %2 effective").arg(formatCount(firms), formatNumber(effective, 1));
}

std::optional<FirmCount> countFirms(EventSpan events, const Regression& regression) {
    const std::vector<std::size_t> starts = firmStarts(events);
    std::optional<FirmCount> worst;
    for (const std::size_t column : regression.columnsOf(Term::Role::Theta)) {
        const std::optional<stats::ClusterShares> shares = stats::clusterShares(regression.design, column, starts);
        if (shares && (!worst || shares->effective <= worst->effective))
            worst = {starts.size(), shares->effective, events[starts[shares->largest]]->ticker, shares->largestShare};
    }
    return worst;
}

std::optional<stats::Covariance> firmDateCovariance(EventSpan events, const Regression& regression,
                                                    const Method& method, const stats::Fit& fit) {
    const QDate first = std::ranges::min(events, {}, &Event::exDate)->exDate;
    std::vector<int> firms(events.size());
    std::vector<int> dates(events.size());
    std::vector<int> both(events.size());  // a sample has one event for each firm and date
    std::ranges::transform(events, firms.begin(), &Event::firm);
    std::ranges::transform(events, dates.begin(),
                           [&](const Event* e) { return static_cast<int>(first.daysTo(e->exDate)); });
    std::iota(both.begin(), both.end(), 0);
    return stats::twoWayCovariance(regression.design, *method.fit.solver, fit, firms, dates, both);
}

std::vector<FitWithoutFirm> fitsWithoutEachFirm(EventSpan events, const Regression& regression, const Method& method,
                                                const stats::Fit& fit, const Progress& progress) {
    const std::vector<std::size_t> starts = firmStarts(events);
    std::vector<std::optional<stats::Vector>> fits(starts.size());
    if (method.fit.solver->isLeastSquares && method.hasModel() && method.winsorise == 0)
        fits = stats::leastSquaresWithoutEach(regression.design, fit.coefficients, starts);
    else
        parallelFor(starts.size(), progress, [&](std::size_t g) {
            fits[g] = fitWithoutFirm(events, events[starts[g]]->firm, regression, method, progress);
        });
    std::vector<FitWithoutFirm> without;
    for (const std::optional<stats::Vector>& b : fits) {
        if (!b)
            throw Unavailable(Text::tr("The jackknife gives no errors, because without %1 the model cannot be fitted.")
                                  .arg(events[starts[without.size()]]->ticker));
        without.push_back({events[starts[without.size()]], *b});
    }
    return without;
}

stats::Covariance jackknifeCovariance(const std::vector<FitWithoutFirm>& fits, EventSpan events,
                                      const Regression& regression, const stats::Fit& fit) {
    std::vector<stats::Vector> without;
    std::ranges::transform(fits, std::back_inserter(without), &FitWithoutFirm::coefficients);
    const std::optional<FirmCount> count = countFirms(events, regression);
    return {.matrix = stats::jackknifeMatrix(without, fit.coefficients, regression.design.regressors()),
            .degreesOfFreedom = count ? count->effective : static_cast<double>(without.size() - 1)};
}

}  // namespace gw
