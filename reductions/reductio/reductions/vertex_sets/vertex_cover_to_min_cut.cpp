#include "reductio/reductions/vertex_sets/vertex_cover_to_min_cut.hpp"

#include <algorithm>
#include <utility>

#include "reductio/kernels/graphs/edge_lists.hpp"
#include "reductio/reductions/gadgets.hpp"
#include "reductio/reductions/vertex_sets/internal/cover_network.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

Refusal VertexCoverToMinCut::refusal(const Source& source) const {
    const bool has_loop =
        std::ranges::any_of(source.edges(), [](const Edge& e) { return e.u == e.v; });
    if (!has_loop && internal::bipartition(source.neighbors())) return std::nullopt;
    return "the graph is not bipartite; vertex-cover-relax-to-min-cut takes any graph";
}

Estimate VertexCoverToMinCut::estimate(const Shape& source) const {
    return {.target = gadgets::graph_shape(source.items + 2, source.items + source.groups),
            .ratio = same_ratio()};
}

Reduced<VertexCover, MinCut> VertexCoverToMinCut::apply(const Source& source) const {
    if (const auto why = refusal(source)) throw NotApplicable{std::string{name}, *why};
    return internal::cover_as_cut(source, internal::bipartition(source.neighbors()),
                                  Affine{.lifted = Fit::no_worse});
}

VertexCover VertexCoverToMinCut::generate(Generator& generator) {
    const VertexCover graph = VertexCover::generate(generator);
    std::vector<Edge> edges = graph.edges();
    std::erase_if(edges, [](const Edge& edge) { return (edge.u + edge.v) % 2 == 0; });
    return {graph.vertex_count(), std::move(edges), graph.weights()};
}

}  // namespace reductio
