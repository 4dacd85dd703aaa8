#pragma once

#include <cstddef>
#include <exception>

namespace gw {

/// Unwinds work whose answer is no longer wanted. It is not a failure, and no partial result survives it.
struct Cancelled : std::exception {};

/// How long work reports its advance and learns that it should stop. Any thread may call it.
/// This base class reports nowhere and never cancels.
class Progress {
public:
    virtual ~Progress() = default;

    [[nodiscard]] virtual bool cancelled() const { return false; }
    virtual void report(std::size_t /*done*/, std::size_t /*total*/) const {}

    void checkpoint() const {
        if (cancelled())
            throw Cancelled();
    }
};

}  // namespace gw
