#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Theorem 7 and Corollary 2, for `Sm` and `Sm2`: puts each job on a machine drawn uniformly at
/// random. Linear time. The expected sum of makespans on `m` machines is within
/// `m - (m - 1) m! / m^m` of the optimum, which is 3/2 for two. One run promises nothing.
template <class P>
struct RandomAssignment {
    static_assert(P::objective == Combine::sum, "the ratio holds for sums of makespans only");

    using Problem = P;
    static constexpr std::string_view name = "random";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<P> run(const P& instance, const Context<P>& context) const;
};

extern template struct RandomAssignment<Sm2>;
extern template struct RandomAssignment<Sm>;

}  // namespace reductio
