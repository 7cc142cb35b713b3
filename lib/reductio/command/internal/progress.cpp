#include "reductio/command/internal/progress.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <condition_variable>
#include <utility>

#include "reductio/command/internal/figures.hpp"
#include "reductio/command/internal/output.hpp"
#include "reductio/command/internal/result.hpp"
#include "reductio/command/internal/wording.hpp"

namespace reductio::cli {
namespace {

using namespace std::chrono_literals;

/// Points are kept this factor apart in time, which suits the report's logarithmic axis.
constexpr double spacing = 1.05;

/// One short of the terminal's width: a line that wraps cannot be rewritten.
std::size_t usable_columns() {
    winsize size{};
    const bool known = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
    return known ? size.ws_col - 1 : 79;
}

}  // namespace

ProgressMonitor::ProgressMonitor(const AnyDocument& document, Clock::time_point start)
    : document_{&document}, start_{start} {
    if (isatty(STDERR_FILENO) == 1) {
        display_ = std::jthread{[this](const std::stop_token& stop) { display(stop); }};
    }
}

void ProgressMonitor::record(Progress<AnyInstance> progress) {
    progress.seconds = seconds_since(start_);
    const std::scoped_lock lock{mutex_};
    const std::size_t size = history_.size();
    if (size >= 2 && history_[size - 1].seconds < spacing * history_[size - 2].seconds) {
        history_.pop_back();
    }
    history_.push_back(std::move(progress));
}

History ProgressMonitor::finish() {
    display_ = {};
    return std::move(history_);
}

std::string ProgressMonitor::line() const {
    std::string text = duration_text(seconds_since(start_));
    if (history_.empty() || document_->instance.type().sense() == Sense::decide) {
        return text + "  searching";
    }
    const auto& [seconds, value, bound] = history_.back();
    if (value) text += "  value " + value_text(*document_, *value);
    if (bound) text += "  bound " + bound_text(*document_, *bound);
    if (value && bound) text += "  gap " + gap_text(*document_, *value, *bound);
    return text;
}

void ProgressMonitor::display(const std::stop_token& stop) try {
    std::condition_variable_any stopped;
    bool drawn = false;
    for (auto pause = 500ms;; pause = 100ms) {
        std::unique_lock lock{mutex_};
        if (stopped.wait_for(lock, stop, pause, [&stop] { return stop.stop_requested(); })) break;
        const std::string text = line().substr(0, usable_columns());
        lock.unlock();  // A terminal that is on hold must not hold up the search.
        print_aside("\r" + text + "\x1b[K");
        drawn = true;
    }
    if (drawn) print_aside("\r\x1b[K");
} catch (const std::bad_alloc&) {
    print_aside("\r\x1b[K");  // The search goes on, or reports this itself.
}

}  // namespace reductio::cli
