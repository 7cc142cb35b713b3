// The verifier's instances are so small that a local search solves them. Here the exact searches
// start from poor solutions, so that a wrong cut would lose the optimum.

#include <algorithm>
#include <numeric>

#include "reductio/knapsack/expanding_core.hpp"
#include "reductio/reductions/knapsack/knapsack_round_profits.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/run/solve.hpp"
#include "reductio/search/rng.hpp"
#include "support/catch.hpp"

using namespace reductio;

TEST_CASE("Rounded profits keep all but epsilon, with a small optimum") {
    Rng rng{6};
    std::vector<Value> weights(200);
    for (Value& weight : weights) weight = 1 + rng.below(Value{1} << 50);
    const Knapsack instance{weights, weights, Value{20} << 50};
    const auto answer =
        solve(instance, KnapsackRoundProfits{} | ExpandingCore{}, {.epsilon = 0.01});
    CHECK(answer.guarantee->ratio >= 0.99);
    CHECK(*answer.value >= 0.99 * instance.capacity());
    CHECK(*answer.bound <= 1.01 * instance.capacity());
}
