#include "reductio/bottleneck/spanning_forest.hpp"
#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/reductions/hypergraph_balancing_to_mm2.hpp"
#include "reductio/reductions/max_cut_to_sm2.hpp"
#include "reductio/reductions/mm2_to_bottleneck_coloring.hpp"
#include "reductio/reductions/mm2_to_mm.hpp"
#include "reductio/reductions/mm_to_mm2.hpp"
#include "reductio/reductions/set_splitting_to_mm2.hpp"
#include "reductio/reductions/set_splitting_to_triples.hpp"
#include "reductio/reductions/sm2_to_max_cut.hpp"
#include "reductio/reductions/sm2_to_max_nae_sat.hpp"
#include "reductio/reductions/sm2_to_sm.hpp"
#include "reductio/reductions/sm_to_sm2.hpp"
#include "reductio/sat/conditional_expectations.hpp"
#include "reductio/sat/nae3_sdp.hpp"
#include "reductio/scheduling/derandomized.hpp"
#include "reductio/scheduling/job_types.hpp"
#include "reductio/scheduling/random_assignment.hpp"

namespace reductio::internal {

void add_paper(Catalog& catalog) {
    catalog.add(SetSplittingToTriples{}).add(SetSplittingToMm2{}).add(HypergraphBalancingToMm2{});
    catalog.add(Mm2ToBottleneckColoring{}).add(SpanningForest{});
    catalog.add(JobTypes<Mm2>{}).add(JobTypes<Sm2>{}).add(JobTypes<Mm>{}).add(JobTypes<Sm>{});
    catalog.add(MaxCutToSm2{}).add(Sm2ToMaxCut{});
    catalog.add(RandomAssignment<Sm2>{}).add(RandomAssignment<Sm>{}).add(Derandomized{});
    catalog.add(Sm2ToMaxNaeSat{}).add(Nae3Sdp{}).add(ConditionalExpectations{});
    catalog.add(Mm2ToMm{}).add(MmToMm2{}).add(Sm2ToSm{}).add(SmToSm2{});
}

}  // namespace reductio::internal
