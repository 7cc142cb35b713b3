#include "reductio/clause_learning.hpp"
#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/reductions/drop_dominated_scenarios.hpp"
#include "reductio/reductions/mm_to_vector_scheduling.hpp"
#include "reductio/scheduling/local_search.hpp"
#include "reductio/vector_scheduling/bin_completion.hpp"
#include "reductio/vector_scheduling/local_search.hpp"
#include "reductio/vector_scheduling/vector_potential.hpp"
#include "reductio/vector_scheduling/vector_ptas.hpp"

namespace reductio::internal {

void add_maxima(Catalog& catalog) {
    catalog.add(DropDominatedScenarios<Mm2>{}).add(DropDominatedScenarios<Mm>{});
    catalog.add(LocalSearch<Mm2>{}).add(LocalSearch<Mm>{}).add(LocalSearch<VectorScheduling>{});
    catalog.add(ClauseLearning<Mm2>{})
        .add(ClauseLearning<Mm>{})
        .add(ClauseLearning<VectorScheduling>{});
    catalog.add(BinCompletion{});
    catalog.add(MmToVectorScheduling{}).add(VectorPtas{}).add(VectorPotential{});
}

}  // namespace reductio::internal
