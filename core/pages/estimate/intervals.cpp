#include "pages/estimate/intervals.h"

#include "base/error.h"
#include "pages/catalogue.h"
#include "pages/estimate/overlay.h"
#include "pages/parts/basis.h"
#include "pages/parts/removal_paths.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/spreads.h"
#include "pages/parts/theta_plots.h"
#include "stats/descriptive.h"
#include "table/citation.h"

#include <algorithm>

namespace gw {

namespace key {

const Key<Across> across("interval_list", [] {
    return oneOf<Across>(
        Text::tr("Across"),
        cited(
            Text::tr(
                "Which choice varies along the figure. SFG draws figures like this one for several of these choices."),
            "SFG 2011, Figures 9 to 12; SFG 2013, Figures 5 to 11"),
        {{Across::Models, "models", Text::tr("models")},
         {Across::Announcements, "announcements", Text::tr("announcements")},
         {Across::VolatilityPower, "volatility_power", Text::tr("volatility power")},
         {Across::Specials, "specials", Text::tr("special dividends")},
         {Across::Currency, "foreign_currency", Text::tr("currency")},
         {Across::Sources, "sources", Text::tr("vendors")},
         {Across::MarketAdjustment, "market_adjust", Text::tr("market adjustment")},
         {Across::SampleEnd, "sample_end", Text::tr("sample end")},
         {Across::Pairs, "pairs", Text::tr("pairs removed")},
         {Across::Scenarios, "scenarios", Text::tr("scenarios")}});
});

const Key<Overlay> published("published", [] {
    return oneOf<Overlay>(Text::tr("Published"),
                          Text::tr("Lays a study's own estimates, from its own data, beside yours."),
                          {{Overlay::None, "none", Text::tr("none")},
                           {Overlay::Sfg2011, "sfg2011", Text::tr("SFG 2011")},
                           {Overlay::Sfg2013, "sfg2013", Text::tr("SFG 2013")},
                           {Overlay::Frontier2016, "frontier2016", Text::tr("Frontier 2016")},
                           {Overlay::Era2013, "era2013", Text::tr("ERA 2013")},
                           {Overlay::Other, "other", Text::tr("other studies")}});
});

const Key<bool> sharedMidpoint("shared_midpoint", [] {
    return Declaration<bool>{
        .label = Text::tr("Midpoint"),
        .help = cited(Text::tr("Gives the middle of the range that every interval holds, which is not an estimate. "
                               "Frontier reports such a midpoint, 0.34, beside its preferred theta of 0.35."),
                      "Frontier 2016a, paragraph 98")};
});

}  // namespace key

namespace {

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

QString nameOf(const ListedFit& fit, const IntervalList& list, Across kind) {
    return kind == Across::Scenarios ? list.groups[static_cast<qsizetype>(fit.group)]
                                     : fit.estimate.method.estimator->label;
}

/// The model and variants of each fit, but for what the axis shows.
QString methodsNote(const IntervalList& list, Across kind) {
    // Where one estimator's variants change along the axis, they are said apart, with the place that they belong to.
    const bool areApart = std::ranges::any_of(list.fits, [&](const ListedFit& fit) {
        return std::ranges::any_of(list.fits, [&](const ListedFit& other) {
            return nameOf(fit, list, kind) == nameOf(other, list, kind) &&
                   fit.estimate.method.variants() != other.estimate.method.variants();
        });
    });
    NamedSentences sentences;
    NamedSentences variants;
    for (const ListedFit& fit : list.fits) {
        const Method& method = fit.estimate.method;
        const bool powered = kind == Across::VolatilityPower && method.dividesByVolatility();
        const QString model = Text::tr("%1 (scaled by %2).")
                                  .arg(method.modelName(), powered ? Text::tr("the power shown") : method.scaleName());
        const QString name = nameOf(fit, list, kind);
        sentences.emplace_back(
            name,
            ((kind == Across::Models ? QString() : model) + (areApart ? QString() : method.variantNote())).trimmed());
        if (areApart)
            variants.emplace_back(
                Text::tr("%1 at \"%2\"").arg(name, list.groups[static_cast<qsizetype>(fit.group)].simplified()),
                method.variantNote().trimmed());
    }
    return saidOnce(sentences) + u' ' + saidOnce(variants);
}

QString intervalsNote(const IntervalList& list, const Scenario& scenario) {
    const Across kind = scenario[key::across];
    std::vector<Basis> bases;
    std::vector<std::size_t> sizes;
    for (const ListedFit& listed : list.fits) {
        const Estimate& fit = listed.estimate;
        sizes.push_back(fit.events);
        if (fit.theta)
            bases.push_back(
                {nameOf(listed, list, kind), fit.method.confidence, fit.errorType, fit.firms, fit.narrowness});
    }
    const auto [least, most] = std::ranges::minmax(sizes);
    QStringList parts{least == most ? Text::tr("N = %1.").arg(formatCount(least))
                                    : Text::tr("N = %1 to %2.").arg(formatCount(least), formatCount(most)),
                      methodsNote(list, kind), basisNote(bases)};
    if (kind == Across::Pairs)
        parts.append(removalsCaveat());
    if (list.shared && scenario[key::sharedMidpoint])
        parts.append(
            Text::tr("Every interval holds %1 to %2. The midpoint of that range is %3, which is not an estimate.")
                .arg(formatNumber(list.shared->low), formatNumber(list.shared->high),
                     formatNumber((list.shared->low + list.shared->high) / 2)));
    else if (list.shared)
        parts.append(Text::tr("Every interval holds %1 to %2.")
                         .arg(formatNumber(list.shared->low), formatNumber(list.shared->high)));
    else if (std::ranges::count_if(bases, [](const Basis& basis) { return basis.errorType.has_value(); }) > 1)
        parts.append(Text::tr("No value lies in every interval."));
    if (std::ranges::any_of(list.fits, [](const ListedFit& fit) { return !fit.estimate.converged(); }))
        parts.append(Text::tr("Some fits did not converge; the table says which."));
    return parts.join(u' ').simplified();
}

Figure intervalsFigure(const IntervalList& list, const QString& thetaLabel, const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const Across kind = scenario[key::across];
    const QString across = key::across.describe(kind);
    Plot plot{.x = {.label = kind == Across::Models ? Text::tr("Model, and what it is scaled by") : capitalised(across),
                    .categories = list.groups},
              .y = {.label = thetaLabel},
              .guides = thetaGuides(request),
              .ringName = Text::tr("Headline")};
    for (qsizetype i = 0; i < list.details.size(); ++i)
        plot.x.categories[i] += u'\n' + list.details[i];
    for (std::size_t i = 0; i < list.fits.size(); ++i) {
        const auto& [group, fit, settings] = list.fits[i];
        const QString name = list.groups[static_cast<qsizetype>(group)] + ", " + fit.method.estimator->label;
        if (!fit.theta)
            continue;
        Point point = pointFor(static_cast<double>(group), *fit.theta, name, static_cast<int>(i));
        point.ringed = !settings.empty() && scenario.with(settings) == scenario;
        seriesNamed(plot, fit.method.estimator->label, *fit.method.estimator, false).points.push_back(point);
    }
    if (list.shared)
        plot.guides.push_back({.name = Text::tr("Shared range"), .at = list.shared->low, .until = list.shared->high});
    QString note = intervalsNote(list, scenario);
    note = (note + u' ' + addOverlay(plot, list, request.project) + u' ' + referenceNote(request)).simplified();
    dodge(plot);
    return {.id = "intervals",
            .title = (givesTheta(scenario[key::form]) ? Text::tr("Theta across %1")
                                                      : Text::tr("The gross coefficient across %1"))
                         .arg(across),
            .note = note,
            .plots = {std::move(plot)}};
}

Sheet intervalsSheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const IntervalList list = intervalList(scenario[key::across], request.project.events(), request.sample(), scenario,
                                           request.project.scenarios, request.progress);
    std::vector<Estimate> fits;
    QStringList labels;
    for (const ListedFit& fit : list.fits) {
        fits.push_back(fit.estimate);
        if (scenario[key::across] != Across::Models)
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
    if (std::ranges::any_of(fits, [](const Estimate& fit) { return fit.theta.has_value(); })) {
        sheet.figures.push_back(intervalsFigure(list, thetaLabelOf(fits), request));
        const stats::Summary range = stats::summarise(thetasOf(fits).empty() ? std::vector{missing} : thetasOf(fits));
        if (range.count > 1 && givesTheta(scenario[key::form]))
            sheet.answer = Text::tr("Over %1 fits, theta runs from %2 to %3, with a median of %4.")
                               .arg(formatCount(range.count), formatNumber(range.minimum), formatNumber(range.maximum),
                                    formatNumber(range.median));
    }
    return sheet;
}

}  // namespace

const PageKind& page::intervals() {
    static const PageKind declared{
        .id = "intervals",
        .title = Text::tr("Confidence intervals"),
        .question = Text::tr("What is theta?"),
        .help = Text::tr("Theta from each fit, with its confidence interval"),
        .otherNames = Text::tr("Estimates; confidence intervals; forest plot; point estimates; regression results"),
        .tables = PageKind::Tables::ShortBelow,
        .controls = {key::across, key::estimators, key::published, key::referenceTheta, key::sharedMidpoint},
        .reads = {.allScenariosIf = [](const Scenario& scenario) { return scenario[key::across] == Across::Scenarios; },
                  .also = overlayText},
        .command = std::vector<PageKind::Flag>{{"--list", key::across}},
        .make = intervalsSheet};
    return declared;
}

}  // namespace gw
