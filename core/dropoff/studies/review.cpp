#include "dropoff/studies/review.h"

#include "base/error.h"
#include "base/text.h"
#include "dropoff/rules/manual.h"
#include "dropoff/rules/outlier.h"
#include "dropoff/studies/leave_one_out.h"
#include "dropoff/studies/residuals.h"
#include "stats/descriptive.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

using Reasons = std::vector<QStringList>;  ///< for each event of the sample

void flagTails(Reasons& reasons, EventSpan events, const QString& name, const Progress& progress,
               const std::function<double(const Event&)>& value) {
    progress.checkpoint();
    std::vector<double> keys(events.size());
    std::ranges::transform(events, keys.begin(), [&](const Event* event) { return value(*event); });
    const std::vector<std::size_t> order = stats::ascendingOrder(keys);
    for (std::size_t rank = 0; rank < (order.size() + 39) / 40; ++rank) {
        reasons[order[rank]].append(Text::tr("low %1").arg(name));
        reasons[order[order.size() - 1 - rank]].append(Text::tr("high %1").arg(name));
    }
}

void flagInfluence(Reasons& reasons, EventSpan events, const Estimate& whole, const Progress& progress) {
    LeaveOneOut search(events, whole, progress);
    const std::size_t count = std::min<std::size_t>(25, events.size() / 2);
    for (const std::size_t position : search.best(LeaveOneOut::Goal::Lower, count))
        reasons[position].append(Text::tr("pulls theta up"));
    for (const std::size_t position : search.best(LeaveOneOut::Goal::Raise, count))
        reasons[position].append(Text::tr("pulls theta down"));
}

/// Returns each event's residual, in scales.
std::vector<double> flagOutliers(Reasons& reasons, const Sample& sample, const Scenario& scenario,
                                 const Progress& progress) {
    const bool robust = !Method(sample.source(), scenario).fit.solver->isLeastSquares;
    const Method method(sample.source(), robust ? scenario : scenario.with(key::estimator, estimator::mmSas()));
    const Residuals residuals(sample.events(), method, progress);
    for (std::size_t i = 0; i < reasons.size(); ++i)
        if (std::abs(residuals.standardised[i]) > 3)
            reasons[i].append(Text::tr("outlier (%1 scales)").arg(formatNumber(residuals.standardised[i], 1)));
    return residuals.standardised;
}

/// By least squares, because a robust fit has already set the worst events aside.
std::vector<double> pullsOnTheta(const Sample& sample, const Scenario& scenario, const Progress& progress) {
    const Method method(sample.source(),
                        scenario.with({key::estimator.is(estimator::ols()), key::errors.is(ErrorType::Classical),
                                       key::winsorisePct.is(0)}));
    const Estimate whole = estimate(sample.events(), method, progress);
    LeaveOneOut search(sample.events(), whole, progress);
    std::vector<double> pulls(sample.events().size());
    for (std::size_t i = 0; i < pulls.size(); ++i)
        pulls[i] = -search.without(i).change;
    return pulls;
}

void rankQueue(std::vector<ReviewItem>& queue) {
    const auto ranksBy = [&](double ReviewItem::* measure) {
        std::vector<double> sizes(queue.size());
        std::ranges::transform(queue, sizes.begin(),
                               [&](const ReviewItem& item) { return -std::fmax(std::abs(item.*measure), 0); });
        return stats::ranks(sizes);
    };
    const std::vector<double> suspect = ranksBy(&ReviewItem::residual);
    const std::vector<double> influential = ranksBy(&ReviewItem::pull);
    std::vector<double> keys(queue.size());
    std::ranges::transform(suspect, influential, keys.begin(), [&](double a, double b) {
        return (std::min(a, b) * 4 * static_cast<double>(queue.size())) + std::max(a, b);
    });
    std::vector<ReviewItem> ranked;
    ranked.reserve(queue.size());
    for (const std::size_t place : stats::ascendingOrder(keys))
        ranked.push_back(std::move(queue[place]));
    queue = std::move(ranked);
}

void flagFirms(Reasons& reasons, EventSpan events) {
    std::map<int, int> flagged;
    for (std::size_t i = 0; i < events.size(); ++i)
        flagged[events[i]->firm] += reasons[i].isEmpty() ? 0 : 1;
    for (std::size_t i = 0; i < events.size(); ++i)
        if (const int count = flagged[events[i]->firm]; count >= 3)
            reasons[i].append(Text::tr("firm recurs (%1 events)").arg(count));
}

