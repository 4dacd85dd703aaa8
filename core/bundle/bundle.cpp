#include "bundle/bundle.h"

#include "base/parallel.h"
#include "base/sha256.h"
#include "bundle/bundle_parts.h"
#include "exhibit/exhibit_json.h"
#include "pages/catalogue.h"
#include "pages/pinning.h"
#include "report/report.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>

#include <algorithm>
#include <array>

namespace gw {
namespace {

/// The project as the bundle's recipient gets it: unticked items are left out, and the reported scenario is the current
/// one.
Project bundledProject(const Project& project) {
    const Project reported = reportedProject(project);
    Project bundled = project.outline.bundlesAllScenarios ? project : reported;
    bundled.select(bundled.outline.scenario = reported.current().name);
    bundled.outline.word = {};
    std::vector<OutlineItem>& items = bundled.outline.items = outlineItems(project);
    std::erase_if(bundled.exhibits, [&](const PinnedExhibit& pinned) {
        return std::ranges::none_of(items, [&](const OutlineItem& item) {
            return item.kind == OutlineItem::Kind::Exhibit && item.id == pinned.id && item.included;
        });
    });
    std::erase_if(items, [](const OutlineItem& item) { return !item.included; });
    if (std::ranges::count(items, QString(comparisonSection), &OutlineItem::id) == 0 &&
        std::ranges::count(bundled.exhibits, page::reconcile().id, &PinnedExhibit::sheet) == 0)
        bundled.otherStudy = nullptr;
    if (items.empty())
        // An empty list would mean the standard outline, so one unticked item is kept.
        items = {{.id = "title", .included = false}};
    return bundled;
}

/// The contents of study.json: the notices, remedies, accepted warnings and pinned exhibits that the report depends on.
QJsonObject studyJson(const Project& project, const Project& bundled, const Progress& progress) {
    QJsonArray exhibits;
    for (const PinnedExhibit& pinned : bundled.exhibits)
        exhibits.append(QJsonObject{
            {"id", pinned.id},
            {"page", pinned.sheet},
            {"content", toJson(*pinned.content)},
            {"edits", toJson(pinned.edits)},
            {"scenario", pinned.scenarioName},
            {"settings", pinned.scenario.toJson()},
            {"headline", toJson(captionNumbers(pinned, project))},
            {"staleness", staleness(pinned, project)},
            {"follows", !sheetKind(pinned.sheet).reads.records && stillFollows(pinned, bundled, progress)}});
    QJsonArray acceptances;
    for (const Acceptance& accepted : project.acceptances)
        acceptances.append(QJsonObject{{"check", accepted.check},
                                       {"reason", accepted.reason},
                                       {"count", static_cast<qint64>(accepted.count)},
                                       {"subjects", QJsonArray::fromStringList(accepted.subjects)}});
    return {{"data_name", project.data().events->layout().name},
            {"notices", QJsonArray::fromStringList(project.data().notices)},
            {"remedies", QJsonArray::fromStringList(project.data().remedies)},
            {"baseline", bundled.baseline},
            {"acceptances", acceptances},
            {"exhibits", exhibits}};
}

}  // namespace

Bundle replicationBundle(const Project& project, const Report& report, bool withData, const Progress& progress) {
    const Project bundled = bundledProject(project);
    std::array<Archive, 3> made;
    parallelFor(made.size(), progress, [&](std::size_t i) {
        if (i == 0)
            made[0] = givenParts(bundled);
        else
            made.at(i) = i == 1 ? computedParts(bundled, progress) : reportParts(report);
    });
    Archive parts{{"README.txt", bundleInstructions(withData, GAMMA_VERSION)},
                  {"outline.json", QJsonDocument(bundled.outline.toJson()).toJson()},
                  {"study.json", QJsonDocument(studyJson(project, bundled, progress)).toJson()}};
    for (Archive& some : made)
        parts.merge(some);

    QJsonObject hashes;
    for (const auto& [path, contents] : parts)
        hashes[path] = sha256(contents);
    QJsonArray sources;
    for (const SourceRecord& source : project.data().sources)
        sources.append(QJsonObject{
            {"table", source.table}, {"name", source.name}, {"sha256", source.sha256}, {"bytes", source.bytes}});
    QJsonObject manifest{{"gamma_bundle", bundleFormat},
                         {"edition", bundleEdition},
                         {"version", GAMMA_VERSION},
                         {"language", QLocale().name()},
                         {"files", hashes},
                         {"sources", sources},
                         {"data_included", withData},
                         {"scenarios", static_cast<qint64>(bundled.scenarios.size())},
                         {"reported_scenario", static_cast<qint64>(bundled.currentIndex + 1)},
                         {"simulated", project.data().events->layout().simulated}};
    const QString digest = bundleDigest(manifest);
    hashes["digest.txt"] = sha256(parts["digest.txt"] = digest.toUtf8() + '\n');
    manifest["files"] = hashes;
    parts["manifest.json"] = QJsonDocument(manifest).toJson();
    if (!withData)
        std::erase_if(parts, [](const auto& part) { return isData(part.first); });
    return {zipped(parts), digest};
}

}  // namespace gw
