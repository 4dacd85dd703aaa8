#include "base/files.h"
#include "bundle/bundle_contents.h"
#include "bundle/opening.h"
#include "dropoff/rules/manual.h"
#include "pages/catalogue.h"
#include "pages/pinning.h"
#include "project/project_file.h"
#include "support/support.h"

#include <QJsonDocument>

namespace gw::test {
namespace {

/// Two scenarios, of which the second is reported, with a correction, an exclusion and a pinned figure.
Project sentStudy() {
    Project project(std::make_shared<const Dataset>(Dataset{.events = simulated(60)}));
    const EventSet& events = *project.data().events;
    project.setCorrections({Correction::of(events.withSerial(5), "typo", "dividend", 0.123)});
    project.add({"Reported", withExclusions(scenarioWith({"estimator=ols", "estimators=ols"}),
                                            {{events.withSerial(9).ticker, events.withSerial(9).exDate, "takeover"}})});
    project.exhibits = {pin("intervals", makeSheet(page::intervals(), project).figures[0], {}, project)};
    project.outline = {.author = "The expert",
                       .scenario = "Reported",
                       .items = {{.id = "title"}, {.id = "opinions", .text = "My opinion."}}};
    project.select("Base case");
    return project;
}

class OpeningTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBundleOpensOnItsReportedScenarioWithItsExhibits() {
        Project sent = sentStudy();
        const OpenedStudy opened = openStudy({scratchFile("sent.zip", bundleOf(sent))});
        const Receipt receipt = opened.receipt.value_or(Receipt());
        GW_CONTAINS(receipt.summary(), "by The expert. It is verified.");
        QCOMPARE(receipt.verification.digest.size(), 64);
        QCOMPARE(opened.project.current().name, "Reported");
        QCOMPARE(headlineResults(opened.project)[1].theta, headlineResults(sent)[1].theta);
        QCOMPARE(opened.project.exhibits.size(), 1U);
        QCOMPARE(staleness(opened.project.exhibits[0], opened.project), QString());
    }

    void aCopyKeepsTheAttributionAndDropsTheAuthorsWords() {
        saveProject(workingCopy(openStudy({scratchFile("sent.zip", bundleOf(sentStudy()))}).project),
                    scratchPath("copy.gamma"));
        Project copy = openProject(scratchPath("copy.gamma")).project;
        GW_CONTAINS(findingsCsv(copy), "typo [from the bundle of The expert, digest ");
        GW_CONTAINS(findingsCsv(copy), "takeover [from the bundle of The expert, digest ");
        QVERIFY(copy.outline.author.isEmpty() && copy.outline.items.empty());
        copy.outline.items = {{.id = "findings"}};
        const Source onward = pasted(bundleOf(copy));
        QCOMPARE(verifyBundle(onward).differences, QStringList());
        GW_CONTAINS(BundleContents(onward).part("report.json"), "takeover [from the bundle of The expert");
    }

    void aBundleWithoutDataAsksForThem() {
        const Project sent = sentStudy();
        const QString path = scratchFile("bare.zip", bundleOf(sent, /*withData=*/false));
        QVERIFY_THROWS_EXCEPTION(NeedsData, (void)openStudy({path}));
        const auto summaryWith = [&](const SharedEvents& events) {
            return openStudy({path}, {scratchFile("own.csv", eventsCsv(*events))})
                .receipt.value_or(Receipt())
                .summary();
        };
        GW_CONTAINS(summaryWith(sent.data().events), "It is verified");
        GW_CONTAINS(summaryWith(simulated(60, [](Event& event) { event.exPrice += 0.01; })), "failed its verification");
    }

    void anAlteredBundleSaysSoInEverythingMadeFromIt() {
        const BundleContents bundle(pasted(bundleOf(sentStudy())));
        Archive parts = bundle.parts;
        parts["manifest.json"] = QJsonDocument(bundle.manifest).toJson();
        parts["findings.csv"].replace("0.123", "0.321");
        GW_CONTAINS(openStudy({scratchFile("altered.zip", zipped(parts))}).project.data().notices.join(u' '),
                    "failed its verification");
    }

    void bundlesOfEveryReleaseOpen() {
        const QStringList bundles = filesUnder(QDir(source("tests")), {"fixtures"}, {"bundle-*.zip"});
        QCOMPARE_GE(bundles.size(), 7);
        for (const QString& path : bundles) {
            const OpenedStudy opened = openStudy({source("tests/" + path)});
            GW_CONTAINS(opened.receipt.value_or(Receipt()).summary(), "It is verified");
            QVERIFY(opened.project.sample()->events().size() >= 10);
        }
    }
};

GW_SUITE(OpeningTest)

}  // namespace
}  // namespace gw::test

#include "opening_test.moc"
