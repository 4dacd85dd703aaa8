#include "dropoff/estimate.h"
#include "dropoff/presets.h"
#include "support/support.h"

#include <gammaworkbench/study.h>

namespace gw::test {
namespace {

class ApiTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aStudyGivesTheWorkbenchsNumbers() {
        const gammaworkbench::Study original("demo");
        gammaworkbench::Study study = original;
        study.usePreset("era2013");
        study.set("model", "2");
        const Scenario scenario = presetFor("era2013").scenario.with(key::model, Model(2));
        const Estimate expected = headline(Sample(demoProject().events(), scenario), scenario);
        const gammaworkbench::Result result = study.estimate();
        QCOMPARE(result.events(), expected.events);
        QCOMPARE(result.value("theta"), expected.requireTheta().value);
        QCOMPARE(result.standardError("theta"), expected.requireTheta().error);
        QCOMPARE(original.estimate().events(), 3000U);
    }

    void mistakesThrowAndEmptySamplesExplain() {
        gammaworkbench::Study study("demo");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, study.set("modle", "2"));
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, (void)study.estimate().value("thetta"));
        study.set("min_size_pct", "100");
        QVERIFY(!study.estimate().value("theta"));
        QVERIFY(!study.estimate().messages().empty());
    }
};

GW_SUITE(ApiTest)

}  // namespace
}  // namespace gw::test

#include "api_test.moc"
