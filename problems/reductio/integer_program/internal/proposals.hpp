#pragma once

#include <optional>
#include <vector>

#include "reductio/integer_program/mixed_program.hpp"

namespace reductio::internal::mixed {

/// CBC at work on a program. It may print, abort or overrun a limit, so it runs in a child process,
/// which ends with this object. All that comes back are points, and they may be anything.
class Proposals {
public:
    /// CBC ends after `nodes`, or `seconds` of processor time. It looks only below `cutoff`.
    Proposals(const MixedProgram& program, double cutoff, int nodes, int seconds, unsigned seed);
    ~Proposals();
    Proposals(const Proposals&) = delete;
    Proposals& operator=(const Proposals&) = delete;

    /// The next point, if it comes within this many milliseconds.
    [[nodiscard]] std::optional<std::vector<double>> next(int patience);
    /// Also true if the system had no process to give.
    [[nodiscard]] bool ended() const { return pipe_ < 0; }

private:
    std::size_t size_;
    int child_ = -1;
    int pipe_ = -1;
};

}  // namespace reductio::internal::mixed
