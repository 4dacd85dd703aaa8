#include "base/error.h"
#include "base/files.h"
#include "base/sha256.h"
#include "bundle/bundle.h"
#include "bundle/bundle_parts.h"
#include "bundle/comparison.h"
#include "pages/catalogue.h"
#include "pages/pinning.h"
#include "project/project_file.h"
#include "report/sections/section.h"
#include "support/support.h"

#include <QBuffer>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QRegularExpressionMatch>

#include <array>

namespace gw::test {
namespace {

Archive partsOf(QByteArray bundle) {
    QBuffer buffer(&bundle);
    buffer.open(QIODevice::ReadOnly);
    ZipReader zip(buffer, "bundle");
    Archive parts;
    for (const QString& path : zip.paths())
        parts[path] = zip.read(path);
    return parts;
}

/// With its hash renewed in the manifest, and the digest too if `thorough`.
Archive withPart(Archive parts, const QString& path, const QByteArray& contents, bool thorough) {
    const auto put = [&](const QString& name, const QByteArray& bytes) {
        QJsonObject manifest = objectIn(parts["manifest.json"]);
        QJsonObject files = manifest["files"].toObject();
        files[name] = sha256(bytes);
        manifest["files"] = files;
        parts["manifest.json"] = QJsonDocument(manifest).toJson();
        parts[name] = bytes;
    };
    put(path, contents);
    if (thorough)
        put("digest.txt", bundleDigest(objectIn(parts["manifest.json"])).toUtf8() + '\n');
    return parts;
}

/// Empty if it verifies.
QString verdictOn(const Archive& parts) {
    try {
        return verifyBundle(pasted(zipped(parts))).differences.join(' ');
    } catch (const Error& error) {
        return error.message();
    }
}

/// The contents with one word or number changed: each in turn, or `most` of them, evenly spread.
std::vector<QByteArray> alterations(const QByteArray& contents, std::size_t most) {
    std::vector<qsizetype> starts;
    for (const QRegularExpressionMatch& field :
         QRegularExpression("[A-Za-z0-9][\\w.]*").globalMatch(QString::fromLatin1(contents)))
        starts.push_back(field.capturedStart());
    std::vector<QByteArray> altered;
    for (std::size_t i = 0; i < starts.size(); i += (starts.size() / most) + 1)
        altered.emplace_back(contents)[starts[i]] = contents[starts[i]] == '7' ? '8' : '7';
    return altered;
}

Project smallStudy(const QStringList& sections) {
    Project project(std::make_shared<const Dataset>(Dataset{.events = simulated(60)}));
    project = project.withScenario(scenarioWith({"estimator=ols", "estimators=ols"}));
    project.setCorrections({Correction::of(project.data().events->withSerial(5), "typo", "dividend", 0.123)});
    project.exhibits = {
        pin("intervals", makeSheet(page::intervals(), project).figures[0], {.caption = "N = {n}"}, project)};
    project.outline = {.author = "The expert", .items = {{.id = "title"}}};
    for (const QString& id : sections)
        project.outline.items.push_back({.id = id});
    return project;
}

class BundleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anErrorThatIsOnlyRoundingMatchesAnyOther() {
        const auto differ = [](const QJsonValue& stored, const QJsonValue& fresh, const QString& place) {
            return !differencesIn(stored, fresh, "results.json/scenarios/1/fits/5/" + place, Strictness::Everything)
                        .isEmpty();
        };
        QVERIFY(!differ(6.4e-8, 4.6e-8, "se/white/cash"));
        QVERIFY(!differ(7.6e-9, QJsonValue::Undefined, "se/firm/cash"));
        QVERIFY(differ(0.02, QJsonValue::Undefined, "se/firm/cash"));
        QVERIFY(differ(6.4e-8, 4.6e-8, "theta"));
    }

    void bundlesOfEveryReleaseStillVerify() {
        // The first has each blemish that the sample rules have since been corrected for.
        GW_CONTAINS(verifyBundle({source("tests/fixtures/bundle-1.zip")}).remarks.join(' '),
                    "was saved by version 1.0.0");
        for (int format = 1; format <= bundleFormat; ++format)
            QCOMPARE(verifyBundle({source(QString("tests/fixtures/bundle-%1.zip").arg(format))}).differences,
                     QStringList());
        for (const int edition : {2, 3, 4})
            QCOMPARE(verifyBundle({source(QString("tests/fixtures/bundle-3-edition-%1.zip").arg(edition))}).differences,
                     QStringList());
        // Its jackknife, resampling and p-values are those from before outlier rules were applied afresh.
        QCOMPARE(verifyBundle({source("tests/fixtures/bundle-3-outliers.zip")}).differences, QStringList());
        QVERIFY(readFile(":/replication/released.csv").contains(sha256(readFile(":/replication/estimate.R")).toUtf8()));
    }

    void everyFieldOfEveryPartIsHeld() {
        const Archive whole = partsOf(bundleOf(smallStudy({"summary"})));
        QCOMPARE(verdictOn(whole), QString());
        int tried = 0;
        for (const auto& [path, contents] : whole) {
            for (const QByteArray& altered : alterations(contents, 150)) {
                QVERIFY2(!verdictOn(withPart(whole, path, altered, false)).isEmpty(), qPrintable(path));
                ++tried;
            }
        }
        QVERIFY(tried > 1000);
    }

