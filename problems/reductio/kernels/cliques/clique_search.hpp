#pragma once

#include <functional>
#include <vector>

#include "reductio/core/rows.hpp"
#include "reductio/core/value.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {

struct FoundClique {
    std::vector<int> members{};
    Value weight = 0;
    /// No clique weighs more. It is `weight` if the search was complete.
    Value bound = 0;
};

/// The heaviest clique that the allowance finds, or `start` if none is heavier. `found` hears of
/// each better weight.
///
/// Vertices are ranked by taking away one of least degree again and again. A clique is its first
/// vertex and some of that one's later neighbours, and in a sparse graph those are few, however
/// large it is. Each such neighbourhood is searched greedily, and then by `StableSearch`.
FoundClique heaviest_clique(const Rows& neighbors, const std::vector<Value>& weights,
                            Allowance& allowance, const std::vector<int>& start = {},
                            const std::function<void(Value)>& found = {});

}  // namespace reductio::internal
