#include "events/compiler.h"
#include "exhibit/table_formats.h"
#include "learn/exercise.h"
#include "learn/lessons.h"
#include "pages/catalogue.h"
#include "pages/live_fields.h"
#include "support/support.h"

#include <QJsonValue>

#include <algorithm>
#include <map>
#include <set>

namespace gw::test {
namespace {

Project projectOf(const Exercise& exercise) {
    return projectFrom(std::make_shared<const Dataset>(
        Dataset{.events = compileEvents(exercise.market.layout, exercise.market.dividends,
                                        std::make_shared<const Market>(exercise.market.market))}));
}

class CourseTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theWorkedExamplesMatchTheirSourcesToTheLastDigit() {
        const Sheet sheet = makeSheet(page::imputation(), demoProject());
        for (const auto& [table, printed] : std::map<QString, QString>{
                 {"investors_tax",
                  "credit=1.714 distribution_rate=0.571 user_tax=0.143 non_user_tax=0.700 effective_rate=0.214"},
                 {"grossing_up",
                  "first_profit=90.32 first_tax=27.10 first_dividend=63.23 first_credits_worth=6.77 "
                  "second_profit=85.37 second_tax=25.61 second_dividend=59.76 second_credits_worth=10.24"},
                 {"return_and_price",
                  "profit=11.81 dividend=5.79 credits=2.48 credits_worth=1.74 next_price=102.48 credits_pct=23.1"},
                 {"officers_firm", "equity=158.362"},
                 {"valuation", "without_credits=120.7 first_value=167.2 second_value=146.55"}}) {
            for (const QString& pair : printed.split(' ')) {
                const double value = rowsJson(sheet.table(table))[pair.section('=', 0, 0)]["value"].toDouble();
                QCOMPARE(QString::number(value, 'f', static_cast<int>(pair.section('.', 1).size())),
                         pair.section('=', 1));
            }
        }
    }

    void anExampleCapsItsCreditAndRefusesEndlessGrowth() {
        Project project = demoProject();
        project.assumptions.assign("investors_tax.dividend=9");
        project.assumptions.assign("valuation.growth=0.11");
        const Sheet sheet = makeSheet(page::imputation(), project);
        QCOMPARE(rowsJson(sheet.table("investors_tax"))["credit"]["value"].toDouble(), 3.0);
        GW_CONTAINS(sheet.notices.join(' '), "Growth must be below");
    }

    void eachPictureDoesWhatItsRightAnswerSays() {
        // The watched number at the question's levers, over that at the start.
        const std::map<QString, stats::Interval> ratios{
            {"profit", {1, 1}},           {"exdate", {1.149, 1.151}}, {"noise", {0.499, 0.501}},
            {"slopes", {2, 9}},           {"scale", {0.2, 0.7}},      {"outlier", {10, 1e9}},
            {"filters", {1.2, 1.5}},      {"stability", {0.3, 0.6}},  {"challenges", {-0.25, 0.25}},
            {"calibration", {0.6, 0.75}}, {"dollars", {0.67, 0.68}}};
        QCOMPARE(lessons().size(), ratios.size());
        for (const Lesson& lesson : lessons()) {
            const double ratio = lesson.draw(lesson.tried, {}).watched / lesson.draw(lesson.starts(), {}).watched;
            QVERIFY2(ratio >= ratios.at(lesson.id).low, qPrintable(lesson.id + ' ' + QString::number(ratio)));
            QVERIFY2(ratio <= ratios.at(lesson.id).high, qPrintable(lesson.id + ' ' + QString::number(ratio)));
            for (const auto end : {&Lever::least, &Lever::most}) {
                std::vector<double> values(lesson.levers.size());
                std::ranges::transform(lesson.levers, values.begin(), end);
                QVERIFY2(!lesson.draw(values, {}).reading.contains("nan"), qPrintable(lesson.id));
            }
        }
    }

    void everyLessonIsWholeInEachLanguage() {
        for (const Lesson& lesson : lessons()) {
            const LessonText english = lesson.text("en_AU");
            const LessonText chinese = lesson.text("zh_CN");
            QCOMPARE(std::ranges::count_if(english.answers, &LessonText::Answer::right), 1);
            QVERIFY(std::ranges::equal(english.answers, chinese.answers, {}, &LessonText::Answer::right,
                                       &LessonText::Answer::right));
            for (const auto part : {&LessonText::title, &LessonText::terms, &LessonText::body, &LessonText::formula,
                                    &LessonText::question, &LessonText::onward}) {
                QVERIFY2(!(english.*part).isEmpty(), qPrintable(lesson.id));
                QVERIFY2(!(chinese.*part).isEmpty(), qPrintable(lesson.id));
                QVERIFY2(english.*part != chinese.*part, qPrintable(lesson.id));
            }
            for (const LessonText& text : {english, chinese})
                QVERIFY(std::ranges::all_of(
                    text.answers, [](const LessonText::Answer& answer) { return answer.explanation.size() > 10; }));
        }
    }

    void theChainEndsAtTheHeadline() {
        for (const char* variant : {"model=1", "estimator=fgls", "market_adjust=false", "intercept=true"}) {
            const Project project = demoProject().withScenario(scenarioWith({variant}));
            const QJsonValue chain = rowsJson(makeSheet(page::explain(), project).table("chain"));
            const HeadlineNumbers numbers = headlineNumbers(project);
            for (const char* name : {"theta", "cash", "package", "gamma"})
                QCOMPARE(chain[name]["value"].toDouble(), numbers.at(name));
            GW_NEAR(chain["scaled_drop"]["value"].toDouble(),
                    chain["drop"]["value"].toDouble() / chain["scale"]["value"].toDouble(), 1e-12);
        }
    }

    void theFaultsMoveEvenARobustTheta() {
        for (std::uint64_t seed = 1; seed <= 5; ++seed) {
            const Exercise exercise(seed);
            const Scenario scenario;
            const Quantity sound = headline(Sample(exercise.soundEvents(), scenario), scenario).requireTheta();
            QVERIFY(headline(*projectOf(exercise).sample(), scenario).requireTheta().value - sound.value > sound.error);
        }
    }

    void theRemedyForPriceJumpsCatchesTheSplit() {
        const Exercise exercise(7);
        Project project = projectOf(exercise);
        const PlantedFault& split = *std::ranges::find(exercise.faults, PlantedFault::Kind::Split, &PlantedFault::kind);
        QVERIFY(!outcomeOf(split, project, *project.sample()).caught);
        project.replaceData(withRemedies(project.data(), {"price_jumps"}));
        QVERIFY(outcomeOf(split, project, *project.sample()).caught);
    }

    void everyMarketsFaultsReachTheSampleAndTheReviewQueue() {
        std::set<double> thetas;
        for (std::uint64_t seed = 1; seed <= 6; ++seed) {
            const Exercise exercise(seed);
            thetas.insert(exercise.truth.theta);
            const Project project = projectOf(exercise);
            const QString queue = toPlainText(makeSheet(page::review(), project).tables.front());
            for (const PlantedFault& fault : exercise.faults) {
                QCOMPARE(outcomeOf(fault, project, *project.sample()).text, "It is still in your sample.");
                QVERIFY2(queue.contains(fault.listed.name()), qPrintable(fault.description()));
            }
        }
        QVERIFY(thetas.size() >= 5);
    }
};

GW_SUITE(CourseTest)

}  // namespace
}  // namespace gw::test

#include "course_test.moc"
