#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/matching/blossom_matching.hpp"
#include "reductio/max_cut/branch_and_bound.hpp"
#include "reductio/max_cut/goemans_williamson.hpp"
#include "reductio/max_cut/local_search.hpp"
#include "reductio/max_cut/two_coloring.hpp"
#include "reductio/planar_matching.hpp"
#include "reductio/reductions/max_cut_merge_edges.hpp"
#include "reductio/reductions/max_cut_shrink.hpp"
#include "reductio/reductions/max_cut_split_blocks.hpp"
#include "reductio/reductions/max_cut_to_matching.hpp"

namespace reductio::internal {

void add_max_cut(Catalog& catalog) {
    // The planner presolves in name order, which is the order here.
    catalog.add(MaxCutMergeEdges{}).add(MaxCutShrink{}).add(MaxCutSplitBlocks{});
    catalog.add(MaxCutToMatching{}).add(BlossomMatching{}).add(PlanarMatching{});
    catalog.add(GoemansWilliamson{}).add(LocalSearch<MaxCut>{});
    catalog.add(TwoColoring{}).add(BranchAndBound<MaxCut>{});
}

}  // namespace reductio::internal
