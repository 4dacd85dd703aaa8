#include "base/text.h"
#include "learn/lessons.h"
#include "learn/toy_market.h"

#include <array>

namespace gw {
namespace {

LessonPicture slopesPicture(std::span<const double> levers, const Progress& progress) {
    std::vector<Event> events = ToyMarket{.events = 400, .unfranked = 200, .theta = levers[0], .seed = 3}.draw();
    events.erase(events.begin() + qRound(levers[1]), events.begin() + 200);
    const Estimate fit = estimate(pointersTo(events), toyMethod(), progress);
    return {lessonFigure(Text::tr("Two slopes, whose gap is theta"), slopesPlot(events, fit)), thetaReading(fit),
            numberOf(errorOf(fit.theta))};
}

LessonPicture scalePicture(std::span<const double> levers, const Progress& progress) {
    std::vector<Event> events = ToyMarket{.events = 600, .unfranked = 200, .noise = 0.008}.draw();
    for (Event& event : events)
        event.volatility =
            std::pow(event.cumPrice, levers[0] - 1);  // so that Model 4 divides by that power of the price
    Method method = toyMethod();
    method.model = Model(4);
    const Estimate fit = estimate(pointersTo(events), method, progress);
    Plot plot{.x = {.label = Text::tr("Price, $")},
              .y = {.label = Text::tr("Residual ÷ scale")},
              .series = {{.mark = Mark::Dots}},
              .guides = {{.at = 0}}};
    for (const Event& event : events)
        plot.series[0].points.push_back(
            {event.cumPrice, (method.drop(event) - (numberOf(valueOf(fit.cash)) * event.dividend) -
                              (numberOf(valueOf(fit.theta)) * event.credit())) /
                                 (event.cumPrice * event.volatility)});
    return {lessonFigure(Text::tr("The noise of cheap and dear shares"), std::move(plot)),
            thetaReading(fit) + u' ' + Text::tr("Its standard error is %1.").arg(displayText(errorOf(fit.theta), 3)),
            numberOf(errorOf(fit.theta))};
}

LessonPicture outlierPicture(std::span<const double> levers, const Progress& progress) {
    std::vector<Event> events = ToyMarket{.events = 40, .unfranked = 15, .noise = 0.002}.draw();
    Event& dragged = events.front();
    dragged.dividend = dragged.cumPrice * levers[0] / 100;
    dragged.exPrice = dragged.cumPrice * (1 - (levers[1] / 100));
    Plot plot = slopesPlot(events, {});
    plot.y.range = stats::Interval{-13, 9};
    std::array<double, 2> thetas{};
    for (std::size_t i = 0; const Estimator* estimator : {estimator::ols(), estimator::mmSas()}) {
        const Estimate fit = estimate(pointersTo(events), toyMethod(estimator), progress);
        plot.series.push_back({Text::tr("Unfranked line, %1").arg(estimator->label),
                               i == 0 ? Mark::Line : Mark::Dashed,
                               i == 0 ? 5 : 2,
                               false,
                               {{0, 0}, {5, 5 * numberOf(valueOf(fit.cash))}}});
        thetas.at(i++) = numberOf(valueOf(fit.theta));
    }
    plot.series.push_back({Text::tr("The unfranked event to drag"),
                           Mark::Points,
                           3,
                           false,
                           {{.x = levers[0], .y = levers[1], .ringed = true}}});
    return {lessonFigure(Text::tr("One event against thirty-nine"), std::move(plot)),
            Text::tr("Theta is %1 by least squares, and %2 by MM. The truth is 0.35.")
                .arg(formatNumber(thetas[0], 2), formatNumber(thetas[1], 2)),
            std::abs(thetas[0] - thetas[1])};
}

}  // namespace

std::vector<Lesson> lessonsOnFitting() {
    return {{"slopes",
             "collinearity",
             {{Text::tr("True theta"), 0, 1, 0.05, 0.5, 2}, {Text::tr("Unfranked events"), 0, 200, 1, 200}},
             {0.5, 5},
             slopesPicture},
            {"scale", "variance", {{Text::tr("Power of the price"), 0, 1, 0.1, 0, 1}}, {1}, scalePicture},
            {"outlier",
             "scatter",
             {{Text::tr("Its dividend, %"), 0.2, 5, 0.1, 4.5, 1}, {Text::tr("Its drop, %"), -12, 8, 0.1, 3.8, 1}},
             {4.5, -12},
             outlierPicture,
             true}};
}

}  // namespace gw
