#include "learn/lab.h"
#include "pages/parts/theta_plots.h"
#include "pages/sheets/sheets.h"

#include <algorithm>

namespace gw {
namespace {

Table performanceTable(const Lab& lab, Performance LabMethod::* quantity, Table table) {
    table.columns = {
        {"method", Text::tr("Method")},
        {"description", Text::tr("How")},
        {"mean", Text::tr("Mean")},
        {"bias", Text::tr("Bias"), 3, Text::tr("The mean less the planted value.")},
        {"sd", Text::tr("SD")},
        {"coverage", Text::tr("Coverage"), 3, Text::tr("The share of samples whose interval held the planted value.")},
        {"median", Text::tr("Median")},
        {"p05", Text::tr("P5")},
        {"p95", Text::tr("P95")},
        {"far_below", Text::tr("0.1 under"), 0, Text::tr("Samples more than 0.1 below the planted value.")},
        {"far_above", Text::tr("0.1 over"), 0, Text::tr("Samples more than 0.1 above the planted value.")}};
    for (const LabMethod& method : lab.methods) {
        const Performance& p = method.*quantity;
        table.add({method.id == "robust" ? Text::tr("robust") : method.id, method.description, p.summary.mean, p.bias,
                   p.summary.sd.value_or(0), cellOf(p.coverage.value_or(missing)), p.summary.median, p.p05, p.p95,
                   countCell(p.farBelow), countCell(p.farAbove)});
    }
    table.simulated = true;
    return table;
}

}  // namespace

Sheet labSheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const Lab lab = runLab(request.project.events(), scenario, request.progress);
    const double cash = scenario.number("lab_cash");
    const double theta = scenario.number("lab_theta");
    QString note = Text::tr("%1 samples of about %2 events.")
                       .arg(formatCount(lab.methods[0].cloud.size()), formatNumber(lab.meanEvents, 0));
    if (lab.failed > 0)
        note += u' ' + Text::tr("Draws that gave no theta and are left out: %1.").arg(formatCount(lab.failed));

    Plot spread{.x = {.label = Text::tr("Bellamy and Gray's method, or robust")},
                .y = {.label = Text::tr("Theta")},
                .series = {{.name = Text::tr("Mean, P5 and P95"), .mark = Mark::Points}},
                .guides = {{.name = Text::tr("Planted"), .at = theta, .reference = true}}};
    for (const LabMethod& method : lab.methods) {
        const auto row = static_cast<int>(spread.x.categories.size());
        spread.series[0].points.push_back(
            pointFor(row, {.value = method.theta.summary.mean, .interval = {{method.theta.p05, method.theta.p95}}},
                     method.description, row));
        spread.x.categories.append(method.id == "robust" ? QStringLiteral("MM") : method.id);
    }
    const LabMethod& shown = *std::ranges::find(lab.methods, scenario.text("lab_cloud"), &LabMethod::id);
    Series cloud{.mark = Mark::Dots};
    for (const auto& [x, y] : std::span(shown.cloud).first(std::min<std::size_t>(5000, shown.cloud.size())))
        cloud.points.push_back({x, y});
    const Plot joint{.x = {.label = Text::tr("Cash")},
                     .y = {.label = Text::tr("Theta")},
                     .series = {std::move(cloud),
                                equalPackageLine(cash + (theta * lab.meanFullCredit), lab.meanFullCredit,
                                                 {shown.theta.summary.minimum, shown.theta.summary.maximum}),
                                {Text::tr("Planted"), Mark::Points, 5, false, {{cash, theta}}}}};
    const QString intervals = note + u' ' +
                              Text::tr("%1% intervals from %2 errors.")
                                  .arg(exactNumber(scenario.number("confidence")),
                                       settingFor("lab_errors").describe(scenario.value("lab_errors")));
    return {
        .figures = {{.id = "spread",
                     .title = Text::tr("Theta by method"),
                     .note = note,
                     .plots = {std::move(spread)},
                     .simulated = true},
                    {.id = "cloud",
                     .title = Text::tr("Estimates from %1").arg(settingFor("lab_cloud").describe(shown.id)),
                     .note =
                         note + u' ' + Text::tr("Correlation %1.").arg(formatNumber(shown.correlation.value_or(0), 2)),
                     .plots = {joint},
                     .simulated = true,
                     .aspect = 0.65}},
        .tables = {
            performanceTable(lab, &LabMethod::theta, {.id = "theta", .title = Text::tr("Theta"), .note = intervals}),
            performanceTable(lab, &LabMethod::cash, {.id = "cash", .title = Text::tr("Cash"), .note = intervals})}};
}

}  // namespace gw
