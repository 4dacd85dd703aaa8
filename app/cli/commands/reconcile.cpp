#include "cli/study.h"
#include "dropoff/results_json.h"
#include "dropoff/rules/rule.h"
#include "exhibit/table_formats.h"
#include "pages/parts/gap_tables.h"
#include "render/drawing.h"

#include <QFileInfo>

#include <algorithm>

namespace gw::cli {
namespace {

/// The call as one side sees it.
Call callOfSide(Call call, const QString& side) {
    call.given["INPUT"] = call.values(side.toUpper());
    if (call.has("--" + side + "-scenario"))
        call.given["--scenario"] = call.values("--" + side + "-scenario");
    return call;
}

SideNames sideNames(const Call& call) {
    const SideNames brief{QFileInfo(call.value("FROM")).fileName(), QFileInfo(call.value("TO")).fileName()};
    if (brief.from != brief.to && !brief.from.isEmpty() && !brief.to.isEmpty())
        return {brief.from, brief.to};
    return {Text::tr("the first study"), Text::tr("the second study")};
}

void putDisputes(QJsonObject& json, const StudyGap& gap) {
    QJsonArray onlyFrom;
    QJsonArray onlyTo;
    QJsonArray differing;
    for (const auto& [pair, effect] : gap.disputes) {
        if (!pair.isInBoth())
            (pair.to == nullptr ? onlyFrom : onlyTo).append(pair.either().name());
        for (const auto& [field, from, to, kind] : pair.differences) {
            if (kind != ValueDifference::Kind::Real)
                continue;
            QJsonObject row{{"event", pair.either().name()},
                            {"column", field->key},
                            {"effect", effect},
                            {"from", QJsonValue::Null},
                            {"to", QJsonValue::Null}};
            putCell(row, "from", from);
            putCell(row, "to", to);
            differing.append(row);
        }
    }
    json["only_from"] = onlyFrom;
    json["only_to"] = onlyTo;
    json["differing"] = differing;
}

QJsonObject gapJson(const StudyGap& gap, const SideNames& names) {
    QJsonArray steps;
    for (const GapStep& step : gap.steps) {
        const auto* cause = std::get_if<DataCause>(&step.cause);
        steps.append(QJsonObject{{"cause", stepId(step)},
                                 {"kind", cause != nullptr ? "data" : "method"},
                                 {"label", stepLabel(gap, step, names)},
                                 {"change", step.change}});
    }
    QJsonArray kept;
    for (const auto& [pair, isKeptByFrom, rule] : gap.keptByOne)
        kept.append(QJsonObject{
            {"event", pair.either().name()}, {"kept_by", isKeptByFrom ? "from" : "to"}, {"rule", rule->id}});
    QJsonArray fewest;
    for (const std::size_t place : gap.fewest)
        fewest.append(gap.disputes[place].pair.either().name());
    QJsonObject json{{"from_theta", gap.fromFit.requireTheta().value},
                     {"to_theta", gap.toFit.requireTheta().value},
                     {"from_n", static_cast<qint64>(gap.fromFit.events)},
                     {"to_n", static_cast<qint64>(gap.toFit.events)},
                     {"steps", steps},
                     {"kept_by_one", kept},
                     {"fewest", fewest},
                     {"fewest_change", gap.fewestChange},
                     {"notices", QJsonArray::fromStringList(gap.notices)}};
    putDisputes(json, gap);
    return json;
}

int reconcile(const Call& call) {
    const Study from(callOfSide(call, "from"));
    const Study to(callOfSide(call, "to"));
    const Sample first = from.sample();
    const StudyGap gap(first, to.sample(), terminalProgress());
    const SideNames names = sideNames(call);
    notify(gap.notices);
    if (call.has("--out"))
        saveTable(scheduleOfDifferences(gap, names), call.value("--out"));
    if (call.has("--json")) {
        QJsonObject json = gapJson(gap, names);
        for (const auto& [key, receipt] : {std::pair("from_bundle", from.receipt), {"to_bundle", to.receipt}})
            if (receipt)
                json[key] = receiptJson(*receipt);
        print(json);
        return 0;
    }
    print(printable(gapAnswer(gap, names)) + "\n\n");
    if (!gap.steps.empty())
        printTables({gapStepsTable(gap, names)});
    if (!gap.disputes.empty()) {
        print(QStringLiteral("\n"));
        printTables({fewestDisputesTable(gap, names)});
    }
    return 0;
}

}  // namespace

Command reconcileCommand() {
    std::vector<Option> options{
        {.name = "FROM",
         .help = Text::tr("The study to start from: a project, a bundle or an events file"),
         .required = true},
        {.name = "TO", .help = Text::tr("The study to end at"), .required = true},
        {"--from-scenario", Text::tr("The scenario to start from")},
        {"--to-scenario", Text::tr("The scenario to end at")},
        {"--out", Text::tr("A file for the schedule of every difference, such as schedule.xlsx")}};
    const QStringList forBoth{"--json", "--preset",  "--set",  "--model",   "--estimator",
                              "--seed", "--threads", "--data", "--mapping", "--import"};
    std::ranges::copy_if(studyOptions(), std::back_inserter(options),
                         [&](const Option& option) { return forBoth.contains(option.name); });
    return {"reconcile", Text::tr("Show why two studies, each with its own data, have different thetas"), options,
            reconcile};
}

}  // namespace gw::cli
