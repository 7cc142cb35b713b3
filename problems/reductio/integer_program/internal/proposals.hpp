#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductio/integer_program/mixed_program.hpp"
#include "reductio/search/child_process.hpp"

namespace reductio::internal::mixed {

/// CBC at work on a program. It may print, abort or overrun a limit, so it runs in a child process,
/// which ends with this object. All that comes back are points, and they may be anything.
class Proposals {
public:
    /// CBC ends after `nodes`, or `seconds` of processor time. It looks only below `cutoff`.
    Proposals(const MixedProgram& program, double cutoff, int nodes, int seconds, unsigned seed);
    /// The next point, if it comes within this many milliseconds.
    [[nodiscard]] std::optional<std::vector<double>> next(int patience);
    [[nodiscard]] bool ended() const { return child_.fate() != ChildProcess::Fate::running; }

private:
    std::size_t size_;
    std::string bytes_;
    ChildProcess child_;
};

}  // namespace reductio::internal::mixed
