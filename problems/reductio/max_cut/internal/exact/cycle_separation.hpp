#pragma once

#include <cstddef>

#include "reductio/core/control.hpp"
#include "reductio/max_cut/internal/exact/cycle_graph.hpp"
#include "reductio/max_cut/internal/exact/cycle_point.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal::exact {

struct Separation {
    std::size_t added = 0;
    double seconds = 0;
};

/// Adds odd cycles that `point` violates. They are shortest paths
/// between the two copies of a vertex in the double cover of the graph (Barahona and Mahjoub).
///
/// Each edge is longer by `toll`, which favours short cycles and keeps the searches local. The cut
/// `rounded` violates no cycle, so searches start only where the shares differ from it. They end
/// after an estimated `seconds`.
Separation add_violated_cycles(const CycleGraph& graph, const Assignment& rounded, double toll,
                               CyclePoint& point, Rng& rng, double seconds, const Control& control);

}  // namespace reductio::internal::exact
