#pragma once

#include "stats/progress.h"

#include <functional>

namespace gw {

/// The most threads that one parallelFor may use; 0 means every core.
void setThreadLimit(int threads);

/// Calls body(0) … body(count − 1) on the calling thread and whichever pool threads are free, so it may be nested.
/// A body must write only to its own slot. An exception stops the rest; that of the lowest index is rethrown here.
void parallelFor(std::size_t count, const Progress& progress, const std::function<void(std::size_t)>& body);

/// Runs parallelFor, and reports each finished call of `body` to `progress`.
void parallelSteps(std::size_t count, const Progress& progress, const std::function<void(std::size_t)>& body);

/// Passes on cancellation but not progress reports, for a step inside a larger task that does its own reporting.
class QuietProgress : public Progress {
public:
    explicit QuietProgress(const Progress& whole) : whole_(&whole) {}
    [[nodiscard]] bool cancelled() const override { return whole_->cancelled(); }

private:
    const Progress* whole_;
};

}  // namespace gw
