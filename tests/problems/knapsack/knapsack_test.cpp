#include <algorithm>
#include <numeric>

#include "reductio/knapsack/expanding_core.hpp"
#include "reductio/run/solve.hpp"
#include "reductio/search/rng.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

/// Pisinger's classes: uncorrelated, strongly and inversely correlated, and subset sum.
Knapsack drawn(Rng& rng, int kind, int items, Value range) {
    std::vector<Value> profits;
    std::vector<Value> weights;
    for (int i = 0; i < items; ++i) {
        const Value base = 1 + rng.below(range);
        profits.push_back(kind == 0 ? 1 + rng.below(range) : base + (kind == 1 ? range / 10 : 0));
        weights.push_back(base + (kind == 2 ? range / 10 : 0));
    }
    return {profits, weights, std::reduce(weights.begin(), weights.end()) / (2 + rng.below(5))};
}

Value by_table(const Knapsack& instance) {
    std::vector<Value> table(instance.capacity() + 1);
    Value* const best = table.data();
    for (std::size_t i = 0; i < instance.item_count(); ++i) {
        const Value weight = instance.weights()[i];
        const Value profit = instance.profits()[i];
        for (Value room = instance.capacity(); room >= weight; --room) {
            if (best[room - weight] + profit > best[room])
                best[room] = best[room - weight] + profit;
        }
    }
    return table.back();
}

}  // namespace

TEST_CASE("The expanding core agrees with Bellman's table on every class") {
    Rng rng{1};
    for (int round = 0; round < 120; ++round) {
        const Knapsack instance = drawn(rng, round % 4, 20 + rng.below(150), 300);
        const auto answer = solve(instance, ExpandingCore{});
        CHECK(answer.status == Status::optimal);
        CHECK(answer.value == by_table(instance));
    }
}

TEST_CASE("Large correlated knapsacks are proven at standard effort") {
    Rng rng{2};
    for (int kind = 0; kind < 4; ++kind) {
        CHECK(solve(drawn(rng, kind, 10'000, 10'000), ExpandingCore{}).status == Status::optimal);
    }
}

TEST_CASE("A planted subset sum is found where the states outgrow their memory") {
    Rng rng{3};
    std::vector<Value> weights(36);
    Value planted = 0;
    for (Value& weight : weights) {
        weight = 1 + rng.below(Value{1} << 54);
        if (rng.chance(0.5)) planted += weight;
    }
    CHECK(solve(Knapsack{weights, weights, planted}, ExpandingCore{}).value == planted);
}

TEST_CASE("A knapsack refuses what is no instance") {
    CHECK_THROWS_AS((Knapsack{{1}, {1, 2}, 3}), InvalidInstance);
    CHECK_THROWS_AS((Knapsack{{1}, {-1}, 3}), InvalidInstance);
    CHECK_THROWS_AS((Knapsack{{max_total, 1}, {1, 1}, 3}), Overflow);
}
