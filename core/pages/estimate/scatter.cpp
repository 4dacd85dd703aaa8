#include "dropoff/studies/residuals.h"
#include "pages/catalogue.h"
#include "pages/parts/results_tables.h"
#include "stats/descriptive.h"
#include "stats/distributions.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

/// Of a very large sample, the 2,000 most extreme residuals each way and an even spread of the rest.
bool isDrawn(std::size_t rank, std::size_t n) {
    return rank < 2000 || n - rank <= 2000 || rank % ((n / 8000) + 1) == 0;
}

Table largestResiduals(EventSpan events, const Residuals& residuals, std::vector<std::size_t> order) {
    Table table{.id = "residuals",
                .title = Text::tr("Largest residuals"),
                .note = fullNote(residuals.estimate),
                .columns = {{"event", Text::tr("Event")},
                            {"dropoff", Text::tr("Drop-off ratio"), 2},
                            {"franking_pct", Text::tr("Franking %"), 0},
                            {"residual", Text::tr("Residual, in scales"), 2},
                            {"weight", Text::tr("Weight"), 2, Text::tr("1 is full weight in the fit, and 0 none.")}}};
    const auto shown = order.begin() + std::min<std::ptrdiff_t>(50, std::ssize(order));
    std::ranges::partial_sort(order, shown, {},
                              [&](std::size_t i) { return std::pair(-std::abs(residuals.standardised[i]), i); });
    for (const std::size_t i : std::span(order.begin(), shown)) {
        const Event& event = *events[i];
        table.rows.push_back({.cells = {event.name(), residuals.estimate.method.drop(event) / event.dividend,
                                        event.frankingPct, residuals.standardised[i], residuals.weight[i]},
                              .events = {event.serial}});
    }
    return table;
}

Sheet scatterSheet(const SheetRequest& request) {
    const Sample sample = request.sample();
    const EventSpan events = sample.events();
    const Residuals residuals(events, Method(sample.source(), request.scenario()), request.progress);
    const Estimate& fit = residuals.estimate;
    const std::vector<double> scales = scalesOf(events, fit.method);
    request.progress.checkpoint();
    const std::vector<std::size_t> order = stats::ascendingOrder(residuals.residual);

    Plot scatter{.x = {.label = Text::tr("Gross dividend ÷ (%1)").arg(fit.method.scaleName())},
                 .y = {.label = Text::tr("Drop ÷ (%1)").arg(fit.method.scaleName())},
                 .series = {{Text::tr("Weight over ½"), Mark::Dots, 0},
                            {Text::tr("Under ½"), Mark::Dots, 4},
                            {Text::tr("None"), Mark::Dots, 5, true}}};
    Series quantiles{.name = Text::tr("Events"), .mark = Mark::Dots};
    double widest = 0;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        if (!isDrawn(rank, order.size()))
            continue;
        request.progress.checkpoint();
        const std::size_t i = order[rank];
        const Event& event = *events[i];
        const QString tip =
            Text::tr("%1\nresidual %2 scales, weight %3")
                .arg(event.name(), formatNumber(residuals.standardised[i], 1), formatNumber(residuals.weight[i], 2));
        const double gross = (event.dividend + event.credit()) / scales[i];
        const std::size_t shade = (residuals.weight[i] <= 0.5 ? 1 : 0) + (residuals.weight[i] == 0 ? 1 : 0);
        scatter.series[shade].points.push_back(
            {.x = gross, .y = fit.method.drop(event) / scales[i], .tip = tip, .event = event.serial});
        quantiles.points.push_back(
            {.x = stats::normalQuantile((static_cast<double>(rank) + 0.5) / static_cast<double>(order.size())),
             .y = residuals.standardised[i],
             .tip = tip,
             .event = event.serial});
        widest = std::max(widest, gross);
    }
    std::erase_if(scatter.series, [](const Series& series) { return series.points.empty(); });
    if (fit.package && fit.theta) {
        const double start = fit.intercept && fit.method.hasModel() ? fit.intercept->value : 0;
        scatter.series.push_back(
            {.name = Text::tr("Fit if fully franked"),
             .tone = 1,
             .points = {{0, start}, {widest, start + (widest * fit.package->value / (1 + fit.method.packageCredit))}}});
    }
    QString note = Text::tr("N = %1. %2.").arg(formatCount(fit.events), fit.method.description());
    if (quantiles.points.size() < order.size())
        note +=
            u' ' + Text::tr("%1 events are drawn, with all the extremes.").arg(formatCount(quantiles.points.size()));
    if (!fit.converged() || fit.fit.outcome == stats::Outcome::ExactFit)
        note += u' ' + fit.warnings.join(u' ');
    const double reach = quantiles.points.back().x;
    const Series normal{
        .name = Text::tr("Normal"), .mark = Mark::Dashed, .tone = 1, .points = {{-reach, -reach}, {reach, reach}}};
    return {.figures = {{.id = "scatter",
                         .title = Text::tr("Drop against gross dividend"),
                         .note = note,
                         .plots = {std::move(scatter)},
                         .aspect = 0.65},
                        {.id = "quantiles",
                         .title = Text::tr("Normal quantile plot"),
                         .note = note + u' ' + Text::tr("Fat tails bend away from the line."),
                         .plots = {{.x = {.label = Text::tr("Normal quantile")},
                                    .y = {.label = Text::tr("Residual, in scales")},
                                    .series = {std::move(quantiles), normal}}},
                         .aspect = 0.65}},
            .tables = {largestResiduals(events, residuals, order)}};
}

}  // namespace

const PageKind& page::scatter() {
    static const PageKind declared{
        .id = "scatter",
        .title = Text::tr("Scatter"),
        .help = Text::tr("Every event against the fitted line, and how far the residuals are from normal"),
        .section = section::residuals(),
        .tables = PageKind::Tables::ShortBelow,
        .command = std::vector<PageKind::Flag>{},
        .make = scatterSheet};
    return declared;
}

}  // namespace gw
