#include "base/error.h"
#include "base/parallel.h"
#include "gamma/distribution.h"
#include "objections/objections.h"
#include "pages/catalogue.h"
#include "pages/challenge/trial_links.h"
#include "pages/parts/forest.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

/// In the headline's standard errors.
Cell moveOf(const Trial& trial, const Quantity& theta) {
    return trial.theta ? cellOf((trial.theta->value - theta.value) / theta.error.value_or(missing)) : Cell();
}

Table trialsTable(const QString& id, const QString& title, const QString& thetaLabel, std::vector<Column> columns) {
    columns.insert(columns.end(),
                   {{"test", Text::tr("Test")},
                    {"n", Text::tr("N"), 0},
                    {"theta", thetaLabel},
                    {"low", Text::tr("Low")},
                    {"high", Text::tr("High")},
                    {"move", Text::tr("Move"), 1,
                     Text::tr("How far theta moves from the headline, in the headline's standard errors.")},
                    {"remark", Text::tr("Remark")}});
    return {.id = id, .title = title, .columns = std::move(columns)};
}

Row trialRow(std::vector<Cell> cells, const Trial& trial, const Quantity& theta) {
    cells.insert(cells.end(), {trial.test, trial.events ? countCell(*trial.events) : Cell(), valueOf(trial.theta),
                               lowOf(trial.theta), highOf(trial.theta), moveOf(trial, theta), cellOf(trial.remark)});
    return {.cells = std::move(cells), .opens = linkTo(trial.detail)};
}

Sheet challengesView(std::vector<TestedObjection> results, const ObjectionRunner& runner) {
    const Quantity& theta = runner.theta;
    const QString thetaLabel = runner.fit.method.thetaLabel();
    const Trial waiting{.test = Text::tr("Testing…")};
    const auto shown = [&](const TestedObjection& one) -> const Trial& {
        return one.trials.empty() ? waiting : *one.furthest(theta.value);
    };
    Table all = trialsTable("tests", Text::tr("Every test"), thetaLabel, {{"objection", Text::tr("Objection")}});
    std::size_t thetas = 0;
    for (const TestedObjection& one : results) {
        for (const Trial& trial : one.trials) {
            all.rows.push_back(trialRow({one.objection->shortName}, trial, theta));
            thetas += trial.theta ? 1 : 0;
        }
    }
    std::ranges::stable_sort(results, std::greater(), [&](const TestedObjection& one) {
        return shown(one).theta ? std::abs(numberOf(valueOf(shown(one).theta)) - theta.value) : -1;
    });
    Table table = trialsTable("challenges", Text::tr("Objections and their tests"), thetaLabel,
                              {{"objection", Text::tr("Objection")}, {"raised_by", Text::tr("Raised by")}});
    std::vector<ForestLine> lines;
    for (const TestedObjection& one : results) {
        if (shown(one).theta)
            lines.push_back({Text::tr("%1 (%2)").arg(one.objection->shortName, shown(one).test), shown(one).theta,
                             static_cast<int>(table.rows.size())});
        table.rows.push_back(trialRow({one.objection->sentence, cellOf(one.objection->raisedBy)}, shown(one), theta));
    }
    const QString basis = Text::tr("Headline: %1").arg(runner.fit.note());
    const QString chance = Text::tr("Among %1 tests some move by chance, and a small group or a long window is noisy. "
                                    "The tests report; they do not rule.")
                               .arg(thetas);
    const QString removals =
        Text::tr("A test that removes events for their effect on theta has an interval that is too narrow.");
    table.note = Text::tr("Each objection is shown by the test that moves theta furthest.") + u' ' + chance + u' ' +
                 (removals + u' ' + rejudgedNote(runner.fit.method)).trimmed() + u' ' + basis;
    all.note = chance + u' ' + (removals + u' ' + rejudgedNote(runner.fit.method)).trimmed() + u' ' + basis;
    std::vector<Guide> guides{{.name = Text::tr("Headline %1").arg(formatNumber(theta.value)), .at = theta.value}};
    if (theta.interval)
        guides.push_back({.name = Text::tr("Its interval"), .at = theta.interval->low, .until = theta.interval->high});
    Sheet sheet{.figures = {{.id = "challenges",
                             .title = Text::tr("Theta under each objection"),
                             .note = table.note,
                             .plots = {forestPlot(lines, thetaLabel, runner.fit.method.estimator->tone, guides)},
                             .aspect = forestAspect(lines.size())}},
                .tables = {table, all}};
    if (const Trial& first = shown(results.front()); first.theta)
        sheet.answer = Text::tr("The test that moves theta furthest is \"%1\", from %2 to %3.")
                           .arg(first.test, formatNumber(theta.value), formatNumber(first.theta->value));
    return sheet;
}

QString ceilingText(const Project& project) {
    try {
        return exactNumber(creditFlow(project.assumptions).thetaCeiling());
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
    return challengesView(testObjections(runner, request.progress, stream), runner);
}

}  // namespace

const PageKind& page::challenges() {
    static const PageKind declared{.id = "challenges",
                                   .title = Text::tr("Challenges"),
                                   .question = Text::tr("What will the other side say?"),
                                   .help = Text::tr("What the other side will say, and what each test does to theta"),
                                   .section = section::challenge(),
                                   .view = PageKind::View::Challenges,
                                   .reads = {.also = ceilingText, .market = true},
                                   .command = std::vector<PageKind::Flag>{},
                                   .make = challengesSheet};
    return declared;
}

}  // namespace gw
