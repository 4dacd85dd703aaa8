#include "pages/estimate/averages.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "dropoff/published.h"
#include "dropoff/studies/conventions.h"
#include "dropoff/studies/tuning.h"
#include "exhibit/histogram_plot.h"
#include "pages/catalogue.h"
#include "pages/parts/basis.h"
#include "pages/parts/forest.h"
#include "pages/parts/spreads.h"
#include "pages/parts/theta_plots.h"
#include "stats/descriptive.h"
#include "table/citation.h"

#include <algorithm>

namespace gw {
namespace {

enum class Averaged : std::uint8_t { Fits, Removals, Tuning };

}  // namespace

namespace key {

const Key<Averaged> averageOver("average_over", [] {
    return oneOf<Averaged>(
        Text::tr("Average"),
        Text::tr("Each ticked fit once, every step of its removal path, or every point of its tuning sweep."),
        {{Averaged::Fits, "fits", Text::tr("the fits")},
         {Averaged::Removals, "removals", Text::tr("their removal paths")},
         {Averaged::Tuning, "tuning", Text::tr("their tuning sweeps")}});
});

const Key<Models> averageModels("average_models", [] {
    return Declaration<Models>{
        .label = Text::tr("Models"),
        .help = cited(
            Text::tr(
                "The models whose fits are averaged. SFG 2011 and the ERA study each give an average over all four."),
            "SFG 2011, paragraph 93; Vo, Gellard and Mero 2013, Table 5"),
        .fallback = allModels(),
        .choices = modelChoices()};
});

}  // namespace key

namespace {

std::vector<double> thetasFor(const Estimate& fit, EventSpan events, const Scenario& scenario,
                              const Progress& progress) {
    if (scenario[key::averageOver] == Averaged::Removals)
        return thetasAlong(
            stability(events, fit.method,
                      {.removal = scenario[key::stabilityMethod], .steps = scenario[key::stabilitySteps]}, progress));
    return thetasOf(scenario[key::averageOver] == Averaged::Tuning ? tuningSweep(events, fit.method, progress)
                                                                   : std::vector{fit});
}

Plot fitsPlot(const std::vector<Estimate>& fits, const std::vector<Guide>& guides) {
    std::vector<ForestLine> lines;
    lines.reserve(fits.size());
    for (const Estimate& fit : fits)
        lines.push_back({fit.method.modelName() + ", " + fit.method.estimator->label, fit.theta});
    return forestPlot(lines, fits.front().method.thetaLabel(), 0, guides);
}

Plot thetasPlot(const std::vector<double>& thetas, const QString& thetaLabel, const std::vector<Guide>& guides) {
    Plot plot = histogramPlot(thetas, thetaLabel, thetas.size() < 50 ? 12 : 30);
    plot.y.label = Text::tr("Fits");
    plot.guides = guides;
    for (Guide& guide : plot.guides)
        guide.onX = true;
    return plot;
}

Table publishedAverages() {
    NamedThetas sets;
    QStringList sources;
    for (const PublishedFit& fit : publishedFits()) {
        if (fit.estimator->solver->isLeastSquares || fit.form != Form::Split)
            continue;
        const QString name =
            (fit.marketAdjusted ? Text::tr("%1 %2, robust fits") : Text::tr("%1 %2, robust fits, unadjusted"))
                .arg(fit.author)
                .arg(fit.year);
        const auto known = std::ranges::find(sets, name, &NamedThetas::value_type::first);
        (known == sets.end() ? sets.emplace_back(name, std::vector<double>()) : *known).second.push_back(fit.theta);
        sources.append(fit.source);
    }
    sources.removeDuplicates();
    Table table = spreadTable("published", Text::tr("Averages of published fits"), sets);
    table.note =
        Text::tr("We computed these from the thetas that each report prints. They are not the reports' conclusions.") +
        u' ' + Text::tr("Source: %1.").arg(locatorText(sources.join("; "))) + u' ' + table.note;
    return table;
}

/// The mean of each column over the robust fits, which is how the ERA study sums up its tables. `sets` follows `fits`.
std::optional<Row> robustColumnAverages(const std::vector<Estimate>& fits,
                                        std::span<const NamedThetas::value_type> sets) {
    NamedThetas robust;
    for (std::size_t i = 0; i < fits.size(); ++i)
        if (!fits[i].method.fit.solver->isLeastSquares)
            robust.push_back(sets[i]);
    const Table each = spreadTable({}, {}, robust);
    if (each.rows.size() < 2)
        return std::nullopt;
    Row row{.cells = {Text::tr("Each column's average, over the robust fits"), Cell()}, .emphasis = true};
    for (std::size_t column = row.cells.size(); column < each.columns.size(); ++column) {
        std::vector<double> values(each.rows.size());
        std::ranges::transform(each.rows, values.begin(), [&](const Row& one) { return numberOf(one.cells[column]); });
        row.cells.push_back(cellOf(stats::mean(values)));
    }
    return row;
}

Sheet averagesSheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const Sample sample = request.sample();
    const std::vector<Estimate> fits = estimateAll(sample, scenario, scenario[key::averageModels],
                                                   scenario[key::averageEstimators], QuietProgress(request.progress));
    NamedThetas sets(fits.size() + 1);
    std::vector<QString> problems(fits.size());
    parallelSteps(fits.size(), request.progress, [&](std::size_t i) {
        sets[i + 1].first = fits[i].method.modelName() + ", " + fits[i].method.estimator->label;
        try {
            (void)fits[i].requireTheta();
            sets[i + 1].second = thetasFor(fits[i], sample.events(), scenario, QuietProgress(request.progress));
        } catch (const Unavailable& reason) {
            problems[i] = reason.message();
        }
    });
    Sheet sheet{.notices = {problems.begin(), problems.end()}};
    sheet.notices.removeAll(QString());
    sheet.notices.removeDuplicates();
    std::vector<double> all;
    for (const auto& [name, thetas] : sets)
        all.insert(all.end(), thetas.begin(), thetas.end());
    if (all.empty())
        throw Unavailable(sheet.notices.isEmpty() ? Text::tr("The fit did not converge, so its numbers are unreliable.")
                                                  : sheet.notices.join(u' '));
    sets.front() = {Text::tr("All that are ticked"), all};