    void aForgerWhoRenewsTheDigestIsCaughtByTheRebuild() {
        const Archive whole = partsOf(bundleOf(smallStudy({"summary", "gamma"})));
        for (const QString path : {"README.txt", "estimate.R", "estimates.csv", "results.json", "report.json",
                                   "sample.csv", "exhibits/table-01.csv"})
            for (const QByteArray& altered : alterations(whole.at(path), 5))
                QVERIFY2(!verdictOn(withPart(whole, path, altered, true)).isEmpty(), qPrintable(path));
        for (const auto& [path, from, to] : std::vector<std::array<QByteArray, 3>>{
                 {"events.csv", ",100,", ",90,"},
                 {"findings.csv", ",0.123,", ",0.2,"},
                 {"corrections.csv", ",0.123,", ",0.2,"},
                 {"scenarios/1.json", "\"market_adjust\": true", "\"market_adjust\": false"},
                 {"inputs.json", "0.7", "0.8"},
                 {"outline.json", "The expert", "Another"},
                 {"study.json", "\"y\": 0.", "\"y\": 1."}}) {
            QVERIFY2(whole.at(path).contains(from), path);
            QVERIFY2(!verdictOn(withPart(whole, path, QByteArray(whole.at(path)).replace(from, to), true)).isEmpty(),
                     path);
        }
        QVERIFY(!verdictOn(withPart(whole, "exhibits/table-99.csv", "1", true)).isEmpty());
    }

    void anOldBundleCannotSwapLabelsLoseFitsOrChangeItsScript() {
        for (const char* name : {"bundle-1.zip", "bundle-2.zip"}) {
            const Archive whole = partsOf(readFile(source(QString("tests/fixtures/") + name)));
            const auto changed = [&](const QString& path, const QByteArray& from, const QByteArray& to) {
                return verdictOn(withPart(whole, path, QByteArray(whole.at(path)).replace(from, to), false));
            };
            GW_CONTAINS(changed("results.json", "\"ols\"", "\"lad\""), "estimator");
            GW_CONTAINS(changed("results.json", "\"fits\"", "\"gone\""), "fits");
            GW_CONTAINS(changed("estimates.csv", "ols,", "lad,"), "estimates.csv");
            GW_CONTAINS(changed("estimate.R", "quit(", "#quit("), "estimate.R");
            GW_CONTAINS(changed("estimate.R", "market_adjust = TRUE", "market_adjust = FALSE"), "estimate.R");
        }
    }

    void anOldBundleCannotChangeItsMarks() {
        const Archive whole = partsOf(readFile(source("tests/fixtures/bundle-3.zip")));
        for (const QString path : {"report.json", "study.json"}) {
            const QByteArray altered = QByteArray(whole.at(path)).replace("\"mark\": 3", "\"mark\": 4");
            QVERIFY2(!verdictOn(withPart(whole, path, altered, /*thorough=*/true)).isEmpty(), qPrintable(path));
        }
    }

    void withoutItsDataItNeedsTheSameEvents() {
        const Project project = smallStudy({"summary"});
        const Source bare = pasted(bundleOf(project, false));
        GW_CONTAINS(errorFrom([&] { (void)verifyBundle(bare); }), "--data");
        QCOMPARE(verifyBundle(bare, project.sharedData()).differences, QStringList());
        GW_CONTAINS(
            verifyBundle(bare, std::make_shared<const Dataset>(Dataset{.events = simulated(61)})).differences.join(' '),
            "events.csv");
    }

    void remediesAcceptancesAndStaleExhibitsSurviveTheJourney() {
        const Verification found =
            verifyBundle(pasted(bundleOf(openProject(source("tests/fixtures/format-2.gamma")).project)));
        QCOMPARE(found.differences, QStringList());
        GW_CONTAINS(found.checked.join(' '), "every sentence");
        Project project = smallStudy({"summary"});
        project.setCorrections({});
        const Verification stale = verifyBundle(pasted(bundleOf(project)));
        QCOMPARE(stale.differences, QStringList());
        GW_CONTAINS(stale.remarks.join(' '), "as it was pinned");
    }

    void whatIsNotChosenStaysOut() {
        Project project = smallStudy({"summary"});
        project.add({.name = "Scratch"});
        project.outline.scenario = project.scenarios.front().name;
        project.outline.bundlesAllScenarios = false;
        project.outline.items.push_back({OutlineItem::Kind::Paragraph, {}, "Scratch words", false});
        const Archive parts = partsOf(bundleOf(project));
        QCOMPARE(verdictOn(parts), QString());
        for (const auto& [path, contents] : parts)
            QVERIFY2(!contents.contains("Scratch"), qPrintable(path));
    }
};

GW_SUITE(BundleTest)

class BundleTestShared : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { GW_NEEDS_SHARED(); }

    void theRealStudyWithEverySectionVerifies() {
        Project project = realProject().withScenario(
            scenarioWith({"draws=20", "stability_steps=2", "vary=model=2,4", "wacc_draws=200"}));
        for (const ReportSection& section : reportSections())
            project.outline.items.push_back({.id = section.id});
        const Verification found = verifyBundle(pasted(bundleOf(project)));
        QCOMPARE(found.differences + found.remarks, QStringList());
    }
};

GW_SUITE_WITH(BundleTestShared, shared)

}  // namespace
}  // namespace gw::test

#include "bundle_test.moc"
