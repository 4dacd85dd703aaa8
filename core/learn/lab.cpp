#include "learn/lab.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "dropoff/estimate.h"
#include "stats/random.h"
#include "table/resource_table.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace gw {
namespace {

constexpr std::size_t methodCount = 9;

/// Bellamy and Gray's sample, as far as they describe it (2004, Table 3 and section 5.3).
struct PublishedSample {
    PublishedSample() {
        for (const ResourceRow& row : resourceTable("published/lab_percentiles.csv")) {
            levels.push_back(row.number("level"));
            yields.push_back(row.number("yield"));
            volatilities.push_back(row.number("volatility"));
        }
        for (const ResourceRow& row : resourceTable("published/lab_tax_rates.csv")) {
            taxRates.push_back(row.number("tax_rate"));
            eventsSoFar.push_back(row.number("events") + (eventsSoFar.empty() ? 0 : eventsSoFar.back()));
        }
    }

    /// Draws from a distribution given by percentiles, interpolating between them and staying flat beyond the first and
    /// last.
    double draw(const std::vector<double>& values, stats::Random& random) const {
        const double u = std::clamp(random.uniform(), levels.front(), levels.back());
        const auto upper = std::max<std::size_t>(std::ranges::lower_bound(levels, u) - levels.begin(), 1);
        return std::lerp(values[upper - 1], values[upper],
                         (u - levels[upper - 1]) / (levels[upper] - levels[upper - 1]));
    }

    double drawTaxRate(stats::Random& random) const {
        return taxRates[std::ranges::upper_bound(eventsSoFar, eventsSoFar.back() * random.uniform()) -
                        eventsSoFar.begin()];
    }

    std::vector<double> levels;
    std::vector<double> yields;
    std::vector<double> volatilities;
    std::vector<double> taxRates;
    std::vector<double> eventsSoFar;
};

class LabMarket {
public:
    LabMarket(const LabOptions& options, EventSpan pool) : options_(options), pool_(pool) {}

    [[nodiscard]] std::vector<Event> sample(stats::Random& random, ScreenTally& tally) const {
        std::vector<Event> events;
        events.reserve(options_.events);
        const std::size_t applied = std::array<std::size_t, 3>{0, 3, 4}.at(static_cast<std::size_t>(options_.screens));
        std::size_t place = 0;
        double franking = 0;
        double common = 0;
        for (std::size_t i = 0; i < options_.events; ++i) {
            const bool first = i % options_.firmEvents == 0;
            if (!pool_.empty())  // neighbours in the pool are mostly of one firm
                place = first ? random.index(pool_.size()) : (place + 1) % pool_.size();
            Event event = pool_.empty() ? invent(random) : *pool_[place];
            franking = first || !pool_.empty() ? event.frankingPct : franking;
            common = first && options_.firmShare > 0 ? random.normal() : common;
            event.frankingPct = franking;
            event.firm = static_cast<int>(i / options_.firmEvents);
            const std::size_t screen = trade(event, common, random);
            tally.at(screen).events += 1;
            tally.at(screen).ratios += (event.cumPrice - event.exPrice) / event.dividend;
            if (screen >= applied)
                events.push_back(std::move(event));
        }
        return events;
    }

private:
    Event invent(stats::Random& random) const {
        Event event{.cumPrice = options_.price * std::exp(random.normal())};
        event.dividend = event.cumPrice * published_.draw(published_.yields, random);
        event.volatility = published_.draw(published_.volatilities, random);
        event.frankingPct = random.chance(options_.frankedShare) ? 100 : 0;
        event.taxRate = published_.drawTaxRate(random);
        return event;
    }

    /// Draws the number of days without a trade before the next trade.
    int wait(stats::Random& random) const {
        int days = 0;
        while (days < 50 && options_.tradingChance < 1 && !random.chance(options_.tradingChance))
            ++days;
        return days;
    }

    /// Sets the event's observed prices. Returns the ScreenTally index of the first screen that would catch the event.
    std::size_t trade(Event& event, double common, stats::Random& random) const {
        const int before = wait(random);
        const int after = wait(random);
        const double days = before + after + 1;
        event.marketReturn = (0.0004 * days) + (0.008 * std::sqrt(days) * random.normal());
        const double shock = options_.tails > 2
                                 ? random.studentT(options_.tails) * std::sqrt((options_.tails - 2) / options_.tails)
                                 : random.normal();
        const double excess = options_.noise * event.volatility * std::sqrt(days) *
                              ((std::sqrt(1 - options_.firmShare) * shock) + (std::sqrt(options_.firmShare) * common));
        event.exPrice = (event.cumPrice * (1 + event.marketReturn + excess)) - (options_.cash * event.dividend) -
                        (options_.theta * event.credit());
        if (options_.roundsDropDown && options_.tick > 0)
            event.exPrice +=
                std::fmod((options_.cash * event.dividend) + (options_.theta * event.credit()), options_.tick);
        if (options_.spread > 0) {
            event.cumPrice *= 1 + (options_.spread / (random.chance(options_.askCum) ? 2 : -2));
            event.exPrice *= 1 + (options_.spread / (random.chance(options_.askEx) ? 2 : -2));
        }
        if (options_.tick > 0) {
            event.cumPrice = std::max(1.0, std::round(event.cumPrice / options_.tick)) * options_.tick;
            event.exPrice = std::max(1.0, std::round(event.exPrice / options_.tick)) * options_.tick;
        }
        const double drop = event.cumPrice - event.exPrice;
        const std::array caught{before >= 5 || after >= 5, std::abs(drop / event.dividend) > 5, drop == 0,
                                event.dividend < 0.01 || event.cumPrice < 0.2};
        return std::ranges::find(caught, true) - caught.begin();
    }