    const stats::Summary summary = stats::summarise(all);
    Table table = spreadTable("averages", Text::tr("Averages"), sets);
    table.rows.front().emphasis = true;
    if (const std::optional<Row> columns = robustColumnAverages(fits, std::span(sets).subspan(1));
        columns && scenario[key::averageOver] != Averaged::Fits)
        table.rows.push_back(*columns);
    sheet.answer = Text::tr("%1 estimates average %2, with a median of %3 and a range of %4 to %5.")
                       .arg(formatCount(all.size()), formatNumber(summary.mean), formatNumber(summary.median),
                            formatNumber(summary.minimum), formatNumber(summary.maximum));
    table.note = Text::tr("N = %1. Averaged: %2, of Models %3 by %4.")
                     .arg(formatCount(sample.events().size()), key::averageOver.describe(scenario[key::averageOver]),
                          key::averageModels->shortName(scenario.value(*key::averageModels)),
                          key::averageEstimators->shortName(scenario.value(*key::averageEstimators))) +
                 fits.front().method.variantNote() + u' ' + table.note;
    std::vector<Guide> guides = thetaGuides(request);
    guides.push_back({.name = Text::tr("Mean %1").arg(formatNumber(summary.mean)), .at = summary.mean});
    std::vector<Basis> bases;
    for (const Estimate& fit : fits)
        if (scenario[key::averageOver] == Averaged::Fits && fit.theta)
            bases.push_back({.narrowness = fit.narrowness});
    Plot plot = scenario[key::averageOver] == Averaged::Fits ? fitsPlot(fits, guides)
                                                             : thetasPlot(all, request.thetaLabel(), guides);
    sheet.figures = {{.id = "averages",
                      .title = Text::tr("The estimates that are averaged"),
                      .note = (table.note + u' ' + narrownessNote(bases)).trimmed(),
                      .plots = {std::move(plot)},
                      .aspect = 0.45}};
    sheet.tables = {std::move(table), publishedAverages()};
    return sheet;
}

}  // namespace

const PageKind& page::averages() {
    static const PageKind declared{
        .id = "averages",
        .title = Text::tr("Averages"),
        .question = Text::tr("What do the fits average?"),
        .help = Text::tr("The average of many fits, beside the averages of published fits"),
        .otherNames = Text::tr("mean of the fits; range of estimates"),
        .controls = {key::averageOver, key::averageModels, key::averageEstimators, key::referenceTheta},
        .command = std::vector<PageKind::Flag>{{"--over", key::averageOver}},
        .make = averagesSheet};
    return declared;
}

}  // namespace gw
