#include "gamma/bounds.h"

#include "exhibit/facts.h"
#include "gamma/provenance.h"
#include "pages/catalogue.h"
#include "pages/parts/theta_plots.h"
#include "table/citation.h"

#include <algorithm>

namespace gw {

namespace key {

const Key<BoundsRule> boundsRule("bounds_rule", [] {
    return oneOf<BoundsRule>(
        Text::tr("Rounding"),
        cited(Text::tr("Lally's counts of the cases that pass are reproduced if costs are rounded to three places, as "
                       "in his tables, and ties fail. He does not state this rule."),
              "Lally 2013, Tables 3 and 4"),
        {{BoundsRule::Published, "published", Text::tr("as published")},
         {BoundsRule::Exact, "exact", Text::tr("none")}});
});

}  // namespace key

namespace {

void addReply(Sheet& sheet, const Assumptions& assumptions, BoundsRule rule) {
    const Records form = assumptions.checked("bounds_reply");
    const double utilisation = form.number("utilisation");
    Table table{
        .id = "reply",
        .title = Text::tr("Lally's test and SFG's reply"),
        .note =
            cited(
                Text::tr("Lally holds the risk-free rate the same in both markets. SFG, replying to the test as he put "
                         "it in a separate report for the AER, argues that a market closed to foreign investors would "
                         "have a higher one. That raises the cost of equity in a segmented market by the same amount."),
                "Lally 2013, section 3.7; SFG 2014, paragraphs 440 and 448") +
            u' ' + Provenance(assumptions, {"bounds", "bounds_grid", "bounds_reply"}).changes,
        .columns = {{"side", Text::tr("Side")},
                    {"utilisation", Text::tr("Utilisation"), 2},
                    {"lift", Text::tr("Extra risk-free rate")},
                    {"integrated", Text::tr("Integrated"), 4},
                    {"segmented", Text::tr("Segmented"), 4},
                    {"officer", Text::tr("Officer"), 4},
                    {"passes", Text::tr("Passes")},
                    {"cells_passing", Text::tr("Cells that pass"), 0}}};
    table.note = table.note.trimmed();
    Plot plot{.y = {.label = Text::tr("Cost of equity, %")},
              .series = {{Text::tr("Between the bounds"), Mark::Spans, -1},
                         {Text::tr("Passes"), Mark::Points, 0},
                         {Text::tr("Fails"), Mark::Points, 5, true}}};
    QStringList outcomes;
    for (const auto& [side, lift] : {std::pair(QString("Lally"), 0.0), {"SFG", form.number("lift")}}) {
        const Bounds found = baseBounds(assumptions, utilisation, rule, lift);
        const auto x = static_cast<double>(table.rows.size());
        const auto [low, high] = std::minmax(found.segmented, found.integrated);
        plot.x.categories.append(side);
        plot.series[0].points.push_back({.x = x, .y = 100 * low, .range = {{100 * low, 100 * high}}});
        plot.series[found.passes ? 1 : 2].points.push_back(
            pointFor(x, {.value = 100 * found.officer}, Text::tr("Officer")));
        table.add(
            {side, utilisation, lift, found.integrated, found.segmented, found.officer,
             found.passes ? Text::tr("yes") : Text::tr("no"),
             countCell(std::ranges::count(boundsGrid(assumptions, utilisation, rule, lift), true, &Bounds::passes))});
        outcomes.append(found.passes ? Text::tr("passes") : Text::tr("fails"));
    }
    sheet.answer = cited(Text::tr("A utilisation rate of %1 %2 with one risk-free rate for both markets, as Lally has "
                                  "it, and %3 with the extra rate in a segmented market for which SFG argues.")
                             .arg(exactNumber(utilisation), outcomes[0], outcomes[1]),
                         "Lally 2013, section 3.7; SFG 2014, paragraph 448");
    sheet.figures.push_back(
        {.id = "reply",
         .title = Text::tr("Utilisation of %1, on each side's inputs").arg(exactNumber(utilisation)),
         .note = table.note,
         .plots = {std::move(plot)}});
    sheet.tables.push_back(std::move(table));
}

Table ratesTable(const Assumptions& assumptions, BoundsRule rule, const QString& note) {
    Table table{.id = "rates",
                .title = Text::tr("At four utilisation rates"),
                .note = note,
                .columns = {{"utilisation", Text::tr("Utilisation")},
                            {"integrated", Text::tr("Integrated"), 4},
                            {"segmented", Text::tr("Segmented"), 4},
                            {"officer", Text::tr("Officer"), 4},
                            {"passes", Text::tr("Passes")}}};
    for (const double rate : {1.0, 0.625, 0.35, 0.0}) {  // those of Lally 2013, section 3.7
        const Bounds found = baseBounds(assumptions, rate, rule);
        table.add(
            {rate, found.integrated, found.segmented, found.officer, found.passes ? Text::tr("yes") : Text::tr("no")});
    }
    return table;
}

Sheet boundsSheet(const SheetRequest& request) {
    const Assumptions& assumptions = request.project.assumptions;
    const auto rule = request.scenario()[key::boundsRule];
    const double utilisation = assumptions.checked("bounds").number("utilisation");
    const Bounds base = baseBounds(assumptions, utilisation, rule);
    const std::vector<Bounds> grid = boundsGrid(assumptions, utilisation, rule);
    const auto passing = static_cast<std::size_t>(std::ranges::count(grid, true, &Bounds::passes));
    const QString note =
        QStringList{
            cited(Text::tr("Lally argues that the cost of equity should lie between its values in a market closed to "
                           "foreign investors (segmented) and in one wholly open to them (integrated)."),
                  "Lally 2013, section 3.7"),
            rule == BoundsRule::Published
                ? Text::tr(
                      "Costs are rounded to three places and ties fail, a rule that reproduces his published counts.")
                : Text::tr("Nothing is rounded, and ties pass."),
            Provenance(assumptions, {"bounds", "bounds_grid"}).changes}
            .join(u' ')
            .trimmed();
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
    Sheet sheet{
        .figures = {{.id = "bounds",
                     .title = Text::tr("Utilisation of %1 passes in %2 of %3 cells")
                                  .arg(exactNumber(utilisation), formatCount(passing), formatCount(grid.size())),
                     .note = note,
                     .plots = {std::move(plot)}}},
        .tables = {std::move(facts), std::move(cells)},
        .linkedTable = "grid"};
    addReply(sheet, assumptions, rule);
    sheet.tables.push_back(ratesTable(assumptions, rule, note));
    return sheet;
}

}  // namespace

const PageKind& page::bounds() {
    static const PageKind declared{.id = "bounds",
                                   .title = Text::tr("Lally's bounds"),
                                   .question = Text::tr("Is the implied cost of equity plausible?"),
                                   .help = Text::tr("Whether a utilisation rate gives a plausible cost of equity"),
                                   .otherNames = Text::tr("reasonableness test; utilisation rate"),
                                   .controls = {key::boundsRule},
                                   .inputs = {"bounds", "bounds_grid", "bounds_reply"},
                                   .reads = {.events = false},
                                   .command = std::vector<PageKind::Flag>{},
                                   .make = boundsSheet};
    return declared;
}

}  // namespace gw
