#include "dropoff/studies/collinearity.h"

#include "exhibit/facts.h"
#include "pages/catalogue.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/theta_plots.h"
#include "table/citation.h"
#include "table/resource_table.h"

#include <algorithm>

namespace gw {
namespace {

Figure frankingFigure(const Collinearity& found) {
    Series bars{.mark = Mark::Bars};
    for (std::size_t bin = 0; bin < found.franking.size(); ++bin)
        bars.points.push_back({.x = 10.0 * static_cast<double>(bin),
                               .y = static_cast<double>(found.franking[bin]),
                               .tip = formatCount(found.franking[bin])});
    QString note = Text::tr("N = %1. The end bars are exactly 0% and 100%.").arg(formatCount(found.estimate.events));
    if (found.dividendCredit)
        note +=
            u' ' + Text::tr("Dividend and credit have a correlation of %1.").arg(formatNumber(*found.dividendCredit));
    return {.id = "franking",
            .title = Text::tr("Franking in the sample"),
            .note = note,
            .plots = {{.x = {.label = Text::tr("Franking %"), .whole = true},
                       .y = {.label = Text::tr("Events"), .whole = true},
                       .series = {std::move(bars)}}}};
}

Figure ellipseFigure(const Collinearity& found) {
    const Estimate& fit = found.estimate;
    Series outline{.name = Text::tr("%1% region").arg(100 * fit.method.confidence)};
    for (const auto& [cash, theta] : found.ellipse)
        outline.points.push_back({cash, theta});
    const auto [low, high] = std::ranges::minmax(outline.points, {}, &Point::y);
    const double margin = (high.y - low.y) / 4;
    const Point centre{
        .x = numberOf(valueOf(fit.cash)),
        .y = numberOf(valueOf(fit.theta)),
        .tip =
            Text::tr("Cash %1, theta %2").arg(displayText(valueOf(fit.cash), 3), displayText(valueOf(fit.theta), 3))};
    return {.id = "ellipse",
            .title = Text::tr("Cash and theta together"),
            .note = fullNote(fit) + u' ' + driftCaveat(),
            .plots = {{.x = {.label = Text::tr("Cash")},
                       .y = {.label = Text::tr("Theta")},
                       .series = {std::move(outline),
                                  equalPackageLine(numberOf(valueOf(fit.package)), fit.method.packageCredit,
                                                   {std::min(0.0, low.y - margin), high.y + margin}),
                                  {.name = Text::tr("Estimate"), .mark = Mark::Points, .points = {centre}},
                                  {.name = Text::tr("Cash 1, theta 0"),
                                   .mark = Mark::Points,
                                   .tone = -1,
                                   .hollow = true,
                                   .points = {{1, 0}}}}}},
            .aspect = 0.65};
}

Table packageTable(const Collinearity& found) {
    const Estimate& fit = found.estimate;
    const auto cell = [](const std::optional<double>& value) { return cellOf(value.value_or(missing)); };
    return factsTable("package", Text::tr("The package, and the fit without theta"), fit.note(),
                      {{"value", Text::tr("Package"), valueOf(fit.package), 4},
                       {"se", Text::tr("Its standard error"), errorOf(fit.package), 4},
                       {"cash_alone", Text::tr("Cash, fitted without theta"), cell(found.cashAlone), 4},
                       {"r_squared_alone", Text::tr("R² without theta"), cell(found.rSquaredAlone), 4},
                       {"r_squared", Text::tr("R² with it"), cell(fit.rSquared), 4},
                       {"adjusted_r_squared", Text::tr("Adjusted R²"), cell(fit.adjustedRSquared), 4},
                       {"variance_inflation", Text::tr("Variance inflation factor"), cell(found.inflation()), 2}});
}

Table impliedPackages() {
    Table table{.id = "implied",
                .title = Text::tr("Packages that the studies imply"),
                .note = Text::tr(
                    "The package is the value of a fully franked dollar of dividend. We compute it from the figures in "
                    "each row, as cash + theta × T/(1 − T), so it need not be a value that the study itself states."),
                .columns = {{"study", Text::tr("Study")},
                            {"cash", Text::tr("Cash"), 2},
                            {"theta", Text::tr("Theta")},
                            {"tax_rate", Text::tr("Tax rate"), 2},
                            {"package", Text::tr("Package"), 2},
                            {"source", Text::tr("Source")}}};
    for (const ResourceRow& row : resourceTable("published/packages.csv"))
        table.add({row.text("study"), row.number("cash"), row.number("theta"), row.number("tax_rate"),
                   row.number("cash") + (row.number("theta") * creditRate(row.number("tax_rate"))),
                   locatorText(row.text("source"))});
    return table;
}

Sheet collinearitySheet(const SheetRequest& request) {
    const Sample sample = request.sample();
    const Collinearity found =
        collinearity(sample, request.scenario(), request.scenario()[key::referenceTheta], request.progress);
    Sheet sheet{.figures = {frankingFigure(found)}};
    if (found.ellipse.empty())
        sheet.notices = found.estimate.messages() << Text::tr(
                            "The joint region needs separate estimates of cash and theta, with standard errors.");
    else
        sheet.figures.push_back(ellipseFigure(found));
    Table tests{
        .id = "tests",
        .title = Text::tr("Wald tests"),
        .note =
            fullNote(found.estimate) + u' ' + Text::tr("A small p means that the data reject the hypothesis.") + u' ' +
            (found.estimate.isTooNarrow()
                 ? Text::tr(
                       "These p-values rest on the same errors as the intervals, so they are likely to be too small.") +
                       u' '
                 : QString()) +
            driftCaveat(),
        .columns = {{"hypothesis", Text::tr("Hypothesis")},
                    {"f", Text::tr("F")},
                    {"restrictions", Text::tr("Restrictions"), 0},
                    {"p", Text::tr("p"), 4}}};
    for (const Hypothesis& hypothesis : found.tests)
        tests.add({hypothesis.label, hypothesis.test.statistic, hypothesis.test.restrictions, hypothesis.test.pValue});
    if (!tests.rows.empty())
        sheet.tables.push_back(std::move(tests));
    sheet.tables.push_back(factsTable(
        "correlations", Text::tr("Correlations"), found.estimate.note(),
        {{"dividend_credit", Text::tr("Dividend and credit, in dollars"),
          cellOf(found.dividendCredit.value_or(missing))},
         {"regressors", Text::tr("The same, after the model's scaling"), cellOf(found.regressors.value_or(missing))},
         {"estimates", Text::tr("The estimates of cash and theta"), cellOf(found.estimates.value_or(missing))}}));
    sheet.tables.insert(sheet.tables.end(), {packageTable(found), impliedPackages()});
    if (const auto test = std::ranges::find(found.tests, QString("package_one"), &Hypothesis::id);
        test != found.tests.end())
        sheet.answer =
            Text::tr("The package is %1 (error %2). The test that it is 1 gives F = %3, %4.")
                .arg(displayText(valueOf(found.estimate.package), 3), displayText(errorOf(found.estimate.package), 3),
                     formatNumber(test->test.statistic, 2), pText(test->test.pValue));
    return sheet;
}

}  // namespace

const PageKind& page::collinearity() {
    static const PageKind declared{.id = "collinearity",
                                   .title = Text::tr("Collinearity"),
                                   .question = Text::tr("Can cash and credit be told apart?"),
                                   .help = Text::tr("Why the estimates of cash and theta trade off"),
                                   .otherNames = Text::tr("multicollinearity; package; joint confidence region"),
                                   .tables = PageKind::Tables::ShortBelow,
                                   .controls = {key::referenceTheta},
                                   .command = std::vector<PageKind::Flag>{{"--reference", key::referenceTheta}},
                                   .make = collinearitySheet};
    return declared;
}

}  // namespace gw
