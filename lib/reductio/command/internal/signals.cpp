#include "reductio/command/internal/signals.hpp"

#include <semaphore.h>

#include <atomic>
#include <cerrno>
#include <cstdint>
#include <ctime>

namespace reductio::cli {
namespace {

// A stop request runs callbacks, which a handler must not, so the handler only wakes a thread.
sem_t wake;
std::atomic<std::int64_t> first_signal_ms{-1};
static_assert(decltype(first_signal_ms)::is_always_lock_free);

/// `timeout` and some shells deliver one request twice: to the process and to its group.
constexpr std::int64_t echo_ms = 500;

extern "C" void on_signal(int signal) {
    const int saved = errno;
    timespec time{};
    clock_gettime(CLOCK_MONOTONIC, &time);
    const std::int64_t now = std::int64_t{time.tv_sec} * 1000 + time.tv_nsec / 1'000'000;
    if (std::int64_t first = -1; first_signal_ms.compare_exchange_strong(first, now)) {
        sem_post(&wake);
    } else if (now - first > echo_ms) {
        std::signal(signal, SIG_DFL);
        std::raise(signal);
    }
    errno = saved;
}

void handle_requests(void (*handler)(int)) {
    struct sigaction action{};
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART;
    for (const int signal : {SIGINT, SIGTERM}) sigaction(signal, &action, nullptr);
}

}  // namespace

DeferredSignals::DeferredSignals() noexcept {
    sigset_t held;
    sigemptyset(&held);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) sigaddset(&held, signal);
    pthread_sigmask(SIG_BLOCK, &held, &before_);
}

DeferredSignals::~DeferredSignals() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

Interrupt::Interrupt() {
    sem_init(&wake, 0, 0);
    const DeferredSignals inherited_by_the_watcher;
    watcher_ = std::thread{[this] {
        while (sem_wait(&wake) != 0 && errno == EINTR) continue;
        source_.request_stop();
    }};
    handle_requests(on_signal);
}

Interrupt::~Interrupt() {
    handle_requests(SIG_DFL);
    sem_post(&wake);
    watcher_.join();
    sem_destroy(&wake);
}

}  // namespace reductio::cli
