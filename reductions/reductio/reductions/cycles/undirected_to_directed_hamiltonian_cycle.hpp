#pragma once

#include <utility>
#include <vector>

#include "reductio/cycles/cycles.hpp"
#include "reductio/reductions/gadgets.hpp"

namespace reductio {

/// Each edge becomes two arcs. No cycle of an undirected graph has fewer than three vertices, so a
/// smaller graph gets none. Nearly linear time.
///
/// Law: equisatisfiable.
struct UndirectedToDirectedHamiltonianCycle
    : Between<HamiltonianCycle, DirectedHamiltonianCycle,
              "hamiltonian-cycle-to-directed-hamiltonian-cycle"> {
    Estimate estimate(const Shape& source) const {
        return {.target = gadgets::graph_shape(source.items, 2 * source.groups, source.choices)};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        // The problem evaluates by a copy of its own, so that the verifier has two to compare.
        std::vector<Edge> arcs;
        for (const Edge& edge : source.edges()) {
            if (source.vertex_count() >= 3 && edge.u != edge.v)
                arcs.insert(arcs.end(), {edge, {edge.v, edge.u}});
        }
        return {DirectedHamiltonianCycle{source.vertex_count(), std::move(arcs)}, Equisatisfiable{},
                same_solution, same_solution};
    }
};

}  // namespace reductio
