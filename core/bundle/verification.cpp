#include "base/error.h"
#include "base/sha256.h"
#include "base/text.h"
#include "bundle/bundle.h"
#include "bundle/bundle_parts.h"
#include "bundle/comparison.h"
#include "exhibit/exhibit_json.h"
#include "pages/catalogue.h"
#include "project/exchange.h"
#include "project/market_table.h"
#include "project/results.h"
#include "report/report.h"
#include "table/resource_table.h"

#include <QIODevice>
#include <QJsonArray>
#include <QJsonObject>
#include <QJsonValue>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace gw {
namespace {

QStringList textsIn(const QJsonValue& list) {
    return list.toVariant().toStringList();
}

/// Whether `stored` is an R script that some release wrote, with no setting other than those of `fresh`.
bool isReleasedScript(const QByteArray& stored, const QByteArray& fresh) {
    static const QRegularExpression settings(R"(method <- list\(([^)]*)\))");
    const auto listIn = [](const QString& script) {
        return settings.match(script).captured(1).simplified().split(", ");
    };
    const QStringList expected = listIn(fresh);
    const QStringList given = listIn(stored);
    const QString hash = sha256(QString(stored).replace(settings, "method <- NULL").toUtf8());
    return QString(stored).count(settings) == 1 && given == expected.mid(0, std::max<qsizetype>(given.size(), 6)) &&
           std::ranges::any_of(resourceTable("replication/released.csv"),
                               [&](const ResourceRow& row) { return row.text("sha256") == hash; });
}

class Verifier {
public:
    Verifier(const Source& bundle, const Progress& progress) : name_(bundle.name()), progress_(progress) {
        const std::unique_ptr<QIODevice> device = bundle.open();
        ZipReader zip(*device, name_);
        for (const QString& path : zip.paths())
            if (!path.endsWith(u'/') && !parts_.emplace(path, zip.read(path)).second)
                changed(path);
        manifest_ = objectIn(part("manifest.json"));
        parts_.erase("manifest.json");
        hashes_ = manifest_.value("files").toObject();
        format_ = manifest_.value("gamma_bundle").toInt();
        edition_ = format_ >= 3 ? manifest_.value("edition").toInt() : 1;
        if (format_ < 1 || format_ > bundleFormat || edition_ < 1 || edition_ > bundleEdition)
            throw FileError(
                Text::tr("%1 is not a project, or a replication bundle that this version can read.").arg(name_));
        sameWording_ =
            format_ == bundleFormat && edition_ == bundleEdition && manifest_.value("language") == QLocale().name();
    }

    Verification verify(const SharedDataset& data) {
        checkHashes();
        if (!result_.differences.isEmpty())
            return result_;
        if (!withData() && !data)
            throw FileError(Text::tr("The hashes of %1 are right, but it was made without its data, so nothing can be "
                                     "recomputed. Give the events with --data.")
                                .arg(name_));
        const Project project = rebuilt(data);
        checkGiven(project, data != nullptr);
        checkFits(project);
        if (format_ < 3)
            result_.remarks.append(Text::tr("This bundle is from before bundles held the report. Its README.txt and "
                                            "inputs.json were checked by their hashes alone."));
        else if (!hasAllData_)
            result_.remarks.append(Text::tr("The report was not rebuilt, since it also rests on market data. Give "
                                            "--data a project compiled from the same files."));
        else
            checkReport(project);
        return result_;
    }

private:
    [[nodiscard]] bool withData() const { return manifest_["data_included"].toBool(); }
    [[nodiscard]] QByteArray part(const QString& path) const {
        return parts_.contains(path) ? parts_.at(path) : QByteArray();
    }
    [[nodiscard]] Source source(const QString& path) const { return {.path = path, .contents = part(path)}; }

    void changed(const QString& path) {
        result_.differences.append(
            Text::tr("%1 has been added, removed or changed since the manifest was written.").arg(path));
    }
    void doesNotFollow(const QString& path) {
        result_.differences.append(Text::tr("%1 does not follow from the data and the scenario.").arg(path));
    }

    void compare(const QString& path, const QByteArray& fresh) {
        checkedParts_.append(path);
        if (part(path) != fresh)
            result_.differences += differencesIn(comparable(path, part(path)), comparable(path, fresh), path,
                                                 sameWording_ ? Strictness::Everything : Strictness::Numbers)
                                       .mid(0, 10);
    }

