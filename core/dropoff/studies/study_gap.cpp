#include "dropoff/studies/study_gap.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/rules/manual.h"
#include "stats/influence.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <numeric>
#include <set>

namespace gw {
namespace {

/// A side's rules and method, without what cannot move theta: its errors and the reasons for its exclusions. Its data
/// already have their corrections, or do without them.
Scenario bareMethod(const Sample& sample) {
    QStringList excluded;
    for (const Exclusion& exclusion : exclusionsOf(sample.scenario()))
        excluded.append(exclusion.subject() + ": -");
    excluded.sort();
    return sample.scenario().with(
        {key::errors.is(ErrorType::Classical), key::applyCorrections.is(true), key::exclude.is(excluded)});
}

using FirmDayKey = std::pair<QString, QDate>;

/// Each firm-day's part in theta: theta with it, less theta without it, by one Newton step.
std::map<FirmDayKey, double> pullsByDay(const SharedEvents& events, const Scenario& method, const Progress& progress) {
    const Sample sample(events, method, progress);
    const Estimate fit = headline(sample, method, progress);
    if (!fit.theta)
        return {};
    const Regression regression(sample.events(), fit.method);
    std::map<FirmDayKey, double> pulls;
    for (std::size_t i = 0; const stats::Deletion& deletion : stats::approximateDeletions(
                                regression.design, *fit.method.fit.solver, fit.fit, regression.thetaColumn)) {
        const Event& event = *sample.events()[i++];
        pulls[{event.ticker, event.exDate}] = deletion.possible ? -deletion.change : 0;
    }
    return pulls;
}

/// The gap is crossed by two routes, data first and method first, and each bar is its average over them. Within a leg,
/// a bar is its Shapley value. This is Owen's (1977) value for two groups of players, and needs far fewer fits than
/// averaging over every order of all the bars.
class GapSplitter {
public:
    GapSplitter(StudyGap& gap, std::vector<EventPair> pairs, std::array<Scenario, 2> methods, const Progress& progress)
        : gap_(gap), pairs_(std::move(pairs)), methods_(std::move(methods)), progress_(progress),
          isOneMethod_(differences(methods_[0], methods_[1]).empty()) {}

    void split() {
        findCauses();
        const std::vector<std::array<double, 2>> thetas = thetasOfMixtures();
        QString obstacle;
        for (std::size_t route = 0; route < (isOneMethod_ ? 1U : 2U); ++route) {
            try {
                addRoute(route, thetas);
            } catch (const Unavailable& reason) {
                obstacle = reason.message();
            }
        }
        if (routes_.empty())
            throw Unavailable(obstacle);
        if (!obstacle.isEmpty())
            gap_.notices.append(Text::tr("The data and the method could be changed in only one order, so the bars are "
                                         "for that order alone. %1")
                                    .arg(obstacle));
        if (isAnyUnsettled_)
            gap_.notices.append(Text::tr("Some of the fits behind the bridge did not converge."));
        gap_.notices.removeDuplicates();
        for (GapStep& step : gap_.steps)
            step.change /= static_cast<double>(routes_.size());
        // The daily prices and the columns are tried whenever they might differ, and are no bar unless they do.
        std::erase_if(gap_.steps, [&](const GapStep& step) {
            const auto* cause = std::get_if<DataCause>(&step.cause);
            return cause != nullptr && !seen_.contains(*cause) && std::abs(step.change) < 1e-12;
        });
        std::ranges::stable_sort(gap_.steps, {}, [](const GapStep& step) { return -std::abs(step.change); });
    }

    void rankDisputes() {
        for (const EventPair& pair : pairs_)
            if (pair.isDisputed())
                gap_.disputes.push_back({pair});
        if (gap_.disputes.empty())
            return;
        for (const bool amongSecond : {false, true})
            for (const bool asSecond : {false, true})
                addPulls(amongSecond, asSecond);
        std::ranges::stable_sort(gap_.disputes, {}, [](const Dispute& dispute) { return -std::abs(dispute.effect); });
    }

