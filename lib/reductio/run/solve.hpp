#pragma once

#include <type_traits>
#include <utility>

#include "reductio/any/any_reduction.hpp"
#include "reductio/any/any_solver.hpp"
#include "reductio/core/answer.hpp"

namespace reductio {

/// Runs a solver chosen at run time.
[[nodiscard]] Answer<AnyInstance> solve(const AnyInstance& instance, const AnySolver& solver,
                                        const Options<AnyInstance>& options = {});

namespace detail {

template <class P>
Options<AnyInstance> erase_options(const Options<P>& options) {
    Options<AnyInstance> erased{.time_limit = options.time_limit,
                                .stop = options.stop,
                                .threads = options.threads,
                                .seed = options.seed,
                                .epsilon = options.epsilon,
                                .exact = options.exact,
                                .checked = options.checked,
                                .start = convert_optional<AnySolution>(options.start)};
    if (options.progress) {
        erased.progress = [progress = options.progress](const Progress<AnyInstance>& now) {
            progress({now.seconds, convert_optional<ValueOf<P>>(now.value),
                      convert_optional<ValueOf<P>>(now.bound)});
        };
    }
    return erased;
}

template <class P>
Answer<P> restore_answer(Answer<AnyInstance> erased) {
    const auto plain = [](auto maybe) {
        if constexpr (AlwaysSolvable<P>) {
            if (!maybe) throw Error{"the solver returned no solution"};
            return std::move(*maybe);
        } else {
            return maybe;
        }
    };
    return {plain(convert_optional<typename P::Solution>(erased.solution)),
            plain(convert_optional<ValueOf<P>>(erased.value)),
            convert_optional<ValueOf<P>>(erased.bound),
            erased.status,
            erased.guarantee,
            std::move(erased.certificate),
            std::move(erased.trace),
            erased.seconds,
            convert_optional<ValueOf<P>>(erased.claimed_bound)};
}

/// Naming this type puts both problems in the first line of the compiler's message.
template <class Given, class Expected>
struct StepsMustFit : std::is_same<Given, Expected> {
    static_assert(std::is_same_v<Given, Expected>,
                  "the steps do not fit: the first problem named above is given to a step that "
                  "expects the second");
};

}  // namespace detail

/// Runs `solver`, which may be a chain, and recomputes the value on `instance`.
/// Throws `NotApplicable` if a step declines, and `Unsound` if one is caught in a false claim.
template <class P, detail::HasProblem S>
[[nodiscard]] Answer<P> solve(const P& instance, const S& solver,
                              const std::type_identity_t<Options<P>>& options = {}) {
    static_assert(detail::StepsMustFit<P, typename S::Problem>::value);
    return detail::restore_answer<P>(
        solve(detail::borrow(instance), AnySolver{solver}, detail::erase_options(options)));
}

/// Builds the target of `instance`. Throws `NotApplicable` if a step declines it or estimates its
/// target above `max_target_size`. `lift` and `embed` throw `InvalidSolution` on a malformed one.
template <class P, detail::HasEnds R>
[[nodiscard]] Reduced<P, typename R::Target> reduce(const P& instance, const R& reduction) {
    static_assert(detail::StepsMustFit<P, typename R::Source>::value);
    return detail::Erasure::restore<P, typename R::Target>(
        reduce(AnyInstance{instance}, AnyReduction{reduction}));
}

}  // namespace reductio
