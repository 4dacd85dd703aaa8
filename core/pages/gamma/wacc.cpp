#include "pages/gamma/wacc.h"

#include "base/error.h"
#include "exhibit/facts.h"
#include "exhibit/histogram_plot.h"
#include "gamma/officer.h"
#include "gamma/value.h"
#include "pages/catalogue.h"
#include "pages/challenge/resample.h"
#include "pages/parts/wacc_inputs_table.h"
#include "table/citation.h"

namespace gw {

namespace key {

const Key<WaccGamma> waccGamma("wacc_gamma", [] {
    return oneOf<WaccGamma>(
        Text::tr("Gamma from"),
        Text::tr("Gamma can follow the inputs table, or be this scenario's own: the distribution rate times the second "
                 "factor, which if it is estimated comes from a bootstrap over firms."),
        {{WaccGamma::Inputs, "inputs", Text::tr("the inputs")},
         {WaccGamma::Bootstrap, "bootstrap", Text::tr("my bootstrap")}});
});

const Key<std::size_t> waccDraws("wacc_draws", [] {
    return wholeNumber(Text::tr("Draws"),
                       cited(Text::tr("How many sets of inputs to draw. SFG drew 10,000 in its report for AGL."),
                             "SFG 2005, section 2.2.7"),
                       10000, 2, 1e7);
});

}  // namespace key

namespace {

/// Where the simulation's gamma came from; empty if from the inputs table.
QString gammaSource(const Project& project, const WaccInputs& inputs) {
    const Scenario& scenario = project.scenario();
    if (scenario[key::waccGamma] != WaccGamma::Bootstrap)
        return {};
    const QString rate = formatNumber(distributionRate(scenario[key::distributionMeasure], project.assumptions));
    const QString factor = key::secondFactor.describe(scenario[key::secondFactor]);
    return (inputs[waccGammaInput].draws.empty()
                ? Text::tr("Gamma is not the inputs table's: it is fixed by the distribution rate of %1 and the second "
                           "factor (%2), which has no bootstrap.")
                : Text::tr("Gamma is not the inputs table's: it is from the distribution rate of %1 and the second "
                           "factor (%2), in a bootstrap over firms."))
        .arg(rate, factor);
}

Figure tornadoFigure(const WaccInputs& inputs) {
    const CostOfCapital mean = meanCost(inputs);
    Plot plot{.y = {.label = Text::tr("Real pre-tax WACC, %")},
              .series = {{.mark = Mark::Spans}},
              .guides = {{.name = Text::tr("All at their means"), .at = 100 * mean.real(mean.preTax())}},
              .sideways = true};
    for (const Swing& swing : tornado(inputs)) {
        const QString name = waccInputNames()[static_cast<qsizetype>(swing.input)];
        plot.series[0].points.push_back(
            {.x = static_cast<double>(plot.x.categories.size()),
             .y = plot.guides[0].at,
             .range = {{100 * swing.wacc.low, 100 * swing.wacc.high}},
             .tip = name + u'\n' +
                    Text::tr("%1 to %2")
                        .arg(formatNumber(100 * swing.wacc.low, 2), formatNumber(100 * swing.wacc.high, 2))});
        plot.x.categories.append(name);
    }
    return {.id = "tornado",
            .title = Text::tr("Which inputs matter"),
            .note = Text::tr("Each input goes from its 5th to its 95th percentile, with the others at their means."),
            .plots = {std::move(plot)},
            .aspect = 0.42};
}

Sheet waccSheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const double allowed = request.project.assumptions.checked("revenue").number("allowed_rate");
    const WaccInputs inputs = waccInputsFor(request.project, request.progress);
    const WaccSimulation simulation(inputs, scenario[key::waccDraws], scenario[key::seed], request.progress);
    const stats::Summary summary = simulation.summary();
    const double sufficient = simulation.probabilitySufficient(allowed);
    QString note =
        Text::tr("%1 independent draws of the real pre-tax WACC. An allowed rate of %2% is at least the true cost in "
                 "%3% of them.")
            .arg(formatCount(summary.count), formatNumber(100 * allowed, 2), formatNumber(100 * sufficient, 1));
    const QString source = gammaSource(request.project, inputs);
    note = (note + u' ' + source).trimmed();
    std::vector<Fact> facts{
        {"probability_sufficient", Text::tr("Probability that the allowed rate is sufficient"), sufficient},
        {"mean_pct", Text::tr("Mean, %"), 100 * summary.mean, 2},
        {"sd_pct", Text::tr("SD, %"), 100 * summary.sd.value_or(0), 2},
        {"min_pct", Text::tr("Minimum, %"), 100 * summary.minimum, 2}};
    for (const int percent : {5, 25, 50, 75, 80, 95}) {
        request.progress.checkpoint();
        facts.push_back({QStringLiteral("p%1_pct").arg(percent, 2, 10, QChar(u'0')),
                         Text::tr("%1th percentile, %").arg(percent), 100 * simulation.percentile(percent), 2});
    }
    facts.push_back({"max_pct", Text::tr("Maximum, %"), 100 * summary.maximum, 2});
    std::vector<double> percents(summary.count);
    std::ranges::transform(simulation.draws(), percents.begin(), [](double wacc) { return 100 * wacc; });
    Plot plot = histogramPlot(percents, Text::tr("Real pre-tax WACC, %"));
    plot.guides = {{.name = Text::tr("Allowed rate"), .at = 100 * allowed, .onX = true, .reference = true},
                   {.name = Text::tr("75th percentile"), .at = 100 * simulation.percentile(75), .onX = true}};
    Sheet sheet{.figures = {{.id = "wacc",
                             .title = Text::tr("The range of the cost of capital"),
                             .note = note,
                             .plots = {std::move(plot)},
                             .aspect = 0.5}},
                .tables = {factsTable("wacc", Text::tr("Percentiles"), note, facts),
                           waccInputsTable(request.project.assumptions, inputs, source)}};
    if (!source.isEmpty())
        sheet.notices.append(source);
    if (!tornado(inputs).empty())
        sheet.figures.push_back(tornadoFigure(inputs));
    return sheet;
}

}  // namespace