    /// Takes the events that push towards the second side in order of their effect, and refits. The first few counts
    /// are all tried, and larger ones are found by doubling and halving.
    void findFewest() {
        const double whole = gap_.dueToData();
        std::vector<std::size_t> order;
        for (std::size_t i = 0; i < gap_.disputes.size(); ++i)
            if (gap_.disputes[i].effect * whole > 0)
                order.push_back(i);
        const auto isEnough = [&](std::size_t count) {
            const double change = changeDueTo(std::span(order).first(count));
            if (!(change / whole > 0.5))
                return false;
            gap_.fewest.assign(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(count));
            gap_.fewestChange = change;
            return true;
        };
        std::size_t tooFew = 0;
        while (tooFew < order.size()) {
            const std::size_t next = std::min(order.size(), tooFew < 8 ? tooFew + 1 : 2 * tooFew);
            if (isEnough(next))
                break;
            tooFew = next;
        }
        while (gap_.fewest.size() > tooFew + 1)
            if (const std::size_t middle = std::midpoint(tooFew, gap_.fewest.size()); !isEnough(middle))
                tooFew = middle;
    }

private:
    [[nodiscard]] double thetaOf(const SharedEvents& events, std::size_t method) {
        try {
            const Estimate fit =
                headline(Sample(events, methods_.at(method), progress_), methods_.at(method), progress_);
            if (!fit.converged())
                isAnyUnsettled_ = true;
            return numberOf(valueOf(fit.theta));
        } catch (const Error&) {  // such as a condition on a column that these data lack
            return missing;
        }
    }

    [[nodiscard]] SharedEvents mixed(const TakesSecond& takesSecond) const {
        return mixedData(*gap_.fromEvents, *gap_.toEvents, pairs_, takesSecond);
    }

    void findCauses() {
        for (const EventPair& pair : pairs_)
            std::ranges::copy(causesOf(pair), std::inserter(seen_, seen_.end()));
        std::set<DataCause> tried = seen_;
        tried.erase(DataCause::Rounding);
        if (gap_.fromEvents->market() != gap_.toEvents->market())
            tried.insert(DataCause::Prices);
        if (gap_.fromEvents->layout().columns != gap_.toEvents->layout().columns ||
            gap_.fromEvents->layout().extraColumns != gap_.toEvents->layout().extraColumns)
            tried.insert(DataCause::Other);
        causes_.assign(tried.begin(), tried.end());
    }

    /// Under each method, for each set of the causes. Bit i of the place stands for cause i.
    std::vector<std::array<double, 2>> thetasOfMixtures() {
        std::vector<std::array<double, 2>> thetas(std::size_t{1} << causes_.size());
        parallelSteps(thetas.size(), progress_, [&](std::size_t changed) {
            const SharedEvents events = mixed([&](const EventPair*, DataCause cause) {
                // What is no cause of its own, such as a column that is blank throughout, goes with the other values.
                auto place = std::ranges::find(causes_, cause);
                place = place == causes_.end() ? std::ranges::find(causes_, DataCause::Other) : place;
                return (changed >> static_cast<std::size_t>(place - causes_.begin()) & 1U) != 0;
            });
            thetas[changed] = {thetaOf(events, 0), isOneMethod_ ? missing : thetaOf(events, 1)};
        });
        return thetas;
    }

    void add(const GapStep& step) {
        const auto found = std::ranges::find(gap_.steps, step.cause, &GapStep::cause);
        if (found == gap_.steps.end())
            gap_.steps.push_back(step);
        else
            found->change += step.change;
    }

    /// Route 0 changes the data under the first method, and then the method. Route 1 goes the other way round.
    void addRoute(std::size_t route, const std::vector<std::array<double, 2>>& thetas) {
        const double whole = thetaOf(gap_.toEvents, route) - thetaOf(gap_.fromEvents, route);
        if (std::isnan(whole) || std::ranges::any_of(thetas, [&](const auto& both) { return std::isnan(both[route]); }))
            throw Unavailable(Text::tr("One side's method gives no theta when some of the data are the other side's."));
        if (!isOneMethod_) {
            const Bridge leg =
                bridge(route == 0 ? gap_.toEvents : gap_.fromEvents, methods_[0], methods_[1], progress_);
            for (const BridgeStep& step : leg.steps)
                add({step.setting, step.change});
            gap_.notices += leg.notices;
        }
        const std::vector<double> changes =
            shapleyValues(causes_.size(), [&](std::uint64_t changed) { return thetas[changed][route]; }, 1, progress_);
        for (std::size_t i = 0; i < causes_.size(); ++i)
            add({causes_[i], changes[i]});
        add({DataCause::Rounding, whole - (thetas.back()[route] - thetas.front()[route])});
        routes_.push_back(route);
    }

