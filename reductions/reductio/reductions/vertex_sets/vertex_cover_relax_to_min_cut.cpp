#include "reductio/reductions/vertex_sets/vertex_cover_relax_to_min_cut.hpp"

#include "reductio/reductions/gadgets.hpp"
#include "reductio/reductions/vertex_sets/internal/cover_network.hpp"

namespace reductio {
namespace {

std::optional<Guarantee> doubled(Guarantee guarantee) {
    guarantee.ratio *= 2;
    return guarantee;
}

}  // namespace

Estimate VertexCoverRelaxToMinCut::estimate(const Shape& source) const {
    return {
        .target = gadgets::graph_shape((2 * source.items) + 2, (3 * source.items) + source.entries),
        .ratio = doubled,
        .tightness = 0.35};
}

Reduced<VertexCover, MinCut> VertexCoverRelaxToMinCut::apply(const Source& source) const {
    Law<VertexCover, MinCut> law = Relaxation{.scale = 2};
    law.ratio = doubled;
    return internal::cover_as_cut(source, std::nullopt, law);
}

}  // namespace reductio
