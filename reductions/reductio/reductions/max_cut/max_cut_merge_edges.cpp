#include "reductio/reductions/max_cut/max_cut_merge_edges.hpp"

#include "reductio/max_cut/internal/simple_graph.hpp"

namespace reductio {

Estimate MaxCutMergeEdges::estimate(const Shape& source) const {
    return {.target = source, .ratio = same_ratio(), .presolve = true};
}

Reduced<MaxCut, MaxCut> MaxCutMergeEdges::apply(const MaxCut& source) const {
    return {internal::simple_graph(source), Affine{}, same_solution, same_solution};
}

}  // namespace reductio
