#include "exhibit/exhibit_json.h"
#include "exhibit/table_formats.h"
#include "pages/catalogue.h"
#include "pages/page_edits.h"
#include "pages/window_pages.h"
#include "project/project_file.h"
#include "support/support.h"

#include <QJsonObject>

namespace gw::test {
namespace {

Figure twoSeries() {
    return {.id = "f",
            .title = "Own title",
            .note = "N = 2.",
            .plots = {{.x = {.label = "x"},
                       .y = {.label = "y"},
                       .series = {{"A", Mark::Points, 0, false, {{0, 1, stats::Interval{0, 2}}}},
                                  {"B", Mark::Points, 1, false, {{1, 5}}}},
                       .guides = {{.name = "Level", .at = 3}}}}};
}

class EditsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void whatIsHiddenOrCutOffIsDisclosed() {
        const Figure hidden =
            edited(twoSeries(), {.caption = "Mine.", .legendNames = {{"B", "Second"}}, .hidden = {"B", "Level"}});
        QCOMPARE(hidden.note, "Mine. Not drawn: Second; Level.");
        QVERIFY(hidden.plots[0].series[1].points.empty() && hidden.plots[0].guides.empty());
        QCOMPARE(edited(twoSeries(), {.yRange = {{-1, 6}}}).note, "N = 2.");
        GW_CONTAINS(edited(twoSeries(), {.yRange = {{0.5, 6}}}).note, "beyond the axes");  // only A's interval is cut
    }

    void editsSurviveAProjectFile() {
        const ExhibitEdits edits{.title = "T {theta}",
                                 .xLabel = "X",
                                 .yLabel = "Y",
                                 .legendNames = {{"A", "First"}},
                                 .hidden = {"B"},
                                 .hideLegend = true,
                                 .lines = {{.name = "L", .at = 0.5, .onX = true}},
                                 .annotations = {{"Look", 1, 2, 1}}};
        Project project = demoProject();
        keepEditsAt(project, "intervals/figure/f", edits, ownTextOf(twoSeries()));
        saveProject(project, scratchPath("edits.gamma"));
        const Project opened = openProject(scratchPath("edits.gamma")).project;
        const Sheet shown = withPageEdits({.figures = {twoSeries()}}, "intervals", opened, {{"theta", 0.25}});
        const Plot& plot = shown.figures[0].plots[0];
        QCOMPARE(shown.figures[0].title + plot.x.label + plot.y.label + plot.series[0].name + plot.guides[1].name,
                 "T 0.250XYFirstL");
        QCOMPARE(toJson(editsAt(opened, "intervals/figure/f")), toJson(edits));
        QVERIFY(shown.notices.isEmpty() && shown.figures[0].hideLegend);
    }

    void aRewrittenCaptionIsQueriedWhenTheResultsMove() {
        Project project = demoProject();
        keepEditsAt(project, "s/figure/f", {.caption = "Two events."}, ownTextOf(twoSeries()));
        Figure moved = twoSeries();
        moved.note = "N = 3.";
        const Sheet shown = withPageEdits({.figures = {moved}}, "s", project, {});
        QCOMPARE(shown.figures[0].note, "Two events.");
        GW_CONTAINS(shown.notices.join(u' '), "Check that it is still true");
    }

    void theNumbersThatACaptionKeptFollowTheResults() {
        Project project = demoProject();
        Figure figure = twoSeries();
        figure.note = "N = 1,928. The range is 0.305 to 0.499.";
        keepEditsAt(project, "s/figure/f", {.caption = figure.note + " My words."}, ownTextOf(figure));
        figure.note = "N = 1,155. The range is 0.284 to 0.623.";
        ExhibitEdits edits = editsAt(project, "s/figure/f", ownTextOf(figure));
        QCOMPARE(edits.caption, figure.note + " My words.");

        edits.hideLegend = true;
        keepEditsAt(project, "s/figure/f", edits, ownTextOf(figure));
        const Sheet shown = withPageEdits({.figures = {figure}}, "s", project, {});
        QCOMPARE(shown.figures[0].note, figure.note + " My words.");
        QCOMPARE(shown.notices.size(), 1);
    }

    void aMovedReferenceLineIsDisclosed() {
        Figure figure = twoSeries();
        figure.plots[0].guides = {{.name = "Reference", .at = 0.35, .reference = true}};
        GW_CONTAINS(edited(figure, {.reference = 0.5}).note, "moved from 0.35 to 0.5");
        QCOMPARE(edited(figure, {.reference = 0.35}).note, figure.note);
    }

    void anExhibitWithoutTheNewerMembersKeepsItsJson() {
        QCOMPARE(toJson(twoSeries()).keys().join(u' '), "aspect id note plots simulated title");
        QCOMPARE(toJson(ExhibitEdits()).keys().join(u' '), "caption hide_reference title");
    }

    void aTableKeepsOneColumnAtLeast() {
        const Table table{.columns = {{"a", "A"}, {"b", "B"}}, .rows = {{.cells = {1.0, 2.0}}}};
        QCOMPARE(numberOf(edited(table, {.hidden = {"a"}}).rows[0].cells.at(0)), 2.0);
        QCOMPARE(edited(table, {.hidden = {"a", "b"}}).columns.size(), 2U);
    }

    void aPastedTableCarriesItsPaddingAndBold() {
        const QString html = toHtml(
            {.title = "T", .columns = {{"a", "A"}}, .rows = {{.cells = {1.0}}, {.cells = {2.0}, .emphasis = true}}});
        QCOMPARE(html.count("padding:2pt 3pt"), html.count("<td"));
        QVERIFY(html.contains("<b>2.000</b>") && html.contains("<b>A</b>") && !html.contains("<b>1.000"));
    }

    void aStepOfAPathSelectsAllThatHasGone() {
        const Table path{.rows = {{}, {.events = {4}}, {}, {.events = {7, 8}}, {.events = {9}}}, .isPath = true};
        QCOMPARE(path.eventsAt(4), (std::vector{9, 7, 8}));
        QVERIFY(path.eventsAt(2).empty());
    }

    void thereAreAtMostThirtyPagesAndEveryReleasedIdWorks() {
        QVERIFY(windowPages().size() <= 30);
        for (const QString& id :
             QString("event summary checks review intervals averages scatter portfolios collinearity papers "
                     "challenges windows around accuracy placebo groups stability fragility resample tuning periods "
                     "multiverse bridge "
                     "scenarios distribution companies credit-flow gamma weighing bounds investors revenue wacc "
                     "records explain "
                     "imputation exercise lab")
                 .split(u' '))
            QCOMPARE(sheetKind(id).id, id);
    }
};

GW_SUITE(EditsTest)

}  // namespace
}  // namespace gw::test

#include "edits_test.moc"
