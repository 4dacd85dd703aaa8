#include "dropoff/studies/stability.h"
#include "pages/parts/drafts.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/theta_plots.h"
#include "pages/sheets/sheets.h"

#include <algorithm>

namespace gw {
namespace {

QString removedNames(const StabilityStep& step) {
    QStringList names;
    for (const Event* event : step.removed)
        names.append(event->name());
    return names.join(", ");
}

Row stepRow(std::vector<Cell> cells, const StabilityStep& step) {
    const QString warning = step.estimate.converged() ? QString() : u' ' + Text::tr("(not converged)");
    cells.insert(cells.end(), {cellOf(removedNames(step) + warning), valueOf(step.estimate.cash)});
    Row row{.cells = withThetaCells(std::move(cells), step.estimate.theta)};
    row.cells.insert(row.cells.end(), {valueOf(step.estimate.package), countCell(step.estimate.events),
                                       firmsOf(step.estimate.firms), effectiveOf(step.estimate.firms)});
    for (const Event* event : step.removed)
        row.events.push_back(event->serial);
    return row;
}

std::vector<Column> stepColumns(std::vector<Column> columns) {
    columns.insert(columns.end(),
                   {{"step", Text::tr("Step"), 0}, {"removed", Text::tr("Removed")}, {"cash", Text::tr("Cash")}});
    columns = withThetaColumns(std::move(columns));
    columns.insert(columns.end(), {{"package", Text::tr("Package")}, {"n", Text::tr("N"), 0}});
    return withFirmColumns(std::move(columns));
}

Series pathOf(const Stability& study, std::optional<Quantity> Estimate::* quantity, Series series,
              std::size_t firstRow = 0) {
    for (std::size_t i = 0; i < study.steps.size(); ++i) {
        const StabilityStep& step = study.steps[i];
        const QString name =
            i == 0 ? Text::tr("Nothing removed") : Text::tr("Step %1: %2").arg(QString::number(i), removedNames(step));
        series.points.push_back(pointFor(static_cast<double>(i), (step.estimate.*quantity).value_or(Quantity()), name,
                                         static_cast<int>(firstRow + i)));
    }
    return series;
}

QString studyNote(const Stability& study) {
    const bool settled =
        std::ranges::all_of(study.steps, [](const StabilityStep& step) { return step.estimate.converged(); });
    return (fullNote(study.steps.front().estimate) + u' ' + study.stopped +
            (settled ? QString() : u' ' + Text::tr("Some fits did not converge; the table says which.")))
        .simplified();
}

Sheet stabilityView(const Stability& study, const Scenario& scenario, const std::vector<Guide>& guides) {
    const QString note = studyNote(study);
    Table table{.id = "steps", .title = Text::tr("Events removed"), .note = note, .columns = stepColumns({})};
    for (const StabilityStep& step : study.steps)
        table.rows.push_back(stepRow({countCell(table.rows.size())}, step));
    const QStringList labels{Text::tr("Pairs of most influential events removed"),
                             Text::tr("Events removed, largest DFBETAS first"),
                             Text::tr("Events removed to lower theta"), Text::tr("Events removed to raise theta")};
    Plot plot{.x = {.label = labels[scenario.choice<int>("stability_method")], .whole = true},
              .y = {.label = Text::tr("Value of a dollar")},
              .series = {pathOf(study, &Estimate::theta, {Text::tr("Theta"), Mark::Steps, 0}),
                         pathOf(study, &Estimate::cash, {Text::tr("Cash"), Mark::Steps, 1}),
                         pathOf(study, &Estimate::package, {Text::tr("Package"), Mark::Steps, 2})},
              .guides = guides};
    return {.figures = {{.id = "stability",
                         .title = Text::tr("Stability of %1").arg(study.steps.front().estimate.method.modelName()),
                         .note = note,
                         .plots = {std::move(plot)}}},
            .tables = {std::move(table)},
            .notices = study.stopped.isEmpty() ? QStringList() : QStringList{study.stopped}};
}

}  // namespace

Sheet stabilitySheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const Sample sample = request.sample();
    const std::vector<Guide> guides = thetaGuides(request);
    Drafts drafts(request);
    const auto proceed = [&](const Stability& soFar) {
        drafts.offer([&] { return stabilityView(soFar, scenario, guides); });
        return true;
    };
    const StabilityOptions options{.removal = scenario.choice<Removal>("stability_method"),
                                   .steps = scenario.count("stability_steps"),
                                   .proceed = proceed};
    return stabilityView(stability(sample.events(), Method(sample.source(), scenario), options, request.progress),
                         scenario, guides);
}

Sheet fragilitySheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const Sample sample = request.sample();
    const double target = scenario.number("reference_theta");
    Plot plot{.x = {.label = Text::tr("Events removed"), .whole = true},
              .y = {.label = Text::tr("Theta")},
              .guides = thetaGuides(request)};
    Table steps{.id = "steps",
                .title = Text::tr("Events removed"),
                .columns = stepColumns({{"estimator", Text::tr("Estimator")}})};
    Table counts{.id = "fragility",
                 .title = Text::tr("Removals needed"),
                 .columns = {{"estimator", Text::tr("Estimator")},
                             {"removals", Text::tr("Removals"), 0},
                             {"from", Text::tr("Theta before")},
                             {"to", Text::tr("Theta after")}}};
    QStringList findings;
    for (const QString& estimator : listedEstimators(scenario)) {
        const Fragility found =
            fragility(sample.events(), Method(sample.source(), scenario.with("estimator", estimator)), target,
                      scenario.count("fragility_limit"), request.progress);
        const std::vector<StabilityStep>& path = found.path.steps;
        plot.series.push_back(
            pathOf(found.path, &Estimate::theta, {estimator, Mark::Steps, toneOf(estimator)}, steps.rows.size()));
        for (std::size_t i = 0; i < path.size(); ++i) {
            steps.rows.push_back(stepRow({estimator, countCell(i)}, path[i]));
            plot.series.back().points[i].range.reset();
        }
        const Cell before = valueOf(path.front().estimate.theta);
        const Cell after = valueOf(path.back().estimate.theta);
        counts.add({estimator, found.crossed ? countCell(path.size() - 1) : Cell(), before, after});
        findings.append(
            (found.crossed ? Text::tr("%1 crosses at removal %2, from %3 to %4.")
                           : Text::tr("%1 has not crossed by removal %2, from %3 to %4."))
                .arg(estimator, formatCount(path.size() - 1), displayText(before, 3), displayText(after, 3)) +
            u' ' + found.path.stopped);
        if (!path.back().estimate.converged())
            findings.append(Text::tr("The fit did not converge, so its numbers are unreliable."));
    }
    const Method method(sample.source(), scenario);
    steps.note = counts.note = Text::tr("N = %1. %2 (scaled by %3). Each step is a fresh fit. The counts are upper "
                                        "bounds: fewer removals might do.")
                                   .arg(formatCount(sample.events().size()), method.modelName(), method.scaleName()) +
                               method.variantNote();
    return {.figures = {{.id = "fragility",
                         .title = Text::tr("Removals that carry theta across %1").arg(exactNumber(target)),
                         .note = (findings.join(u' ') + u' ' + steps.note).simplified(),
                         .plots = {std::move(plot)}}},
            .tables = {std::move(steps), std::move(counts)}};
}

}  // namespace gw
