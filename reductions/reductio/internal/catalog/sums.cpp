#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/reductions/compact_scenarios.hpp"
#include "reductio/reductions/sm2_relax_to_max_cut.hpp"
#include "reductio/scheduling/branch_and_bound.hpp"
#include "reductio/scheduling/local_search.hpp"
#include "reductio/scheduling/semidefinite_bound.hpp"

namespace reductio::internal {

void add_sums(Catalog& catalog) {
    catalog.add(CompactScenarios<Mm2>{}).add(CompactScenarios<Mm>{});
    catalog.add(CompactScenarios<Sm2>{}).add(CompactScenarios<Sm>{});
    catalog.add(Sm2RelaxToMaxCut{});
    catalog.add(LocalSearch<Sm2>{}).add(LocalSearch<Sm>{});
    catalog.add(BranchAndBound<Sm2>{}).add(SemidefiniteBound{});
}

}  // namespace reductio::internal
