#include "base/files.h"
#include "base/text.h"
#include "dropoff/rules/outlier.h"
#include "pages/catalogue.h"
#include "pages/pinning.h"
#include "project/locks.h"
#include "report/report.h"
#include "support/support.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace gw::test {
namespace {

using Kind = OutlineItem::Kind;

Project study(const QStringList& settings = {}) {
    return Project(std::make_shared<const Dataset>(Dataset{.events = simulated(400)}))
        .withScenario(scenarioWith(settings + QStringList{"stability_steps=2"}));
}

QString wordsOf(const Report& report) {
    return report.toJson().value("text").toVariant().toStringList().join('\n');
}

QString attentionOf(const Report& report) {
    QString text;
    for (const Attention& item : report.attention)
        text += item.text + '\n';
    return text;
}

class OutlineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aScenarioWhoseMethodIsClearlyPoorNeedsAttention() {
        Project project(std::make_shared<const Dataset>(Dataset{.events = simulated(3000)}));
        project = project.withScenario(scenarioWith({"estimator=ols", "draws=200"}));
        project.outline.items = {{.id = "accuracy"}};
        const Report sound = buildReport(project);
        QVERIFY(sound.attention.empty());
        GW_CONTAINS(sound.toJson()["text"].toVariant().toStringList().join(' '), "planted, this method finds");

        project.outline.scenario = project.current().name;
        project.add({"Clipped", project.scenario().with(key::winsorisePct, 20)});
        project.outline.compared = {"Clipped"};
        const Report clipped = buildReport(project);
        QCOMPARE(clipped.attention.size(), 1U);
        GW_CONTAINS(clipped.attention.front().text, "Clipped: The method is clearly biased");
    }

    void theStandardReportOpensWithTheFindingAndLeavesOutExamplesAndScratchWork() {
        Project project = study();
        project.add({.name = "Scratch", .scenario = scenarioWith({"model=1"})});
        project.baseline = "Scratch";
        project.currentIndex = 0;
        const Report report = buildReport(project);
        const QString text = wordsOf(report);
        const QString theta = formatNumber(headlineNumbers(project).at("theta"));
        QVERIFY(text.indexOf(theta) < text.indexOf("Data and their checks"));
        QVERIFY(text.indexOf("SHA-256") > text.indexOf("Appendix A"));
        const QString whole = QJsonDocument(report.toJson()).toJson();
        for (const char* absent : {"Scratch", "a year", "WACC", "Signed", "Declaration"})
            QVERIFY2(!whole.contains(absent), absent);
        GW_CONTAINS(text, "unconfirmed against a run of SAS");
        for (const NumberedExhibit* exhibit : report.exhibits())
            QVERIFY2(text.count(QRegularExpression(exhibit->label() + "\\b")) >= 2, qPrintable(exhibit->caption()));
    }

    void rulesThatSelectOnTheOutcomeAreNamed() {
        Project project = study({"max_cooks=4", "condition=raw_dropoff < 5"});
        project.outline.items = {{.id = "limits"}};
        GW_CONTAINS(wordsOf(buildReport(project)),
                    "can bias theta: Cook's distance, Announcements: drop if moved, Raw drop-off");
    }

    void fieldsFollowTheResultsAndTheOrder() {
        Project project = study();
        project.add({.name = "Other", .scenario = scenarioWith({"estimator=ols"})});
        const double other = headlineNumbers(project).at("theta");
        project.currentIndex = 0;
        project.exhibits = {pin("intervals", makeSheet(page::intervals(), project).figures[0], {}, project)};
        project.outline = {
            .compared = {"Other"},
            .numberedParagraphs = true,
            .items = {{Kind::Heading, {}, "Theta of {theta}"},
                      {Kind::Paragraph,
                       {},
                       "N {n}; {theta: Other}; {ref: " + exhibitKey(project.exhibits[0]) + "}\n{thta} {ref: none}"},
                      {.id = "results"},
                      {.id = "declaration"},
                      {Kind::Section, "opinions", "Mine."}}};
        const Report report = buildReport(project);
        const QString text = wordsOf(report);
        GW_CONTAINS(text, "1 Theta of " + formatNumber(headlineNumbers(project).at("theta")));
        GW_CONTAINS(text, "1. N " + formatCount(project.sample()->events().size()) + "; " + formatNumber(other) +
                              "; Figure 3");
        QVERIFY(text.contains("Opinions and reasons"));
        QVERIFY(!text.contains("Declaration"));
        for (const char* part : {"{thta}", "not in the report (none)", "\"Declaration\" is ticked but has no text"})
            GW_CONTAINS(attentionOf(report), part);
        QVERIFY(Outline::fromJson(project.outline.toJson()) == project.outline);
    }

