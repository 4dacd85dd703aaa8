#include "model/jobs.h"

#include "base/text.h"

#include <QFutureWatcher>
#include <QFutureWatcherBase>
#include <QThreadPool>
#include <QtConcurrentRun>

namespace gw {

struct LatestJob::Message {
    Delivery delivery;
    QString failure;
    bool last = false;
};

namespace {

/// Jobs have their own pool, with more threads than cores, so that a quick job never queues behind slow ones.
QThreadPool& jobPool() {
    static QThreadPool pool;
    pool.setMaxThreadCount(16);
    return pool;
}

template <class Message>
class PromiseContext : public JobContext {
public:
    explicit PromiseContext(QPromise<std::shared_ptr<Message>>& promise) : promise_(&promise) {
        promise.setProgressRange(0, 1000);
    }

    [[nodiscard]] bool cancelled() const override { return promise_->isCanceled(); }
    void report(std::size_t done, std::size_t total) const override {
        promise_->setProgressValue(static_cast<int>(1000 * done / std::max<std::size_t>(total, 1)));
    }
    void send(Delivery delivery) const override { post({.delivery = std::move(delivery)}); }
    void post(Message message) const { promise_->addResult(std::make_shared<Message>(std::move(message))); }

private:
    QPromise<std::shared_ptr<Message>>* promise_;
};

}  // namespace

void Activity::cancelAll() {
    for (LatestJob* job : QList(running_))
        if (running_.contains(job) && job->isCancellable())
            job->cancel();
}

void Activity::waitForWorkers() {
    jobPool().waitForDone();
    QThreadPool::globalInstance()->waitForDone();
}

LatestJob::LatestJob(Activity& activity, bool cancellable) : activity_(&activity), cancellable_(cancellable) {}

LatestJob::~LatestJob() {
    abandon();
}

void LatestJob::start(const QString& title, std::function<Delivery(const JobContext&)> work) {
    auto* watcher = new QFutureWatcher<std::shared_ptr<Message>>(this);
    connect(watcher, &QFutureWatcherBase::resultReadyAt, this, &LatestJob::receive);
    connect(watcher, &QFutureWatcherBase::progressValueChanged, this, [this](int value) {
        permille_ = value > 0 ? value : -1;
        Q_EMIT activity_->changed();
    });
    activity_->running_.append(this);  // before the old entry goes, so that the window never looks idle in between
    abandon();
    watcher_ = watcher;
    title_ = title;
    permille_ = -1;
    watcher->setFuture(
        QtConcurrent::run(&jobPool(), [work = std::move(work)](QPromise<std::shared_ptr<Message>>& promise) {
            const PromiseContext<Message> context(promise);
            try {
                context.post({.delivery = work(context), .last = true});
            } catch (const Cancelled&) {  // whoever cancelled has stopped listening
                return;
            } catch (const std::bad_alloc&) {
                context.post({.failure = Text::tr("There is not enough memory."), .last = true});
            } catch (const std::exception& error) {
                context.post({.failure = QString::fromUtf8(error.what()), .last = true});
            }
        }));
    Q_EMIT activity_->changed();
}

void LatestJob::receive(int index) {
    // Moved out, so that the future does not hoard every draft.
    const Message message = std::move(*watcher_->resultAt(index));
    if (message.last)
        abandon();
    if (message.delivery)
        message.delivery();
    else
        Q_EMIT failed(message.failure);
}

void LatestJob::abandon() {
    if (watcher_ == nullptr)
        return;
    watcher_->disconnect(this);
    watcher_->cancel();
    std::exchange(watcher_, nullptr)->deleteLater();
    activity_->running_.removeOne(this);
    Q_EMIT activity_->changed();
}

void LatestJob::cancel() {
    if (isRunning()) {
        abandon();
        Q_EMIT cancelled();
    }
}

}  // namespace gw
