#include "learn/lab.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "stats/random.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace gw {
namespace {

constexpr std::size_t methodCount = 9;

/// Between Bellamy and Gray's published percentiles, and flat beyond the 5th and 95th.
double fromPercentiles(const std::array<double, 5>& values, stats::Random& random) {
    constexpr std::array levels{0.05, 0.25, 0.5, 0.75, 0.95};
    const double u = std::clamp(random.uniform(), levels.front(), levels.back());
    const auto upper = std::clamp<std::size_t>(std::ranges::lower_bound(levels, u) - levels.begin(), 1, 4);
    return std::lerp(values[upper - 1], values[upper], (u - levels[upper - 1]) / (levels[upper] - levels[upper - 1]));
}

class LabMarket {
public:
    LabMarket(const Scenario& scenario, EventSpan pool)
        : pool_(pool), cash_(scenario.number("lab_cash")), theta_(scenario.number("lab_theta")),
          noise_(scenario.number("lab_noise")), tails_(scenario.number("lab_tails")),
          franked_(scenario.number("lab_franked_pct") / 100), trading_(scenario.number("lab_trading_pct") / 100),
          tick_(scenario.number("lab_tick") / 100), screens_(scenario.choice<int>("lab_screens")),
          size_(scenario.count("lab_events")) {}

    [[nodiscard]] std::vector<Event> sample(stats::Random& random) const {
        std::vector<Event> events;
        events.reserve(size_);
        for (std::size_t i = 0; i < size_; ++i) {
            Event event = pool_.empty() ? invent(random) : *pool_[random.index(pool_.size())];
            event.firm = static_cast<int>(i);
            if (trade(event, random))
                events.push_back(std::move(event));
        }
        return events;
    }

private:
    Event invent(stats::Random& random) const {
        Event event{.cumPrice = 3 * std::exp(random.normal())};
        event.dividend = event.cumPrice * fromPercentiles({0.0081, 0.0172, 0.0244, 0.034, 0.0575}, random);
        event.volatility = fromPercentiles({0.0102, 0.015, 0.0193, 0.026, 0.0435}, random);
        event.frankingPct = random.chance(franked_) ? 100 : 0;
        const double regime = 5640 * random.uniform();  // their 4,173, 734 and 733 events
        event.taxRate = std::array{0.36, 0.34, 0.30}[(regime >= 4173 ? 1 : 0) + (regime >= 4173 + 734 ? 1 : 0)];
        return event;
    }

    /// Days with no trade before the next one.
    int wait(stats::Random& random) const {
        int days = 0;
        while (days < 50 && trading_ < 1 && !random.chance(trading_))
            ++days;
        return days;
    }

    /// Sets the prices that would be observed; false if a screen removes the event.
    bool trade(Event& event, stats::Random& random) const {
        const int before = wait(random);
        const int after = wait(random);
        const double days = before + after + 1;
        event.marketReturn = (0.0004 * days) + (0.008 * std::sqrt(days) * random.normal());
        const double shock = tails_ > 2 ? random.studentT(tails_) * std::sqrt((tails_ - 2) / tails_) : random.normal();
        const double excess = noise_ * event.volatility * std::sqrt(days) * shock;
        event.exPrice =
            (event.cumPrice * (1 + event.marketReturn + excess)) - (cash_ * event.dividend) - (theta_ * event.credit());
        if (tick_ > 0) {
            event.cumPrice = std::max(1.0, std::round(event.cumPrice / tick_)) * tick_;
            event.exPrice = std::max(1.0, std::round(event.exPrice / tick_)) * tick_;
        }
        const double drop = event.cumPrice - event.exPrice;
        const bool noisy = before >= 5 || after >= 5 || std::abs(drop / event.dividend) > 5 || drop == 0;
        const bool penny = event.dividend < 0.01 || event.cumPrice < 0.2;
        return !(screens_ >= 1 && noisy) && !(screens_ == 2 && penny);
    }

    EventSpan pool_;
    double cash_;
    double theta_;
    double noise_;
    double tails_;
    double franked_;
    double trading_;
    double tick_;
    int screens_;
    std::size_t size_;
};

/// Weighting by d²/σ² or 1/σ² is the same as dividing by price × volatility, so Methods 2, 4, 6 and 8 are Model 4.
Method labMethod(std::size_t index, const Scenario& scenario) {
    const bool robust = index == 8;
    Method method;
    method.model = index % 2 == 1 || robust ? 4 : 1 + static_cast<int>(index / 4);
    method.estimator = robust ? "mm-sas" : "ols";
    method.fit = {.solver = robust ? &stats::solver::mmSas() : &stats::solver::ols(), .seed = scenario.count("seed")};
    method.marketAdjust = robust || index / 2 % 2 == 1;
    method.adjustCumPrice = true;
    method.errors = scenario.text("lab_errors") == "white" ? ErrorType::White : ErrorType::Classical;
    method.confidence = scenario.number("confidence") / 100;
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
        return Text::tr("Model 4, mm-sas");
    QStringList parts{index < 4 ? Text::tr("÷ dividend") : Text::tr("÷ price")};
    if (index / 2 % 2 == 1)
        parts.append(Text::tr("market"));
    if (index % 2 == 1)
        parts.append(Text::tr("weighted"));
    return parts.join(", ");
}

}  // namespace

