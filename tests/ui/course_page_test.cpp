#include "base/text.h"
#include "exhibit/table_formats.h"
#include "import/import_wizard.h"
#include "learn/exercise.h"
#include "learn/lessons.h"
#include "pages/exercise_page.h"
#include "support/support.h"
#include "ui/driver.h"
#include "widgets/figure_view.h"

#include <QDoubleSpinBox>
#include <QJsonValue>
#include <QSettings>
#include <QTest>

#include <algorithm>

namespace gw::test {
namespace {

class CoursePageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyLessonIsCompletedAfterItsWrongAnswersAreExplained() {
        QSettings().remove("lessons");
        Driver driver;
        for (const Lesson& lesson : lessons()) {
            driver.window.workspace().open("lessons");
            driver.settle();
            const QString before = driver.label("reading");
            QTest::keyClick(&childOf<QSlider>(driver.window, "lever1"), Qt::Key_End);
            driver.settle();
            QVERIFY2(driver.label("reading") != before, qPrintable(lesson.id));
            const std::vector<LessonText::Answer> answers = lesson.text("en_AU").answers;
            for (const bool right : {false, true}) {
                for (int i = 0; i < std::ssize(answers); ++i) {
                    if (answers[i].right != right)
                        continue;
                    driver.press(QString("answer%1").arg(i + 1));
                    GW_CONTAINS(driver.label("feedback"),
                                (right ? "Right.** " : "Not quite.** ") + answers[i].explanation);
                    QCOMPARE(QSettings().value("lessons/done").toStringList().contains(lesson.id), right);
                }
            }
            QCOMPARE(driver.label("reading"), lesson.draw(lesson.tried, {}).reading);
            driver.press("openRealPage");
            QCOMPARE(driver.window.workspace().currentId(), lesson.page);
            driver.window.workspace().open("lessons");
            driver.press("nextLesson");
        }
        QCOMPARE(driver.window.workspace().currentId(), "exercise");
        QVERIFY(!driver.window.isWindowModified());
        Driver later;
        later.window.workspace().open("lessons");
        QCOMPARE(later.label("progress"), "11 of 11 done");
    }

    void theOutlierFollowsTheMouse() {
        Driver driver;
        driver.window.workspace().open("lessons");
        choose(childOf<QComboBox>(driver.window, "lesson"), "outlier");
        driver.settle();
        auto& view = childOf<FigureView>(driver.window);
        view.repaint();
        QTest::mousePress(&view, Qt::LeftButton, {}, view.position(0, {4.5, 3.8}).toPoint());
        QTest::mouseMove(&view, view.position(0, {4, -10}).toPoint());
        QTest::mouseRelease(&view, Qt::LeftButton);
        driver.settle();
        GW_NEAR(view.figure().plots[0].series.back().points[0].y, -10, 0.21);
    }

    void theHeadlineExplainsItself() {
        Driver driver;
        driver.press("explainHeadline");
        QCOMPARE(
            formatNumber(
                rowsJson(childOf<SheetPage>(driver.window, "explain").sheet()->tables[0])["theta"]["value"].toDouble()),
            driver.label("headline_theta").mid(2));
    }

    void theExerciseGoesFromItsTablesToTheTruth() {
        Driver driver;
        driver.open("exercise");
        childOf<QDoubleSpinBox>(driver.window, "market").setValue(7);
        childOf<ExercisePage>(driver.window).begin(scratchPath("course"));
        driver.settle();
        auto& import = childOf<QPushButton>(childOf<ImportWizard>(driver.window), "import");
        QVERIFY(QTest::qWaitFor([&] { return import.isEnabled(); }, 60000));
        click(import);
        Document& document = driver.window.document();
        QVERIFY(QTest::qWaitFor([&] { return exerciseSeed(document.project()) == 7U; }, 60000));
        const Exercise exercise(7);
        QVERIFY(!toPlainText(driver.open("exercise").sheet()->tables[0]).contains(exercise.faults[0].listed.ticker));
        const auto select = [&](const PlantedFault& fault) {
            const std::vector<Event>& events = document.project().data().events->events();
            document.select({std::ranges::find(events, fault.listed.name(), &Event::name)->serial});
            driver.settle();
        };
        select(exercise.faults[1]);
        driver.key(Qt::Key_E, Qt::ControlModifier);
        driver.answer({{"reason", "A split, by its notice"}});
        select(exercise.faults[2]);
        document.edit("Correct", [&](Project& project) {
            project.setCorrections({Correction::of(project.data().events->withSerial(document.selection()[0]),
                                                   "In cents", "dividend", exercise.faults[2].truth.dividend)});
        });
        driver.key(Qt::Key_R, Qt::ControlModifier);
        driver.answer({{"folder", scratchPath("course/report")}});
        QCOMPARE(driver.open("exercise").sheet()->tables[0].textAt(4, 2), "done");
        driver.press("reveal");
        const Sheet& sheet = *driver.open("exercise").sheet();
        GW_CONTAINS(sheet.answer,
                    "The true theta is " + formatNumber(exercise.truth.theta, 2) + ". You caught 2 of the 5");
        QStringList verdicts;
        for (std::size_t row = 0; row < 4; ++row)
            verdicts.append(sheet.tables[0].textAt(row, 2));
        QCOMPARE(verdicts.join(' '), "missed caught caught missed");
    }
};

GW_SUITE(CoursePageTest)

}  // namespace
}  // namespace gw::test

#include "course_page_test.moc"
