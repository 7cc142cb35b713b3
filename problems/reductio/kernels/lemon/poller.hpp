#pragma once

// Compiled as C++17.

#include <exception>
#include <functional>

/// LEMON has no hook to stop an algorithm, so something that each keeps calling polls and throws.
namespace reductio::internal {

struct Interrupted : std::exception {};

inline constexpr unsigned arcs_per_poll = 1U << 12;

class Poller {
public:
    Poller(const std::function<bool()>& stopped, unsigned calls_per_poll)
        : stopped_{&stopped}, period_{calls_per_poll}, left_{calls_per_poll} {}

    void tick() {
        if (--left_ > 0) return;
        left_ = period_;
        if ((*stopped_)()) throw Interrupted{};
    }

private:
    const std::function<bool()>* stopped_;
    unsigned period_;
    unsigned left_;
};

}  // namespace reductio::internal
