#include "base/files.h"
#include "dropoff/rules/manual.h"
#include "exhibit/exhibit_json.h"
#include "pages/catalogue.h"
#include "pages/challenge/resample.h"
#include "pages/pinning.h"
#include "project/exchange.h"
#include "project/other_study.h"
#include "project/project_file.h"
#include "stats/random.h"
#include "support/support.h"

#include <QBuffer>
#include <QJsonArray>
#include <QJsonDocument>

#include <rapidcheck.h>

#include <cmath>

namespace gw::test {
namespace {

QString awkwardText() {
    const QStringList pieces{"'; DROP TABLE events; --",
                             "\"",
                             "<b>&amp;",
                             "=1+1",
                             "50%_&",
                             "%1",
                             "\n",
                             " ",
                             "名",
                             "😀",
                             "\\",
                             "007",
                             "NULL",
                             ": ",
                             "x"};
    QString text = "x";
    for (const int piece : *rc::gen::resize(8, rc::gen::container<std::vector<int>>(rc::gen::resize(
                                                   100, rc::gen::inRange(0, static_cast<int>(pieces.size()))))))
        text = piece % 2 == 0 ? text + pieces[piece] : pieces[piece] + text;
    return text;
}

Scenario randomScenario(stats::Random& random) {
    Scenario scenario;
    for (const Setting* setting : allSettings()) {
        if (!random.chance(0.2))
            continue;
        const double number = std::lerp(setting->minimum, setting->maximum, random.uniform());
        if (setting->type == Setting::Type::Flag)
            scenario.set(*setting, random.chance(0.5));
        if (setting->type == Setting::Type::Number)
            scenario.set(*setting, setting->decimals == 0 ? std::floor(number) : number);
        if (!setting->choices.empty())
            scenario.set(*setting, setting->parse(setting->choices[random.index(setting->choices.size())].id));
    }
    return scenario;
}

Project randomProject() {
    stats::Random random(*rc::gen::arbitrary<std::uint64_t>());
    const SharedEvents base = simulated(1 + random.index(40), {}, {}, random.index(1000));
    std::vector<Event> events = base->events();
    for (Event& event : events) {
        event.extras = {awkwardText(), {}};
        event.exPrice = random.normal() * 1e-5;
        if (const Field& field = standardFields()[1 + random.index(standardFields().size() - 1)]; field.stored())
            field.set(event, {});
    }
    EventLayout layout = base->layout();
    layout.extraColumns = {awkwardText(), "b"};
    layout.name = awkwardText();
    Project project(std::make_shared<const Dataset>(Dataset{std::make_shared<const EventSet>(layout, events),
                                                            {{"events", awkwardText(), "ab", 12345678901}},
                                                            {{"prices", {{"close", awkwardText()}}}},
                                                            {{"A", {{QDate(2013, 3, 4), 0.1, missing}}}},
                                                            {{"A", QDate(2013, 3, 4), "dividend", "1", "2"}},
                                                            {awkwardText()}}));
    const Event& event = project.data().events->events().front();
    project.setCorrections({Correction::of(event, awkwardText()),
                            Correction::of(event, awkwardText(), "ex_date", QDate(2011, 1, 3)),
                            Correction::of(event, awkwardText(), "ex_price", 0.1 + 0.2)});
    for (std::size_t count = random.index(4); count > 0; --count)
        project.add({awkwardText(),
                     withExclusions(randomScenario(random), {{event.ticker, event.exDate, awkwardText()}}),
                     awkwardText(), random.chance(0.5)});
    project.baseline = project.current().name;
    project.style = {.font = awkwardText(), .points = 5 + random.uniform(), .greyscale = random.chance(0.5)};
    project.assumptions.merge("firms", {{awkwardText(), random.normal(), {}, awkwardText(), 0.3}});
    project.audit.push_back(AuditEntry::now("export", awkwardText(), awkwardText()));
    project.acceptances = {{"units", awkwardText(), 3, {awkwardText()}}};
    const Sheet sheet = makeSheet(page::distribution(), project);
    project.exhibits = {
        pin("distribution", sheet.figures[0], {.title = awkwardText(), .yRange = {{0, random.uniform()}}}, project),
        pin("distribution", sheet.tables[0], {}, project)};
    return project;
}

bool sameProject(const Project& a, const Project& b) {
    const auto sameExhibit = [](const PinnedExhibit& x, const PinnedExhibit& y) {
        return x.sheet == y.sheet && toJson(*x.content) == toJson(*y.content) && toJson(x.edits) == toJson(y.edits) &&
               x.scenario == y.scenario && x.scenarioName == y.scenarioName && x.dataDigest == y.dataDigest &&
               x.id == y.id && x.headline == y.headline;
    };
    const Dataset& x = a.data();
    const Dataset& y = b.data();
    return eventsCsv(*x.events) == eventsCsv(*y.events) && x.events->layout() == y.events->layout() &&
           x.sources == y.sources && x.mappings == y.mappings && x.nearbyPrices == y.nearbyPrices &&
           x.nearMisses == y.nearMisses && x.notices == y.notices && a.corrections() == b.corrections() &&
           a.scenarios == b.scenarios && a.currentIndex == b.currentIndex && a.baseline == b.baseline &&
           a.assumptions == b.assumptions && a.style == b.style && a.outline == b.outline && a.audit == b.audit &&
           a.acceptances == b.acceptances && x.remedies == y.remedies && x.givenMappings == y.givenMappings &&
           std::ranges::equal(a.exhibits, b.exhibits, sameExhibit);
}

Project reviewedProject() {
    Project project(std::make_shared<const Dataset>(Dataset{.events = simulated(120)}));
    const std::vector<Event>& events = project.data().events->events();
    project.setCorrections({Correction::of(events[3], "=1+1, \"see\" <b>", "dividend", 0.123),
                            Correction::of(events[4], "filing"), Correction::of(events[5], "late", "cum_price", 5.0),
                            Correction::of(events[5], "late", "ex_price", 4.9),
                            Correction::of(events[5], "late", "ex_date", QDate(2009, 1, 5))});
    return project.withScenario(
        withExclusions({}, {{events[9].ticker, events[9].exDate, "-odd"}, {events[90].ticker, {}, "whole: firm"}}));
}

class ProjectTest : public QObject {
    Q_OBJECT

