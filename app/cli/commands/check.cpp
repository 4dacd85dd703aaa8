#include "cli/study.h"
#include "exhibit/table_formats.h"

namespace gw::cli {
namespace {

/// A paragraph for each check, since their messages are too long for a table.
QString checksText(const std::vector<CheckResult>& checks) {
    QString text;
    for (const CheckResult& check : checks) {
        text += check.status().leftJustified(10) + check.id.leftJustified(19) + check.outcome.message + u'\n';
        const QString indent(29, u' ');
        if (!check.accepted.isEmpty())
            text += indent + Text::tr("Accepted: %1").arg(check.accepted) + u'\n';
        else if (!check.outcome.remedy.isEmpty())
            text += indent + "--remedy " + check.id + ": " + check.outcome.remedy + u'\n';
    }
    return printable(text);
}

}  // namespace

Command checkCommand() {
    return {"check", Text::tr("Look for faults in the data that would move theta"), studyOptions(),
            [](const Call& call) {
                const Study study(call, /*lists=*/true);
                const Sample sample = study.sample();
                QJsonObject json = study.json(sample);
                json["checks"] = checksJson(study.checks);
                json["market_data"] = sample.source().market() != nullptr;
                call.has("--json") ? print(json) : print(checksText(study.checks));
                return std::ranges::any_of(study.checks, &CheckResult::isOpen) ? 1 : 0;
            }};
}

}  // namespace gw::cli
