// The verifier's instances are so small that a local search solves them. Here the exact searches
// start from poor solutions, so that a wrong cut would lose the optimum.

#include <algorithm>
#include <numeric>

#include "reductio/run/brute_force.hpp"
#include "reductio/run/solve.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/set_cover/branch_and_bound.hpp"
#include "reductio/set_cover/greedy_cover.hpp"
#include "reductio/set_cover/local_search.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

template <class P>
void check_proof_from(const P& instance, const typename P::Solution& start, Value optimum) {
    const auto answer = solve(instance, BranchAndBound<P>{}, {.exact = true, .start = start});
    CHECK(answer.status == Status::optimal);
    CHECK(answer.value == optimum);
}

}  // namespace

TEST_CASE("The searches for covers agree with brute force") {
    Rng rng{5};
    for (int round = 0; round < 60; ++round) {
        Rows holders;
        for (int element = 0; element < 30; ++element)
            holders.push_back({rng.below(13), rng.below(13), rng.below(13), rng.below(13)});
        std::vector<Value> costs(13);
        for (Value& cost : costs)
            cost = 1 + rng.below(Value{1} << (round % 3 == 0 ? 0 : round % 57));
        const SetCover instance{30, holders.transposed(13), costs};
        const Value optimum = *solve(instance, BruteForce<SetCover>{}).value;
        check_proof_from(instance, Assignment(13, 1), optimum);
        CHECK(solve(instance, LocalSearch<SetCover>{}).value == optimum);
    }
}

TEST_CASE("The greedy cover's ratio is tight on harmonic costs") {
    const SetCover instance{4, {{0}, {1}, {2}, {3}, {0, 1, 2, 3}}, {1200, 600, 400, 300, 1201}};
    const auto answer = solve(instance, GreedyCover{});
    CHECK(answer.guarantee->ratio == Approx(25.0 / 12));
    CHECK(answer.value == 2500);
}
