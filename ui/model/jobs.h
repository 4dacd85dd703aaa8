#pragma once

#include "stats/progress.h"

#include <QObject>
#include <QString>

#include <functional>
#include <memory>

template <typename T>
class QFutureWatcher;

namespace gw {

class LatestJob;

/// The background work of one window, for its status bar.
class Activity : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    [[nodiscard]] bool isIdle() const { return running_.isEmpty(); }

    /// The job that started last; null when idle.
    [[nodiscard]] const LatestJob* newestJob() const { return running_.isEmpty() ? nullptr : running_.back(); }
    void cancelAll();

    /// For the end of the program: waits until every worker, cancelled or not, has returned.
    static void waitForWorkers();

Q_SIGNALS:
    void changed();

private:
    friend class LatestJob;

    QList<LatestJob*> running_;
};

/// Something to do on the GUI thread.
using Delivery = std::function<void()>;

/// Lets a worker report progress and send results to the GUI thread.
class JobContext : public Progress {
public:
    /// Runs `delivery` on the GUI thread, unless the job is cancelled or superseded first.
    virtual void send(Delivery delivery) const = 0;
};

/// Runs one piece of work at a time off the GUI thread. A new request cancels the one before, and a late answer is
/// dropped. Work must capture values only. The callbacks run on the GUI thread, and never after the job is destroyed.
class LatestJob : public QObject {
    Q_OBJECT

public:
    /// Work that is not `cancellable`, such as a save, ignores the Cancel button.
    explicit LatestJob(Activity& activity, bool cancellable = true);
    ~LatestJob() override;
    Q_DISABLE_COPY_MOVE(LatestJob)

    template <typename Work, typename Done>
    void runLatest(const QString& title, Work work, Done done) {
        start(title, [work = std::move(work), done = std::move(done)](const JobContext& context) -> Delivery {
            return
                [result = std::make_shared<decltype(work(context))>(work(context)), done] { done(std::move(*result)); };
        });
    }

    /// Stops the work in hand without emitting `cancelled`.
    void abandon();

    /// Stops the work at the user's request, and emits `cancelled`. Cancellation is not a failure.
    void cancel();

    [[nodiscard]] bool isRunning() const { return watcher_ != nullptr; }
    [[nodiscard]] bool isCancellable() const { return cancellable_; }
    [[nodiscard]] const QString& title() const { return title_; }

    /// Progress from 0 to 1000; negative until the work has reported any.
    [[nodiscard]] int permille() const { return permille_; }

Q_SIGNALS:
    void failed(const QString& message);
    void cancelled();

private:
    struct Message;

    void start(const QString& title, std::function<Delivery(const JobContext&)> work);
    void receive(int index);

    Activity* activity_;
    bool cancellable_;
    QFutureWatcher<std::shared_ptr<Message>>* watcher_ = nullptr;
    QString title_;
    int permille_ = -1;
};

}  // namespace gw
