#include "dropoff/studies/conventions.h"
#include "pages/catalogue.h"
#include "pages/parts/drafts.h"
#include "pages/parts/removal_paths.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/spreads.h"
#include "pages/parts/study_fits.h"
#include "pages/parts/theta_plots.h"

#include <map>

namespace gw {
namespace {

QString studyNote(const Stability& study) {
    const bool settled =
        std::ranges::all_of(study.steps, [](const StabilityStep& step) { return step.estimate.converged(); });
    return (fullNote(study.steps.front().estimate) + u' ' + (study.steps.size() > 1 ? removalsCaveat() : QString()) +
            u' ' + study.stopped +
            (settled ? QString() : u' ' + Text::tr("Some fits did not converge; the table says which.")))
        .simplified();
}

Sheet stabilityView(const Stability& study, const Scenario& scenario, const std::vector<Guide>& guides) {
    const QString note = studyNote(study);
    const QString thetaLabel = study.steps.front().estimate.method.thetaLabel();
    Table table{.id = "steps",
                .title = Text::tr("Events removed"),
                .note = note,
                .columns = stepColumns({}, thetaLabel),
                .isPath = true};
    for (const StabilityStep& step : study.steps)
        table.rows.push_back(stepRow({countCell(table.rows.size())}, step));
    const Estimate& last = study.steps.back().estimate;
    const std::vector<double> thetas = thetasAlong(study);
    const std::map<Removal, QString> labels{{Removal::Pairs, Text::tr("Pairs of most influential events removed")},
                                            {Removal::Dfbetas, Text::tr("Events removed, largest DFBETAS first")},
                                            {Removal::Lower, Text::tr("Events removed to lower theta")},
                                            {Removal::Raise, Text::tr("Events removed to raise theta")}};
    Plot plot{.x = {.label = labels.at(scenario[key::stabilityMethod]), .whole = true},
              .y = {.label = Text::tr("Value of a dollar")},
              .series = {pathOf(study, &Estimate::theta, {thetaLabel, Mark::Steps, 0}),
                         pathOf(study, &Estimate::cash, {Text::tr("Cash"), Mark::Steps, 1}),
                         pathOf(study, &Estimate::package, {Text::tr("Package"), Mark::Steps, 2})},
              .guides = guides};
    return {.figures = {{.id = "stability",
                         .title = Text::tr("Stability of %1, %2")
                                      .arg(study.steps.front().estimate.method.modelName(),
                                           study.steps.front().estimate.method.estimator->label),
                         .note = note,
                         .plots = {std::move(plot)}}},
            .tables = {std::move(table),
                       spreadTable("path", Text::tr("Along the path"), {{last.method.estimator->label, thetas}})},
            .notices = study.stopped.isEmpty() ? QStringList() : QStringList{study.stopped},
            .answer = Text::tr("By %1, theta goes from %2 to %3 as %4 events are removed.")
                          .arg(last.method.estimator->label, formatNumber(thetas.front()), formatNumber(thetas.back()),
                               formatCount(study.steps.front().estimate.events - last.events))};
}

Sheet stabilityOfOneFit(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const Sample sample = request.sample();
    const std::vector<Guide> guides = thetaGuides(request);
    Drafts drafts(request);
    const auto proceed = [&](const Stability& soFar) {
        drafts.offer([&] { return stabilityView(soFar, scenario, guides); });
        return true;
    };
    const StabilityOptions options{
        .removal = scenario[key::stabilityMethod], .steps = scenario[key::stabilitySteps], .proceed = proceed};
    return stabilityView(stability(sample.events(), Method(sample.source(), scenario), options, request.progress),
                         scenario, guides);
}

}  // namespace

const PageKind& page::stability() {
    static const PageKind declared{
        .id = "stability",
        .title = Text::tr("One path"),
        .question = Text::tr("Does a handful of events drive theta?"),
        .help = Text::tr("Cash, theta and the package along one path of removals, as the published studies draw them"),
        .otherNames = Text::tr("Removals; stability analysis; influential observations; DFBETAS; pairs; outliers"),
        .controls = {key::stabilityMethod, key::stabilitySteps, key::studyFit, key::referenceTheta},
        .make = [](const SheetRequest& request) {
            Sheet sheet = forEachStudyFit(request, stabilityOfOneFit);
            if (sheet.figures.size() > 1)
                shareAxis(sheet.figures, /*alongX=*/false);
            return sheet;
        }};
    return declared;
}

}  // namespace gw
