#include "base/error.h"
#include "base/sha256.h"
#include "base/text.h"
#include "bundle/bundle.h"
#include "bundle/bundle_contents.h"
#include "bundle/bundle_parts.h"
#include "bundle/comparison.h"
#include "pages/catalogue.h"
#include "project/results.h"
#include "report/report.h"
#include "table/resource_table.h"

#include <QJsonObject>
#include <QJsonValue>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace gw {
namespace {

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
    Verifier(const BundleContents& bundle, const Progress& progress)
        : bundle_(bundle), progress_(progress),
          sameWording_(bundle.format == bundleFormat && bundle.edition == bundleEdition &&
                       bundle.manifest.value("language") == QLocale().name()) {}

    Verification verify(const SharedDataset& data) {
        checkHashes();
        if (!result_.differences.isEmpty())
            return result_;
        if (!bundle_.withData() && !data)
            throw FileError(Text::tr("The hashes of %1 are right, but it was made without its data, so nothing can be "
                                     "recomputed. Give the events with --data.")
                                .arg(bundle_.name));
        study_ = std::make_unique<RebuiltStudy>(rebuiltStudy(bundle_, data, progress_));
        const Project& project = study_->project;
        checkGiven(project, data != nullptr);
        checkFits(project);
        if (bundle_.format < 3)
            result_.remarks.append(Text::tr("This bundle is from before bundles held the report. Its README.txt and "
                                            "inputs.json were checked by their hashes alone."));
        else if (study_->lacksOtherStudy)
            result_.remarks.append(Text::tr("The report was not rebuilt, since it also rests on the data of another "
                                            "study, which the bundle leaves out."));
        else if (!study_->hasAllData)
            result_.remarks.append(Text::tr("The report was not rebuilt, since it also rests on market data. Give "
                                            "--data a project compiled from the same files."));
        else
            checkReport(project);
        return result_;
    }

private:
    void changed(const QString& path) {
        result_.differences.append(
            Text::tr("%1 has been added, removed or changed since the manifest was written.").arg(path));
    }
    void doesNotFollow(const QString& path) {
        result_.differences.append(Text::tr("%1 does not follow from the data and the scenario.").arg(path));
    }

    void compare(const QString& path, const QByteArray& fresh) {
        checkedParts_.append(path);
        if (bundle_.part(path) != fresh)
            result_.differences += differencesIn(comparable(path, bundle_.part(path)), comparable(path, fresh), path,
                                                 sameWording_ ? Strictness::Everything : Strictness::Numbers)
                                       .mid(0, 10);
    }

    void checkHashes() {
        for (const QString& path : bundle_.repeated)
            changed(path);
        for (const auto& [path, contents] : bundle_.parts)
            if (sha256(contents) != bundle_.hashes.value(path).toString())
                changed(path);
        for (const QString& path : bundle_.hashes.keys())
            if (!bundle_.parts.contains(path) && (bundle_.withData() || !isData(path)))
                changed(path);
        result_.checked.append(Text::tr("The hash of each of %1 files.").arg(bundle_.parts.size()));
        if (bundle_.format >= 3 || bundle_.parts.contains("digest.txt") || bundle_.parts.contains("report.json")) {
            result_.digest = bundleDigest(bundle_.manifest);
            if (bundle_.part("digest.txt") != result_.digest.toUtf8() + '\n')
                result_.differences.append(
                    Text::tr("The files or the manifest have changed since the digest in digest.txt was made."));
        }
    }

    /// Checks the input files against the rebuilt project. Data supplied from outside must match the manifest's hashes.
    void checkGiven(const Project& project, bool fromOutside) {
        for (const auto& [path, fresh] : givenParts(project)) {
            checkedParts_.append(path);
            if (!bundle_.hashes.contains(path))
                continue;
            if (isData(path) && fromOutside && sha256(fresh) != bundle_.hashes.value(path).toString())
                doesNotFollow(path);
            if ((path == "corrections.csv" || path == "mapping.json") && sameWording_ && study_->hasAllData)
                compare(path, fresh);
        }
    }

    void checkFits(const Project& project) {
        const Archive fresh = computedParts(project, progress_);
        checkedParts_ << "sample.csv" << "estimate.R";
        if (sha256(fresh.at("sample.csv")) != bundle_.hashes.value("sample.csv").toString())
            doesNotFollow("sample.csv");
        compare("results.json", fresh.at("results.json"));
        compare("estimates.csv", fresh.at("estimates.csv"));
        if (bundle_.part("estimate.R") != fresh.at("estimate.R") &&
            (sameWording_ || !isReleasedScript(bundle_.part("estimate.R"), fresh.at("estimate.R"))))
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
            result.version = bundle_.manifest.value("version").toString();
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
            if (!study_->reproducibleExhibits.contains(pinned.id))
                result_.remarks.append(Text::tr("The pinned exhibit \"%1\" is as it was pinned, and does not follow "
                                                "from what the bundle holds.")
                                           .arg(titleOf(*pinned.content)));
            else if (bundle_.edition < 3 && pinned.sheet == page::challenges().id)
                result_.remarks.append(Text::tr("The pinned exhibit \"%1\" shows tests of objections that have since "
                                                "been corrected, so it was not recomputed. The digest covers it.")
                                           .arg(titleOf(*pinned.content)));
            else if (!stillFollows(pinned, project, progress_))
                doesNotFollow(titleOf(*pinned.content));
        }
    }

    void checkReport(const Project& project) {
        checkPinned(project);
        study_->draft.version = bundle_.manifest.value("version").toString();
        const Report report = buildReport(project, study_->draft, progress_);
        if (!sameWording_) {
            checkReportsNumbers(report);
            return;
        }
        for (const auto& [path, fresh] : reportParts(report))
            compare(path, fresh);
        compare("README.txt", bundleInstructions(bundle_.withData(), study_->draft.version));
        checkedParts_ << "outline.json" << "study.json" << "digest.txt";
        for (const auto& [path, contents] : bundle_.parts)
            if (!checkedParts_.contains(path))
                doesNotFollow(path);
        result_.checked.append(
            Text::tr("The report, rebuilt: every sentence, and the numbers behind %1 figures and tables.")
                .arg(report.exhibits().size()));
    }

    void checkReportsNumbers(const Report& report) {
        const QJsonObject stored = objectIn(bundle_.part("report.json"))["exhibits"].toObject();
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
        if (bundle_.edition == 1)
            result_.remarks.append(
                Text::tr("The version that wrote this bundle gave p-values for equal thetas that were too small, and "
                         "did not apply outlier rules afresh when it redrew the sample. Its numbers were recomputed in "
                         "the same way. The manual's page on upgrading says which of them would now differ."));
        result_.remarks.append(
            Text::tr("The report's words were not compared, since it was written in another language "
                     "or edition. The digest covers them."));
    }

    const BundleContents& bundle_;
    const Progress& progress_;
    bool sameWording_;
    std::unique_ptr<RebuiltStudy> study_;
    QStringList checkedParts_;  ///< the parts that are accounted for
    Verification result_;
};

}  // namespace

Verification verifyBundle(const Source& bundle, const SharedDataset& data, const Progress& progress) {
    return verifyContents(BundleContents(bundle), data, progress);
}

Verification verifyContents(const BundleContents& bundle, const SharedDataset& data, const Progress& progress) {
    return Verifier(bundle, progress).verify(data);
}

}  // namespace gw
