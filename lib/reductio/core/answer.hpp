#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>
#include <string_view>
#include <type_traits>

#include "reductio/core/guarantee.hpp"
#include "reductio/core/step.hpp"

namespace reductio {

/// The best value and bound so far.
template <class P>
struct Progress {
    double seconds = 0;
    std::optional<ValueOf<P>> value{};
    std::optional<ValueOf<P>> bound{};
};

/// The options of `solve`, for designated initialisers: `{.time_limit = 2s, .seed = 7}`.
template <class P>
struct Options {
    /// With a limit, solvers keep improving until then or until the answer is proven. Without one
    /// they do a fixed amount of work, and a seed gives one answer on any number of threads.
    std::optional<std::chrono::duration<double>> time_limit{};
    /// A stop request ends the run with the best answer so far.
    std::stop_token stop{};
    /// 0 uses every core.
    int threads = 0;
    std::uint64_t seed = 1;
    /// The accuracy asked of approximation schemes; positive.
    double epsilon = 0.1;
    /// Go on until the answer is proven or the limit is reached.
    bool exact = false;
    /// Test each step's law on this instance, and throw `Unsound` if one fails.
    bool checked = false;
    /// A feasible solution. The answer is never worse.
    std::optional<typename P::Solution> start{};
    /// Called when the value or the bound improves; one call at a time, from any thread.
    std::function<void(const Progress<P>&)> progress{};
};

enum class Status {
    optimal,     ///< the bound meets the value
    feasible,    ///< there is a solution, not proven optimal
    infeasible,  ///< proven to have no feasible solution
    yes,         ///< the solution is a witness
    no,          ///< proven to have no witness
    unknown,     ///< no solution was found, and none was ruled out
    unbounded,   ///< the solution shows that there are ever better ones
};

[[nodiscard]] std::string_view to_string(Status status);

namespace detail {
template <class P>
concept AlwaysSolvable = HasSense<P> && P::sense != Sense::decide && !Constrained<P>;
template <class P, class T>
using OptionalUnlessSolvable = std::conditional_t<AlwaysSolvable<P>, T, std::optional<T>>;
}  // namespace detail

/// The result of `solve`. For yes/no and constrained problems, `solution` and `value` are
/// `std::optional`; for all others they are plain and always there.
template <class P>
struct Answer {
    detail::OptionalUnlessSolvable<P, typename P::Solution> solution;
    /// Recomputed on the instance that was given.
    detail::OptionalUnlessSolvable<P, ValueOf<P>> value;
    /// A proven bound on the optimum.
    std::optional<ValueOf<P>> bound{};
    Status status = Status::unknown;
    /// The ratio that the chain promises.
    std::optional<Guarantee> guarantee{};
    std::optional<Certificate> certificate{};
    Trace trace{};
    double seconds = 0;
    /// A bound on the word of an outside solver. It has no part in `status`.
    std::optional<ValueOf<P>> claimed_bound{};
};

}  // namespace reductio