void addVerdict(ReviewItem& item, const Event& now, const std::vector<Correction>& corrections,
                const std::vector<Exclusion>& exclusions) {
    QStringList findings;
    for (const Correction& correction : corrections) {
        if (correction.concerns(*item.event)) {
            item.verdict =
                std::max(item.verdict, correction.isConfirmation() ? Verdict::Confirmed : Verdict::Corrected);
            findings.append(correction.isConfirmation() ? correction.reason
                                                        : correction.change() + ": " + correction.reason);
        }
    }
    for (const Exclusion& exclusion : exclusions) {
        if (exclusion.covers(now)) {
            item.verdict = Verdict::Excluded;
            findings.append(exclusion.reason);
        }
    }
    item.finding = findings.join("; ");
}

}  // namespace

QString verdictName(Verdict verdict) {
    return QStringList{Text::tr("open"), Text::tr("confirmed"), Text::tr("corrected"), Text::tr("excluded")}.at(
        static_cast<int>(verdict));
}

Review review(const SharedEvents& events, const std::vector<Correction>& corrections, const Scenario& scenario,
              const Progress& progress) {
    const Scenario asImported = scenario.with({key::applyCorrections.is(false), key::applyExclusions.is(false)});
    const Scenario corrected = asImported.with(key::applyCorrections, true);
    const Scenario reviewed = corrected.with(key::applyExclusions, true);
    const Sample sample(events, asImported, progress);
    Review result{.imported = events->uncorrected() ? events->uncorrected() : events,
                  .asImported = headline(sample, scenario, progress),
                  .corrected = headline(Sample(events, corrected, progress), scenario, progress),
                  .reviewed = headline(Sample(events, reviewed, progress), scenario, progress)};
    const EventSpan kept = sample.events();
    const Method& method = result.asImported.method;
    Reasons reasons(kept.size());
    std::vector<double> residuals(kept.size(), missing);
    std::vector<double> pulls = residuals;
    try {
        residuals = flagOutliers(reasons, sample, scenario, progress);
        flagInfluence(reasons, kept, result.asImported, progress);
        pulls = pullsOnTheta(sample, scenario, progress);
    } catch (const Unavailable& reason) {
        result.asImported.warnings.append(
            Text::tr("Influential events and outliers cannot be listed. %1").arg(reason.message()));
    }
    flagTails(reasons, kept, Text::tr("drop-off"), progress,
              [&](const Event& e) { return method.drop(e) / e.dividend; });
    flagTails(reasons, kept, Text::tr("dividend"), progress, [](const Event& e) { return e.dividend; });
    flagTails(reasons, kept, Text::tr("yield"), progress,
              [](const Event& e) { return (e.dividend + e.credit()) / e.cumPrice; });
    progress.checkpoint();
    flagFirms(reasons, kept);

    const std::vector<Exclusion> exclusions = exclusionsOf(scenario);
    std::vector<ReviewItem> bySerial(events->events().size());
    for (std::size_t i = 0; i < kept.size(); ++i)
        bySerial[kept[i]->serial] = {.why = reasons[i], .residual = residuals[i], .pull = pulls[i]};
    for (const Event& event : result.imported->events()) {
        progress.checkpoint();
        ReviewItem item = std::move(bySerial[event.serial]);
        item.event = &event;
        addVerdict(item, events->withSerial(event.serial), corrections, exclusions);
        if (!item.why.isEmpty() || item.verdict != Verdict::Open)
            result.queue.push_back(std::move(item));
    }
    rankQueue(result.queue);
    return result;
}

std::optional<EventInfluence> influenceOf(const Sample& sample, const Scenario& scenario, int serial,
                                          const Progress& progress) {
    std::vector<const Event*> events(sample.events().begin(), sample.events().end());
    const auto found = std::ranges::find(events, serial, &Event::serial);
    if (found == events.end())
        return std::nullopt;
    try {
        Method method(sample.source(), scenario);
        method.errors = ErrorType::Classical;  // no error is shown, and the jackknife is slow
        const Residuals residuals(events, method, progress);
        const auto position = static_cast<std::size_t>(found - events.begin());
        events.erase(found);
        const Estimate without = estimate(events, residuals.estimate.method, progress);
        return EventInfluence{.residual = residuals.standardised[position],
                              .weight = residuals.weight[position],
                              .thetaWithout = without.theta ? std::optional(without.theta->value) : std::nullopt,
                              .thetaWith = residuals.estimate.requireTheta().value};
    } catch (const Unavailable&) {
        return std::nullopt;
    }
}

}  // namespace gw