    LabOptions options_;
    EventSpan pool_;
    PublishedSample published_;
};

/// Weighting by d²/σ² or 1/σ² is the same as dividing by price × volatility, so Methods 2, 4, 6 and 8 are Model 4.
Method labMethod(std::size_t index, const LabOptions& options) {
    const bool robust = index == 8;
    Method method;
    method.model = Model(index % 2 == 1 || robust ? 4 : 1 + static_cast<int>(index / 4));
    method.estimator = robust ? estimator::mmSas() : estimator::ols();
    method.fit = {.solver = method.estimator->solver, .seed = options.seed};
    method.marketAdjust = robust || index / 2 % 2 == 1;
    method.adjustCumPrice = true;
    method.errors = options.errors;
    method.confidence = options.confidence;
    return method;
}

Performance performanceOf(const std::vector<Quantity>& estimates, double truth) {
    std::vector<double> values(estimates.size());
    std::ranges::transform(estimates, values.begin(), &Quantity::value);
    Performance result{.summary = stats::summarise(values),
                       .p05 = stats::quantile(values, 0.05),
                       .p95 = stats::quantile(values, 0.95)};
    result.bias = result.summary.mean - truth;
    result.farBelow = std::ranges::count_if(values, [&](double value) { return value < truth - 0.1; });
    result.farAbove = std::ranges::count_if(values, [&](double value) { return value > truth + 0.1; });
    const auto intervals = std::ranges::count_if(estimates, [](const Quantity& q) { return q.interval.has_value(); });
    const auto covering = std::ranges::count_if(estimates, [&](const Quantity& q) {
        return q.interval && q.interval->low <= truth && truth <= q.interval->high;
    });
    if (intervals > 0)
        result.coverage = static_cast<double>(covering) / static_cast<double>(intervals);
    return result;
}

struct Trial {
    std::size_t events = 0;
    double fullCredit = 0;
    std::vector<std::pair<Quantity, Quantity>> estimates;  ///< fewer than the methods if one failed
};

Trial runTrial(const std::vector<Event>& events, const std::vector<Method>& methods, const Progress& progress) {
    Trial trial{.events = events.size()};
    std::vector<const Event*> all;
    for (const Event& event : events) {
        all.push_back(&event);
        trial.fullCredit += event.fullCreditRate() / static_cast<double>(events.size());
    }
    for (const Method& method : methods)
        if (const Estimate fit = estimate(all, method, progress); fit.cash && fit.theta)
            trial.estimates.emplace_back(*fit.cash, *fit.theta);
    return trial;
}

QString describeMethod(std::size_t index) {
    if (index == 8)
        return Text::tr("Model 4, MM (as SAS)");
    QStringList parts{index < 4 ? Text::tr("÷ dividend") : Text::tr("÷ price")};
    if (index / 2 % 2 == 1)
        parts.append(Text::tr("market"));
    if (index % 2 == 1)
        parts.append(Text::tr("weighted"));
    return parts.join(", ");
}

}  // namespace

Lab runLab(const LabOptions& options, EventSpan pool, const Progress& progress) {
    const LabMarket market(options, pool);
    std::vector<Method> methods;
    methods.reserve(methodCount);
    for (std::size_t m = 0; m < methodCount; ++m)
        methods.push_back(labMethod(m, options));
    std::vector<Trial> trials(options.samples);
    std::vector<ScreenTally> tallies(options.samples);
    parallelSteps(trials.size(), progress, [&](std::size_t i) {
        stats::Random random(options.seed, i + 1);
        trials[i] = runTrial(market.sample(random, tallies[i]), methods, progress);
    });

    Lab lab{.failed = std::erase_if(trials, [](const Trial& trial) { return trial.estimates.size() < methodCount; })};
    if (trials.size() < 2)
        throw Unavailable(Text::tr(
            "These samples give no theta: they are too small, or their franking never varies. Change the market."));
    for (const ScreenTally& tally : tallies)
        for (std::size_t s = 0; s < tally.size(); ++s)
            lab.screens.at(s) = {lab.screens.at(s).events + tally.at(s).events,
                                 lab.screens.at(s).ratios + tally.at(s).ratios};
    for (const Trial& trial : trials) {
        lab.meanEvents += static_cast<double>(trial.events) / static_cast<double>(trials.size());
        lab.meanFullCredit += trial.fullCredit / static_cast<double>(trials.size());
    }
    for (std::size_t m = 0; m < methodCount; ++m) {
        LabMethod method{.id = m < 8 ? QString::number(m + 1) : "robust", .description = describeMethod(m)};
        std::vector<Quantity> cash;
        std::vector<Quantity> theta;
        std::array<std::vector<double>, 2> values;
        for (const Trial& trial : trials) {
            values[0].push_back(cash.emplace_back(trial.estimates[m].first).value);
            values[1].push_back(theta.emplace_back(trial.estimates[m].second).value);
            method.cloud.emplace_back(values[0].back(), values[1].back());
        }
        method.cash = performanceOf(cash, options.cash);
        method.theta = performanceOf(theta, options.theta);
        method.correlation = stats::correlation(values[0], values[1]);
        lab.methods.push_back(std::move(method));
    }
    return lab;
}

}  // namespace gw
