#include "project/other_study.h"

#include "base/error.h"
#include "base/sha256.h"
#include "base/text.h"
#include "events/event_pairs.h"
#include "project/data_parts.h"
#include "project/exchange.h"
#include "project/market_table.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace gw {

OtherStudy::OtherStudy(Archive files, const Progress& progress) : parts(std::move(files)) {
    QString hashes;
    for (const auto& [path, contents] : parts)
        hashes += path + sha256(contents);
    digest = sha256(hashes.toUtf8());
    const QJsonObject study = QJsonDocument::fromJson(parts["study.json"]).object();
    name = study["name"].toString();
    source = study["source"].toString();
    origin = study["origin"].toString();
    hasFailed = study["failed"].toBool();
    if (study.contains("settings"))
        scenario = Scenario::fromJson(study["settings"].toObject());

    const SharedEvents read = eventsInParts(parts, progress);
    const SharedMarket market = parts.contains("market.bin") ? unpackMarket(parts.at("market.bin"), name) : nullptr;
    Project project(std::make_shared<const Dataset>(
        Dataset{.events = std::make_shared<const EventSet>(read->layout(), withDeclaredAmounts(read->events(), parts),
                                                           market)}));
    addFindings(project, readFindings({.path = "findings.csv", .contents = parts["findings.csv"]}));
    events = project.events();
}

Archive OtherStudy::filesOf(const Project& study, const Description& about) {
    QJsonObject json{
        {"name", about.name}, {"source", about.source}, {"origin", about.origin}, {"failed", about.hasFailed}};
    if (about.hasMethod)
        json["settings"] = study.scenario().toJson();
    Archive files = dataParts(study);
    files["study.json"] = QJsonDocument(json).toJson();
    return files;
}

Sample OtherStudy::sample(const Scenario& ours, const Progress& progress) const {
    return {events, scenario.value_or(ours), progress};
}

std::vector<Correction> adoptingTheirValue(const Project& project, int serial, const QString& column) {
    const OtherStudy& other = *project.otherStudy;
    const Sample theirs = other.sample(project.scenario(), {});
    const std::vector<EventPair> pairs = pairEvents(theirs.source(), project.sample()->source());
    const auto pair =
        std::ranges::find_if(pairs, [&](const EventPair& one) { return one.isInBoth() && one.to->serial == serial; });
    const Field* wanted = findField(column);
    if (pair == pairs.end() || wanted == nullptr)
        throw SettingError(
            Text::tr("Only a value in a standard column, of an event that both sides list, can be adopted."));

    const EventSet& imported = *project.data().events;
    const Event& event = imported.withSerial(serial);
    const QString reason = Text::tr("Adopted from %1 (%2).").arg(other.name, other.source);
    const std::vector<Field> correctable = correctableFields(imported);
    const bool bringsPrices = column == column::exDate && !imported.market();
    std::vector<Correction> corrections = project.corrections();
    const auto adopt = [&](const Field& field) {
        const Correction correction = Correction::of(event, reason, field.key, field.get(*pair->from));
        correction.check(imported);
        addCorrection(corrections, correction);
        return correction;
    };
    const Correction made = adopt(*wanted);
    for (const Field& field : correctable) {
        const bool isMeasured = QStringList{column::cumPrice,        column::exPrice,   column::marketReturn,
                                            column::cumExcessReturn, column::cumVolume, column::exVolume}
                                    .contains(field.key);
        if (bringsPrices && isMeasured && !isEmpty(field.get(*pair->from)))
            (void)adopt(field);
    }
    requirePrices(made, corrections, imported);
    return corrections;
}

}  // namespace gw
