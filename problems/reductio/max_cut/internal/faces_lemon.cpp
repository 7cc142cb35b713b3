#include <lemon/planarity.h>

#include "reductio/kernels/graphs/polled_graph.hpp"
#include "reductio/max_cut/internal/faces.hpp"

namespace reductio::internal {

Faces trace_faces(int vertices, const std::vector<std::pair<int, int>>& ends,
                  const std::function<bool()>& stopped) {
    if (ends.empty()) return {};
    const PolledGraph graph{vertices, ends, stopped};
    lemon::PlanarEmbedding<PolledGraph> embedding{graph};
    try {
        if (!embedding.run(/*kuratowski=*/false)) return {Faces::Verdict::not_planar};
    } catch (const PolledGraph::Interrupted&) {
        return {Faces::Verdict::stopped};
    }
    std::vector<int> next(2 * ends.size());
    for (PolledGraph::ArcIt arc{graph}; arc != lemon::INVALID; ++arc) {
        next[PolledGraph::id(arc)] = PolledGraph::id(embedding.next(graph.oppositeArc(arc)));
    }
    return {Faces::Verdict::planar, std::move(next)};
}

}  // namespace reductio::internal
