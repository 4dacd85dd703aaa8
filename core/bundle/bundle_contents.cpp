#include "bundle/bundle_contents.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "exhibit/exhibit_json.h"
#include "project/data_parts.h"
#include "project/exchange.h"
#include "project/market_table.h"
#include "project/other_study.h"

#include <QDir>
#include <QFileInfo>
#include <QIODevice>
#include <QJsonArray>

#include <algorithm>

namespace gw {
namespace {

const char* const manifestPath = "manifest.json";

QStringList textsIn(const QJsonValue& list) {
    return list.toVariant().toStringList();
}

/// Only the files that the manifest lists are read, since work in the folder adds others.
Archive partsInFolder(const QDir& folder) {
    Archive parts{{manifestPath, readFile(folder.filePath(manifestPath))}};
    for (const QString& path : objectIn(parts[manifestPath]).value("files").toObject().keys()) {
        const QFileInfo file(folder.filePath(path));
        if (file.isFile() && file.canonicalFilePath().startsWith(folder.canonicalPath() + u'/'))
            parts[path] = readFile(file.filePath());
    }
    return parts;
}

/// The data, and whether they are all that the author had.
std::pair<SharedDataset, bool> datasetIn(const BundleContents& bundle, const SharedDataset& given,
                                         const QJsonObject& study, const Progress& progress) {
    const SharedEvents read = given ? given->events : eventsInParts(bundle.parts, progress);
    EventLayout layout = read->layout();
    layout.legacy = bundle.format == 1 ? LegacyRules::ofVersion1() : LegacyRules::ofBundleEdition(bundle.edition);
    layout.name = study["data_name"].toString();
    SharedMarket market = bundle.hashes.contains("market.bin") ? read->market() : nullptr;
    if (!market && bundle.parts.contains("market.bin"))
        market = unpackMarket(bundle.part("market.bin"), "market.bin");
    std::vector<Event> events = withDeclaredAmounts(read->events(), bundle.parts);
    const bool declares = std::ranges::any_of(events, [](const Event& event) { return !std::isnan(event.declared); });
    const bool hasAllData =
        (market || !bundle.hashes.contains("market.bin")) && (declares || !bundle.hashes.contains("declared.json"));
    Dataset data{.events = std::make_shared<const EventSet>(layout, std::move(events), market),
                 .notices = textsIn(study["notices"]),
                 .remedies = textsIn(study["remedies"])};
    for (const auto entry : bundle.manifest.value("sources").toArray()) {
        const QJsonValue file = entry;
        data.sources.push_back(
            {file["table"].toString(), file["name"].toString(), file["sha256"].toString(), file["bytes"].toInteger()});
    }
    return {std::make_shared<const Dataset>(std::move(data)), hasAllData};
}

}  // namespace

BundleContents::BundleContents(const Source& bundle) : name(bundle.name()) {
    if (QFileInfo(bundle.path).isDir()) {
        name = QFileInfo(QDir(bundle.path).canonicalPath()).fileName();
        parts = partsInFolder(bundle.path);
    } else {
        const std::unique_ptr<QIODevice> device = bundle.open();
        ZipReader zip(*device, name);
        for (const QString& path : zip.paths())
            if (!path.endsWith(u'/') && !parts.emplace(path, zip.read(path)).second)
                repeated.append(path);
    }
    manifest = objectIn(part(manifestPath));
    parts.erase(manifestPath);
    hashes = manifest.value("files").toObject();
    format = manifest.value("gamma_bundle").toInt();
    edition = format >= 3 ? manifest.value("edition").toInt() : 1;
    if (format < 1 || format > bundleFormat || edition < 1 || edition > bundleEdition)
        throw FileError(Text::tr("%1 is not a project, or a replication bundle that this version can read.").arg(name));
}

bool isBundle(const QString& path) {
    const auto isManifest = [](const QByteArray& json) { return json.contains("\"gamma_bundle\""); };
    try {
        if (const QFileInfo manifest(QDir(path).filePath(manifestPath)); manifest.isFile())
            return isManifest(readFile(manifest.filePath()));
        QFile file(path);
        if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly) || !file.peek(2).startsWith("PK"))
            return false;
        ZipReader zip(file, path);
        return zip.paths().contains(manifestPath) && isManifest(zip.read(manifestPath));
    } catch (const FileError&) {  // the importer will say what is wrong with it
        return false;
    }
}

RebuiltStudy rebuiltStudy(const BundleContents& bundle, const SharedDataset& given, const Progress& progress) {
    const QJsonObject study = objectIn(bundle.part("study.json"));
    const auto [data, hasAllData] = datasetIn(bundle, given, study, progress);
    RebuiltStudy rebuilt{.project = Project(data), .hasAllData = hasAllData};
    Project& project = rebuilt.project;
    addFindings(project,
                readFindings(bundle.source(bundle.format >= 3 && hasAllData ? "findings.csv" : "corrections.csv")));
    project.scenarios.clear();
    for (int i = 0;
         i < std::clamp(bundle.manifest.value("scenarios").toInt(), 1, static_cast<int>(bundle.parts.size())); ++i)
        project.add(scenarioFromJson(objectIn(bundle.part(scenarioPath(i))), scenarioPath(i)));
    project.currentIndex =
        std::min<std::size_t>(bundle.manifest.value("reported_scenario").toInt() - 1, project.scenarios.size() - 1);
    project.assumptions = Assumptions::fromJson(objectIn(bundle.part("inputs.json")));
    project.outline = Outline::fromJson(objectIn(bundle.part("outline.json")));
    Archive other;
    for (const auto& [path, contents] : bundle.parts)
        if (path.startsWith(otherStudyFolder))
            other[path.section(u'/', 1)] = contents;
    if (other.contains("events.csv"))
        project.otherStudy = std::make_shared<const OtherStudy>(other, progress);
    rebuilt.lacksOtherStudy = !other.empty() && !project.otherStudy;
    project.baseline = study["baseline"].toString();
    for (const auto entry : study["acceptances"].toArray()) {
        const QJsonValue one = entry;
        project.acceptances.push_back({one["check"].toString(), one["reason"].toString(),
                                       static_cast<std::size_t>(one["count"].toInteger()), textsIn(one["subjects"])});
    }
    for (const auto entry : study["exhibits"].toArray()) {
        const QJsonValue one = entry;
        const PinnedExhibit& pinned = project.exhibits.emplace_back(
            PinnedExhibit{.sheet = one["page"].toString(),
                          .content = std::make_shared<const Exhibit>(exhibitFromJson(one["content"].toObject())),
                          .edits = editsFromJson(one["edits"].toObject()),
                          .scenarioName = one["scenario"].toString(),
                          .scenario = Scenario::fromJson(one["settings"].toObject()),
                          .id = one["id"].toString(),
                          .headline = numbersFromJson(one["headline"].toObject())});
        rebuilt.draft.pinned[pinned.id] = {one["staleness"].toString(), pinned.headline};
        if (one["follows"].toBool())
            rebuilt.reproducibleExhibits.append(pinned.id);
    }
    return rebuilt;
}

}  // namespace gw
