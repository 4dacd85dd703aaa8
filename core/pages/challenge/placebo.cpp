#include "exhibit/facts.h"
#include "pages/catalogue.h"
#include "pages/parts/day_fits.h"
#include "pages/parts/theta_plots.h"

namespace gw {
namespace {

Sheet placeboSheet(const SheetRequest& request) {
    const Placebo found = OtherDays(request.project.events(), request.scenario(), request.progress).placebo();
    const Estimate real = headline(request.sample(), request.scenario(), request.progress);
    const Table days = dayFitsTable(found.days, Text::tr("Placebo fits"));
    Plot plot{
        .x = dayAxis(),
        .y = {.label = request.thetaLabel()},
        .series = {daySeries(found.days, &Estimate::theta, {Text::tr("Placebo day"), Mark::Dots, -1})},
        .guides = {{.name = Text::tr("Mean of the placebo days, %1").arg(formatNumber(found.mean)), .at = found.mean}}};
    if (real.theta)
        plot.series.push_back({Text::tr("The ex-date"),
                               Mark::Points,
                               real.method.estimator->tone,
                               false,
                               {pointFor(0, *real.theta, Text::tr("The ex-date"))}});
    const QString answer = placeboText(found, real.method.confidence);
    return {.figures = {{.id = "placebo",
                         .title = Text::tr("Placebo days, with no dividend"),
                         .note = days.note + u' ' + answer,
                         .plots = {std::move(plot)}}},
            .tables = {days, factsTable(Table::summaryId, Text::tr("Placebo summary"), {},
                                        {{"mean", Text::tr("Mean theta"), found.mean, 4},
                                         {"sd", Text::tr("SD"), found.sd, 4},
                                         {"fitted", Text::tr("Days fitted"), countCell(found.fitted), 0},
                                         {"rejected", Text::tr("Days that reject zero"), countCell(found.rejected), 0},
                                         {"real_theta", Text::tr("Theta on the ex-date"), valueOf(real.theta), 4}})},
            .answer = answer};
}

}  // namespace

/// The window shows it as a part of the Accuracy page.
const PageKind& page::placebo() {
    static const PageKind declared{.id = "placebo",
                                   .title = Text::tr("Placebo days"),
                                   .question = Text::tr("Is there a theta on days with no dividend?"),
                                   .help = Text::tr("Whether the method finds a theta on days when there is none"),
                                   .tables = PageKind::Tables::ShortBelow,
                                   .reads = {.market = true},
                                   .command = std::vector<PageKind::Flag>{},
                                   .make = placeboSheet};
    return declared;
}

}  // namespace gw
