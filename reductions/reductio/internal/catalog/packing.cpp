#include "reductio/bin_packing/column_generation.hpp"
#include "reductio/bin_packing/first_fit_decreasing.hpp"
#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/knapsack/expanding_core.hpp"
#include "reductio/packing_by_scheduling.hpp"
#include "reductio/reductions/bin_packing_to_integer_program.hpp"
#include "reductio/reductions/knapsack_round_profits.hpp"
#include "reductio/reductions/knapsack_to_integer_program.hpp"
#include "reductio/reductions/set_cover_to_integer_program.hpp"
#include "reductio/set_cover/branch_and_bound.hpp"
#include "reductio/set_cover/greedy_cover.hpp"
#include "reductio/set_cover/local_search.hpp"

namespace reductio::internal {

void add_packing(Catalog& catalog) {
    catalog.add(ExpandingCore{}).add(KnapsackRoundProfits{}).add(KnapsackToIntegerProgram{});
    catalog.add(FirstFitDecreasing{}).add(ColumnGeneration{}).add(BinPackingToIntegerProgram{});
    catalog.add(LocalSearch<BinPacking>{}).add(BranchAndBound<BinPacking>{});
    catalog.add(GreedyCover{}).add(SetCoverToIntegerProgram{});
    catalog.add(LocalSearch<SetCover>{}).add(BranchAndBound<SetCover>{});
}

}  // namespace reductio::internal
