#include "bundle/bundle_contents.h"
#include "bundle/opening.h"
#include "gamma/value.h"
#include "pages/catalogue.h"
#include "pages/pinning.h"
#include "project/other_study.h"
#include "project/project_file.h"
#include "support/support.h"

namespace gw::test {
namespace {

/// They have one price wrong and use least squares. We have neither.
Project disputedProject() {
    const SharedEvents ours = simulated(80);
    std::vector<Event> rows = ours->events();
    rows[7].exPrice *= 0.97;
    rows[9].exDate = rows[9].exDate.addDays(1);
    rows[9].cumPrice += 0.5;
    Project theirs(
        std::make_shared<const Dataset>(Dataset{.events = std::make_shared<const EventSet>(ours->layout(), rows)}));
    theirs = theirs.withScenario(scenarioWith({"estimator=ols"}));
    theirs.setCorrections({Correction::of(theirs.data().events->withSerial(3), "typo", "dividend", 0.123)});
    theirs.outline = {.author = "B. Expert", .items = {{.id = "title"}}};
    Project project(std::make_shared<const Dataset>(Dataset{.events = ours}));
    project.outline.items = {{.id = "title"}, {.id = "limits"}};
    compareWith(project, openOtherStudy({scratchFile("theirs.zip", bundleOf(theirs))}));
    return project;
}

std::size_t rowsOfSchedule(const Project& project) {
    return makeSheet(page::reconcile(), project).table("schedule").rows.size();
}

class OtherStudyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theWorthOfTheDifferencesAddsUp() {
        const Project project = disputedProject();
        const Table steps = makeSheet(page::reconcile(), project).table("steps");
        const std::vector<Cell>& whole = steps.rows.back().cells;
        for (std::size_t column = 2; column < 5; ++column) {
            double sum = 0;
            for (const Row& row : std::span(steps.rows).first(steps.rows.size() - 1))
                sum += numberOf(row.cells.at(column));
            GW_NEAR(sum, numberOf(whole.at(column)), 1e-9);
        }
        const GammaValue gamma = gammaValue(project.scenario(), project.assumptions, headline(*project.sample(), {}));
        GW_NEAR(numberOf(whole[3]), gamma.distributionRate * numberOf(whole[2]), 1e-12);
        QVERIFY(numberOf(whole[3]) * numberOf(whole[4]) < 0);  // a higher gamma means less revenue
    }

    void aProjectKeepsTheOtherStudy() {
        const Project project = disputedProject();
        saveProject(project, scratchPath("ours.gamma"));
        const Project opened = openProject(scratchPath("ours.gamma")).project;
        QCOMPARE(opened.otherStudy->digest, project.otherStudy->digest);
        QCOMPARE(pageTable(opened, "reconcile", "steps"), pageTable(project, "reconcile", "steps"));
    }

    void adoptingAValueEndsThatDispute() {
        Project project = disputedProject();
        const PinnedExhibit pinned = pin("reconcile", makeSheet(page::reconcile(), project).figures[0], {}, project);
        QCOMPARE(rowsOfSchedule(project), 4U);
        project.setCorrections(adoptingTheirValue(project, 7, "ex_price"));
        GW_CONTAINS(project.corrections().at(0).reason, "Adopted from the study of B. Expert");
        QCOMPARE(rowsOfSchedule(project), 3U);
        project.setCorrections(adoptingTheirValue(project, 9, "ex_date"));  // which brings that day's prices
        QCOMPARE(rowsOfSchedule(project), 1U);
        QVERIFY(!staleness(pinned, project).isEmpty());
    }

    void theReportsComparisonVerifiesFromItsBundle() {
        Project project = disputedProject();
        const Source bundle = pasted(bundleOf(project));
        QCOMPARE(verifyBundle(bundle).differences + verifyBundle(bundle).remarks, QStringList());
        const QString report = BundleContents(bundle).part("report.json");
        QVERIFY(report.contains("Comparison with the study of B. Expert"));
        QVERIFY(report.indexOf("Comparison with") < report.indexOf("Limits of this analysis"));

        const Source bare = pasted(bundleOf(project, /*withData=*/false));
        QVERIFY(!BundleContents(bare).parts.contains("other/events.csv"));
        const Verification partly = verifyBundle(bare, project.sharedData());
        QCOMPARE(partly.differences, QStringList());
        GW_CONTAINS(partly.remarks.join(u' '), "the data of another study");

        project.outline.items = {{.id = "title"}};
        QVERIFY(!BundleContents(pasted(bundleOf(project))).parts.contains("other/study.json"));
    }
};

GW_SUITE(OtherStudyTest)

}  // namespace
}  // namespace gw::test

#include "other_study_test.moc"
