#pragma once

#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "reductio/core/answer.hpp"
#include "reductio/core/control.hpp"
#include "reductio/files.hpp"

namespace reductio::cli {

using History = std::vector<Progress<AnyInstance>>;

/// Records how value and bound improve. If standard error is a terminal, it also keeps one line
/// there up to date, from half a second into the search.
class ProgressMonitor {
public:
    /// Times count from `start`. `document` must outlive the monitor.
    ProgressMonitor(const AnyDocument& document, Clock::time_point start);

    void record(Progress<AnyInstance> progress);

    /// Clears the line. The history has a few hundred points at most, however long the run.
    [[nodiscard]] History finish();

private:
    [[nodiscard]] std::string line() const;
    void display(const std::stop_token& stop);

    const AnyDocument* document_;
    Clock::time_point start_;
    std::mutex mutex_;
    History history_;
    /// Last, so that it ends before the members that it reads.
    std::jthread display_;
};

}  // namespace reductio::cli
