#include "base/error.h"
#include "base/parallel.h"
#include "gamma/distribution.h"
#include "gamma/value.h"
#include "objections/testing.h"
#include "pages/catalogue.h"
#include "pages/challenge/challenge_text.h"
#include "pages/challenge/trial_links.h"
#include "pages/parts/forest.h"
#include "table/citation.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

Table trialsTable(const QString& id, const QString& title, const QString& thetaLabel, std::vector<Column> columns) {
    columns.insert(
        columns.end(),
        {{"test", Text::tr("Test")},
         {"n", Text::tr("N"), 0},
         {"theta", thetaLabel},
         {"low", Text::tr("Low")},
         {"high", Text::tr("High")},
         {"change", Text::tr("Change"), 3, Text::tr("This estimate less the headline's.")},
         {"change_se", Text::tr("Its SE"), 3, Text::tr("The standard error of that change.")},
         {"p", Text::tr("p"), 4,
          Text::tr("How often chance alone would give a result this large, if this were the only test.")},
         {"p_adjusted", Text::tr("Adjusted p"), 4,
          Text::tr("How often chance alone would give a result this large in any of the tests on this page.")},
         {"chance", Text::tr("Chance")},
         {"remark", Text::tr("Remark")},
         {"move", Text::tr("Change ÷ headline's SE"), 1,
          Text::tr("The size of the change beside the headline's own uncertainty. This is not a test.")}});
    return {.id = id, .title = title, .columns = std::move(columns)};
}

Row trialRow(std::vector<Cell> cells, const Trial& trial, const Quantity& theta) {
    const double change = numberOf(valueOf(trial.theta)) - theta.value;
    const ChanceTest chance = trial.chance.value_or(ChanceTest{.p = missing});
    cells.insert(cells.end(), {trial.test, trial.events ? countCell(*trial.events) : Cell(), valueOf(trial.theta),
                               lowOf(trial.theta), highOf(trial.theta), cellOf(change),
                               trial.theta ? cellOf(chance.error.value_or(missing)) : Cell(), cellOf(chance.p),
                               cellOf(chance.adjustedP.value_or(missing)), cellOf(chanceText(trial)),
                               cellOf(trial.remark), cellOf(change / theta.error.value_or(missing))});
    return {.cells = std::move(cells), .emphasis = trial.isBeyondChance(), .opens = linkTo(trial.detail)};
}

Table passagesTable() {
    Table table{.id = "sources",
                .title = Text::tr("Who raises each objection"),
                .note = Text::tr("Each passage is paraphrased. Where a source says \"as reported in\", the paraphrase "
                                 "rests on that report, and has not been checked against the work itself."),
                .columns = {{"objection", Text::tr("Objection")},
                            {"says", Text::tr("What is said")},
                            {"source", Text::tr("Source")}}};
    for (const Objection& objection : objections())
        for (const SourcePassage& passage : objection.passages)
            table.add({objection.shortName, passage.says, locatorText(passage.locators)});
    return table;
}

Figure challengesFigure(const std::vector<ForestLine>& lines, const ObjectionRunner& runner, const QString& note) {
    const Quantity& theta = runner.theta;
    std::vector<Guide> guides{{.name = Text::tr("Headline %1").arg(formatNumber(theta.value)), .at = theta.value}};
    if (theta.interval)
        guides.push_back({.name = Text::tr("Its interval"), .at = theta.interval->low, .until = theta.interval->high});
    const QString label = runner.fit.method.thetaLabel();
    Plot plot = forestPlot(lines, label, runner.fit.method.estimator->tone, guides);
    plot.series[0].name = Text::tr("Beyond chance");
    plot.series[1].name = Text::tr("Could be chance, or not tested");
    std::erase_if(plot.series, [](const Series& series) { return series.points.empty(); });
    return {.id = "challenges",
            .title = Text::tr("%1 under each objection").arg(label),
            .note = note,
            .plots = {std::move(plot)},
            .aspect = forestAspect(lines.size()) + 0.04};
}

