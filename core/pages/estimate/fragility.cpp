#include "pages/catalogue.h"
#include "pages/parts/removal_paths.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/theta_plots.h"

namespace gw {

namespace key {

const Key<std::size_t> fragilityLimit("fragility_limit", [] {
    return wholeNumber(Text::tr("At most"), Text::tr("The search stops after this many removals."), 50, 1, 5000);
});

}  // namespace key

namespace {

Sheet fragilitySheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const Sample sample = request.sample();
    const double target = scenario[key::referenceTheta];
    Plot plot{.x = {.label = Text::tr("Events removed"), .whole = true},
              .y = {.label = request.thetaLabel()},
              .guides = thetaGuides(request),
              .ringName = Text::tr("Reaches the reference")};
    Table steps{.id = "steps",
                .title = Text::tr("Events removed"),
                .columns = stepColumns({estimatorColumn()}, request.thetaLabel())};
    steps.isPath = true;
    Table counts{.id = "fragility",
                 .title = Text::tr("Removals needed"),
                 .columns = {estimatorColumn(),
                             {"removals", Text::tr("Removals"), 0},
                             {"from", Text::tr("Theta before")},
                             {"to", Text::tr("Theta after")}}};
    QStringList findings;
    for (const Estimator* estimator : listedEstimators(scenario)) {
        const Fragility found =
            fragility(sample.events(), Method(sample.source(), scenario.with(key::estimator, estimator)), target,
                      scenario[key::fragilityLimit], request.progress);
        const std::vector<StabilityStep>& path = found.path.steps;
        plot.series.push_back(
            pathOf(found.path, &Estimate::theta, {estimator->label, Mark::Steps, estimator->tone}, steps.rows.size()));
        for (std::size_t i = 0; i < path.size(); ++i) {
            steps.rows.push_back(stepRow({estimator->id, countCell(i)}, path[i]));
            Point& point = plot.series.back().points[i];
            point.range.reset();
            point.ringed = found.crossed && i + 1 == path.size();
            if (plot.series.size() > 1)  // the estimators mostly remove the same events first
                point.label.clear();
        }
        const Cell before = valueOf(path.front().estimate.theta);
        const Cell after = valueOf(path.back().estimate.theta);
        counts.add({estimator->id, found.crossed ? countCell(path.size() - 1) : Cell(), before, after});
        findings.append(
            (found.crossed ? Text::tr("%1 crosses at removal %2, from %3 to %4.")
                           : Text::tr("%1 has not crossed by removal %2, from %3 to %4."))
                .arg(estimator->label, formatCount(path.size() - 1), displayText(before, 3), displayText(after, 3)) +
            u' ' + found.path.stopped);
        if (!path.back().estimate.converged())
            findings.append(Text::tr("The fit did not converge, so its numbers are unreliable."));
    }
    const Method method(sample.source(), scenario);
    steps.note = counts.note = Text::tr("N = %1. %2 (scaled by %3). Each step is a fresh fit. The counts are upper "
                                        "bounds: fewer removals might do.")
                                   .arg(formatCount(sample.events().size()), method.modelName(), method.scaleName()) +
                               method.variantNote();
    steps.note += u' ' + removalsCaveat();
    return {.figures = {{.id = "fragility",
                         .title = Text::tr("Removals that carry theta across %1").arg(exactNumber(target)),
                         .note = counts.note,
                         .plots = {std::move(plot)}}},
            .tables = {std::move(steps), std::move(counts)},
            .answer = findings.join(u' ').simplified()};
}

}  // namespace

const PageKind& page::fragility() {
    static const PageKind declared{
        .id = "fragility",
        .title = Text::tr("Fragility"),
        .question = Text::tr("How few removals carry theta across a value?"),
        .help = Text::tr("How few events must go for theta to cross the reference value"),
        .otherNames = Text::tr("stability; tipping point"),
        .controls = {key::referenceTheta, key::estimators, key::fragilityLimit},
        .command = std::vector<PageKind::Flag>{{"--target", key::referenceTheta}, {"--limit", key::fragilityLimit}},
        .make = fragilitySheet};
    return declared;
}

}  // namespace gw
