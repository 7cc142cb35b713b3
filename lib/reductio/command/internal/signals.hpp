#pragma once

#include <csignal>
#include <stop_token>
#include <thread>

namespace reductio::cli {

/// Holds back, in this thread and those it starts, the signals that ask the program to end.
class DeferredSignals {
public:
    DeferredSignals() noexcept;
    DeferredSignals(const DeferredSignals&) = delete;
    DeferredSignals& operator=(const DeferredSignals&) = delete;
    ~DeferredSignals();

private:
    sigset_t before_{};
};

/// Turns Ctrl-C and SIGTERM into a stop request. A second one ends the program at once.
/// Only one may exist at a time.
class Interrupt {
public:
    Interrupt();
    Interrupt(const Interrupt&) = delete;
    Interrupt& operator=(const Interrupt&) = delete;
    ~Interrupt();

    [[nodiscard]] std::stop_token token() const noexcept { return source_.get_token(); }

private:
    std::stop_source source_;
    std::thread watcher_;
};

}  // namespace reductio::cli