    void checkHashes() {
        for (const auto& [path, contents] : parts_)
            if (sha256(contents) != hashes_.value(path).toString())
                changed(path);
        for (const QString& path : hashes_.keys())
            if (!parts_.contains(path) && (withData() || !isData(path)))
                changed(path);
        result_.checked.append(Text::tr("The hash of each of %1 files.").arg(parts_.size()));
        if (format_ >= 3 || parts_.contains("digest.txt") || parts_.contains("report.json")) {
            result_.digest = bundleDigest(manifest_);
            if (part("digest.txt") != result_.digest.toUtf8() + '\n')
                result_.differences.append(
                    Text::tr("The files or the manifest have changed since the digest in digest.txt was made."));
        }
    }

    SharedDataset dataset(const SharedDataset& given, const QJsonObject& study) {
        const SharedDataset read =
            given ? given
                  : importDataset({{{source("events.csv")}, Mapping::fromJson(objectIn(part("mapping.json")))}},
                                  progress_);
        EventLayout layout = read->events->layout();
        layout.legacy = format_ == 1 ? LegacyRules::ofVersion1() : LegacyRules::ofBundleEdition(edition_);
        layout.name = study["data_name"].toString();
        SharedMarket market = hashes_.contains("market.bin") ? read->events->market() : nullptr;
        if (!market && parts_.contains("market.bin"))
            market = unpackMarket(part("market.bin"), "market.bin");
        std::vector<Event> events = read->events->events();
        for (const auto& [row, amount] : numbersFromJson(objectIn(part("declared.json"))))
            if (row.toUInt() >= 1 && row.toUInt() <= events.size())
                events[row.toUInt() - 1].declared = amount;
        const bool declares =
            std::ranges::any_of(events, [](const Event& event) { return !std::isnan(event.declared); });
        hasAllData_ = (market || !hashes_.contains("market.bin")) && (declares || !hashes_.contains("declared.json"));
        Dataset data{.events = std::make_shared<const EventSet>(layout, std::move(events), market),
                     .notices = textsIn(study["notices"]),
                     .remedies = textsIn(study["remedies"])};
        for (const auto entry : manifest_.value("sources").toArray()) {
            const QJsonValue file = entry;
            data.sources.push_back({file["table"].toString(), file["name"].toString(), file["sha256"].toString(),
                                    file["bytes"].toInteger()});
        }
        return std::make_shared<const Dataset>(std::move(data));
    }

    Project rebuilt(const SharedDataset& given) {
        const QJsonObject study = objectIn(part("study.json"));
        Project project(dataset(given, study));
        addFindings(project, readFindings(source(format_ >= 3 && hasAllData_ ? "findings.csv" : "corrections.csv")));
        project.scenarios.clear();
        for (int i = 0; i < std::clamp(manifest_.value("scenarios").toInt(), 1, static_cast<int>(parts_.size())); ++i)
            project.add(scenarioFromJson(objectIn(part(scenarioPath(i))), scenarioPath(i)));
        project.currentIndex =
            std::min<std::size_t>(manifest_.value("reported_scenario").toInt() - 1, project.scenarios.size() - 1);
        project.assumptions = Assumptions::fromJson(objectIn(part("inputs.json")));
        project.outline = Outline::fromJson(objectIn(part("outline.json")));
        project.baseline = study["baseline"].toString();
        for (const auto entry : study["acceptances"].toArray()) {
            const QJsonValue one = entry;
            project.acceptances.push_back({one["check"].toString(), one["reason"].toString(),
                                           static_cast<std::size_t>(one["count"].toInteger()),
                                           textsIn(one["subjects"])});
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
            draft_.pinned[pinned.id] = {one["staleness"].toString(), pinned.headline};
            if (one["follows"].toBool())
                reproducibleExhibits_.append(pinned.id);
        }
        return project;
    }

    /// Checks the input files against the rebuilt project. Data supplied from outside must match the manifest's hashes.
    void checkGiven(const Project& project, bool fromOutside) {
        for (const auto& [path, fresh] : givenParts(project)) {
            checkedParts_.append(path);
            if (!hashes_.contains(path))
                continue;
            if (isData(path) && fromOutside && sha256(fresh) != hashes_.value(path).toString())
                doesNotFollow(path);
            if ((path == "corrections.csv" || path == "mapping.json") && sameWording_ && hasAllData_)
                compare(path, fresh);
        }
    }

