#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/reductions/clique_cover_steps.hpp"
#include "reductio/reductions/cycle_steps.hpp"
#include "reductio/reductions/number_steps.hpp"
#include "reductio/reductions/sat_gadgets.hpp"
#include "reductio/reductions/set_system_steps.hpp"

namespace reductio::internal {

void add_karp(Catalog& catalog) {
    catalog.add(SatTo3Sat{});
    catalog.add(SatToIndependentSet{});
    catalog.add(SatToColoring{});
    catalog.add(SatToExactCover{});
    catalog.add(SatToDirectedHamiltonianCycle{});
    catalog.add(SatToSubsetSum{});
    catalog.add(IndependentSetToSetPacking{});
    catalog.add(VertexCoverToHittingSet{});
    catalog.add(HittingSetToSetCover{});
    catalog.add(SetCoverToSteinerTree{});
    catalog.add(ExactCoverToThreeDMatching{});
    catalog.add(ThreeDMatchingToExactCover{});
    catalog.add(SetPackingToIntegerProgram{});
    catalog.add(ExactCoverToIntegerProgram{});
    catalog.add(VertexCoverToFeedbackVertexSet{});
    catalog.add(FeedbackVertexSetToFeedbackArcSet{});
    catalog.add(FeedbackVertexSetToIntegerProgram{});
    catalog.add(FeedbackArcSetToIntegerProgram{});
    catalog.add(DirectedToUndirectedHamiltonianCycle{});
    catalog.add(UndirectedToDirectedHamiltonianCycle{});
    catalog.add(HamiltonianCycleToTsp{});
    catalog.add(DirectedHamiltonianCycleToIntegerProgram{});
    catalog.add(SubsetSumToPartition{});
    catalog.add(PartitionToSubsetSum{});
    catalog.add(SubsetSumToKnapsack{});
    catalog.add(SubsetSumToJobSequencing{});
    catalog.add(PartitionToBinPacking{});
    catalog.add(SubsetSumToIntegerProgram{});
    catalog.add(JobSequencingToIntegerProgram{});
    catalog.add(ColoringToCliqueCover{});
    catalog.add(CliqueCoverToColoring{});
    catalog.add(ColoringToIntegerProgram{});
}

}  // namespace reductio::internal
