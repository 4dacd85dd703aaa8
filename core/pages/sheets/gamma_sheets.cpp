#include "dropoff/published.h"
#include "exhibit/facts.h"
#include "gamma/bounds.h"
#include "gamma/distribution.h"
#include "gamma/officer.h"
#include "gamma/value.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/theta_plots.h"
#include "pages/sheets/sheets.h"

#include <algorithm>

namespace gw {
namespace {

Plot evidencePlot(const GammaValue& own, const SheetRequest& request) {
    Plot plot{.x = {.categories = {request.project.current().name}},
              .y = {.label = Text::tr("Gamma")},
              .series = {{Text::tr("This scenario"),
                          Mark::Points,
                          0,
                          false,
                          {pointFor(0, own.gamma, request.project.current().name)}},
                         {Text::tr("Published theta × this rate"), Mark::Points, -1, true},
                         {Text::tr("Decision"), Mark::Points, 1}},
              .sideways = true};
    const double retained = request.project.assumptions.checked("gamma").number("retained_value");
    const auto gammaAt = [&](std::optional<double> theta) {
        return officer::gamma(own.distributionRate, theta.value_or(0), retained);
    };
    std::vector<PublishedValue> values = publishedValues();
    for (const PublishedFit& fit : publishedFits())
        if (fit.model == 4 && fit.estimator == "mm-sas")
            values.push_back({.source = settingFor("published").describe(fit.study).section(u' ', 0, 0),
                              .year = fit.study.right(4).toInt(),
                              .theta = fit.theta});
    std::ranges::stable_sort(values, {},
                             [](const PublishedValue& value) { return std::pair(value.decision, value.year); });
    for (const PublishedValue& value : values) {
        const QString name = value.source + u' ' + QString::number(value.year);
        Quantity gamma{.value = value.gamma.value_or(gammaAt(value.theta))};
        if (value.thetaHigh)
            gamma.interval = {gamma.value, gammaAt(value.thetaHigh)};
        plot.series[value.decision ? 2 : 1].points.push_back(
            pointFor(static_cast<double>(plot.x.categories.size()), gamma, name));
        plot.x.categories.append(name);
    }
    return plot;
}

Table readingsTable(const SheetRequest& request, const Estimate& fit) {
    Table table{.id = "readings",
                .title = Text::tr("Each reading"),
                .note = fullNote(fit),
                .columns = {{"reading", Text::tr("Second factor")},
                            {"value", Text::tr("Value")},
                            {"se", Text::tr("SE")},
                            {"distribution_rate", Text::tr("Distribution rate")},
                            {"gamma", Text::tr("Gamma")},
                            {"low", Text::tr("Low")},
                            {"high", Text::tr("High")}}};
    for (const Choice& reading : settingFor("second_factor").choices) {
        Row row{.emphasis = reading.id == request.scenario().text("second_factor"),
                .adopts = {{"second_factor", reading.id}}};
        try {
            const GammaValue found = gammaValue(request.scenario().with(row.adopts), request.project.assumptions, fit);
            row.cells = {reading.label,          found.secondFactor.value, errorOf(found.secondFactor),
                         found.distributionRate, found.gamma.value,        lowOf(found.gamma),
                         highOf(found.gamma)};
            table.rows.push_back(std::move(row));
        } catch (const Unavailable& reason) {
            table.note += u' ' + Text::tr("%1: %2").arg(reading.label, reason.message());
        }
    }
    return table;
}

}  // namespace

Sheet gammaSheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const Assumptions& assumptions = request.project.assumptions;
    const Estimate fit = headline(request.sample(), scenario, request.progress);
    const GammaValue own = gammaValue(scenario, assumptions, fit);
    Sheet sheet{.tables = {readingsTable(request, fit)}};
    Plot plot = evidencePlot(own, request);
    try {
        const double ceiling = creditFlow(assumptions).gammaCeiling();
        plot.guides.push_back(
            {.name = Text::tr("NERA's ceiling %1").arg(formatNumber(ceiling, 2)), .at = ceiling, .reference = true});
    } catch (const Unavailable& reason) {
        sheet.notices.append(reason.message());
    }
    QString note = describe(own, scenario);
    note += u' ' + Text::tr("SFG's later studies and Frontier's are shown by Model 4, mm-sas.");
    if (own.gamma.interval)
        note += u' ' + fullNote(fit) + u' ' + Text::tr("The interval treats the distribution rate as known.");
    sheet.figures.push_back({.id = "evidence",
                             .title = Text::tr("Gamma of %1, beside the evidence").arg(formatNumber(own.gamma.value)),
                             .note = note,
                             .plots = {std::move(plot)},
                             .aspect = 0.62});

    const Records studies = assumptions.checked("market_studies");
    Table utilisation{.id = "utilisation",
                      .title = Text::tr("Theta ÷ cash in the studies"),
                      .note = Text::tr("Lally (2013) reads theta ÷ cash as the rate of utilisation."),
                      .columns = {{"study", Text::tr("Study")},
                                  {"theta", Text::tr("Theta")},
                                  {"cash", Text::tr("Cash")},
                                  {"utilisation", Text::tr("Theta ÷ cash")}}};
    for (std::size_t i = 0; i < studies.size(); ++i)
        utilisation.add({studies.text("study", i), studies.number("theta", i), studies.number("cash", i),
                         utilisationRate(studies.number("theta", i), studies.number("cash", i))});
    sheet.tables.push_back(std::move(utilisation));
    return sheet;
}

