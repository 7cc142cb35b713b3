#include "reductio/hypergraph/local_search.hpp"
#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/reductions/hypergraph_balancing_to_sat.hpp"
#include "reductio/reductions/max_cut_to_max_nae_sat.hpp"
#include "reductio/reductions/max_nae_sat_to_max_cut.hpp"
#include "reductio/reductions/nae_sat_to_sat.hpp"
#include "reductio/reductions/nae_sat_to_set_splitting.hpp"
#include "reductio/reductions/sat_to_nae_sat.hpp"
#include "reductio/reductions/set_splitting_to_max_nae_sat.hpp"
#include "reductio/reductions/set_splitting_to_sat.hpp"
#include "reductio/sat/branch_and_bound.hpp"
#include "reductio/sat/cadical.hpp"
#include "reductio/sat/core_guided.hpp"
#include "reductio/sat/local_search.hpp"

namespace reductio::internal {

void add_logic(Catalog& catalog) {
    catalog.add(SatToNaeSat{}).add(NaeSatToSetSplitting{}).add(SetSplittingToMaxNaeSat{});
    catalog.add(MaxNaeSatToMaxCut{}).add(MaxCutToMaxNaeSat{});
    catalog.add(NaeSatToSat{}).add(SetSplittingToSat{}).add(HypergraphBalancingToSat{});
    catalog.add(Cadical{}).add(BranchAndBound<MaxNaeSat>{}).add(CoreGuided{});
    catalog.add(LocalSearch<Sat>{}).add(LocalSearch<NaeSat>{}).add(LocalSearch<MaxNaeSat>{});
    catalog.add(LocalSearch<SetSplitting>{}).add(LocalSearch<HypergraphBalancing>{});
}

}  // namespace reductio::internal
