#include "gamma/evidence.h"
#include "gamma/input_tables.h"
#include "gamma/provenance.h"
#include "gamma/value.h"
#include "pages/catalogue.h"
#include "support/support.h"
#include "table/citation.h"

#include <algorithm>

namespace gw::test {
namespace {

class ProvenanceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyPublishedRecordHasALocator() {
        for (const InputTable& table : inputTables()) {
            QCOMPARE(table.locators.size(), table.published.size());
            for (std::size_t record = 0; record < table.locators.size(); ++record)
                if (table.id != "wacc" || exactText(table.published[record][0]) != "tax_rate")
                    QVERIFY2(!parseLocators(table.locators[record]).empty(), qPrintable(table.id));
        }
    }

    void aChangedRecordLosesItsSource() {
        Assumptions assumptions;
        QCOMPARE(sourceOf(assumptions, "weighing", 1), "SFG 2013b, as reported in Lally 2013, Table 2");
        QCOMPARE(Provenance(assumptions, {"firms"}).text(), "Published values are taken from Lally 2013, Table 5.");
        Entries entries = assumptions.entries("weighing");
        entries[1][1] = QString("no");
        assumptions.set("weighing", entries);
        GW_CONTAINS(sourceOf(assumptions, "weighing", 1, "counted"), "Lally 2013");
        entries[1][4] = 0.5;
        assumptions.set("weighing", entries);
        QCOMPARE(sourceOf(assumptions, "weighing", 1, "counted"), "This project's own entry");
        GW_CONTAINS(Provenance(assumptions, {"weighing"}).changes, "Studies to weigh");
    }

    void lallysRatioIsNotListedAsATheta() {
        QVERIFY(std::ranges::none_of(publishedStudies({}),
                                     [](const PublishedStudy& study) { return study.theta.value == 0.53; }));
        QVERIFY(!evidenceCaveats({}).join(u' ').contains("0.53"));
        Assumptions saved;
        saved.merge("studies", {{QString("Beggs and Skeels 2006 (1997 to 1999)"), 2006.0, QString("drop-off"), 0.53}});
        GW_CONTAINS(evidenceCaveats(saved).join(u' '), "is not their theta");
    }

    void theEvidenceSaysWhatIsOursAndWhatIsSecondHand() {
        const Sheet sheet = makeSheet(page::gamma(), demoProject());
        GW_CONTAINS(sheet.figures[0].note, "at second hand");
        GW_CONTAINS(sheet.figures[0].note, "not its own estimate");
        const std::vector<Cell> walker = sheet.table("evidence_sources").rows.at(1).cells;
        QVERIFY(isEmpty(walker[1]));
        QCOMPARE(numberOf(walker[2]), 0.88);
        QCOMPARE(numberOf(walker[3]), 0.96);
        QCOMPARE(exactText(walker[5]), "Walker and Partington 1999, as reported in Vo, Gellard and Mero 2013, Table 2");
    }

    void aDefaultIsNotCalledTyped() {
        const Scenario scenario = scenarioWith({"second_factor=redemption"});
        Assumptions assumptions;
        GW_CONTAINS(describe(gammaValue(scenario, assumptions, {}), scenario), "Tribunal");
        assumptions.assign("gamma.distribution_rate=0.8");
        const QString text = describe(gammaValue(scenario, assumptions, {}), scenario);
        GW_CONTAINS(text, "typed value");
        QVERIFY(!text.contains("Tribunal"));
    }

    void equalWeightsAreNotLallys() {
        const Sheet sheet = makeSheet(page::weighing(), demoProject());
        GW_CONTAINS(sheet.table("approaches").note, "prefers a utilisation rate of 1");
        GW_CONTAINS(sheet.table("approaches").note, "about 0.80");
    }

    void theDraftDecisionIsAPublishedCase() {
        Project project = demoProject().withScenario(scenarioWith({"wacc_draws=10"}));
        Entries entries = waccExample("ipart-draft");
        project.assumptions.set("wacc", entries);
        QVERIFY(project.assumptions.isPublished("wacc"));
        const Sheet untouched = makeSheet(page::wacc(), project);
        GW_CONTAINS(untouched.table("inputs").note, "5.5% to 6.5%");
        entries[0][2] = 0.03;
        project.assumptions.set("wacc", entries);
        const Sheet changed = makeSheet(page::wacc(), project);
        QCOMPARE(changed.table("inputs").note, "Changed from the published figures.");
    }

    void eachWorkedExampleCreditsItsAuthor() {
        const Sheet sheet = makeSheet(page::imputation(), demoProject());
        GW_CONTAINS(sheet.table("grossing_up").note, "0.4 is Frontier's");
        GW_CONTAINS(sheet.table("officers_firm").note, "Officer 1994, as reported in SFG 2014");
        QVERIFY(!sheet.table("return_and_price").note.contains("11.77"));
    }
};

GW_SUITE(ProvenanceTest)

}  // namespace
}  // namespace gw::test

#include "provenance_test.moc"
