#include <chrono>
#include <stop_token>

#include "reductio/reductio.hpp"
#include "support/catch.hpp"
#include "support/random_scenarios.hpp"

using namespace reductio;
using namespace std::chrono_literals;

namespace {

/// Disjoint triangles of unit jobs in pairs. Each costs 4 at best.
Sm2 triangles(int count) {
    Rows pairs;
    for (int job = 0; job < 3 * count; ++job)
        pairs.push_back({job, (job / 3 * 3) + ((job + 1) % 3)});
    return Sm2{Scenarios{std::vector<Value>(pairs.size(), 1), pairs}};
}

}  // namespace

TEMPLATE_TEST_CASE("The standard planner passes the verifier", "", Mm2, Sm2, Mm, Sm, MaxCut,
                   MaxNaeSat, Sat, NaeSat, SetSplitting, HypergraphBalancing, VectorScheduling,
                   IntegerProgram) {
    CHECK_THAT(verify(planner<TestType>(), {.instances = 200}), Passes());
}

TEST_CASE("A chain of standard steps passes the verifier") {
    CHECK_THAT(verify(Sm2ToMaxCut{} | MaxCutToSm2{}), Passes());
}

TEST_CASE("Thousands of independent parts are each proven") {
    const auto answer = solve(triangles(5000));
    CHECK(answer.value == 4 * 5000);
    CHECK(answer.status == Status::optimal);
}

TEST_CASE("With no time at all the planner still answers, and claims nothing false") {
    const Sm2 shop = triangles(500);
    std::stop_source stopped;
    stopped.request_stop();
    for (const auto& answer :
         {solve(shop, {.time_limit = 0s}), solve(shop, {.stop = stopped.get_token()})}) {
        CHECK(answer.value == shop.evaluate(answer.solution));
        CHECK(answer.bound.value_or(0) <= 4 * 500);
        CHECK((answer.status != Status::optimal || answer.value == 4 * 500));
    }
}

TEST_CASE("Without a limit, the planner gives one answer on any number of threads") {
    internal::Rng rng{5};
    const Sm2 shop{testing::random_scenarios({60, 150, 5, 9}, rng)};
    const auto alone = solve(shop, {.threads = 1, .seed = 3});
    const auto together = solve(shop, {.threads = 3, .seed = 3});
    CHECK(alone.solution == together.solution);
    CHECK(alone.bound == together.bound);
}

TEST_CASE("The planner is no worse than the relaxation with local search") {
    internal::Rng rng{6};
    const Sm2 shop{testing::random_scenarios({50, 200, 6, 20}, rng)};
    const auto by_hand =
        solve(shop, best_of(Sm2RelaxToMaxCut{} | GoemansWilliamson{}, LocalSearch<Sm2>{}));
    const auto planned = solve(shop);
    CHECK(planned.value <= by_hand.value);
    CHECK(planned.bound >= by_hand.bound);
}