    static QString saved(const QString& name) {
        saveProject(reviewedProject(), scratchPath(name));
        return scratchPath(name);
    }

    static QString refusalAfter(const QString& sql) {
        const QString path = saved("altered.gamma");
        const Progress progress;
        Database(path, path, false, progress).run(sql);
        return errorFrom([&] { (void)openProject(path); });
    }

private Q_SLOTS:
    void anyProjectSurvivesASaveAndAnOpen() {
        QVERIFY(rc::check([] {
            const Project project = randomProject();
            saveProject(project, scratchPath("any.gamma"));
            const SavedProject opened = openProject(scratchPath("any.gamma"));
            RC_ASSERT(sameProject(project, opened.project));
            RC_ASSERT(discrepancies(opened.project, opened.results).isEmpty());
        }));
    }

    void everyReleasedFormatOpensWhole() {
        for (int version = 1; version <= formatVersion(); ++version) {
            const SavedProject opened = openProject(source(QString("tests/fixtures/format-%1.gamma").arg(version)));
            const Project& project = opened.project;
            QCOMPARE(project.data().events->events().size(), 60U);
            QCOMPARE(project.scenarios.size(), 2U);
            QCOMPARE(project.corrections().size(), 2U);
            QCOMPARE(project.exhibits.size(), 2U);
            QVERIFY(!project.exhibits[0].id.isEmpty());
            QVERIFY(project.exhibits[0].id != project.exhibits[1].id);
            QCOMPARE(project.outline.author, version < 3 ? "" : "The expert");
            QCOMPARE(project.scenario()[key::exclude].size(), 1);
            QVERIFY(project.scenarios[0].locked);
            QVERIFY(project.style.greyscale);
            QCOMPARE(project.pageEdits.size(), version < 5 ? 0U : 2U);
            QCOMPARE(project.otherStudy ? project.otherStudy->events->events().size() : 0U, version < 6 ? 0U : 40U);
            QVERIFY(!project.audit.empty());
            if (version == 1) {
                QVERIFY(!project.data().nearbyPrices.isEmpty());
            } else {
                QVERIFY(project.events()->market());
                QCOMPARE(project.data().remedies.size(), 1);
                QCOMPARE(project.acceptances.size(), 1U);
            }
            saveProject(project, scratchPath("again.gamma"));
            QVERIFY(sameProject(openProject(scratchPath("again.gamma")).project, project));
            QCOMPARE(project.assumptions.checked("revenue").number("asset_base"), 2500.0);
            QCOMPARE(staleness(project.exhibits[0], project), QString());
            QCOMPARE(discrepancies(project, opened.results), QStringList());
        }
    }

