#include "dropoff/studies/resampling.h"
#include "exhibit/facts.h"
#include "exhibit/histogram_plot.h"
#include "gamma/officer.h"
#include "gamma/value.h"
#include "gamma/wacc.h"
#include "pages/parts/theta_plots.h"
#include "pages/parts/wacc_inputs_table.h"
#include "pages/sheets/sheets.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

CostOfCapital atGamma(CostOfCapital cost, double gamma) {
    cost.gamma = gamma;
    return cost;
}

Table revenueTable(const CostOfCapital& cost, double assets, const std::vector<std::pair<QString, double>>& gammas) {
    Table table{
        .id = "revenue", .title = Text::tr("WACC and revenue"), .columns = {{"quantity", Text::tr("Quantity")}}};
    for (const auto& [name, gamma] : gammas)
        table.columns.push_back({QStringList{"first", "second", "scenario"}.at(std::ssize(table.columns) - 1), name});
    const auto add = [&](const QString& key, const QString& label, int decimals,
                         const std::function<double(const CostOfCapital&)>& value) {
        Row row{.cells = {label}, .decimals = decimals, .key = key};
        for (const auto& [name, gamma] : gammas)
            row.cells.push_back(cellOf(value(atGamma(cost, gamma))));
        table.rows.push_back(std::move(row));
    };
    using Cost = const CostOfCapital&;
    const double first = gammas.front().second;
    add("gamma", Text::tr("Gamma"), 3, [](Cost c) { return c.gamma; });
    add("allowance", Text::tr("Tax allowance, $m"), 2, [&](Cost c) { return Revenue(c, assets).allowance; });
    add("revenue", Text::tr("Return on capital and tax, $m"), 2, [&](Cost c) { return Revenue(c, assets).total; });
    add("gap", Text::tr("Difference from the first, $m"), 2,
        [&](Cost c) { return Revenue(c, assets).total - Revenue(atGamma(c, first), assets).total; });
    add("pre_tax_nominal_pct", Text::tr("Pre-tax WACC, nominal %"), 2, [](Cost c) { return 100 * c.preTax(); });
    add("pre_tax_real_pct", Text::tr("Pre-tax WACC, real %"), 2, [](Cost c) { return 100 * c.real(c.preTax()); });
    add("post_tax_nominal_pct", Text::tr("Post-tax WACC, nominal %"), 2, [](Cost c) { return 100 * c.postTax(); });
    add("post_tax_real_pct", Text::tr("Post-tax WACC, real %"), 2, [](Cost c) { return 100 * c.real(c.postTax()); });
    add("vanilla_pct", Text::tr("Vanilla WACC, nominal %"), 2, [](Cost c) { return 100 * c.vanilla(); });
    add("share_from_credits", Text::tr("Share of the equity return from credits"), 3,
        [](Cost c) { return officer::shareFromCredits(c.taxRate, c.gamma); });
    add("shortfall", Text::tr("Shortfall if the first gamma is true, $m"), 2,
        [&](Cost c) { return officer::shortfall(Revenue(c, assets).tax, c.gamma, first); });
    add("equity_value", Text::tr("Equity value if the first gamma is true, $m"), 1, [&](Cost c) {
        const Revenue revenue(c, assets);
        return officer::equityValue(revenue.total, revenue.interest, revenue.tax, first, c.equity());
    });
    return table;
}

/// Where the simulation's gamma came from; empty if from the inputs table.
QString gammaSource(const Project& project, const WaccInputs& inputs) {
    const Scenario& scenario = project.scenario();
    if (scenario.text("wacc_gamma") != "bootstrap")
        return {};
    const QString rate = formatNumber(distributionRate(scenario.text("distribution_measure"), project.assumptions));
    const QString factor = settingFor("second_factor").describe(scenario.value("second_factor"));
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

}  // namespace