    /// A pull depends on the other events, so both versions of an event are weighed among the same ones: those of each
    /// side in turn. A day's pull is shared among its disputed rows.
    void addPulls(bool amongSecond, bool asSecond) {
        const auto takesSecond = [&](const EventPair* pair, DataCause = {}) {
            return pair != nullptr && pair->isInBoth() ? asSecond : amongSecond;
        };
        const auto rowOf = [&](const EventPair& pair) { return takesSecond(&pair) ? pair.to : pair.from; };
        std::map<FirmDayKey, std::size_t> rows;
        for (const Dispute& dispute : gap_.disputes)
            if (const Event* row = rowOf(dispute.pair))
                ++rows[{row->ticker, row->exDate}];
        const SharedEvents events = mixed(takesSecond);
        for (const std::size_t route : routes_) {
            std::map<FirmDayKey, double> pulls = pullsByDay(events, methods_.at(route), progress_);
            for (Dispute& dispute : gap_.disputes)
                if (const Event* row = rowOf(dispute.pair))
                    dispute.effect += (takesSecond(&dispute.pair) ? 0.5 : -0.5) * pulls[{row->ticker, row->exDate}] /
                                      static_cast<double>(rows[{row->ticker, row->exDate}] * routes_.size());
        }
    }

    /// The average of changing these events before any other, and after every other.
    double changeDueTo(std::span<const std::size_t> disputes) {
        std::set<const Event*> chosen;
        for (const std::size_t i : disputes)
            chosen.insert(&gap_.disputes[i].pair.either());
        std::array<double, 4> thetas{};
        parallelFor(thetas.size(), progress_, [&](std::size_t i) {
            const bool takesChosen = i % 2 == 1;
            const bool takesRest = i >= 2;
            const SharedEvents events = mixed([&](const EventPair* pair, DataCause) {
                return pair != nullptr && chosen.contains(&pair->either()) ? takesChosen : takesRest;
            });
            for (const std::size_t route : routes_)
                thetas.at(i) += thetaOf(events, route) / static_cast<double>(routes_.size());
        });
        return ((thetas[1] - thetas[0]) + (thetas[3] - thetas[2])) / 2;
    }

    StudyGap& gap_;
    std::vector<EventPair> pairs_;
    std::array<Scenario, 2> methods_;
    const Progress& progress_;
    bool isOneMethod_;
    std::set<DataCause> seen_;         ///< in at least one event
    std::vector<DataCause> causes_;    ///< the players of the data's leg
    std::vector<std::size_t> routes_;  ///< those that could be followed
    std::atomic<bool> isAnyUnsettled_ = false;
};

}  // namespace

StudyGap::StudyGap(const Sample& from, const Sample& to, const Progress& progress)
    : fromEvents(from.sharedSource()), toEvents(to.sharedSource()), fromScenario(from.scenario()),
      toScenario(to.scenario()), fromFit(headline(from, from.scenario(), progress)),
      toFit(headline(to, to.scenario(), progress)) {
    (void)fromFit.requireTheta();
    (void)toFit.requireTheta();
    std::vector<EventPair> pairs = pairEvents(*fromEvents, *toEvents, progress);
    for (const EventPair& pair : pairs) {
        if (!pair.isInBoth())
            continue;
        agreed += pair.isDisputed() ? 0 : 1;
        const Rule* first = from.removedBy(pair.from->serial);
        const Rule* second = to.removedBy(pair.to->serial);
        if ((first == nullptr) != (second == nullptr))
            keptByOne.push_back({pair, first == nullptr, first == nullptr ? second : first});
    }
    QStringList oneSided;
    for (const Field& field : standardFields())
        if (fromEvents->has(field.key) != toEvents->has(field.key))
            oneSided.append(columnName(field.key));
    if (!oneSided.isEmpty())
        notices.append(Text::tr("Only one side's data have these columns, which count in the bridge but are not listed "
                                "event by event: %1.")
                           .arg(oneSided.join(", ")));
    GapSplitter splitter(*this, std::move(pairs), {bareMethod(from), bareMethod(to)}, progress);
    splitter.split();
    splitter.rankDisputes();
    splitter.findFewest();
}

double StudyGap::dueToData() const {
    return std::accumulate(steps.begin(), steps.end(), 0.0, [](double sum, const GapStep& step) {
        return sum + (std::holds_alternative<DataCause>(step.cause) ? step.change : 0);
    });
}

}  // namespace gw
