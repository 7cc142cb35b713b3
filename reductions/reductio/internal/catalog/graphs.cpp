#include "reductio/coloring/clique_bound.hpp"
#include "reductio/coloring/local_search.hpp"
#include "reductio/coloring_by_sat.hpp"
#include "reductio/flows/solvers.hpp"
#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/reductions/clique_to_independent_set.hpp"
#include "reductio/reductions/coloring_shrink.hpp"
#include "reductio/reductions/independent_set_shrink.hpp"
#include "reductio/reductions/independent_set_to_clique.hpp"
#include "reductio/reductions/independent_set_to_integer_program.hpp"
#include "reductio/reductions/independent_set_to_vertex_cover.hpp"
#include "reductio/reductions/min_cut_to_max_flow.hpp"
#include "reductio/reductions/vertex_cover_relax_to_min_cut.hpp"
#include "reductio/reductions/vertex_cover_shrink.hpp"
#include "reductio/reductions/vertex_cover_to_independent_set.hpp"
#include "reductio/reductions/vertex_cover_to_min_cut.hpp"
#include "reductio/spanning_tree/kruskal.hpp"
#include "reductio/vertex_sets/branch_and_bound.hpp"
#include "reductio/vertex_sets/clique_prices.hpp"
#include "reductio/vertex_sets/local_search.hpp"

namespace reductio::internal {

void add_graphs(Catalog& catalog) {
    catalog.add(Kruskal{}).add(Preflow{}).add(NetworkSimplex{}).add(MinCutToMaxFlow{});
    catalog.add(VertexCoverToMinCut{}).add(VertexCoverRelaxToMinCut{});

    catalog.add(IndependentSetShrink{}).add(VertexCoverShrink{});
    catalog.add(VertexCoverToIndependentSet{}).add(IndependentSetToVertexCover{});
    catalog.add(CliqueToIndependentSet{}).add(IndependentSetToClique{});
    catalog.add(IndependentSetToIntegerProgram{});
    catalog.add(LocalSearch<IndependentSet>{}).add(CliquePrices{});
    catalog.add(BranchAndBound<IndependentSet>{}).add(BranchAndBound<Clique>{});

    catalog.add(ColoringShrink{}).add(LocalSearch<Coloring>{}).add(CliqueBound{});
    catalog.add(ColoringBySat{});
}

}  // namespace reductio::internal