WaccInputs waccInputsFor(const Project& project, const Progress& progress) {
    WaccInputs inputs = waccInputs(project.assumptions);
    const Scenario& scenario = project.scenario();
    if (scenario[key::waccGamma] != WaccGamma::Bootstrap)
        return inputs;
    const SecondFactor reading = scenario[key::secondFactor];
    if (reading != SecondFactor::Theta &&
        reading != SecondFactor::Utilisation) {  // no estimate enters, so there is nothing to draw
        inputs[waccGammaInput] = {.value = gammaValue(scenario, project.assumptions, {}).gamma.value};
        return inputs;
    }
    const Sample sample = *project.sample(progress);
    const double rate = distributionRate(scenario[key::distributionMeasure], project.assumptions);
    const double retained = project.assumptions.checked("gamma").number("retained_value");
    const Resampling found =
        resample(sample, Method(sample.source(), scenario), {.byFirm = true, .draws = scenario[key::draws]}, progress);
    std::vector<double>& draws = inputs[waccGammaInput].draws;
    for (std::size_t i = 0; i < found.theta.values.size(); ++i) {
        const double theta = found.theta.values[i];
        draws.push_back(officer::gamma(
            rate,
            reading == SecondFactor::Theta
                ? theta
                : utilisationRate(theta, found.cash ? found.cash->values[i] : found.whole.requireCash().value),
            retained));
    }
    std::ranges::sort(draws);
    if (inputs[3].quantile(1 - 1e-7) * (1 - draws.front()) >= 1)
        throw Unavailable(Text::tr("The bootstrap gives gammas too far below zero for the formula of the pre-tax WACC. "
                                   "Use a larger sample, or the inputs table."));
    return inputs;
}

const PageKind& page::wacc() {
    static const PageKind declared{
        .id = "wacc",
        .title = Text::tr("Monte Carlo"),
        .question = Text::tr("Is the allowed return enough?"),
        .help = Text::tr("How likely an allowed rate is to cover the true cost of capital"),
        .otherNames = Text::tr("WACC; cost of capital"),
        .controls = {key::waccGamma, key::waccDraws},
        .inputs = {"wacc", "revenue"},
        .reads = {.eventsIf =
                      [](const Scenario& scenario) { return scenario[key::waccGamma] == WaccGamma::Bootstrap; }},
        .make = waccSheet};
    return declared;
}

}  // namespace gw
