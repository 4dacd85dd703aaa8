#include "base/parallel.h"

#include <QThread>
#include <QThreadPool>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <memory>
#include <mutex>

namespace gw {
namespace {

std::atomic<int> threadLimit = 0;

/// Qt withdraws its pool for good once an application object has gone, as one does in a plain program that opens a
/// study.
QThreadPool& helperPool() {
    if (QThreadPool* global = QThreadPool::globalInstance())
        return *global;
    static QThreadPool own;
    return own;
}

/// The state of one parallelFor. The pool's threads share ownership, because one may start only after the loop has
/// ended.
struct Loop {
    std::function<void(std::size_t)> body;
    std::size_t count = 0;
    std::mutex mutex;
    std::condition_variable idle;
    std::size_t next = 0;
    int running = 0;
    std::exception_ptr failure;
    std::size_t failedAt = 0;

    void work() {
        std::unique_lock lock(mutex);
        while (next < count && !failure) {
            const std::size_t index = next++;
            ++running;
            lock.unlock();
            std::exception_ptr thrown;
            try {
                body(index);
            } catch (...) {
                thrown = std::current_exception();
            }
            lock.lock();
            --running;
            if (thrown && (!failure || index < failedAt)) {
                failure = std::move(thrown);
                failedAt = index;
            }
        }
        idle.notify_all();
    }
};

}  // namespace

void setThreadLimit(int threads) {
    threadLimit = threads;
    helperPool().setMaxThreadCount(std::max(threads, QThread::idealThreadCount()));
}

void parallelFor(std::size_t count, const Progress& progress, const std::function<void(std::size_t)>& body) {
    const auto loop = std::make_shared<Loop>();
    loop->count = count;
    loop->body = [&](std::size_t index) {
        progress.checkpoint();
        body(index);
    };
    const int limit = threadLimit;
    const std::size_t threads = std::min<std::size_t>(count, limit > 0 ? limit : QThread::idealThreadCount());
    for (std::size_t helper = 1; helper < threads; ++helper)
        helperPool().start([loop] { loop->work(); });
    loop->work();
    std::unique_lock lock(loop->mutex);
    loop->idle.wait(lock, [&] { return loop->running == 0; });
    if (loop->failure)
        std::rethrow_exception(loop->failure);
}

void parallelSteps(std::size_t count, const Progress& progress, const std::function<void(std::size_t)>& body) {
    std::atomic<std::size_t> done = 0;
    parallelFor(count, progress, [&](std::size_t index) {
        body(index);
        progress.report(++done, count);
    });
}

}  // namespace gw
