#include "base/error.h"
#include "base/parallel.h"
#include "model/jobs.h"
#include "support/support.h"

#include <QSignalSpy>
#include <QThread>

namespace gw::test {
namespace {

int untilCancelled(const Progress& progress) {
    while (true) {
        progress.checkpoint();
        QThread::yieldCurrentThread();
    }
}

class JobsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void onlyTheNewestAnswerArrives() {
        Activity activity;
        LatestJob job(activity);
        std::vector<int> answers;
        for (int request = 0; request < 300; ++request) {
            // Work that ignores cancellation, so that late answers really are sent.
            job.runLatest(
                "work",
                [request](const Progress&) {
                    QThread::usleep((request * 37) % 400);
                    return request;
                },
                [&, request](int answer) {
                    QCOMPARE(QThread::currentThread(), qApp->thread());
                    answers.push_back(answer - request);
                    answers.push_back(answer);
                });
        }
        QTRY_VERIFY(activity.isIdle());
        Activity::waitForWorkers();
        QCoreApplication::processEvents();
        QCOMPARE(answers, (std::vector{0, 299}));
    }

    void cancellingIsNotFailing() {
        Activity activity;
        LatestJob job(activity);
        LatestJob save(activity, false);
        const QSignalSpy failed(&job, &LatestJob::failed);
        const QSignalSpy cancelled(&job, &LatestJob::cancelled);
        bool saved = false;
        job.runLatest("work", untilCancelled, [](int) { QFAIL("a cancelled job answered"); });
        save.runLatest("save", [](const Progress&) { return true; }, [&](bool done) { saved = done; });
        activity.cancelAll();
        Activity::waitForWorkers();
        QTRY_VERIFY(saved);
        QCOMPARE(cancelled.size(), 1);
        QCOMPARE(failed.size(), 0);
    }

    void draftsProgressAndFailuresArriveInOrder() {
        Activity activity;
        LatestJob job(activity);
        QStringList seen;
        connect(&job, &LatestJob::failed, this, [&](const QString& message) { seen.append(message); });
        job.runLatest(
            "work",
            [&seen](const JobContext& context) -> int {
                parallelSteps(100, context, [](std::size_t) {});
                context.send([&seen] { seen.append("draft"); });
                throw Unavailable("no");
            },
            [](int) {});
        QTRY_COMPARE(seen, (QStringList{"draft", "no"}));
    }

    void aJobMayDieBeforeItsWork() {
        Activity activity;
        for (int round = 0; round < 100; ++round) {
            LatestJob job(activity);
            job.runLatest(
                "work",
                [](const Progress& progress) {
                    parallelFor(4, progress, [&](std::size_t) {
                        parallelFor(4, progress, [&](std::size_t) { untilCancelled(progress); });
                    });
                    return 0;
                },
                [](int) { QFAIL("a dead job answered"); });
            QThread::usleep(round * 10UL);
        }
        Activity::waitForWorkers();
        QCoreApplication::processEvents();
        QVERIFY(activity.isIdle());
    }
};

GW_SUITE(JobsTest)

}  // namespace
}  // namespace gw::test

#include "jobs_test.moc"
