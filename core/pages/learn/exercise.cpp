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
        Text::tr("Select each of the oddest events, and compare it with its firm's notice, which appears beside it. "
                 "Correct or exclude what is wrong. If one of a firm's events is wrong, look at its others."),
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

Table noticesTable(const Exercise& exercise) {
    Table table{.id = "firms_notices",
                .title = Text::tr("The firms' notices"),
                .note = Text::tr(
                    "The firms' notices to the exchange, to check the vendor's tables against. All are simulated."),
                .columns = {{"event", Text::tr("Event")}, {"notice", Text::tr("Notice")}}};
    for (const auto& [event, notice] : exercise.notices())
        table.add({event.name(), notice});
    return table;
}

/// Absent if the data hold none of the late dates, as those of an earlier release's exercise do not.
std::optional<Row> lateFirmsRow(const Exercise& exercise, const Project& project, const Sample& sample) {
    QStringList firms;
    std::size_t left = 0;
    bool isPlanted = false;
    for (const PlantedFault& fault : exercise.lateFirms) {
        firms.append(fault.listed.ticker);
        const std::span<const Event> rows = project.data().events->ofFirm(fault.listed.ticker);
        const auto imported = std::ranges::find(rows, fault.listed.exDate, &Event::exDate);
        isPlanted = isPlanted || imported != rows.end();
        left += imported != rows.end() && sample.removedBy(imported->serial) == nullptr &&
                        !outcomeOf(fault, project, sample).caught
                    ? 1
                    : 0;
    }
    firms.removeDuplicates();
    if (!isPlanted)
        return std::nullopt;
    return Row{.cells = {firms.join(", "), Text::tr("Every dividend of these firms is dated a week late."),
                         left == 0 ? Text::tr("caught") : Text::tr("missed"),
                         Text::tr("Of their %1 dividends, %2 are still in your sample with the wrong date.")
                             .arg(formatCount(exercise.lateFirms.size()), formatCount(left))},
               .emphasis = left > 0};
}

/// The trainee's theta, beside what the faults do to that method and to least squares.
Figure truthFigure(const Exercise& exercise, const Estimate& own, const SheetRequest& request) {
    const Scenario untouched = request.scenario().with(key::applyExclusions, false);
    const Scenario naive = Scenario().with(key::estimator, estimator::ols());
    const auto thetaOf = [&](const SharedEvents& events, const Scenario& scenario) {
        return headline(Sample(events, scenario, request.progress), scenario, request.progress).theta;
    };
    const SharedEvents& unchecked = request.project.data().asRead();
    const std::vector<ForestLine> lines{
        {Text::tr("Your estimate"), own.theta},
        {Text::tr("Your method, had there been no faults"), thetaOf(exercise.soundEvents(request.progress), untouched)},
        {Text::tr("Your method, on the data as imported"), thetaOf(unchecked, untouched)},
        {Text::tr("Least squares, on the data as imported"), thetaOf(unchecked, naive)}};
    const double truth = exercise.truth.theta;
    return {.id = "exercise",
            .title = Text::tr("Your theta and the truth"),
            .note = own.note(),
            .plots = {forestPlot(lines, request.thetaLabel(), 0,
                                 {{.name = Text::tr("The truth, %1").arg(formatNumber(truth, 2)), .at = truth}})},
            .aspect = forestAspect(lines.size())};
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
    if (const std::optional<Row> late = lateFirmsRow(exercise, project, sample))
        caught += faults.rows.emplace_back(*late).emphasis ? 0 : 1;
    std::vector<PlantedFault> planted = exercise.faults;
    planted.insert(planted.end(), exercise.lateFirms.begin(), exercise.lateFirms.end());
    const auto needless = std::ranges::count_if(exclusionsOf(project.scenario()), [&](const Exclusion& exclusion) {
        return std::ranges::none_of(planted, [&](const PlantedFault& fault) {
            return exclusion.covers(fault.listed) || exclusion.covers(fault.truth);
        });
    });
    faults.note = Text::tr("Exclusions of sound events: %1.").arg(needless);

    const Estimate own = headline(sample, project.scenario(), request.progress);
    const double truth = exercise.truth.theta;
    Sheet sheet{.figures = {truthFigure(exercise, own, request)},
                .tables = {faults, factsTable(Table::summaryId, Text::tr("The truth"), {},
                                              {{"true_theta", Text::tr("True theta"), truth, 2},
                                               {"true_cash", Text::tr("True cash"), exercise.truth.cash, 2},
                                               {"theta", Text::tr("Your estimate"), valueOf(own.theta)},
                                               {"caught", Text::tr("Faults caught"), countCell(caught), 0}})},
                .answer = Text::tr("The true theta is %1. You caught %2 of the %3 faults.")
                              .arg(formatNumber(truth, 2))
                              .arg(caught)
                              .arg(faults.rows.size())};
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
    std::vector<Table> tables{stepsOfTheExercise(request, seed.has_value())};
    if (seed)
        tables.push_back(noticesTable(Exercise(*seed, request.progress)));
    return {.tables = std::move(tables),
            .answer = seed ? Text::tr("This is market %1. When you have written it up, reveal the truth.").arg(*seed)
                           : Text::tr("Each number gives a different market, with a hidden theta and five faults in "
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