    void marksKeepTheirNamesAndNumbers() {
        const auto figureWith = [](const QJsonValue& mark) {
            const QJsonObject plot{{"series", QJsonArray{QJsonObject{{"mark", mark}}}}};
            return std::get<Figure>(exhibitFromJson({{"plots", QJsonArray{plot}}}));
        };
        const auto markIn = [](const QJsonObject& figure) { return figure["plots"][0]["series"][0]["mark"]; };
        const std::vector<std::pair<Mark, QString>> released{
            {Mark::Line, "line"}, {Mark::Dashed, "dashed"}, {Mark::Steps, "steps"}, {Mark::Points, "points"},
            {Mark::Dots, "dots"}, {Mark::Spans, "spans"},   {Mark::Bars, "bars"},   {Mark::Crosses, "crosses"}};
        for (int number = 0; const auto& [mark, name] : released) {
            QCOMPARE(figureWith(number).plots[0].series[0].mark, mark);
            QCOMPARE(figureWith(name).plots[0].series[0].mark, mark);
            QCOMPARE(markIn(toJson(figureWith(number), MarkForm::Name)), QJsonValue(name));
            QCOMPARE(markIn(toJson(figureWith(name), MarkForm::Number)), QJsonValue(number));
            ++number;
        }
        for (const QJsonValue& unknown : {QJsonValue("stars"), QJsonValue(99), QJsonValue(-1), QJsonValue(1.5)})
            GW_CONTAINS(errorFrom([&] { (void)figureWith(unknown); }), "unknown mark");
    }

    void anOlderProjectIsSavedWithItsMarksByName() {
        const Project older = openProject(source("tests/fixtures/format-3.gamma")).project;
        const Project newer = openProject(source("tests/fixtures/format-4.gamma")).project;
        for (std::size_t i = 0; i < older.exhibits.size(); ++i)
            QCOMPARE(toJson(*newer.exhibits.at(i).content), toJson(*older.exhibits[i].content));
        const QString path = scratchPath("named.gamma");
        saveProject(older, path);
        const Progress progress;
        Database database(path, path, /*readOnly=*/true, progress);
        GW_CONTAINS(exactText(database.run("SELECT group_concat(content) FROM exhibits")), "\"mark\":\"points\"");
    }