    void anEditedCaptionKeepsUpWithItsFigure() {
        Project project = study({"from=2008-01-01"});
        const Figure figure = makeSheet(page::scatter(), project).figures[0];
        const QString before = formatCount(project.sample()->events().size());
        project.exhibits = {
            pin("scatter", figure,
                {.title = "Theta {theta}", .caption = figure.note + " We used " + before + " events, since 2008."},
                project)};
        project = project.withScenario(scenarioWith({"estimator=ols"}));
        project.outline.items = {{.id = "exhibits"}};
        const Report stale = buildReport(project);
        QVERIFY(stale.attention.front().isStale);
        GW_CONTAINS(stale.exhibits().front()->note(), "An earlier state");
        GW_CONTAINS(stale.exhibits().front()->caption(), formatNumber(project.exhibits[0].headline.at("theta")));

        project.exhibits[0] = refreshed(project.exhibits[0], project);
        const QString after = formatCount(project.sample()->events().size());
        QVERIFY(before != after);
        QVERIFY(before.size() >= 3);
        QCOMPARE(project.exhibits[0].edits.caption,
                 makeSheet(page::scatter(), project).figures[0].note + " We used " + after + " events, since 2008.");
        QCOMPARE(attentionOf(buildReport(project)), QString());
        project.exhibits[0].edits.caption = "N = " + before;
        GW_CONTAINS(attentionOf(buildReport(project)), "Its caption says N = " + before);
    }

    void anExclusionOfNothingAndAnExamplesInputsNeedAttention() {
        Project project = study({"exclude=NOPE: why"});
        project.outline.items = {{.id = "revenue"}};
        const Report report = buildReport(project);
        GW_CONTAINS(attentionOf(report), "NOPE matches no event");
        GW_CONTAINS(attentionOf(report), "published example's");
        GW_CONTAINS(wordsOf(report), "published example's");
    }

    void aLockNoticesWhatWouldMoveItsResult() {
        Project before = study();
        Project after = before;
        after.scenarios[0].locked = true;
        QCOMPARE(findingsChanged(before, after).at(0).reason, "Locked");
        before = after;
        QCOMPARE(findingsChanged(before, study()).at(0).reason, "Unlocked");
        const Event& event = *before.sample()->events().front();
        after.setCorrections({Correction::of(event, "checked")});
        QVERIFY(mayMoveLocked(before, after));
        QVERIFY(lockedMoves(before, after).empty());
        after.setCorrections({Correction::of(event, "typo", "dividend", 1.5 * event.dividend)});
        GW_CONTAINS(lockedMoves(before, after).at(0).before,
                    formatNumber(headlineNumbers(before).at("theta"), 2).chopped(1));
        after = before;
        after.assumptions.assign("gamma.distribution_rate=0.8");
        GW_CONTAINS(lockedMoves(before, after).at(0).after,
                    "gamma " + formatNumber(0.8 * headlineNumbers(before).at("theta")));
    }

    void aSwapThatFailsPutsEverythingBack() {
        scratchFile("swap/a", "old");
        scratchFile("swap/figures/stale", "old");
        scratchFile("swap/z", "a file where a folder is needed");
        GW_CONTAINS(
            errorFrom([] { replaceFiles(scratchPath("swap"), {{"a", "new"}, {"z/b", "new"}}, {"figures/stale"}); }),
            "Nothing there has changed");
        QCOMPARE(readFile(scratchPath("swap/a")) + readFile(scratchPath("swap/figures/stale")), "oldold");
        replaceFiles(scratchPath("swap"), {{"a", "new"}}, {"figures/stale"});
        QVERIFY(readFile(scratchPath("swap/a")) == "new");
        QVERIFY(!QFile::exists(scratchPath("swap/figures/stale")));
    }
};

GW_SUITE(OutlineTest)

}  // namespace
}  // namespace gw::test

#include "outline_test.moc"
