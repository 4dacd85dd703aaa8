#include "dropoff/studies/tuning.h"
#include "pages/catalogue.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/theta_plots.h"

namespace gw {
namespace {

Sheet tuningSheet(const SheetRequest& request) {
    const Sample sample = request.sample();
    const Estimator* wanted = request.scenario()[key::estimator];
    const Method method(sample.source(), wanted->hasTuning()
                                             ? request.scenario()
                                             : request.scenario().with(key::estimator, estimator::mmSas()));
    const std::vector<Estimate> sweep = tuningSweep(sample.events(), method, request.progress);
    Estimate untuned = sweep.back();
    untuned.method.fit.tuning.reset();
    Table table{.id = "tuning",
                .title = Text::tr("Estimates by tuning constant"),
                .note = fullNote(untuned),
                .columns = withThetaColumns({{"k", Text::tr("k")}, {"cash", Text::tr("Cash")}})};
    table.columns.push_back({"remarks", Text::tr("Remarks")});
    Series line{.name = method.estimator->id, .mark = Mark::Steps, .tone = method.estimator->tone};
    for (const Estimate& fit : sweep) {
        const double k = fit.method.fit.tuning.value_or(0);
        if (fit.theta)
            line.points.push_back(
                pointFor(k, *fit.theta, "k = " + formatNumber(k), static_cast<int>(table.rows.size())));
        table.add(withThetaCells({k, valueOf(fit.cash)}, fit.theta));
        table.rows.back().cells.push_back(cellOf(fit.messages().join(u' ')));
        if (!fit.converged())
            table.note += u' ' + Text::tr("The fit at k = %1 did not converge.").arg(formatNumber(k));
    }
    Sheet sheet{
        .figures = {{.id = "tuning",
                     .title = Text::tr("Theta by tuning constant"),
                     .note = table.note + u' ' + Text::tr("A small k ignores more events; SAS uses 3.44 and R 4.685."),
                     .plots = {{.x = {.label = Text::tr("Final tuning constant k")},
                                .y = {.label = Text::tr("Theta")},
                                .series = {std::move(line)},
                                .guides = thetaGuides(request)}}}},
        .tables = {std::move(table)}};
    if (!wanted->hasTuning())
        sheet.notices.append(Text::tr("%1 has no tuning constant, so mm-sas is shown.").arg(wanted->id));
    return sheet;
}

}  // namespace

const PageKind& page::tuning() {
    static const PageKind declared{.id = "tuning",
                                   .title = Text::tr("Tuning"),
                                   .help = Text::tr("Theta as a robust fit is made stricter or more forgiving"),
                                   .section = section::stability(),
                                   .controls = {key::referenceTheta},
                                   .command = std::vector<PageKind::Flag>{},
                                   .make = tuningSheet};
    return declared;
}

}  // namespace gw
