#include "dropoff/published.h"
#include "dropoff/studies/intervals.h"
#include "pages/parts/basis.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/theta_plots.h"
#include "pages/sheets/sheets.h"

#include <algorithm>

namespace gw {
namespace {

Series& seriesNamed(Plot& plot, const QString& name, const QString& estimator, bool published) {
    if (const auto found = std::ranges::find(plot.series, name, &Series::name); found != plot.series.end())
        return *found;
    return plot.series.emplace_back(
        Series{.name = name, .mark = Mark::Points, .tone = toneOf(estimator), .hollow = published});
}

/// Returns a sentence for the note.
QString addPublishedFits(Plot& plot, const IntervalList& list, const Scenario& scenario) {
    const QString study = scenario.text("published");
    const QString name = settingFor("published").describe(study);
    const bool byModel = scenario.text("interval_list") == "models";
    const bool adjusted = study != "era2013" || scenario.flag("market_adjust");
    if (!byModel)
        plot.x.categories.append(name);
    std::size_t events = 0;
    for (const PublishedFit& fit : publishedFits()) {
        const auto own = std::ranges::find_if(list.fits, [&](const ListedFit& f) {
            return f.estimate.method.model == fit.model && !f.estimate.method.isFeasibleGls();
        });
        if (fit.study != study || fit.marketAdjusted != adjusted || (byModel && own == list.fits.end()))
            continue;
        events = fit.events;
        const Quantity theta{.value = fit.theta,
                             .interval = stats::tInterval(fit.theta, fit.error, static_cast<double>(fit.events),
                                                          scenario.number("confidence") / 100)};
        const QString label = name + u' ' + fit.estimator;
        const auto place = static_cast<double>(byModel ? own->group : list.groups.size());
        if (byModel || fit.model == scenario.text("model").toInt())
            seriesNamed(plot, label, fit.estimator, true).points.push_back(pointFor(place, theta, label));
    }
    return (study == "era2013" ? Text::tr("Hollow markers are %1's, from its own %2 events, with classical errors.")
                               : Text::tr("Hollow markers are %1's, from its own %2 events, with firm-clustered errors "
                                          "for ols and classical for mm-sas."))
               .arg(name, formatCount(events)) +
           u' ' +
           (adjusted ? Text::tr("They are adjusted for the market.")
                     : Text::tr("They are not adjusted for the market.")) +
           (byModel ? QString() : u' ' + Text::tr("They are for Model %1.").arg(scenario.text("model")));
}

QString addOtherStudies(Plot& plot) {
    Series series{.name = Text::tr("Published"), .mark = Mark::Points, .tone = -1, .hollow = true};
    for (const PublishedValue& value : publishedValues()) {
        if (value.decision || !value.theta)
            continue;
        const QString label = value.source.section(u' ', 0, 0).remove(u',') + u'\n' + QString::number(value.year);
        const Quantity theta{.value = *value.theta,
                             .interval = value.thetaHigh
                                             ? std::optional(stats::Interval{*value.theta, *value.thetaHigh})
                                             : std::nullopt};
        series.points.push_back(pointFor(static_cast<double>(plot.x.categories.size()), theta,
                                         value.source + u' ' + QString::number(value.year)));
        plot.x.categories.append(label);
    }
    plot.series.push_back(std::move(series));
    return Text::tr("Hollow markers are published values or ranges, by first author, not intervals.");
}

/// Spreads the points that share a category side by side.
void dodge(Plot& plot) {
    std::map<double, std::vector<Point*>> places;
    for (Series& series : plot.series)
        for (Point& point : series.points)
            places[point.x].push_back(&point);
    for (const auto& [x, points] : places) {
        const auto count = static_cast<double>(points.size());
        for (std::size_t i = 0; i < points.size(); ++i)
            points[i]->x = x + ((static_cast<double>(i) - ((count - 1) / 2)) * std::min(0.2, 0.8 / count));
    }
}

QString nameOf(const ListedFit& fit, const IntervalList& list, const QString& kind) {
    return kind == "scenarios" ? list.groups[static_cast<qsizetype>(fit.group)] : fit.estimate.method.estimator;
}

/// The model and variants of each fit, but for what the axis shows.
QString methodsNote(const IntervalList& list, const QString& kind) {
    NamedSentences sentences;
    for (const ListedFit& fit : list.fits) {
        const Method& method = fit.estimate.method;
        const bool powered = kind == "volatility_power" && method.model > 2 && !method.isFeasibleGls();
        const QString model = Text::tr("%1 (scaled by %2).")
                                  .arg(method.modelName(), powered ? Text::tr("the power shown") : method.scaleName());
        sentences.emplace_back(nameOf(fit, list, kind),
                               ((kind == "models" ? QString() : model) + method.variantNote()).trimmed());
    }
    return saidOnce(sentences);
}

QString intervalsNote(const IntervalList& list, const Scenario& scenario) {
    const QString& kind = scenario.text("interval_list");
    std::vector<Basis> bases;
    std::vector<std::size_t> sizes;
    for (const ListedFit& listed : list.fits) {
        const Estimate& fit = listed.estimate;
        sizes.push_back(fit.events);
        if (fit.theta)
            bases.push_back({nameOf(listed, list, kind), fit.method.confidence, fit.errorType, fit.firms});
    }
    const auto [least, most] = std::ranges::minmax(sizes);
    QStringList parts{least == most ? Text::tr("N = %1.").arg(formatCount(least))
                                    : Text::tr("N = %1 to %2.").arg(formatCount(least), formatCount(most)),
                      methodsNote(list, kind), basisNote(bases)};
    if (list.shared)
        parts.append(Text::tr("Every interval holds %1 to %2, whose midpoint is %3.")
                         .arg(formatNumber(list.shared->low), formatNumber(list.shared->high),
                              formatNumber((list.shared->low + list.shared->high) / 2)));
    else if (std::ranges::count_if(bases, [](const Basis& basis) { return basis.errorType.has_value(); }) > 1)
        parts.append(Text::tr("No value lies in every interval."));
    if (std::ranges::any_of(list.fits, [](const ListedFit& fit) { return !fit.estimate.converged(); }))
        parts.append(Text::tr("Some fits did not converge; the table says which."));
    return parts.join(u' ').simplified();
}

Figure intervalsFigure(const IntervalList& list, const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const QString& kind = scenario.text("interval_list");
    const QString across = settingFor("interval_list").describe(kind);
    Plot plot{.x = {.label = kind == "models" ? Text::tr("Model, and what it is scaled by")
                                              : across.left(1).toUpper() + across.mid(1),
                    .categories = list.groups},
              .y = {.label = Text::tr("Theta")},
              .guides = thetaGuides(request)};
    for (std::size_t i = 0; i < list.fits.size(); ++i) {
        const auto& [group, fit, settings] = list.fits[i];
        const QString name =
            list.groups[static_cast<qsizetype>(group)].section(u'\n', 0, 0) + ", " + fit.method.estimator;
        if (fit.theta)
            seriesNamed(plot, fit.method.estimator, fit.method.estimator, false)
                .points.push_back(pointFor(static_cast<double>(group), *fit.theta, name, static_cast<int>(i)));
    }
    if (list.shared)
        plot.guides.push_back({.name = Text::tr("Shared range"), .at = list.shared->low, .until = list.shared->high});
    QString note = intervalsNote(list, scenario);
    if (scenario.text("published") != "none")
        note += u' ' + (scenario.text("published") == "other" ? addOtherStudies(plot)
                                                              : addPublishedFits(plot, list, scenario));
    dodge(plot);
    return {
        .id = "intervals", .title = Text::tr("Theta across %1").arg(across), .note = note, .plots = {std::move(plot)}};
}

}  // namespace

Sheet intervalsSheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const IntervalList list =
        intervalList(request.project.events(), scenario, request.project.scenarios, request.progress);
    std::vector<Estimate> fits;
    QStringList labels;
    for (const ListedFit& fit : list.fits) {
        fits.push_back(fit.estimate);
        if (scenario.text("interval_list") != "models")
            labels.append(list.groups[static_cast<qsizetype>(fit.group)]);
    }
    if (std::ranges::none_of(fits, [](const Estimate& fit) { return fit.fit.hasCoefficients(); }))
        throw Unavailable(fits.empty() ? list.notices.join(u' ') : fits.back().problem);

    Sheet sheet{.tables = {resultsTable(fits, labels), errorsTable(fits, labels)}, .notices = list.notices};
    for (std::size_t i = 0; i < fits.size(); ++i) {
        Row& row = sheet.tables.front().rows[i];
        row.adopts = list.fits[i].settings;
        row.emphasis = !row.adopts.empty() && scenario.with(row.adopts) == scenario;
        if (!fits[i].problem.isEmpty())
            sheet.notices.append(fits[i].problem);
    }
    if (std::ranges::any_of(fits, [](const Estimate& fit) { return fit.theta.has_value(); }))
        sheet.figures.push_back(intervalsFigure(list, request));
    return sheet;
}

}  // namespace gw
