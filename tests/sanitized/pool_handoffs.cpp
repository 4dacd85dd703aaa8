// Debian's Qt is not built with the thread sanitizer, which therefore cannot see a pool hand a task to a thread, or
// wait for it. The linker sends those calls here, to tell it of just those orderings. The names are Qt 6.4's.

#include <QRunnable>
#include <QThreadPool>

#include <sanitizer/tsan_interface.h>

void startRunnable(QThreadPool* pool, QRunnable* task, int priority) asm("__real__ZN11QThreadPool5startEP9QRunnablei");
bool waitForPool(QThreadPool* pool, int milliseconds) asm("__real__ZN11QThreadPool11waitForDoneEi");

void startSeen(QThreadPool* pool, QRunnable* task, int priority) asm("__wrap__ZN11QThreadPool5startEP9QRunnablei");
void startSeen(QThreadPool* pool, std::function<void()> task,
               int priority) asm("__wrap__ZN11QThreadPool5startESt8functionIFvvEEi");
bool waitSeen(QThreadPool* pool, int milliseconds) asm("__wrap__ZN11QThreadPool11waitForDoneEi");

namespace {

class SeenTask : public QRunnable {
public:
    SeenTask(QThreadPool* pool, QRunnable* task) : pool_(pool), task_(task) {}

    void run() override {
        __tsan_acquire(this);
        task_->run();
        delete task_;
        __tsan_release(pool_);
    }

private:
    QThreadPool* pool_;
    QRunnable* task_;
};

}  // namespace

void startSeen(QThreadPool* pool, QRunnable* task, int priority) {
    auto* handoff = new SeenTask(pool, task);
    __tsan_release(handoff);
    startRunnable(pool, handoff, priority);
}

void startSeen(QThreadPool* pool, std::function<void()> task, int priority) {
    startSeen(pool, QRunnable::create(std::move(task)), priority);
}

bool waitSeen(QThreadPool* pool, int milliseconds) {
    const bool done = waitForPool(pool, milliseconds);
    __tsan_acquire(pool);
    return done;
}
