#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/reductions/steiner_tree_to_integer_program.hpp"
#include "reductio/reductions/steiner_tree_to_spanning_tree.hpp"
#include "reductio/reductions/tsp_to_integer_program.hpp"
#include "reductio/reductions/tsp_to_perfect_matching.hpp"
#include "reductio/reductions/tsp_to_spanning_tree.hpp"
#include "reductio/steiner_tree/branch_and_bound.hpp"
#include "reductio/steiner_tree/dreyfus_wagner.hpp"
#include "reductio/steiner_tree/dual_ascent.hpp"
#include "reductio/steiner_tree/local_search.hpp"
#include "reductio/tsp/branch_and_bound.hpp"
#include "reductio/tsp/held_karp.hpp"
#include "reductio/tsp/local_search.hpp"

namespace reductio::internal {

void add_routing(Catalog& catalog) {
    catalog.add(TspToSpanningTree{}).add(TspToPerfectMatching{}).add(TspToIntegerProgram{});
    catalog.add(LocalSearch<Tsp>{}).add(HeldKarp{}).add(BranchAndBound<Tsp>{});
    catalog.add(SteinerTreeToSpanningTree{}).add(SteinerTreeToIntegerProgram{});
    catalog.add(LocalSearch<SteinerTree>{}).add(DualAscent{});
    catalog.add(BranchAndBound<SteinerTree>{}).add(DreyfusWagner{});
}

}  // namespace reductio::internal
