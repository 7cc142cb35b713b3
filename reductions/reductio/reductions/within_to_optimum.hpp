#pragma once

#include <string_view>

#include "reductio/run/series.hpp"

namespace reductio {

/// Answers the yes/no form of any optimisation problem, as Karp states his, by optimising. In a
/// catalogue it gives `Within<P>` every route of `P`.
///
/// Law: yes if a solution reaches the limit.
template <class P>
struct WithinToOptimum {
    using Source = Within<P>;
    using Target = P;
    static constexpr std::string_view name = detail::suffixed<Within<P>, "-to-optimum">;

    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        return {source.instance, Threshold{source.limit}, same_solution, same_solution};
    }
};

}  // namespace reductio
