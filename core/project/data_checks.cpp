#include "project/data_checks.h"

#include "base/error.h"
#include "dropoff/rules/rule.h"

#include <QSet>

namespace gw {
namespace {

CheckResult blankCells(const Sample& sample) {
    CheckOutcome outcome;
    QStringList counts;
    bool many = false;
    std::size_t reached = sample.source().events().size();
    std::size_t total = 0;
    for (const FunnelStep& step : sample.funnel()) {
        if (step.blank > 0) {
            const QString share = Text::tr("%1 of %2 events").arg(formatCount(step.blank), formatCount(reached));
            outcome.add(step.rule->id, Text::tr("%1: %2").arg(step.rule->label, share));
            counts.append(step.rule->label + ", " + share);
            many = many || 10 * step.blank > reached;
            total += step.blank;
        }
        reached -= step.removed;
    }
    outcome.count = total;
    if (total == 0)
        outcome.message = Text::tr("This scenario's rules have every value that they need.");
    else
        outcome.say(many ? Level::Warning : Level::Note,
                    Text::tr("Rules that could not judge some events, for want of a value: %1. A blank volume is "
                             "removed, a blank fails every condition but !=, and other blanks stay.")
                        .arg(counts.join("; ")));
    return {"blank_cells", Text::tr("Blank cells"), Text::tr("For each rule, the events that it could not judge."),
            outcome};
}

bool covers(const Acceptance& acceptance, const CheckResult& result) {
    if (acceptance.check != result.id || result.outcome.level != Level::Warning)
        return false;
    const QSet<QString> known(acceptance.subjects.begin(), acceptance.subjects.end());
    // The count of blank cells moves with every toggle of an earlier rule, and a list that was cut short shifts.
    if (result.outcome.count > acceptance.count && result.id != "blank_cells")
        return false;
    return std::ssize(acceptance.subjects) == CheckOutcome::mostRows ||
           std::ranges::all_of(result.outcome.rows, [&](const Concern& row) { return known.contains(row.subject); });
}

}  // namespace

QString CheckResult::text() const {
    return Text::tr("%1: %2").arg(title, outcome.message);
}

QString CheckResult::status() const {
    if (!accepted.isEmpty())
        return Text::tr("accepted");
    if (remedied && outcome.level != Level::Warning)
        return Text::tr("remedied");
    return std::map<Level, QString>{{Level::Ok, Text::tr("ok")},
                                    {Level::Skipped, Text::tr("skipped")},
                                    {Level::Note, Text::tr("note")},
                                    {Level::Warning, Text::tr("warning")}}
        .at(outcome.level);
}

QString levelId(Level level) {
    return std::map<Level, QString>{
        {Level::Ok, "ok"}, {Level::Skipped, "skipped"}, {Level::Note, "note"}, {Level::Warning, "warning"}}
        .at(level);
}

std::vector<CheckResult> checkResults(const Project& project, const Sample& sample, const Progress& progress) {
    const std::vector<CheckOutcome>& outcomes = project.checkOutcomes(progress);
    std::vector<CheckResult> results;
    for (std::size_t i = 0; i < outcomes.size(); ++i)
        if (const DataCheck& check = dataChecks()[i];
            !check.isAddition || !project.events()->layout().legacy.checksLess)
            results.push_back(
                {check.id, check.title, check.help, outcomes[i], {}, project.data().remedies.contains(check.id)});
    results.push_back(blankCells(sample));
    for (CheckResult& result : results)
        for (const Acceptance& acceptance : project.acceptances)
            if (covers(acceptance, result))
                result.accepted = acceptance.reason;
    return results;
}

QStringList openWarnings(const std::vector<CheckResult>& results) {
    QStringList warnings;
    for (const CheckResult& result : results)
        if (result.isOpen())
            warnings.append(Text::tr("Data warning (%1). %2").arg(result.id, result.outcome.message));
    return warnings;
}

void acceptWarning(Project& project, const CheckResult& result, const QString& reason) {
    if (result.outcome.level != Level::Warning)
        throw SettingError(Text::tr("%1 has no warning to accept.").arg(result.id));
    if (reason.trimmed().isEmpty())
        throw SettingError(Text::tr("a reason is needed"));
    std::erase_if(project.acceptances, [&](const Acceptance& old) { return old.check == result.id; });
    Acceptance& acceptance = project.acceptances.emplace_back(Acceptance{result.id, reason, result.outcome.count});
    for (const Concern& row : result.outcome.rows)
        acceptance.subjects.append(row.subject);
    project.audit.push_back(AuditEntry::now("acceptance", result.text(), reason));
}

void reopenWarning(Project& project, const CheckResult& result) {
    std::erase_if(project.acceptances, [&](const Acceptance& old) { return old.check == result.id; });
    project.audit.push_back(
        AuditEntry::now("acceptance", Text::tr("Withdrawn: %1").arg(result.title), result.accepted));
}

}  // namespace gw
