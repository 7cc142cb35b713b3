#pragma once

#include <vector>

#include "reductio/reductions/gadgets.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio::gadgets {

/// `entries`, one a vertex, with 0 for each vertex that has a loop and so is in no independent set.
template <class T>
std::vector<T> without_looped(const IndependentSet& graph, std::vector<T> entries) {
    for (const Edge& edge : graph.edges()) {
        if (edge.u == edge.v) entries[edge.u] = 0;
    }
    return entries;
}

}  // namespace reductio::gadgets
