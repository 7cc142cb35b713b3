#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/cycles/cycles.hpp"
#include "reductio/reductions/gadgets.hpp"

namespace reductio {

/// Each vertex becomes a path of entrance, middle and exit, and an arc joins an exit to an entrance
/// (Karp, who credits Tarjan). A cycle must pass through each middle, so it takes all paths in one
/// direction. Nearly linear time.
///
/// Law: equisatisfiable.
struct DirectedToUndirectedHamiltonianCycle
    : Between<DirectedHamiltonianCycle, HamiltonianCycle,
              "directed-hamiltonian-cycle-to-hamiltonian-cycle"> {
    Estimate estimate(const Shape& source) const {
        return {.target = gadgets::graph_shape(3 * source.items, 2 * source.items + source.groups,
                                               3 * source.choices)};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        // The entrance, middle and exit of `v` are `3 * v` and the two after it.
        const auto n = static_cast<int>(source.vertex_count());
        std::vector<Edge> edges;
        for (int v = 0; v < n; ++v)
            edges.insert(edges.end(), {{3 * v, 3 * v + 1}, {3 * v + 1, 3 * v + 2}});
        for (const Edge& arc : source.arcs()) edges.push_back({3 * arc.u + 2, 3 * arc.v});
        const auto lift = [](std::vector<int> cycle) {
            const std::vector<int> places = gadgets::places_in(cycle, cycle.size());
            if (!cycle.empty() && cycle[(places[0] + 1) % cycle.size()] != 1)
                std::ranges::reverse(cycle);
            std::erase_if(cycle, [](int vertex) { return vertex % 3 != 1; });
            for (int& middle : cycle) middle /= 3;
            return cycle;
        };
        const auto embed = [](const std::vector<int>& order) {
            std::vector<int> cycle;
            for (const int v : order) cycle.insert(cycle.end(), {3 * v, 3 * v + 1, 3 * v + 2});
            return cycle;
        };
        return {HamiltonianCycle(3 * n, std::move(edges)), Equisatisfiable{}, lift, embed};
    }
};

}  // namespace reductio
