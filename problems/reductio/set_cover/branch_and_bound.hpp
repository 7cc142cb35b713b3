#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/set_cover/set_cover.hpp"

namespace reductio {

/// An exact search on the bound from element prices, which are tuned in floating point and
/// evaluated in integers. A set whose reduced cost would lift the bound to the best cover is fixed,
/// and the search branches on a set that the relaxation is in doubt about. Best first while 200 MB
/// last, then depth first.
template <>
struct BranchAndBound<SetCover> {
    using Problem = SetCover;
    static constexpr std::string_view name = "branch-and-bound";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