    void damagedAndAlteredFilesAreRefused() {
        const QByteArray whole = readFile(saved("whole.gamma"));
        for (qsizetype size = 0; size < whole.size(); size += 1021)
            GW_CONTAINS(errorFrom([&] { (void)openProject(scratchFile("cut.gamma", whole.left(size))); }), "cut.gamma");
        // A flipped bit is refused, unless it fell where the file holds nothing.
        stats::Random random(1);
        const Project original = openProject(scratchPath("whole.gamma")).project;
        for (int trial = 0; trial < 150; ++trial) {
            QByteArray flipped = whole;
            char& byte = flipped[static_cast<qsizetype>(random.index(whole.size()))];
            byte = static_cast<char>(byte ^ 4);
            bool same = true;
            (void)errorFrom(
                [&] { same = sameProject(openProject(scratchFile("flipped.gamma", flipped)).project, original); });
            QVERIFY(same);
        }
        GW_CONTAINS(refusalAfter("UPDATE events SET ex_price = ex_price + 0.001 WHERE rowid = 7"),
                    "\"events\" does not match");
        GW_CONTAINS(refusalAfter("UPDATE results SET theta = 0.35"), "\"results\"");
        GW_CONTAINS(refusalAfter("DROP TABLE corrections"), "\"corrections\"");
        GW_CONTAINS(refusalAfter("PRAGMA user_version = 99"),
                    "project format 99, saved by Gamma Workbench " GAMMA_VERSION);
    }

    void olderFormatsAreMigratedInACopy() {
        const QString path = saved("old.gamma");
        const QByteArray before = readFile(path);
        Migrations steps = migrations();
        steps.push_back({"UPDATE scenarios SET note = 'migrated'"});
        QCOMPARE(openProject(path, {}, steps).project.current().note, "migrated");
        QCOMPARE(readFile(path), before);
    }

    void aChangedResultShowsBoth() {
        const Project project = reviewedProject();
        std::vector<StoredResult> results = headlineResults(project);
        const QString today = displayText(results[0].theta, 9);
        results[0].theta = 0.123456789;
        results[0].version = "0.9";
        const QString message = discrepancies(project, results).join(' ');
        for (const QString& part : {QString("version 0.9"), QString("0.123456789"), today})
            GW_CONTAINS(message, part);
    }

    void aSecondCopyIsLockedOut() {
        const QString path = saved("locked.gamma");
        const auto another = [&] { return errorFrom([&] { const ProjectLock second(path); }); };
        {
            const ProjectLock first(path);
            GW_CONTAINS(another(), "open in another");
        }
        QCOMPARE(another(), QString());
        (void)scratchFile("locked.gamma.lock", "");  // as a kill can leave it
        QCOMPARE(another(), QString());
    }

    void findingsAndScenariosTravel() {
        const Project project = reviewedProject();
        Project other(project.sharedData());
        addFindings(other, readFindings(pasted(findingsCsv(project))));
        QCOMPARE(other.corrections(), project.corrections());
        QCOMPARE(other.scenario(), project.scenario());
        QCOMPARE(other.audit.size(), 8U);
        QCOMPARE(scenarioFromJson(QJsonDocument::fromJson(scenarioJson(project.current())).object(), "s"),
                 project.current());
        Project unrelated(std::make_shared<const Dataset>(Dataset{.events = simulated(120, {}, {}, 2)}));
        GW_CONTAINS(errorFrom([&] { addFindings(unrelated, readFindings(pasted(findingsCsv(project)))); }),
                    "t.csv, row 2");
        QVERIFY(unrelated.corrections().empty());
        QVERIFY(unrelated.audit.empty());
    }

    void aPinnedExhibitIsMarkedAndNeverReplaced() {
        Project project = reviewedProject();
        const PinnedExhibit pinned = pin("intervals", makeSheet(page::intervals(), project).tables[0], {}, project);
        QCOMPARE(staleness(pinned, project.withScenario(project.scenario().with(key::draws, 5))), QString());
        GW_CONTAINS(staleness(pinned, project.withScenario(project.scenario().with(key::marketAdjust, false))),
                    "scenario has changed");
        project.setCorrections({});
        GW_CONTAINS(staleness(pinned, project), "data have changed");
        const PinnedExhibit fresh = refreshed(pinned, project);
        QCOMPARE(staleness(fresh, project), QString());
        QVERIFY(toJson(*fresh.content) != toJson(*pinned.content));
    }
};

GW_SUITE(ProjectTest)

}  // namespace
}  // namespace gw::test

#include "project_test.moc"
