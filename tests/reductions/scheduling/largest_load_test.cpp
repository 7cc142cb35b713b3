#include <chrono>
#include <stop_token>

#include "reductio/reductions/scheduling/drop_dominated_scenarios.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/scheduling/local_search.hpp"
#include "reductio/solvers/clause_learning.hpp"
#include "reductio/standard_catalog.hpp"
#include "reductio/vector_scheduling/bin_completion.hpp"
#include "reductio/vector_scheduling/local_search.hpp"
#include "support/catch.hpp"
#include "support/load_instances.hpp"

using namespace reductio;
using namespace reductio::testing;

namespace {

template <class P>
void expect_optimum(const P& instance) {
    const Value optimum = solve(instance, BruteForce<P>{}).value;
    std::stop_source stop;
    const auto answer = solve(instance, LocalSearch<P>{},
                              {.time_limit = std::chrono::minutes{1},
                               .stop = stop.get_token(),
                               .threads = 1,
                               .progress = [&](const Progress<P>& now) {
                                   if (now.value == optimum) stop.request_stop();
                               }});
    INFO(instance.to_cpp());
    REQUIRE(answer.value == optimum);
    REQUIRE(*answer.bound <= optimum);
}

}  // namespace

TEST_CASE("Local search finds the optimum of small instances") {
    Rng rng{1};
    for (int round = 0; round < 25; ++round) {
        expect_optimum(Mm2{random_scenarios(rng, 13, 12, 6, 1000)});
        expect_optimum(Mm{random_scenarios(rng, 9, 8, 6, 50), 3});
        expect_optimum(VectorScheduling{random_vectors(rng, 9, 3, 100), 3});
    }
}

TEST_CASE("Local search crosses the plateau of a planted colouring and stops at the bound") {
    // Every assignment but a proper colouring has the value 2.
    Rng rng{2};
    for (const auto& [machines, pairs] : {std::pair{3, 1000}, {20, 15'000}}) {
        Rows rows;
        while (std::cmp_less(rows.size(), pairs)) {
            const int a = rng.below(500);
            const int b = rng.below(500);
            if (a % machines != b % machines) rows.push_back({a, b});
        }
        const Mm shop{Scenarios{std::vector<Value>(500, 1), rows}, machines};
        const auto answer = solve(shop, LocalSearch<Mm>{}, {.time_limit = std::chrono::minutes{1}});
        CHECK(answer.value == 1);
        CHECK(answer.status == Status::optimal);
    }
}

TEST_CASE("Local search finds perfect packings, which take swaps") {
    Rng rng{3};
    CHECK(solve(planted_vectors(rng, 10, 12, 1, 100'000), LocalSearch<VectorScheduling>{}).value ==
          100'000);
    CHECK(solve(planted_vectors(rng, 6, 4, 3, 100), LocalSearch<VectorScheduling>{}).value == 100);
}

TEST_CASE("Local search gives one answer on any number of threads") {
    Rng rng{4};
    const VectorScheduling instance{random_vectors(rng, 26, 5, 1000), 6};
    const auto alone = solve(instance, LocalSearch<VectorScheduling>{}, {.threads = 1});
    REQUIRE(alone.status == Status::feasible);
    CHECK(solve(instance, LocalSearch<VectorScheduling>{}, {.threads = 3}).solution ==
          alone.solution);
}

TEST_CASE("Local search takes a million machines") {
    Rng rng{5};
    const Mm shop{random_scenarios(rng, 3000, 3000, 5, 9), max_machines};
    CHECK(solve(shop, LocalSearch<Mm>{}).status == Status::optimal);
}

TEST_CASE("Presolve drops scenarios inside another or within the bound") {
    // The first scenario proves 10. The second lies inside the third, and the fourth totals 9.
    const Mm2 shop{Scenarios{{5, 5, 5, 4, 4, 4, 1, 7},
                             {{0, 1, 2}, {2, 3, 4}, {2, 3, 4, 5}, {4, 5, 6}, {2, 3, 4, 5}}}};
    const auto reduced = reduce(shop, DropDominatedScenarios<Mm2>{});
    CHECK(reduced.target().scenarios() == Scenarios{{5, 5, 5, 4, 4, 4}, {{0, 1, 2}, {2, 3, 4, 5}}});
    CHECK(reduced.lift({1, 1, 0, 1, 1, 0}) == Assignment{1, 1, 0, 1, 1, 0, 0, 0});
}

TEST_CASE("The planner proves optima above every scenario's own bound") {
    Rng rng{6};
    for (const int machines : {2, 3}) {
        const Mm shop{random_scenarios(rng, 26, 40, 9, 100), machines};
        const auto searched = solve(shop, LocalSearch<Mm>{});
        const auto answer = solve(shop);
        CHECK(answer.status == Status::optimal);
        CHECK(answer.value > *searched.bound);
        CHECK(answer.value <= searched.value);
    }
}

TEST_CASE("Clause learning bounds an instance too large to encode by its heaviest scenarios") {
    // Each scenario by itself proves 1000 at most, but two of the three long jobs share a machine.
    Rng rng{7};
    const Scenarios light = random_scenarios(rng, 5000, 110'000, 10, 10);
    std::vector<Value> times = light.times();
    for (Value& time : times) time += 100;
    times.insert(times.end(), 3, 1000);
    Rows rows = light.rows();
    for (int job = 0; job < 3; ++job) rows.push_back({5000 + job, 5000 + (job + 1) % 3});
    const auto answer = solve(Mm2{Scenarios{times, rows}}, ClauseLearning<Mm2>{});
    CHECK(answer.value == 2000);
    CHECK(answer.status == Status::optimal);
}

TEST_CASE("Bin completion and clause learning prove the same optimum") {
    Rng rng{8};
    for (int round = 0; round < 60; ++round) {
        // Small amounts give equal jobs, and a quick search leaves work to do on the larger ones.
        const Value largest = round % 2 == 0 ? 3 : 1000;
        const VectorScheduling instance{random_vectors(rng, 13, 1 + round % 5, largest),
                                        2 + round % 4};
        const auto packed = solve(instance, BinCompletion{}, {.exact = true});
        const auto learnt = solve(instance, ClauseLearning<VectorScheduling>{}, {.exact = true});
        INFO(instance.to_cpp());
        REQUIRE(packed.status == Status::optimal);
        REQUIRE(learnt.status == Status::optimal);
        REQUIRE(packed.value == learnt.value);
    }
}

TEST_CASE("Bin completion finds planted packings that a quick search misses") {
    Rng rng{9};
    for (int round = 0; round < 10; ++round) {
        const auto answer = solve(planted_vectors(rng, 4, 6, 2, 100'000), BinCompletion{});
        CHECK(answer.value == 100'000);
    }
    CHECK(solve(planted_vectors(rng, 32, 2, 3, 1000), BinCompletion{}).value == 1000);
    CHECK_THROWS_WITH(solve(planted_vectors(rng, 13, 5, 1, 9), BinCompletion{}),
                      mentions("65 jobs"));
}
