// The one list of what is built in. A step brings its problems with it.

#include "reductio/standard_catalog.hpp"

#include <reductio/all.hpp>

#include "reductio/provers/internal/provers.hpp"

namespace reductio {
namespace {

/// By family: the reductions from its problems, the chains that have a name, and its solvers.
Catalog built_in_steps() {
    Catalog catalog;
    // allocation
    catalog.add(AllocationToSm{}).add(AllocationToMm{}).add(AllocationToVectorScheduling{});
    catalog.add(AllocationMergeGroups{}).add(AllocationToIntegerProgram{});
    catalog.add(LocalSearch<Allocation>{}).add(AllocationBound{}).add(BranchAndBound<Allocation>{});

    // bin_packing
    catalog.add(BinPackingToIntegerProgram{});
    catalog.add(FirstFitDecreasing{}).add(ColumnGeneration{});
    catalog.add(LocalSearch<BinPacking>{}).add(BranchAndBound<BinPacking>{});

    // bottleneck, matching and spanning_tree
    catalog.add(SpanningForest{}).add(BlossomMatching{}).add(Kruskal{});

    // clique_cover
    catalog.add(CliqueCoverToColoring{}).add(CliqueCoverToIntegerProgram{});

    // coloring
    catalog.add(ColoringShrink{}).add(ColoringToCliqueCover{}).add(ColoringToIntegerProgram{});
    catalog.add(LocalSearch<Coloring>{}).add(CliqueBound{}).add(ColoringBySat{});

    // cycles
    catalog.add(FeedbackVertexSetToFeedbackArcSet{});
    catalog.add(FeedbackVertexSetToIntegerProgram{}).add(FeedbackArcSetToIntegerProgram{});
    catalog.add(DirectedToUndirectedHamiltonianCycle{}).add(UndirectedToDirectedHamiltonianCycle{});
    catalog.add(HamiltonianCycleToTsp{}).add(DirectedHamiltonianCycleToIntegerProgram{});
    catalog.add(
        "hamiltonian-cycle-to-integer-program",
        UndirectedToDirectedHamiltonianCycle{} | DirectedHamiltonianCycleToIntegerProgram{});

    // flows
    catalog.add(MinCutToMaxFlow{});
    catalog.add(Preflow{}).add(NetworkSimplex{});

    // hypergraph
    catalog.add(SetSplittingToTriples{}).add(SetSplittingToMm2{});
    catalog.add(SetSplittingToSat{}).add(SetSplittingToMaxNaeSat{});
    catalog.add(HypergraphBalancingToMm2{}).add(HypergraphBalancingToSat{});
    catalog.add(LocalSearch<SetSplitting>{}).add(LocalSearch<HypergraphBalancing>{});

    // integer_program
    catalog.add(IntegerProgramShrink{}).add(IntegerProgramMergeCliques{});
    catalog.add(IntegerProgramToKnapsack{}).add(IntegerProgramToQubo{});
    catalog.add(MixedProgramToIntegerProgram{}).add(MixedMip{});
    catalog.add(IntegerProgramToMaxSat{}).add(ClauseProgramToMaxSat{});
    catalog.add(IntegerSearch{}).add(Mip{});

    // knapsack
    catalog.add(KnapsackRoundProfits{}).add(KnapsackToIntegerProgram{});
    catalog.add(ExpandingCore{});

    // max_cut. The planner presolves in name order, which is the order here.
    catalog.add(MaxCutMergeEdges{}).add(MaxCutShrink{}).add(MaxCutSplitBlocks{});
    catalog.add(MaxCutToMatching{}).add(MaxCutToSm2{}).add(MaxCutToMaxNaeSat{});
    catalog.add(MaxCutToQubo{}).add(MaxCutToIsing{});
    catalog.add("max-cut-to-integer-program", MaxCutToMaxNaeSat{} | MaxNaeSatToIntegerProgram{});
    catalog.add("planar-matching", MaxCutToMatching{} | BlossomMatching{});
    catalog.add(GoemansWilliamson{}).add(TwoColoring{});
    catalog.add(LocalSearch<MaxCut>{}).add(BranchAndBound<MaxCut>{});

    // numbers
    catalog.add(SubsetSumToPartition{}).add(SubsetSumToKnapsack{});
    catalog.add(SubsetSumToJobSequencing{}).add(SubsetSumToIntegerProgram{});
    catalog.add(PartitionToSubsetSum{}).add(PartitionToBinPacking{});
    catalog.add(JobSequencingToIntegerProgram{});
    catalog.add("partition-to-integer-program",
                PartitionToSubsetSum{} | SubsetSumToIntegerProgram{});

    // qubo
    catalog.add(QuboToMaxCut{}).add(QuboToIsing{}).add(QuboToMaxSat{});
    catalog.add(QuboToMinCut{}).add(QuboRelaxToMinCut{});
    catalog.add(IsingToMaxCut{}).add(IsingToQubo{});
    catalog.add(TabuSearch{});

    // sat
    catalog.add(SatTo3Sat{}).add(SatToNaeSat{}).add(SatToMaxSat{});
    catalog.add(SatToIndependentSet{}).add(SatToColoring{}).add(SatToExactCover{});
    catalog.add(SatToDirectedHamiltonianCycle{}).add(SatToSubsetSum{});
    catalog.add(NaeSatToSat{}).add(NaeSatToSetSplitting{});
    catalog.add(MaxNaeSatToMaxCut{}).add(MaxNaeSatToMaxSat{}).add(MaxNaeSatToIntegerProgram{});
    catalog.add(MaxSatToQubo{}).add(MaxSatToIntegerProgram{});
    catalog.add(Cadical{}).add(StrongComponents{});
    catalog.add(LocalSearch<Sat>{}).add(LocalSearch<NaeSat>{});
    catalog.add(Nae3Sdp{}).add(ConditionalExpectations{}).add(BranchAndBound<MaxNaeSat>{});
    catalog.add(LocalSearch<MaxNaeSat>{}).add(CoreGuided{});
    catalog.add(LocalSearch<MaxSat>{}).add(CoreGuidedMaxSat{});

    // scheduling: the sum of makespans
    catalog.add(CompactScenarios<Sm2>{}).add(CompactScenarios<Sm>{}).add(Sm2ToSm{}).add(SmToSm2{});
    catalog.add(Sm2ToMaxCut{}).add(Sm2RelaxToMaxCut{}).add(Sm2ToMaxNaeSat{});
    catalog.add(SmToIntegerProgram{});
    catalog.add("sm2-to-integer-program", Sm2ToSm{} | SmToIntegerProgram{});
    catalog.add(RandomAssignment<Sm2>{}).add(RandomAssignment<Sm>{}).add(Derandomized{});
    catalog.add(JobTypes<Sm2>{}).add(JobTypes<Sm>{});
    catalog.add(LocalSearch<Sm2>{}).add(LocalSearch<Sm>{});
    catalog.add(BranchAndBound<Sm2>{}).add(SemidefiniteBound{});

    // scheduling: the largest makespan
    catalog.add(CompactScenarios<Mm2>{}).add(CompactScenarios<Mm>{}).add(Mm2ToMm{}).add(MmToMm2{});
    catalog.add(DropDominatedScenarios<Mm2>{}).add(DropDominatedScenarios<Mm>{});
    catalog.add(Mm2ToBottleneckColoring{}).add(MmToVectorScheduling{}).add(MmToIntegerProgram{});
    catalog.add("mm2-to-integer-program", Mm2ToMm{} | MmToIntegerProgram{});
    catalog.add(JobTypes<Mm2>{}).add(JobTypes<Mm>{});
    catalog.add(LocalSearch<Mm2>{}).add(LocalSearch<Mm>{});
    catalog.add(ClauseLearning<Mm2>{}).add(ClauseLearning<Mm>{});

    // set_cover
    catalog.add(SetCoverToIntegerProgram{}).add(SetCoverToSteinerTree{});
    catalog.add(GreedyCover{});
    catalog.add(LocalSearch<SetCover>{}).add(BranchAndBound<SetCover>{});

    // set_systems
    catalog.add(HittingSetToSetCover{}).add(SetPackingToIntegerProgram{});
    catalog.add(ExactCoverToThreeDMatching{}).add(ExactCoverToIntegerProgram{});
    catalog.add(ThreeDMatchingToExactCover{});
    catalog.add("hitting-set-to-integer-program",
                HittingSetToSetCover{} | SetCoverToIntegerProgram{});
    catalog.add("3d-matching-to-integer-program",
                ThreeDMatchingToExactCover{} | ExactCoverToIntegerProgram{});

    // steiner_tree
    catalog.add(SteinerTreeToSpanningTree{}).add(SteinerTreeToIntegerProgram{});
    catalog.add(LocalSearch<SteinerTree>{}).add(DualAscent{});
    catalog.add(BranchAndBound<SteinerTree>{}).add(DreyfusWagner{});

    // tsp
    catalog.add(TspToSpanningTree{}).add(TspToPerfectMatching{}).add(TspToIntegerProgram{});
    catalog.add(LocalSearch<Tsp>{}).add(HeldKarp{}).add(BranchAndBound<Tsp>{});

    // vector_scheduling
    catalog.add(VectorSchedulingToIntegerProgram{});
    catalog.add(VectorPtas{}).add(VectorPotential{}).add(BinCompletion{});
    catalog.add(LocalSearch<VectorScheduling>{}).add(ClauseLearning<VectorScheduling>{});

    // vertex_sets
    catalog.add(IndependentSetShrink{}).add(VertexCoverShrink{});
    catalog.add(IndependentSetToVertexCover{}).add(VertexCoverToIndependentSet{});
    catalog.add(IndependentSetToClique{}).add(CliqueToIndependentSet{});
    catalog.add(IndependentSetToSetPacking{}).add(IndependentSetToIntegerProgram{});
    catalog.add(VertexCoverToMinCut{}).add(VertexCoverRelaxToMinCut{});
    catalog.add(VertexCoverToHittingSet{}).add(VertexCoverToFeedbackVertexSet{});
    catalog.add(LocalSearch<IndependentSet>{}).add(CliquePrices{});
    catalog.add(BranchAndBound<IndependentSet>{}).add(BranchAndBound<Clique>{});

    internal::add_makespan_provers(catalog);
    internal::add_cut_provers(catalog);
    internal::add_dual_provers(catalog);
    internal::add_drat_prover(catalog);
    internal::add_vipr_prover(catalog);
    return catalog;
}

}  // namespace

const Catalog& standard_catalog() {
    static const Catalog standard = built_in_steps();
    return standard;
}

}  // namespace reductio