Sheet boundsSheet(const SheetRequest& request) {
    const Assumptions& assumptions = request.project.assumptions;
    const auto rule = request.scenario().choice<BoundsRule>("bounds_rule");
    const double utilisation = assumptions.checked("bounds").number("utilisation");
    const Bounds base = baseBounds(assumptions, utilisation, rule);
    const std::vector<Bounds> grid = boundsGrid(assumptions, utilisation, rule);
    const auto passing = static_cast<std::size_t>(std::ranges::count(grid, true, &Bounds::passes));
    const QString note =
        Text::tr("Lally (2013) argues that the cost of equity must lie between its values in a segmented and an "
                 "integrated market.") +
        u' ' +
        (rule == BoundsRule::Published ? Text::tr("As he does, costs are rounded to three places and ties fail.")
                                       : Text::tr("Nothing is rounded, and ties pass."));
    Table cells{.id = "grid",
                .title = Text::tr("Grid"),
                .note = note,
                .columns = {{"cell", Text::tr("Cell"), 0},
                            {"variance_ratio", Text::tr("Variance ratio"), 2},
                            {"world_beta", Text::tr("World beta"), 2},
                            {"credit_yield", Text::tr("Credit yield")},
                            {"segmented", Text::tr("Segmented"), 4},
                            {"integrated", Text::tr("Integrated"), 4},
                            {"officer", Text::tr("Officer"), 4},
                            {"passes", Text::tr("Passes")}}};
    Plot plot{.x = {.label = Text::tr("Cell of the grid"), .whole = true},
              .y = {.label = Text::tr("Cost of equity, %")},
              .series = {{Text::tr("Between the bounds"), Mark::Spans, -1},
                         {Text::tr("Passes"), Mark::Points, 0},
                         {Text::tr("Fails"), Mark::Points, 5, true}}};
    for (const Bounds& cell : grid) {
        const int row = static_cast<int>(cells.rows.size());
        const auto [low, high] = std::minmax(cell.segmented, cell.integrated);
        plot.series[0].points.push_back(
            {.x = row + 1.0, .y = 100 * low, .range = {{100 * low, 100 * high}}, .row = row});
        plot.series[cell.passes ? 1 : 2].points.push_back(
            pointFor(row + 1, {.value = 100 * cell.officer}, Text::tr("Officer"), row));
        cells.add({row + 1.0, cell.varianceRatio, cell.worldBeta, cell.creditYield, cell.segmented, cell.integrated,
                   cell.officer, cell.passes ? Text::tr("yes") : Text::tr("no")});
    }
    Table facts = factsTable(
        "base", Text::tr("Central case"), note,
        {{"segmented", Text::tr("Cost in a segmented market"), base.segmented, 4},
         {"integrated", Text::tr("Cost in an integrated market"), base.integrated, 4},
         {"officer", Text::tr("Officer's cost at this utilisation rate"), base.officer, 4},
         {"lowest_passing", Text::tr("Lowest passing utilisation rate"), cellOf(base.lowestPassing.value_or(missing))},
         {"credit_yield", Text::tr("Credit yield"), base.creditYield, 4},
         {"variance_ratio", Text::tr("Variance ratio"), base.varianceRatio},
         {"segmented_premium", Text::tr("Premium if segmented"), base.segmentedPremium, 4},
         {"world_premium", Text::tr("World premium"), base.worldPremium, 4},
         {"cells_passing", Text::tr("Cells of the grid that pass"), countCell(passing), 0}});
    return {.figures = {{.id = "bounds",
                         .title = Text::tr("Utilisation of %1 passes in %2 of %3 cells")
                                      .arg(exactNumber(utilisation), formatCount(passing), formatCount(grid.size())),
                         .note = note,
                         .plots = {std::move(plot)}}},
            .tables = {std::move(facts), std::move(cells)},
            .linkedTable = 1};
}

Sheet investorsSheet(const SheetRequest& request) {
    const TwoInvestors market = twoInvestors(request.project.assumptions);
    Series curve{.name = Text::tr("Share redeemed")};
    for (int step = 0; step <= 200; ++step) {
        TwoInvestors other = market;
        other.alpha = std::max(0.005, 2 * market.alpha) * step / 200;
        curve.points.push_back({100 * other.alpha, other.redemption()});
    }
    const QString note = Text::tr(
        "In NERA's (2015) model, theta is residents' share of all wealth. But they hold most of the shares that pay "
        "credits, "
        "so they redeem far more than that. With no alpha, foreigners hold none and every credit is redeemed.");
    return {.figures = {{.id = "investors",
                         .title = Text::tr("Redemption and theta in NERA's model"),
                         .note = note,
                         .plots = {{.x = {.label = Text::tr("Alpha of domestic shares before credits, %")},
                                    .y = {.label = Text::tr("Share of credits")},
                                    .series = {std::move(curve),
                                               {Text::tr("Inputs used"),
                                                Mark::Points,
                                                1,
                                                false,
                                                {pointFor(100 * market.alpha, {.value = market.redemption()},
                                                          Text::tr("Inputs used"))}}},
                                    .guides = {{.name = Text::tr("Theta %1").arg(formatNumber(market.theta())),
                                                .at = market.theta()}}}},
                         .aspect = 0.45}},
            .tables = {factsTable("investors", Text::tr("Result"), {},
                                  {{"theta", Text::tr("Theta"), market.theta()},
                                   {"redemption", Text::tr("Share of credits redeemed"), market.redemption()}})}};
}

}  // namespace gw
