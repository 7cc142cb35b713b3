#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <stop_token>

namespace reductio {

using Clock = std::chrono::steady_clock;

/// How hard a step should try. The deadline and the stop token cut every effort short.
enum class Effort {
    quick,      ///< about a twentieth of `standard`: a first answer for other steps to start from
    standard,   ///< a fixed amount of work that grows with the instance, to a few seconds
    unlimited,  ///< until proof or deadline; a step that can reach neither does `standard` work
};

/// What a running step is told. With no deadline, a step's result must depend on the instance and
/// on `seed`, `epsilon`, `effort` and `work` alone: never on `threads` or the clock.
struct Control {
    std::optional<Clock::time_point> deadline{};
    std::stop_token stop{};
    int threads = 1;
    std::uint64_t seed = 1;
    /// The accuracy asked of approximation schemes.
    double epsilon = 0.1;
    Effort effort = Effort::standard;
    /// The caller wants a proof more than a good solution. Only the planner needs to know.
    bool wants_proof = false;
    /// Chains test each step's law on the solutions that pass through.
    bool checked = false;
    /// How far past the deadline a step may go to finish work that would otherwise be lost, such
    /// as a proof. It is 0 where the deadline is the user's own.
    Clock::duration grace{};
    /// A factor on the fixed work that `effort` stands for.
    double work = 1;

    /// Whether to return now. Reads the clock, so call it about once a millisecond.
    [[nodiscard]] bool stopped() const {
        return stop.stop_requested() || (deadline && Clock::now() >= *deadline);
    }

    /// Whether a step that can always improve should use all the time up to the deadline.
    [[nodiscard]] bool fills_time() const { return effort == Effort::unlimited && deadline; }

    /// The fixed work to do, as a multiple of that at standard effort.
    [[nodiscard]] double scale() const { return effort == Effort::quick ? work / 20 : work; }

    /// Infinite without a deadline, and 0 past it.
    [[nodiscard]] double seconds_left() const;

    /// A copy whose deadline comes after this fraction of the time that is left. Half of the rest
    /// is added to its grace.
    [[nodiscard]] Control share(double fraction) const;

    /// The same, with this fraction of the fixed work too.
    [[nodiscard]] Control part(double fraction) const;
};

}  // namespace reductio