WaccInputs waccInputsFor(const Project& project, const Progress& progress) {
    WaccInputs inputs = waccInputs(project.assumptions);
    const Scenario& scenario = project.scenario();
    if (scenario.text("wacc_gamma") != "bootstrap")
        return inputs;
    const QString& reading = scenario.text("second_factor");
    if (reading != "theta" && reading != "utilisation") {  // no estimate enters, so there is nothing to draw
        inputs[waccGammaInput] = {.value = gammaValue(scenario, project.assumptions, {}).gamma.value};
        return inputs;
    }
    const Sample sample(project.events(), scenario, progress);
    const double rate = distributionRate(scenario.text("distribution_measure"), project.assumptions);
    const double retained = project.assumptions.checked("gamma").number("retained_value");
    const Resampling found = resample(sample.events(), Method(sample.source(), scenario),
                                      ResampleOptions(scenario.with("resample_method", QString("firm"))), progress);
    std::vector<double>& draws = inputs[waccGammaInput].draws;
    for (std::size_t i = 0; i < found.theta.values.size(); ++i) {
        const double theta = found.theta.values[i];
        draws.push_back(
            officer::gamma(rate, reading == "theta" ? theta : utilisationRate(theta, found.cash.values[i]), retained));
    }
    std::ranges::sort(draws);
    if (inputs[3].quantile(1 - 1e-7) * (1 - draws.front()) >= 1)
        throw Unavailable(Text::tr("The bootstrap gives gammas too far below zero for Officer's formula. Use a larger "
                                   "sample, or the inputs table."));
    return inputs;
}

Sheet revenueSheet(const SheetRequest& request) {
    const Assumptions& assumptions = request.project.assumptions;
    const CostOfCapital cost = meanCost(waccInputs(assumptions));
    const Records form = assumptions.checked("revenue");
    const double assets = form.number("asset_base");
    std::vector<std::pair<QString, double>> gammas{{Text::tr("One gamma"), form.number("first_gamma")},
                                                   {Text::tr("Another gamma"), form.number("second_gamma")}};
    Sheet sheet;
    try {
        const double own = gammaValue(request.scenario(), assumptions,
                                      headline(request.sample(), request.scenario(), request.progress))
                               .gamma.value;
        if (own < 0 || own > 1)
            throw Unavailable(Text::tr("This scenario's gamma of %1 lies outside 0 to 1, so it is not priced.")
                                  .arg(formatNumber(own)));
        gammas.emplace_back(request.project.current().name, own);
    } catch (const Unavailable& reason) {
        sheet.notices.append(reason.message());
    }
    const auto allowanceAt = [&](double gamma) { return Revenue(atGamma(cost, gamma), assets).allowance; };
    Plot plot{.x = {.label = Text::tr("Gamma")}, .y = {.label = Text::tr("Allowance, $m")}, .series = {{.tone = -1}}};
    for (int step = 0; step <= 20; ++step)
        plot.series[0].points.push_back(
            {.x = step / 20.0,
             .y = allowanceAt(step / 20.0),
             .tip = Text::tr("Revenue $%1m").arg(formatNumber(Revenue(atGamma(cost, step / 20.0), assets).total, 2))});
    for (const auto& [name, gamma] : gammas)
        plot.series.push_back({name + u' ' + formatNumber(gamma, 2),
                               Mark::Points,
                               static_cast<int>(plot.series.size() % 3),
                               false,
                               {pointFor(gamma, {.value = allowanceAt(gamma)}, name)}});
    sheet.tables.push_back(revenueTable(cost, assets, gammas));
    sheet.tables[0].note =
        Text::tr("On an asset base of $%1m, with each WACC input but gamma at its mean: cost of equity %2%, cost of "
                 "debt %3%. "
                 "Revenue here is the "
                 "nominal return on capital and the tax allowance, before depreciation and operating costs.")
            .arg(formatNumber(assets, 0), formatNumber(100 * cost.equity(), 2), formatNumber(100 * cost.debt(), 2));
    sheet.figures.push_back(
        {.id = "allowance",
         .title = Text::tr("Between gammas of %1 and %2 lies $%3m a year")
                      .arg(exactNumber(gammas[0].second), exactNumber(gammas[1].second),
                           formatNumber(std::abs(allowanceAt(gammas[0].second) - allowanceAt(gammas[1].second)), 2)),
         .note = sheet.tables[0].note,
         .plots = {std::move(plot)},
         .aspect = 0.5});
    return sheet;
}

Sheet waccSheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const double allowed = request.project.assumptions.checked("revenue").number("allowed_rate");
    const WaccInputs inputs = waccInputsFor(request.project, request.progress);
    const WaccSimulation simulation(inputs, scenario.count("wacc_draws"), scenario.count("seed"), request.progress);
    const stats::Summary summary = simulation.summary();
    const double sufficient = simulation.probabilitySufficient(allowed);
    QString note =
        Text::tr("%1 independent draws of Officer's real pre-tax WACC. An allowed rate of %2% is at least the true "
                 "cost in %3% of them.")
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

}  // namespace gw
