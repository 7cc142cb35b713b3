// The verifier's instances are so small that a local search solves them. Here the exact searches
// start from poor solutions, so that a wrong cut would lose the optimum.

#include <algorithm>
#include <numeric>

#include "reductio/bin_packing/column_generation.hpp"
#include "reductio/bin_packing/first_fit_decreasing.hpp"
#include "reductio/reductions/bin_packing/bin_packing_to_vector_scheduling.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/solve.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/solvers/packing_by_scheduling.hpp"
#include "support/catch.hpp"

using namespace reductio;

TEST_CASE("Bins are packed and bounded beyond first fit") {
    CHECK_THAT(
        verify(BinPackingToVectorScheduling{}, {.instances = 200, .largest = 33, .effort = 0.1}),
        Passes());

    // Johnson's instance, on which first fit decreasing needs 11/9 of the optimum.
    std::vector<Value> sizes(6, 51);
    sizes.insert(sizes.end(), 6, 27);
    sizes.insert(sizes.end(), 6, 26);
    sizes.insert(sizes.end(), 12, 23);
    const BinPacking johnson{sizes, 100};
    CHECK(solve(johnson, FirstFitDecreasing{}).value == 11);
    CHECK(solve(johnson, ColumnGeneration{}).value == 9);
    CHECK(solve(johnson, LocalSearch<BinPacking>{}).value == 9);

    // Two to a bin, though the volume would allow more.
    const BinPacking thirds{std::vector<Value>(30, 34), 100};
    CHECK(solve(thirds, FirstFitDecreasing{}).bound == 11);
    CHECK(solve(thirds, ColumnGeneration{}).bound == 15);

    Rng rng{7};
    for (int round = 0; round < 12; ++round) {
        sizes.resize(8);
        for (Value& size : sizes) size = 20 + rng.below(35);
        const BinPacking instance{sizes, 100};
        CHECK(solve(instance, BranchAndBound<BinPacking>{}).bound ==
              solve(instance, BruteForce<BinPacking>{}).value);
    }
}
