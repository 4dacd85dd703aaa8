#include "pages/challenge/resample.h"

#include "dropoff/studies/conventions.h"
#include "exhibit/histogram_plot.h"
#include "pages/catalogue.h"
#include "pages/parts/study_fits.h"
#include "table/citation.h"

namespace gw {

namespace key {

const Key<ResampleMethod> resampleMethod("resample_method", [] {
    return oneOf<ResampleMethod>(
        Text::tr("Method"),
        cited(Text::tr("Deleting a few per cent of events at random shows how sensitive theta is, but gives no "
                       "confidence interval. Drawing whole firms with replacement is a bootstrap, and gives one. SFG "
                       "deletes events at random."),
              "SFG 2014, paragraph 472"),
        {{ResampleMethod::Delete, "delete", Text::tr("delete at random")},
         {ResampleMethod::Firm, "firm", Text::tr("bootstrap firms")}});
});

const Key<std::size_t> draws("draws", [] {
    return wholeNumber(Text::tr("Draws"),
                       cited(Text::tr("How many samples to draw and refit, on the Resampling and Accuracy pages alike. "
                                      "SFG draws 1,000 when it deletes events at random."),
                             "SFG 2014, paragraph 472"),
                       1000, 2, 1e6);
});

const Key<double> deletePct("delete_pct", [] {
    return Declaration<double>{.label = Text::tr("Delete"),
                               .help =
                                   cited(Text::tr("The share of events that each random deletion drops. SFG drops 5%."),
                                         "SFG 2014, paragraph 472"),
                               .fallback = 5,
                               .minimum = 0.1,
                               .maximum = 50,
                               .decimals = 1,
                               .unit = "%"};
});

}  // namespace key

namespace {

Sheet resampleOfOneFit(const SheetRequest& request) {
    const Sample sample = request.sample();
    const ResampleOptions options = resampleOptions(request.scenario());
    const Resampling found = resample(sample, Method(sample.source(), request.scenario()), options, request.progress);
    const Estimate& whole = found.whole;
    const QString draws = formatCount(found.theta.values.size());
    QStringList note{Text::tr("N = %1. %2.").arg(formatCount(whole.events), whole.method.description())};
    if (found.interval)
        note.append(
            Text::tr("%1 draws of whole firms, with replacement. The %2% percentile interval for theta is %3 to %4.")
                .arg(draws, QString::number(100 * whole.method.confidence), formatNumber(found.interval->low),
                     formatNumber(found.interval->high)));
    else
        note.append(Text::tr("%1 draws, each without a random %2% of events. This shows sensitivity; it is not a "
                             "confidence interval.")
                        .arg(draws, QString::number(100 * options.deletedShare)));
    if (options.byFirm && whole.firms)
        note.append(Text::tr("The sample has %1.").arg(whole.firms->text()));
    note += found.warnings;

    Table table{.id = "resample",
                .title = Text::tr("Distribution of the draws"),
                .note = note.join(u' '),
                .columns = {{"quantity", Text::tr("Quantity")},
                            {"whole", Text::tr("Whole sample")},
                            {"mean", Text::tr("Mean")},
                            {"sd", Text::tr("SD")},
                            {"min", Text::tr("Minimum")},
                            {"p05", Text::tr("5th percentile")},
                            {"p95", Text::tr("95th percentile")},
                            {"max", Text::tr("Maximum")}}};
    const auto addRow = [&](const QString& name, const std::optional<Quantity>& value, const Distribution& d) {
        table.add({name, valueOf(value), d.summary.mean, d.summary.sd.value_or(0), d.summary.minimum, d.p05, d.p95,
                   d.summary.maximum});
    };
    addRow(request.thetaLabel(), whole.theta, found.theta);
    if (found.cash && found.package) {
        addRow(Text::tr("Cash"), whole.cash, *found.cash);
        addRow(Text::tr("Package"), whole.package, *found.package);
    }
    Plot plot = histogramPlot(found.theta.values, request.thetaLabel());
    plot.guides = {{.name = Text::tr("Whole sample"), .at = whole.requireTheta().value, .onX = true, .reference = true},
                   {.name = Text::tr("5th and 95th percentiles"), .at = found.theta.p05, .onX = true},
                   {.at = found.theta.p95, .onX = true}};
    return {.figures = {{.id = "resample",
                         .title = options.byFirm ? Text::tr("Theta in a bootstrap over firms")
                                                 : Text::tr("Theta under random deletion"),
                         .note = table.note,
                         .plots = {std::move(plot)}}},
            .tables = {table},
            .answer =
                Text::tr("By %1, nine draws in ten give a theta from %2 to %3.")
                    .arg(whole.method.estimator->label, formatNumber(found.theta.p05), formatNumber(found.theta.p95))};
}

}  // namespace

ResampleOptions resampleOptions(const Scenario& scenario) {
    return {.byFirm = scenario[key::resampleMethod] == ResampleMethod::Firm,
            .draws = scenario[key::draws],
            .deletedShare = scenario[key::deletePct] / 100};
}

const PageKind& page::resample() {
    static const PageKind declared{
        .id = "resample",
        .title = Text::tr("Resampling"),
        .question = Text::tr("Would another sample give another theta?"),
        .help = Text::tr("Theta over many redrawn samples"),
        .otherNames = Text::tr("bootstrap; random deletion; randomisation"),
        .tables = PageKind::Tables::ShortBelow,
        .controls = {key::resampleMethod, key::draws, key::deletePct, key::studyFit},
        .make = [](const SheetRequest& request) { return forEachStudyFit(request, resampleOfOneFit); }};
    return declared;
}

}  // namespace gw
