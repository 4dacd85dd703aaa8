#include "base/error.h"
#include "base/text.h"
#include "dropoff/applied.h"
#include "dropoff/estimate_settings.h"
#include "gamma/value.h"
#include "gamma/wacc.h"
#include "pages/catalogue.h"
#include "pages/estimate/grid.h"
#include "pages/parts/gap_tables.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/waterfall.h"
#include "project/other_study.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

/// Millions of dollars of revenue a year for each unit of gamma, on average between two gammas.
double revenuePerGamma(const Assumptions& assumptions, double from, double to) {
    const auto revenueAt = [&](double gamma) {
        CostOfCapital cost = meanCost(waccInputs(assumptions));
        cost.gamma = gamma;
        return Revenue(cost, assumptions.checked("revenue").number("asset_base")).total;
    };
    to = std::abs(to - from) < 1e-6 ? from + 1e-6 : to;
    return (revenueAt(to) - revenueAt(from)) / (to - from);
}

/// Adds what each step is worth in gamma and in dollars. Throws Unavailable if neither can be said.
void addWorth(Table& steps, const StudyGap& gap, const Project& project) {
    if (!givesTheta(gap.fromFit.method.form) || !givesTheta(gap.toFit.method.form))
        throw Unavailable(Text::tr("One side estimates a gross coefficient, which gives no gamma."));
    const Assumptions& assumptions = project.assumptions;
    const double rate = gammaValue(project.scenario(), assumptions, gap.toFit).distributionRate;
    const double retained = (1 - rate) * assumptions.checked("gamma").number("retained_value");
    const double from = (rate * gap.fromFit.requireTheta().value) + retained;
    const double to = (rate * gap.toFit.requireTheta().value) + retained;
    const bool isPriced = std::min(from, to) >= 0 && std::max(from, to) <= 1;
    const double dollars = isPriced ? revenuePerGamma(assumptions, from, to) : missing;
    steps.columns.push_back({"gamma", Text::tr("Change in gamma"), 4});
    const bool isExample = assumptions.isPublished("revenue") || assumptions.isPublished("wacc");
    steps.columns.push_back(
        {"revenue", isExample ? Text::tr("Example revenue, $m a year") : Text::tr("Change in revenue, $m a year"), 2});
    for (Row& row : steps.rows) {
        const double change = rate * numberOf(row.cells.back());
        row.cells.insert(row.cells.end(), {change, cellOf(dollars * change)});
    }
    steps.note +=
        u' ' +
        Text::tr("With each side's theta and this study's distribution rate of %1, gamma goes from %2 to %3.")
            .arg(formatNumber(rate), formatNumber(from), formatNumber(to)) +
        u' ' +
        (isPriced ? Text::tr("The change in revenue is on an asset base of $%1m, and is shared among the rows in "
                             "proportion to their changes in gamma.")
                        .arg(formatNumber(assumptions.checked("revenue").number("asset_base"), 0))
                  : Text::tr("A gamma outside 0 to 1 is not priced."));
    if (isPriced && isExample)
        steps.note += u' ' + Text::tr("The dollars only illustrate the effect, because they rest on an example's asset "
                                      "base or cost of capital.");
}

Table worthTable(const StudyGap& gap, const SideNames& names, const Project& project) {
    Table steps = gapStepsTable(gap, names);
    steps.title = Text::tr("What each difference is worth");
    steps.rows.push_back({.cells = {Cell(), Text::tr("The whole gap"),
                                    gap.toFit.requireTheta().value - gap.fromFit.requireTheta().value},
                          .emphasis = true});
    try {
        addWorth(steps, gap, project);
    } catch (const Unavailable& reason) {
        steps.note += u' ' + reason.message();
    }
    return steps;
}

