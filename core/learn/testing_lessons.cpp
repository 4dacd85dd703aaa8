#include "base/text.h"
#include "dropoff/studies/stability.h"
#include "exhibit/histogram_plot.h"
#include "gamma/officer.h"
#include "learn/lessons.h"
#include "learn/toy_market.h"
#include "stats/descriptive.h"
#include "stats/random.h"

#include <array>

namespace gw {
namespace {

LessonPicture filterPicture(std::span<const double> levers, const Progress& progress) {
    constexpr std::size_t count = 1000;
    std::vector<Event> events = ToyMarket{.events = count, .unfranked = 0, .noise = 0.012}.draw();
    // The events are in order of firm size. The smallest never trade on the ex-date, and from the middle up all do.
    stats::Random random(2);
    for (Event& event : events)
        if (!random.chance(2.0 * event.serial / count))
            event.exPrice = event.cumPrice;
    const std::vector<const Event*> all = pointersTo(events);
    Plot plot{.x = {.label = Text::tr("Smallest firms left out, %"), .range = stats::Interval{-3, 93}},
              .y = {.label = Text::tr("Package"), .range = stats::Interval{0.65, 1.15}},
              .series = {{Text::tr("The estimate, and its interval"), Mark::Line, 0},
                         {Text::tr("Your filter"), Mark::Points, 5}},
              .guides = {{.name = Text::tr("The truth, %1").arg(1), .at = 1}}};
    for (int percent = 0; percent <= qRound(levers[0]); percent += 5) {
        const Quantity package =
            estimate(EventSpan(all).subspan(count * percent / 100), toyMethod(), progress).package.value_or(Quantity());
        plot.series[0].points.push_back({1.0 * percent, package.value, package.interval});
    }
    const Point last = plot.series[1].points.emplace_back(plot.series[0].points.back());
    return {lessonFigure(Text::tr("What thin trading does"), std::move(plot)),
            Text::tr("%1 events are left, and they give a package of %2.")
                .arg(formatNumber(count * (1 - (last.x / 100)), 0), formatNumber(last.y, 2)),
            last.y};
}

LessonPicture stabilityPicture(std::span<const double> levers, const Progress& progress) {
    std::vector<Event> events = ToyMarket{}.draw();
    for (Event& event : std::span(events).first(4)) {  // unfranked, with good news on the day
        event.dividend = 0.04 * event.cumPrice;
        event.exPrice = 1.06 * event.cumPrice;
    }
    Plot plot{
        .x = {.label = Text::tr("Events removed to lower theta"), .range = stats::Interval{-0.5, 12.5}, .whole = true},
        .y = {.label = Text::tr("Theta"), .range = stats::Interval{0, 1.1}},
        .guides = {{.name = Text::tr("The truth, %1").arg(formatNumber(0.35, 2)), .at = 0.35}}};
    const std::vector<const Event*> all = pointersTo(events);
    for (const Estimator* estimator : {estimator::ols(), estimator::mmSas()}) {
        Series& path = plot.series.emplace_back(Series{estimator->label, Mark::Steps, estimator->tone});
        for (const StabilityStep& step :
             stability(all, toyMethod(estimator),
                       {.removal = Removal::Lower, .steps = static_cast<std::size_t>(levers[0])}, progress)
                 .steps)
            path.points.push_back({static_cast<double>(path.points.size()), numberOf(valueOf(step.estimate.theta))});
    }
    const std::array last{plot.series[0].points.back().y, plot.series[1].points.back().y};
    return {lessonFigure(Text::tr("Removing the most influential events"), std::move(plot)),
            Text::tr("Theta is %1 by least squares, and %2 by MM. The truth is 0.35.")
                .arg(formatNumber(last[0], 2), formatNumber(last[1], 2)),
            last[0]};
}

LessonPicture placeboPicture(std::span<const double> levers, const Progress& progress) {
    const int day = qRound(levers[0]);
    const std::vector<Event> events = ToyMarket{.cash = day == 0 ? 0.85 : 0,
                                                .theta = day == 0 ? 0.35 : 0,
                                                .seed = static_cast<std::uint64_t>(day + 10)}
                                          .draw();
    const Estimate fit = estimate(pointersTo(events), toyMethod(), progress);
    return {lessonFigure(Text::tr("The same regression, on day %1").arg(dayName(day)), slopesPlot(events, fit)),
            thetaReading(fit), numberOf(valueOf(fit.theta))};
}

LessonPicture calibrationPicture(std::span<const double> levers, const Progress& progress) {
    constexpr std::uint64_t samples = 200;
    const double truth = ToyMarket().theta;
    Method method = toyMethod();
    method.winsorise = levers[0] / 100;
    std::vector<double> thetas;
    double held = 0;
    for (std::uint64_t seed = 1; seed <= samples; ++seed) {
        const std::vector<Event> events = ToyMarket{.seed = seed}.draw();
        const Quantity theta = estimate(pointersTo(events), method, progress).requireTheta();
        thetas.push_back(theta.value);
        held += theta.interval && theta.interval->low <= truth && truth <= theta.interval->high ? 1 : 0;
    }
    const double average = stats::mean(thetas);
    Plot plot = histogramPlot(thetas, Text::tr("Theta found in each of 200 samples"), 20);
    plot.x.range = {0, 0.55};
    plot.guides = {
        {.name = Text::tr("The truth, %1").arg(formatNumber(truth, 2)), .at = truth, .onX = true, .reference = true},
        {.name = Text::tr("Mean %1").arg(formatNumber(average, 2)), .at = average, .onX = true}};
    return {lessonFigure(Text::tr("Planting a theta, and looking for it"), std::move(plot)),
            Text::tr("The method finds %1 on average, and its 95% interval holds the truth in %2% of the samples.")
                .arg(formatNumber(average, 2), formatNumber(100 * held / samples, 0)),
            average};
}

LessonPicture dollarsPicture(std::span<const double> levers, const Progress& /*progress*/) {
    const double tax = levers[2];
    const double gamma = officer::gamma(levers[1], levers[0]);
    const auto bar = [](double place, double from, double to) {
        return Point{place, to - from, stats::Interval{from, to}};
    };
    Plot plot{.x = {.categories = {Text::tr("Company tax"), Text::tr("Credits distributed"),
                                   Text::tr("Value of the credits"), Text::tr("Tax allowance")}},
              .y = {.label = Text::tr("$ million a year")},
              .series = {{.mark = Mark::Spans, .tone = -1, .points = {bar(0, 0, tax), bar(1, 0, tax * levers[1])}},
                         {.name = Text::tr("Shareholders have it already"),
                          .mark = Mark::Spans,
                          .tone = 2,
                          .points = {bar(2, 0, tax * gamma)}},
                         {.name = Text::tr("Customers pay it"),
                          .mark = Mark::Spans,
                          .tone = 0,
                          .points = {bar(3, tax * gamma, tax)}}},
              .sideways = true};
    return {lessonFigure(Text::tr("From theta to gamma to dollars"), std::move(plot), /*simulated=*/false),
            Text::tr("Gamma is %1, so customers pay a tax allowance of $%2m a year.")
                .arg(formatNumber(gamma), formatNumber(tax * (1 - gamma), 1)),
            tax * (1 - gamma)};
}

}  // namespace

std::vector<Lesson> lessonsOnTesting() {
    return {{"filters", "summary", {{Text::tr("Smallest firms left out, %"), 0, 90, 5, 0}}, {50}, filterPicture},
            {"stability", "fan", {{Text::tr("Events removed"), 0, 12, 1, 0}}, {4}, stabilityPicture},
            {"challenges", "challenges", {{Text::tr("Day taken as the ex-date"), -5, 5, 1, 0}}, {-3}, placeboPicture},
            {"calibration", "accuracy", {{Text::tr("Each tail winsorised, %"), 0, 20, 1, 0}}, {15}, calibrationPicture},
            {"dollars",
             "revenue",
             {{Text::tr("Theta"), 0, 1, 0.05, 0.35, 2},
              {Text::tr("Distribution rate"), 0, 1, 0.05, 0.7, 2},
              {Text::tr("Company tax, $m"), 10, 200, 10, 100}},
             {0.7, 0.7, 100},
             dollarsPicture}};
}

}  // namespace gw
