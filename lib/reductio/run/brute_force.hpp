#pragma once

#include <string_view>

#include "reductio/any/any_solver.hpp"

namespace reductio {

namespace detail {
Forecast brute_force_forecast(const Shape& shape);
Forecast brute_force_forecast(const AnyInstance& instance);
Outcome<AnyInstance> brute_force(const AnyInstance& instance, const Context<AnyInstance>& context);
/// `BruteForce`, whose `type` is given if it has one, with nothing to compile for the problem.
AnySolver brute_force_solver(ProblemType problem, const std::type_info* type = nullptr);
}  // namespace detail

/// Evaluates every candidate of the instance's `solutions()`: exact, and exponential. Declines more
/// than 2^26 candidates, unless it is given a time limit or asked to be exact.
template <class P>
struct BruteForce {
    using Problem = P;
    static constexpr std::string_view name = "brute-force";

    [[nodiscard]] Forecast forecast(const Shape& shape) const {
        return detail::brute_force_forecast(shape);
    }

    [[nodiscard]] Forecast forecast(const P& instance) const {
        return detail::brute_force_forecast(detail::borrow(instance));
    }

    [[nodiscard]] Outcome<P> run(const P& instance, const Context<P>& context) const {
        static_assert(detail::HasSolutions<P>,
                      "brute force needs: Space<Solution> solutions() const");
        return detail::convert_outcome<P>(detail::brute_force(
            detail::borrow(instance), detail::convert_context<AnyInstance>(context)));
    }
};

}  // namespace reductio
