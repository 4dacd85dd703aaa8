#include "pages/estimate/grid.h"

#include "base/error.h"
#include "base/text.h"
#include "dropoff/rules/rule.h"
#include "dropoff/studies/model_grid.h"
#include "pages/catalogue.h"
#include "pages/challenge/groups.h"
#include "pages/parts/basis.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/theta_plots.h"
#include "stats/descriptive.h"

#include <algorithm>

namespace gw {
namespace {

using Coefficient = std::optional<Quantity> Estimate::*;

const char* const byScenarios = "scenarios";
const char* const byGroups = "groups";

bool isSetting(const QString& by) {
    return by != byScenarios && by != byGroups;
}

void checkGridBy(const QString& by) {
    if (isSetting(by))
        by.contains(u'=') ? (void)Variation::parse(by) : (void)settingFor(by);
}

}  // namespace

namespace key {

const Key<QString> gridBy("grid_by", [] {
    return Declaration<QString>{.label = Text::tr("Compare"),
                                .help = Text::tr("What changes from one column to the next: any one choice, your "
                                                 "scenarios, or the subsamples that are set on the Groups page."),
                                .fallback = "market_adjust",
                                .validate = checkGridBy};
});

const Key<Coefficient> gridCoefficient("grid_coefficient", [] {
    return oneOf<Coefficient>(Text::tr("Show"), Text::tr("Which estimate fills the grid."),
                              {{&Estimate::theta, "theta", Text::tr("theta")},
                               {&Estimate::cash, "cash", Text::tr("cash")},
                               {&Estimate::package, "package", Text::tr("the package")}});
});

}  // namespace key

namespace {

Variation variationFor(const QString& by, const EventSet& events, const Scenario& scenario) {
    if (by.contains(u'='))
        return Variation::parse(by);
    const Setting& setting = settingFor(by);
    const std::vector<Variation> offered = gridVariations(events, scenario);
    const auto found = std::ranges::find(offered, &setting, &Variation::setting);
    if (found == offered.end())
        throw Unavailable(
            Text::tr("These data and settings give no values of \"%1\" to compare. Choose something else.")
                .arg(setting.label));
    return *found;
}

/// The grid, and what its columns vary.
std::pair<ModelGrid, QString> gridFor(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const QString by = scenario[key::gridBy];
    const GridFits fits{allModels(), listedEstimators(scenario)};
    if (by == byScenarios)
        return {gridOverScenarios(request.project.events(), request.project.scenarios, fits, request.progress),
                Text::tr("Scenario")};
    if (by == byGroups)
        return {gridOverGroups(request.sample(), splitsOf(scenario), fits, request.progress), Text::tr("Subsample")};
    const Variation variation = variationFor(by, *request.project.events(), scenario);
    return {gridOverValues(request.project.events(), scenario, variation, fits, request.progress),
            variation.setting->label};
}

std::optional<Quantity> shownOf(const Estimate& fit, Coefficient coefficient) {
    return fit.converged() ? fit.*coefficient : std::nullopt;
}

/// The mean of one estimator's fits; absent unless every one of them has the coefficient.
std::optional<double> averageOf(const GridCase& column, const Estimator* estimator, Coefficient coefficient) {
    std::vector<double> values;
    for (const Estimate& fit : column.fits)
        if (fit.method.estimator == estimator)
            values.push_back(numberOf(valueOf(shownOf(fit, coefficient))));
    return values.empty() || std::isnan(stats::mean(values)) ? std::nullopt : std::optional(stats::mean(values));
}

Table gridTable(const ModelGrid& grid, Coefficient coefficient) {
    Table table{.id = "grid", .columns = {estimatorColumn(), {"model", Text::tr("Model: scale")}}};
    for (std::size_t i = 1; const GridCase& column : grid.cases) {
        const QString key = QStringLiteral("case%1").arg(i++);
        table.columns.insert(table.columns.end(), {{key, capitalised(column.label)},
                                                   {key + "_se", Text::tr("SE"), 3,
                                                    Text::tr("The standard error of the coefficient on its left.")}});
    }
    const auto add = [&](Row row, const std::function<std::array<Cell, 2>(const GridCase&)>& cellsOf) {
        for (const GridCase& column : grid.cases)
            std::ranges::copy(cellsOf(column), std::back_inserter(row.cells));
        table.rows.push_back(std::move(row));
    };
    const std::vector<Estimate>& first = grid.cases.front().fits;
    for (std::size_t i = 0; i < first.size(); ++i) {
        const Method& method = first[i].method;
        add({.cells = {method.estimator->id, modelOf(method)}}, [&](const GridCase& column) {
            const std::optional<Quantity> value = shownOf(column.fits[i], coefficient);
            return std::array{valueOf(value), errorOf(value)};
        });
        if (method.hasModel() && (i + 1 == first.size() || first[i + 1].method.estimator != method.estimator))
            add({.cells = {method.estimator->id, Text::tr("Average of the models")}, .emphasis = true},
                [&](const GridCase& column) {
                    return std::array{cellOf(averageOf(column, method.estimator, coefficient).value_or(missing)),
                                      Cell()};
                });
    }
    const auto eventsIn = [](const GridCase& column) { return column.fits.front().events; };
    const std::size_t most = eventsIn(std::ranges::max(grid.cases, {}, eventsIn));
    add({.cells = {Cell(), Text::tr("Events")}, .decimals = 0},
        [&](const GridCase& column) { return std::array{countCell(eventsIn(column)), Cell()}; });
    if (std::ranges::any_of(grid.cases, [&](const GridCase& column) { return eventsIn(column) < most; }))
        add({.cells = {Cell(), Text::tr("Fewer than the largest sample")}, .decimals = 0},
            [&](const GridCase& column) { return std::array{countCell(most - eventsIn(column)), Cell()}; });
    return table;
}

QString gridNote(const ModelGrid& grid, Coefficient coefficient) {
    std::vector<Basis> bases;
    NamedSentences variants;
    NamedSentences problems;
    for (const GridCase& column : grid.cases) {
        const QString name = Text::tr("In the column \"%1\"").arg(capitalised(column.label));
        variants.emplace_back(name, column.fits.front().method.variants().isEmpty()
                                        ? QString()
                                        : capitalised(column.fits.front().method.variants().join(", ")) + u'.');
        for (const Estimate& fit : column.fits) {
            bases.push_back(
                {fit.method.estimator->label, fit.method.confidence, fit.errorType, fit.firms, fit.narrowness});
            problems.emplace_back(name, fit.converged() ? fit.problem
                                                        : Text::tr("A fit that did not converge is left blank."));
            if (!shownOf(fit, coefficient))
                bases.pop_back();
        }
    }
    return QStringList{basisNote(bases), saidOnce(variants), saidOnce(problems),
                       coefficient == &Estimate::package ? driftCaveat() : QString()}
        .join(u' ')
        .simplified();
}

/// One estimator's models, side by side within each case.
Plot gridPlot(const ModelGrid& grid, const Estimator* estimator, Coefficient coefficient) {
    Plot plot;
    const std::vector<Estimate>& first = grid.cases.front().fits;
    const auto models = static_cast<double>(
        std::ranges::count(first, estimator, [](const Estimate& fit) { return fit.method.estimator; }));
    for (const GridCase& column : grid.cases)
        plot.x.categories.append(capitalised(column.label));
    for (std::size_t i = 0; i < first.size(); ++i) {
        if (first[i].method.estimator != estimator)
            continue;
        const auto tone = static_cast<int>(plot.series.size());
        Series& series = plot.series.emplace_back(Series{first[i].method.modelName(), Mark::Points, tone});
        for (std::size_t c = 0; c < grid.cases.size(); ++c)
            if (const std::optional<Quantity> value = shownOf(grid.cases[c].fits[i], coefficient))
                series.points.push_back(
                    pointFor(static_cast<double>(c) + (0.16 * (tone - ((models - 1) / 2))), *value, series.name));
    }
    return plot;
}

QString gridAnswer(const ModelGrid& grid, const Estimator* estimator, Coefficient coefficient) {
    std::vector<std::pair<double, QString>> averages;
    for (const GridCase& column : grid.cases)
        if (const std::optional<double> average = averageOf(column, estimator, coefficient))
            averages.emplace_back(*average, column.label);
    if (averages.size() < 2)
        return Text::tr("Fewer than two columns have an estimate from every model, so there is nothing to compare.");
    const auto [low, high] = std::ranges::minmax(averages, {}, &std::pair<double, QString>::first);
    return Text::tr("By %1, the average over the models runs from %2 in the column \"%3\" to %4 in the column \"%5\".")
        .arg(estimator->label, formatNumber(low.first), capitalised(low.second), formatNumber(high.first),
             capitalised(high.second));
}

Sheet gridSheet(const SheetRequest& request) {
    const auto [grid, varied] = gridFor(request);
    if (grid.cases.empty())
        throw Unavailable(grid.notices.join(u' '));
    const Coefficient coefficient = request.scenario()[key::gridCoefficient];
    const Estimator* estimator = request.scenario()[key::estimator];
    std::vector<Estimate> firsts;
    firsts.reserve(grid.cases.size());
    for (const GridCase& column : grid.cases)
        firsts.push_back(column.fits.front());
    if (std::ranges::none_of(firsts, [](const Estimate& fit) { return fit.fit.hasCoefficients(); }))
        throw Unavailable(firsts.front().problem);
    const QString name = coefficient == &Estimate::theta ? thetaLabelOf(firsts)
                                                         : capitalised(key::gridCoefficient.describe(coefficient));

    Table table = gridTable(grid, coefficient);
    table.title = Text::tr("%1, by model and by \"%2\"").arg(name, varied);
    const QString note = gridNote(grid, coefficient);
    table.note = Text::tr("The models share one sample, so their average has no simple standard error.") + u' ' + note;
    Plot plot = gridPlot(grid, estimator, coefficient);
    plot.x.label = varied;
    plot.y.label = name;
    if (coefficient == &Estimate::theta)
        plot.guides = thetaGuides(request);
    return {.figures = {{.id = "grid",
                         .title = table.title,
                         .note = (estimator->label + ". " + note + u' ' +
                                  (plot.guides.empty() ? QString() : referenceNote(request)))
                                     .trimmed(),
                         .plots = {std::move(plot)}}},
            .tables = {std::move(table)},
            .notices = grid.notices,
            .answer = gridAnswer(grid, estimator, coefficient)};
}

}  // namespace

QString labelWithRule(const Setting& setting) {
    const auto rule = std::ranges::find_if(
        sampleRules(), [&](const Rule& one) { return std::ranges::count(one.settings, &setting) > 0; });
    const QString place = rule == sampleRules().end() ? Text::tr("Method") : rule->label;
    return place == setting.label ? place : Text::tr("%1: %2").arg(place, setting.label);
}

std::vector<Choice> gridChoices(const EventSet& events, const Scenario& scenario) {
    std::vector<Choice> choices{{byGroups, Text::tr("Subsamples, such as by size (set on the Groups page)")},
                                {byScenarios, Text::tr("Scenarios")}};
    for (const Variation& variation : gridVariations(events, scenario))
        choices.push_back({variation.setting->key, labelWithRule(*variation.setting)});
    if (const QString own = scenario[key::gridBy]; std::ranges::count(choices, own, &Choice::id) == 0)
        choices.push_back({own, own});
    return choices;
}

const PageKind& page::grid() {
    static const PageKind declared{
        .id = "grid",
        .title = Text::tr("Grid of models"),
        .question = Text::tr("Does one choice move every model?"),
        .help = Text::tr("Every model by each value of one choice, or by each subsample, with the models' average"),
        .otherNames = Text::tr("sensitivity table; robustness; subsamples; with and without market adjustment; big, "
                               "large and small firms"),
        .tables = PageKind::Tables::First,
        .controls = {key::gridBy, key::gridCoefficient, key::estimators},
        .reads = {.allScenariosIf = [](const Scenario& scenario) { return scenario[key::gridBy] == byScenarios; }},
        .command = std::vector<PageKind::Flag>{{"--by", key::gridBy}},
        .make = gridSheet};
    return declared;
}

}  // namespace gw
