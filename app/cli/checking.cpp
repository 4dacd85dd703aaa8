#include "base/lookup.h"
#include "cli/study.h"

namespace gw::cli {
namespace {

QString noSuchCheck() {
    return Text::tr("There is no check \"%1\". Did you mean %2?");
}

}  // namespace

std::vector<Option> checkOptions() {
    return {{"--remedy", Text::tr("Apply a data check's remedy, by the check's id"), Option::Takes::OneEachTime},
            {"--accept", Text::tr("Let a data check's warning stand, as ID=REASON"), Option::Takes::OneEachTime}};
}

void applyRemedies(Project& project, const Call& call) {
    const QString complaint = noSuchCheck();
    for (const QString& id : call.values("--remedy")) {
        const DataCheck& check = findNamed(dataChecks(), id, complaint);
        const QString remedy = check.run(CheckedData(*project.data().events, terminalProgress())).remedy;
        if (remedy.isEmpty()) {
            notify({Text::tr("%1 has nothing to remedy in these data.").arg(id)});
            continue;
        }
        const std::size_t corrections = project.corrections().size();
        project.replaceData(
            withRemedies(project.data(), project.data().remedies + QStringList{id}, terminalProgress()));
        notify({Text::tr("Remedy (%1). %2").arg(id, remedy)});
        if (project.corrections().size() < corrections)
            notify({Text::tr("Corrections that no longer match, and are withdrawn: %1. The audit log lists them.")
                        .arg(formatCount(corrections - project.corrections().size()))});
    }
}

std::vector<CheckResult> runAndAccept(Project& project, const Call& call) {
    const Sample sample = *project.sample(terminalProgress());
    const std::vector<CheckResult> before = checkResults(project, sample, terminalProgress());
    for (const QString& assignment : call.values("--accept"))
        acceptWarning(project, findNamed(before, assignment.section(u'=', 0, 0), noSuchCheck()),
                      assignment.section(u'=', 1));
    return call.has("--accept") ? checkResults(project, sample) : before;
}

QJsonArray checksJson(const std::vector<CheckResult>& checks) {
    QJsonArray list;
    for (const CheckResult& check : checks) {
        QJsonArray rows;
        for (const Concern& row : check.outcome.rows)
            rows.append(QJsonObject{{"subject", row.subject}, {"detail", row.detail}});
        QJsonObject json{{"id", check.id},
                         {"level", levelId(check.outcome.level)},
                         {"count", static_cast<qint64>(check.outcome.count)},
                         {"message", check.outcome.message},
                         {"rows", rows}};
        if (!check.outcome.remedy.isEmpty())
            json["remedy"] = check.outcome.remedy;
        if (!check.accepted.isEmpty())
            json["accepted"] = check.accepted;
        if (check.remedied)
            json["remedied"] = true;
        list.append(json);
    }
    return list;
}

}  // namespace gw::cli