Table agreedSettingsTable(const StudyGap& gap) {
    Table table{.id = "agreed",
                .title = Text::tr("Agreed choices"),
                .note = Text::tr("Rules and options that both studies leave off are not listed."),
                .columns = {{"setting", Text::tr("Setting")}, {"value", Text::tr("Value")}}};
    const Settings differing = differences(gap.fromScenario, gap.toScenario);
    for (const Setting* setting : estimateSettings())
        if (std::ranges::count(differing, setting) == 0 && setting->off != gap.toScenario.value(*setting))
            table.add({labelWithRule(*setting), valueText(*setting, *gap.toEvents, gap.toScenario)});
    return table;
}

Figure gapFigure(const StudyGap& gap, const SideNames& names, const Table& steps) {
    std::vector<WaterfallBar> bars;
    bars.reserve(gap.steps.size());
    for (const GapStep& step : gap.steps)
        bars.push_back({stepLabel(gap, step, names), step.change, stepLabel(gap, step, names)});
    return {.id = "reconcile",
            .title = steps.title,
            .note = Text::tr("From N = %1, %2, to N = %3, %4.")
                        .arg(formatCount(gap.fromFit.events), gap.fromFit.method.description(),
                             formatCount(gap.toFit.events), gap.toFit.method.description()) +
                    u' ' + steps.note,
            .plots = {waterfallPlot(capitalised(names.from), gap.fromFit.requireTheta().value, bars,
                                    capitalised(names.to), gap.toFit.requireTheta().value)},
            .aspect = 0.3 + (0.03 * static_cast<double>(bars.size()))};
}

Sheet reconcileSheet(const SheetRequest& request) {
    const std::shared_ptr<const OtherStudy>& other = request.project.otherStudy;
    if (!other)
        throw Unavailable(
            Text::tr("Load the other side's project, replication bundle or events file to see why its theta "
                     "differs from yours. Neither study is changed by that."));
    const Sample theirs = other->sample(request.scenario(), request.progress);
    const Estimate theirFit =
        estimate(theirs.events(), Method(theirs.source(), theirs.scenario().with(key::errors, ErrorType::Classical)),
                 request.progress);
    if (!theirFit.theta)
        throw Unavailable(Text::tr("There is no theta for %1. %2").arg(other->name, theirFit.problem));
    const StudyGap gap(theirs, request.sample(), request.progress);
    const SideNames names{other->name, Text::tr("this study"), Text::tr("Theirs"), Text::tr("Ours")};
    Table results = resultsTable({gap.fromFit, gap.toFit}, {names.fromHeading, names.toHeading});
    results.note = (other->origin + u' ' + results.note).trimmed();
    Sheet sheet{.figures = {gapFigure(gap, names, gapStepsTable(gap, names))},
                .tables = {worthTable(gap, names, request.project), fewestDisputesTable(gap, names),
                           scheduleOfDifferences(gap, names), std::move(results), agreedSettingsTable(gap)},
                .notices = gap.notices,
                .answer = gapAnswer(gap, names)};
    sheet.figures.front().note.prepend(other->origin + u' ');
    if (other->hasFailed)
        sheet.notices.prepend(other->origin);
    sheet.figures.front().simulated = other->events->layout().simulated;
    for (Table& table : sheet.tables)
        table.simulated = other->events->layout().simulated;
    return sheet;
}

}  // namespace

const PageKind& page::reconcile() {
    static const PageKind declared{
        .id = "reconcile",
        .title = Text::tr("Another study"),
        .question = Text::tr("Why is their theta not ours?"),
        .help = Text::tr("Which differences in data and method explain the gap between another study and this one"),
        .otherNames = Text::tr("reconcile; the other side; opposing expert; joint statement; compare with a bundle"),
        .view = PageKind::View::Reconcile,
        .reads = {.also =
                      [](const Project& project) {
                          return (project.otherStudy ? project.otherStudy->digest : QString()) +
                                 QString::fromUtf8(QJsonDocument(project.assumptions.toJson()).toJson());
                      }},
        .make = reconcileSheet};
    return declared;
}

}  // namespace gw