Sheet challengesView(std::vector<TestedObjection> results, const ObjectionRunner& runner) {
    const Quantity& theta = runner.theta;
    const QString thetaLabel = runner.fit.method.thetaLabel();
    const Trial waiting{.test = Text::tr("Testing…"), .lacking = true};
    const auto shown = [&](const TestedObjection& one) -> const Trial& {
        return one.trials.empty() ? waiting : *one.leading(theta.value);
    };
    Table all = trialsTable("tests", Text::tr("Every test"), thetaLabel, {{"objection", Text::tr("Objection")}});
    for (const TestedObjection& one : results)
        for (const Trial& trial : one.trials)
            all.rows.push_back(trialRow({one.objection->shortName}, trial, theta));
    sortByLeadingTrial(results, theta.value);

    Table table = trialsTable("challenges", Text::tr("Objections and their tests"), thetaLabel,
                              {{"objection", Text::tr("Objection")}, {"raised_by", Text::tr("Raised by")}});
    table.columns.push_back({"source", Text::tr("Source")});
    std::vector<ForestLine> lines;
    for (const TestedObjection& one : results) {
        if (const Trial& trial = shown(one); trial.theta)
            lines.push_back({trial.test, trial.theta, static_cast<int>(table.rows.size()), !trial.isBeyondChance()});
        table.rows.push_back(trialRow({one.objection->sentence, one.objection->raisedBy()}, shown(one), theta));
        table.rows.back().cells.push_back(cellOf(one.objection->source()));
    }
    const QString basis = Text::tr("Headline: %1").arg(runner.fit.note());
    all.note = challengesNote(results, runner) + u' ' + basis;
    table.note = Text::tr("Each objection is shown by its largest move that is beyond chance, or else by the test that "
                          "comes nearest.") +
                 u' ' +
                 Text::tr("A result is beyond chance if its p, adjusted for the number of tests, is 0.05 or less. A "
                          "test that picks events by their own prices gets no p.") +
                 u' ' + basis;
    Sheet sheet{.figures = {challengesFigure(lines, runner, all.note)}, .tables = {table, all, passagesTable()}};
    if (runner.scenario != runner.project.scenario())
        sheet.notices.append(Text::tr("With more than %1 events, these tests use firm-clustered errors in place of the "
                                      "jackknife's, which would take too long.")
                                 .arg(formatCount(ObjectionRunner::mostEventsRefitted)));
    return sheet;
}

QString ceilingText(const Project& project) {
    try {
        const CreditFlow flow = creditFlow(project.assumptions);
        return exactNumber(flow.thetaCeiling()) + exactNumber(flow.gammaCeiling()) +
               project.assumptions.textOf("gamma") +
               exactNumber(distributionRate(project.scenario()[key::distributionMeasure], project.assumptions));
    } catch (const Unavailable&) {
        return {};
    }
}

Sheet challengesSheet(const SheetRequest& request) {
    const QuietProgress quiet(request.progress);
    const ObjectionRunner runner(request.project, quiet);
    const auto stream = [&](const std::vector<TestedObjection>& soFar) {
        if (request.draft)
            request.draft(challengesView(soFar, runner));
    };
    std::vector<TestedObjection> results = testObjections(runner, request.progress, stream);
    Sheet sheet = challengesView(results, runner);
    sheet.answer = challengesAnswer(std::move(results), runner);
    return sheet;
}

}  // namespace

const PageKind& page::challenges() {
    static const PageKind declared{.id = "challenges",
                                   .title = Text::tr("Challenges"),
                                   .question = Text::tr("What will the other side say?"),
                                   .help = Text::tr("What the other side will say, and what each test does to theta"),
                                   .view = PageKind::View::Challenges,
                                   .reads = {.also = ceilingText, .market = true},
                                   .command = std::vector<PageKind::Flag>{},
                                   .make = challengesSheet};
    return declared;
}

}  // namespace gw