Lab runLab(const SharedEvents& events, const Scenario& scenario, const Progress& progress) {
    const Sample sample(events, scenario, progress);
    const bool resampling = scenario.text("lab_source") == "loaded";
    if (resampling && (sample.events().empty() || !events->has("volatility")))
        throw Unavailable(
            Text::tr("Resampling needs a sample with volatilities. Draw from the published figures instead."));
    const LabMarket market(scenario, resampling ? sample.events() : EventSpan());
    std::vector<Method> methods;
    methods.reserve(methodCount);
    for (std::size_t m = 0; m < methodCount; ++m)
        methods.push_back(labMethod(m, scenario));
    std::vector<Trial> trials(scenario.count("lab_samples"));
    parallelSteps(trials.size(), progress, [&](std::size_t i) {
        stats::Random random(scenario.count("seed"), i + 1);
        trials[i] = runTrial(market.sample(random), methods, progress);
    });

    Lab lab{.failed = std::erase_if(trials, [](const Trial& trial) { return trial.estimates.size() < methodCount; })};
    if (trials.size() < 2)
        throw Unavailable(Text::tr(
            "These samples give no theta: they are too small, or their franking never varies. Change the market."));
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
        method.cash = performanceOf(cash, scenario.number("lab_cash"));
        method.theta = performanceOf(theta, scenario.number("lab_theta"));
        method.correlation = stats::correlation(values[0], values[1]);
        lab.methods.push_back(std::move(method));
    }
    return lab;
}

std::vector<Setting> labSettings() {
    std::vector<Choice> methods;
    methods.reserve(methodCount);
    for (std::size_t m = 0; m < methodCount; ++m)
        methods.push_back({m < 8 ? QString::number(m + 1) : "robust",
                           m < 8 ? Text::tr("Method %1").arg(m + 1) : QStringLiteral("mm-sas")});
    std::rotate(methods.begin(), methods.begin() + 7, methods.begin() + 8);
    return {
        realNumber("lab_cash", Text::tr("True cash"),
                   Text::tr("The planted value of a dollar of dividend. Bellamy and Gray plant 1."), 1, 0, 2, 0.05),
        realNumber("lab_theta", Text::tr("True theta"),
                   Text::tr("The planted value of a dollar of credit. Bellamy and Gray plant 0."), 0, -1, 2, 0.05),
        realNumber("lab_noise", Text::tr("Noise"), Text::tr("Multiplies each share's daily volatility."), 1, 0.01, 10,
                   0.25),
        wholeNumber(
            "lab_tails", Text::tr("Tails"),
            Text::tr("The degrees of freedom of Student-t noise: 3 is very fat-tailed. Below 3 the noise is normal."),
            0, 0, 100),
        wholeNumber("lab_franked_pct", Text::tr("Franked %"),
                    Text::tr("The share of invented events that are fully franked; the rest are unfranked."), 80, 0,
                    100),
        wholeNumber("lab_trading_pct", Text::tr("Trading %"),
                    Text::tr("The chance that a share trades on a given day. Gaps add noise to the drop."), 100, 5,
                    100),
        realNumber("lab_tick", Text::tr("Tick (cents)"),
                   Text::tr("Prices are rounded to this; 0 is off. Bellamy and Gray round to 1 cent."), 0, 0, 100, 0.5),
        wholeNumber("lab_events", Text::tr("Events"), Text::tr("The size of each sample before the screens."), 1000, 20,
                    50000),
        wholeNumber("lab_samples", Text::tr("Samples"), Text::tr("How many samples to simulate and estimate."), 1000, 2,
                    100000),
        oneOf("lab_source", Text::tr("Draw from"),
              Text::tr("Where yields, franking and volatilities come from. The drops are always simulated."),
              {{"published", Text::tr("Bellamy and Gray")}, {"loaded", Text::tr("my sample")}}),
        oneOf("lab_screens", Text::tr("Screens"),
              Text::tr("Bellamy and Gray's first three remove events with no trade within five days, a drop-off beyond "
                       "5, or no change "
                       "in price. The last two remove dividends under 1 cent and prices under 20."),
              {{"none", Text::tr("none")}, {"three", Text::tr("first three")}, {"five", Text::tr("all five")}}),
        oneOf("lab_errors", Text::tr("Errors"),
              Text::tr("Classical errors assume that all events are equally noisy; White's do not."),
              {{"white", Text::tr("White")}, {"classical", Text::tr("classical")}}),
        oneOf("lab_cloud", Text::tr("Cloud"),
              Text::tr("Whose estimates of cash and theta are plotted. Bellamy and Gray prefer Method 8."), methods),
    };
}

}  // namespace gw
