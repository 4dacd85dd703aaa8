#include "dropoff/studies/tuning.h"

#include "pages/catalogue.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/spreads.h"
#include "pages/parts/theta_plots.h"

namespace gw {
namespace key {

const Key<bool> tuningModels("tuning_models", [] {
    return Declaration<bool>{.label = Text::tr("All four models"),
                             .help = Text::tr("Draws a line for each model, without the intervals.")};
});

}  // namespace key

namespace {

Series addSweep(Table& table, const std::vector<Estimate>& sweep, Series line, bool withIntervals) {
    for (const Estimate& fit : sweep) {
        const double k = fit.method.fit.tuning.value_or(0);
        if (fit.theta)
            line.points.push_back(pointFor(k, withIntervals ? *fit.theta : Quantity{fit.theta->value},
                                           line.name + ", k = " + formatNumber(k),
                                           static_cast<int>(table.rows.size())));
        table.add(withThetaCells({1.0 * fit.method.model.number(), k, valueOf(fit.cash)}, fit.theta));
        table.rows.back().cells.push_back(cellOf(fit.briefRemark()));
        if (!fit.converged())
            table.note += u' ' + Text::tr("The fit at k = %1 did not converge.").arg(formatNumber(k));
    }
    return line;
}

Sheet tuningSheet(const SheetRequest& request) {
    const Sample sample = request.sample();
    const Estimator* wanted = request.scenario()[key::estimator];
    const Scenario scenario = request.scenario().with(
        {key::estimator.is(wanted->hasTuning() ? wanted : estimator::mmSas()), key::tuning.is(0)});
    const Estimator& used = *scenario[key::estimator];
    const bool all = scenario[key::tuningModels];
    const Estimate untuned = headline(sample, scenario, request.progress);
    Table table{
        .id = "tuning",
        .title = Text::tr("Estimates by tuning constant"),
        .note =
            all ? Text::tr("N = %1. %2.").arg(formatCount(untuned.events), used.label) + untuned.method.variantNote()
                : fullNote(untuned),
        .columns = withThetaColumns({{"model", Text::tr("Model"), 0}, {"k", Text::tr("k")}, {"cash", Text::tr("Cash")}},
                                    request.thetaLabel())};
    table.columns.push_back({"remarks", Text::tr("Remarks")});
    Plot plot{.x = {.label = Text::tr("Final tuning constant k")},
              .y = {.label = request.thetaLabel()},
              .guides = thetaGuides(request)};
    NamedThetas sweeps;
    for (const Model model : all ? allModels() : std::vector{scenario[key::model]}) {
        const Method method(sample.source(), scenario.with(key::model, model));
        const std::vector<Estimate> sweep = tuningSweep(sample.events(), method, request.progress);
        plot.series.push_back(
            addSweep(table, sweep,
                     {all ? method.modelName() : used.label, Mark::Steps, all ? model.number() - 1 : used.tone}, !all));
        sweeps.emplace_back(method.modelName(), thetasOf(sweep));
    }
    const stats::Interval span = spanOf(plot);
    return {
        .figures = {{.id = "tuning",
                     .title = Text::tr("Theta by tuning constant"),
                     .note = table.note + u' ' + Text::tr("A small k ignores more events; SAS uses 3.44 and R 4.685."),
                     .plots = {plot}}},
        .tables = {table, spreadTable("sweep", Text::tr("Over the sweep"), sweeps)},
        .notices =
            wanted->hasTuning()
                ? QStringList()
                : QStringList{Text::tr("%1 has no tuning constant, so %2 is shown.").arg(wanted->label, used.label)},
        .answer = Text::tr("Over these tuning constants, theta runs from %1 to %2.")
                      .arg(formatNumber(span.low), formatNumber(span.high))};
}

}  // namespace

const PageKind& page::tuning() {
    static const PageKind declared{.id = "tuning",
                                   .title = Text::tr("Tuning"),
                                   .question = Text::tr("Does the robust fit's tuning matter?"),
                                   .help = Text::tr("Theta as a robust fit is made stricter or more forgiving"),
                                   .otherNames = Text::tr("tuning constant; sensitivity analysis; efficiency"),
                                   .controls = {key::tuningModels, key::referenceTheta},
                                   .command = std::vector<PageKind::Flag>{},
                                   .make = tuningSheet};
    return declared;
}

}  // namespace gw
