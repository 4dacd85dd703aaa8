#include "pages/learn/exercise.h"

#include "base/text.h"
#include "dropoff/estimate.h"
#include "dropoff/rules/manual.h"
#include "exhibit/facts.h"
#include "learn/exercise.h"
#include "pages/catalogue.h"
#include "pages/parts/forest.h"
#include "project/data_checks.h"

#include <algorithm>

namespace gw {
namespace {

Table stepsOfTheExercise(const SheetRequest& request, bool begun) {
    Table table{.id = "steps",
                .title = Text::tr("What to do"),
                .columns = {{"step", Text::tr("Step")}, {"how", Text::tr("How")}, {"state", Text::tr("So far")}}};
    const Project& project = request.project;
    const auto add = [&](const QString& step, const QString& how, const PageKind& page,
                         const std::function<QString()>& state) {
        table.rows.push_back(
            {.cells = {step, how, begun ? Cell(state()) : Cell()}, .opens = {begun ? page.id : QString()}});
    };
    add(Text::tr("Import"), Text::tr("Choose a number, write its tables to a folder, and import them."), page::events(),
        [] { return Text::tr("done"); });
    add(Text::tr("Check"), Text::tr("Read the data checks, and remedy or accept each warning."), page::checks(), [&] {
        return Text::tr("Open warnings: %1")
            .arg(openWarnings(checkResults(project, request.sample(), request.progress)).size());
    });
    add(Text::tr("Review"),
        Text::tr("Compare the oddest events with notices.txt, in that folder. Correct or exclude what is wrong."),
        page::review(), [&] {
            return Text::tr("Findings: %1").arg(project.corrections().size() + exclusionsOf(project.scenario()).size());
        });
    add(Text::tr("Estimate"), Text::tr("Choose a method, and see how it stands up to the challenges."),
        page::challenges(), [&] {
            return Text::tr("Theta %1")
                .arg(displayText(valueOf(headline(request.sample(), project.scenario(), request.progress).theta), 3));
        });
    add(Text::tr("Write up"), Text::tr("Compose the report, with your opinion and its reasons, and write it."),
        page::report(), [&] {
            const bool written = std::ranges::any_of(project.audit, [](const AuditEntry& entry) {
                return entry.action == "export" && entry.subject.startsWith(Text::tr("The report"));
            });
            return written ? Text::tr("done") : Text::tr("not yet");
        });
    return table;
}

Sheet revealed(const Exercise& exercise, const SheetRequest& request) {
    const Project& project = request.project;
    const Sample sample = request.sample();
    Table faults{.id = "faults",
                 .title = Text::tr("The planted faults"),
                 .columns = {{"event", Text::tr("Event")},
                             {"fault", Text::tr("Fault")},
                             {"verdict", Text::tr("Verdict")},
                             {"detail", Text::tr("Detail")}}};
    std::size_t caught = 0;
    for (const PlantedFault& fault : exercise.faults) {
        const FaultOutcome verdict = outcomeOf(fault, project, sample);
        faults.rows.push_back({.cells = {fault.listed.name(), fault.description(),
                                         verdict.caught ? Text::tr("caught") : Text::tr("missed"), verdict.text},
                               .emphasis = !verdict.caught});
        caught += verdict.caught ? 1 : 0;
    }
    const auto needless = std::ranges::count_if(exclusionsOf(project.scenario()), [&](const Exclusion& exclusion) {
        return std::ranges::none_of(exercise.faults, [&](const PlantedFault& fault) {
            return exclusion.covers(fault.listed) || exclusion.covers(fault.truth);
        });
    });
    faults.note = Text::tr("Exclusions of sound events: %1.").arg(needless);

    const Scenario naive = Scenario().with(key::estimator, estimator::ols());
    const Estimate own = headline(sample, project.scenario(), request.progress);
    const Estimate unchecked =
        headline(Sample(project.data().asRead(), naive, request.progress), naive, request.progress);
    const double truth = exercise.truth.theta;
    Sheet sheet{.figures = {{.id = "exercise",
                             .title = Text::tr("Your theta and the truth"),
                             .note = own.note(),
                             .plots = {forestPlot(
                                 {{Text::tr("Your estimate"), own.theta},
                                  {Text::tr("Least squares, unchecked"), unchecked.theta}},
                                 request.thetaLabel(), 0,
                                 {{.name = Text::tr("The truth, %1").arg(formatNumber(truth, 2)), .at = truth}})},
                             .aspect = forestAspect(2)}},
                .tables = {faults, factsTable(Table::summaryId, Text::tr("The truth"), {},
                                              {{"true_theta", Text::tr("True theta"), truth, 2},
                                               {"true_cash", Text::tr("True cash"), exercise.truth.cash, 2},
                                               {"theta", Text::tr("Your estimate"), valueOf(own.theta)},
                                               {"caught", Text::tr("Faults caught"), countCell(caught), 0}})},
                .answer = Text::tr("The true theta is %1. You caught %2 of the %3 faults.")
                              .arg(formatNumber(truth, 2))
                              .arg(caught)
                              .arg(exercise.faults.size())};
    if (own.theta && own.theta->interval)
        sheet.answer += u' ' + (own.theta->interval->low <= truth && truth <= own.theta->interval->high
                                    ? Text::tr("Your interval holds the truth.")
                                    : Text::tr("Your interval misses the truth, as even a sound one sometimes will."));
    return sheet;
}

Sheet exerciseSheet(const SheetRequest& request) {
    const std::optional<std::uint64_t> seed = exerciseSeed(request.project);
    if (seed && request.scenario()[key::reveal])
        return revealed(Exercise(*seed, request.progress), request);
    return {.tables = {stepsOfTheExercise(request, seed.has_value())},
            .answer = seed ? Text::tr("This is market %1. When you have written it up, reveal the truth.").arg(*seed)
                           : Text::tr("Each number gives a different market, with a hidden theta and four faults in "
                                      "its tables. None is open yet.")};
}

}  // namespace

const Key<bool> key::reveal("reveal", [] {
    return Declaration<bool>{
        .label = Text::tr("Reveal the truth"),
        .help = Text::tr("Shows the hidden theta, and what you caught and missed. Finish your study first.")};
});

const PageKind& page::exercise() {
    static const PageKind declared{.id = "exercise",
                                   .title = Text::tr("Final exercise"),
                                   .question = Text::tr("Can you do a study of your own?"),
                                   .help = Text::tr("A simulated market with a hidden theta and planted faults"),
                                   .view = PageKind::View::Exercise,
                                   .controls = {key::reveal},
                                   .reads = {.market = true, .records = true},
                                   .ignoresSample = true,
                                   .make = exerciseSheet};
    return declared;
}

}  // namespace gw
