#include "dropoff/rules/manual.h"
#include "dropoff/rules/rule.h"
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

/// Events that are out of the sample, where they would lie. `name` takes their count.
Series leftOut(EventSpan events, const Sample& sample, const Method& method, const QString& name, int tone) {
    Series series{name.arg(formatCount(events.size())), Mark::Crosses, tone};
    std::vector<const Event*> all(events.begin(), events.end());
    all.insert(all.end(), sample.events().begin(), sample.events().end());  // FGLS fits its scales to them all
    const std::vector<double> scales = events.empty() ? std::vector<double>() : scalesOf(all, method);
    for (std::size_t i = 0; const Event* event : events.first(std::min<std::size_t>(events.size(), 8000))) {
        const double scale = scales[i++];
        series.points.push_back({.x = (event->dividend + event->credit()) / scale,
                                 .y = method.drop(*event) / scale,
                                 .tip = Text::tr("%1\nnot in the sample").arg(event->name()),
                                 .event = event->serial});
    }
    return series;
}

/// The events that only the user's own exclusions keep out.
Series excludedByHand(const SheetRequest& request, const Sample& sample, const Method& method) {
    if (exclusionsOf(request.scenario()).empty() || sample.source().layout().legacy.drawsLess)
        return {};
    const Sample fuller(request.project.events(), request.scenario().with(key::applyExclusions, false),
                        request.progress);
    std::vector<const Event*> excluded(fuller.events().begin(), fuller.events().end());
    excluded.insert(excluded.end(), fuller.outliers().begin(), fuller.outliers().end());
    std::erase_if(excluded, [&](const Event* event) {
        const Rule* rule = sample.removedBy(event->serial);
        return rule == nullptr || rule->selectsOnOutcome;
    });
    return leftOut(excluded, sample, method, Text::tr("Excluded by hand (%1)"), 3);
}

/// If a few points would squeeze the rest, the axes hold the rest and those few are marked at the edge. Returns a
/// sentence that says so.
QString focusOnBulk(Plot& plot) {
    for (const auto& [axis, along] : {std::pair(&plot.x, &Point::x), {&plot.y, &Point::y}}) {
        std::vector<double> values;
        for (const Series& series : plot.series)
            for (const Point& point : series.mark > Mark::Steps ? std::span(series.points) : std::span<const Point>())
                values.push_back(point.*along);
        const auto [least, most] = std::ranges::minmax(values);
        const double tail = std::max(0.003, 2 / static_cast<double>(values.size()));
        const double low = stats::quantile(values, tail);
        const double high = stats::quantile(values, 1 - tail);
        const double margin = 0.15 * (high - low);
        if (high > low && most - least > 1.5 * (high - low))
            axis->range = {std::max(least - (margin / 4), low - margin), std::min(most + (margin / 4), high + margin)};
    }
    plot.pinsStrays = plot.x.range || plot.y.range;
    return plot.pinsStrays ? u' ' + Text::tr("Arrowheads at the edge point to events that lie beyond the axes.")
                           : QString();
}

Sheet scatterSheet(const SheetRequest& request) {
    const Sample sample = request.sample();
    const EventSpan events = sample.events();
    const Residuals residuals(events, Method(sample.source(), request.scenario()), request.progress);
    const Estimate& fit = residuals.estimate;
    const std::vector<double> scales = scalesOf(events, fit.method);
    const std::vector<double> drops = scaledDrops(events, scales, fit.method);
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
        scatter.series[shade].points.push_back({.x = gross, .y = drops[i], .tip = tip, .event = event.serial});
        quantiles.points.push_back(
            {.x = stats::normalQuantile((static_cast<double>(rank) + 0.5) / static_cast<double>(order.size())),
             .y = residuals.standardised[i],
             .tip = tip,
             .event = event.serial});
        widest = std::max(widest, gross);
    }
    scatter.series.push_back(leftOut(sample.outliers(), sample, fit.method, Text::tr("Removed as outliers (%1)"), 6));
    scatter.series.push_back(excludedByHand(request, sample, fit.method));
    std::erase_if(scatter.series, [](const Series& series) { return series.points.empty(); });
    if (fit.package && fit.theta) {
        double start = 0;
        for (const auto& [term, coefficient] : fit.further)
            start += term.isScaled ? 0 : coefficient.value;
        scatter.series.push_back(
            {.name = fit.method.terms.empty() ? Text::tr("Fit if fully franked")
                                              : Text::tr("Fit if fully franked, without the further terms"),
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
    Plot normality{.x = {.label = Text::tr("Normal quantile")},
                   .y = {.label = Text::tr("Residual, in scales")},
                   .series = {std::move(quantiles), normal}};
    const QString scatterNote = note + focusOnBulk(scatter);
    const QString normalityNote = note + u' ' + Text::tr("Fat tails bend away from the line.") + focusOnBulk(normality);
    const auto wild = static_cast<std::size_t>(
        std::ranges::count_if(residuals.standardised, [](double r) { return std::abs(r) > 3; }));
    return {.figures = {{.id = "scatter",
                         .title = Text::tr("Drop against gross dividend"),
                         .note = scatterNote,
                         .plots = {std::move(scatter)},
                         .aspect = 0.65},
                        {.id = "quantiles",
                         .title = Text::tr("Normal quantile plot"),
                         .note = normalityNote,
                         .plots = {std::move(normality)},
                         .aspect = 0.65}},
            .tables = {largestResiduals(events, residuals, order)},
            .answer = Text::tr("%1 events lie more than three scales from the line, where normal noise would put %2.")
                          .arg(formatCount(wild), formatNumber(0.0027 * static_cast<double>(events.size()), 0))};
}

}  // namespace

const PageKind& page::scatter() {
    static const PageKind declared{
        .id = "scatter",
        .title = Text::tr("Scatter"),
        .question = Text::tr("How well does the line fit?"),
        .help = Text::tr("Every event against the fitted line, and how far the residuals are from normal"),
        .tables = PageKind::Tables::ShortBelow,
        .command = std::vector<PageKind::Flag>{},
        .make = scatterSheet};
    return declared;
}

}  // namespace gw