    void checkFits(const Project& project) {
        const Archive fresh = computedParts(project, progress_);
        checkedParts_ << "sample.csv" << "estimate.R";
        if (sha256(fresh.at("sample.csv")) != hashes_.value("sample.csv").toString())
            doesNotFollow("sample.csv");
        compare("results.json", fresh.at("results.json"));
        compare("estimates.csv", fresh.at("estimates.csv"));
        if (part("estimate.R") != fresh.at("estimate.R") &&
            (sameWording_ || !isReleasedScript(part("estimate.R"), fresh.at("estimate.R"))))
            result_.differences.append(
                Text::tr("estimate.R is not the script that the workbench writes for this scenario."));
        result_.checked.append(
            Text::tr("The sample, the funnel and every fit, recomputed from the events. Scenarios: %1.")
                .arg(project.scenarios.size()));
        result_.checked.append(Text::tr("The R script, against the one that the workbench writes."));
        if (project.data().events->layout().legacy == LegacyRules())
            return;
        std::vector<StoredResult> then = headlineResults(project, progress_);
        for (StoredResult& result : then)
            result.version = manifest_.value("version").toString();
        EventLayout layout = project.data().events->layout();
        layout.legacy = {};
        Project today = project;
        today.replaceData(std::make_shared<const Dataset>(
            Dataset{.events = std::make_shared<const EventSet>(layout, project.data().events->events(),
                                                               project.data().events->market())}));
        if (const QStringList moved = discrepancies(today, then, progress_); !moved.isEmpty())
            result_.remarks += QStringList{Text::tr("The bundle was checked by the rules of the version that wrote it. "
                                                    "Those have since been corrected.")} +
                               moved;
    }

    void checkPinned(const Project& project) {
        for (const PinnedExhibit& pinned : project.exhibits) {
            if (!reproducibleExhibits_.contains(pinned.id))
                result_.remarks.append(Text::tr("The pinned exhibit \"%1\" is as it was pinned, and does not follow "
                                                "from what the bundle holds.")
                                           .arg(titleOf(*pinned.content)));
            else if (edition_ < 3 && pinned.sheet == page::challenges().id)
                result_.remarks.append(Text::tr("The pinned exhibit \"%1\" shows tests of objections that have since "
                                                "been corrected, so it was not recomputed. The digest covers it.")
                                           .arg(titleOf(*pinned.content)));
            else if (!stillFollows(pinned, project, progress_))
                doesNotFollow(titleOf(*pinned.content));
        }
    }

    void checkReport(const Project& project) {
        checkPinned(project);
        draft_.version = manifest_.value("version").toString();
        const Report report = buildReport(project, draft_, progress_);
        if (!sameWording_) {
            checkReportsNumbers(report);
            return;
        }
        for (const auto& [path, fresh] : reportParts(report))
            compare(path, fresh);
        compare("README.txt", bundleInstructions(project, withData(), draft_.version));
        checkedParts_ << "outline.json" << "study.json" << "digest.txt";
        for (const auto& [path, contents] : parts_)
            if (!checkedParts_.contains(path))
                doesNotFollow(path);
        result_.checked.append(
            Text::tr("The report, rebuilt: every sentence, and the numbers behind %1 figures and tables.")
                .arg(report.exhibits().size()));
    }

    void checkReportsNumbers(const Report& report) {
        const QJsonObject stored = objectIn(part("report.json"))["exhibits"].toObject();
        const QJsonObject fresh = report.toJson()["exhibits"].toObject();
        int count = 0;
        for (const QString& key : stored.keys()) {
            if (fresh.contains(key))
                result_.differences +=
                    differencesIn(stored[key], fresh[key], "report.json/exhibits/" + key, Strictness::Numbers)
                        .mid(0, 10);
            else
                result_.remarks.append(
                    Text::tr("This version does not make the exhibit %1, so it was not checked.").arg(key));
            count += fresh.contains(key) ? 1 : 0;
        }
        result_.checked.append(Text::tr("The numbers behind %1 figures and tables, recomputed.").arg(count));
        if (edition_ == 1)
            result_.remarks.append(
                Text::tr("The version that wrote this bundle gave p-values for equal thetas that were too small, and "
                         "did not apply outlier rules afresh when it redrew the sample. Its numbers were recomputed in "
                         "the same way. The manual's page on upgrading says which of them would now differ."));
        result_.remarks.append(
            Text::tr("The report's words were not compared, since it was written in another language "
                     "or edition. The digest covers them."));
    }

    QString name_;
    const Progress& progress_;
    Archive parts_;
    QJsonObject manifest_;
    QJsonObject hashes_;
    int format_ = 0;
    int edition_ = 0;
    bool sameWording_ = false;
    bool hasAllData_ = true;    ///< whether all the data behind the report are to hand
    QStringList checkedParts_;  ///< the parts that are accounted for
    QStringList reproducibleExhibits_;
    ReportDraft draft_;
    Verification result_;
};

}  // namespace

Verification verifyBundle(const Source& bundle, const SharedDataset& data, const Progress& progress) {
    return Verifier(bundle, progress).verify(data);
}

}  // namespace gw
