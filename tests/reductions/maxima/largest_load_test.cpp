#include <chrono>

#include "instances.hpp"
#include "reductio/core/brute_force.hpp"
#include "reductio/core/solve.hpp"
#include "reductio/reductions/drop_dominated_scenarios.hpp"
#include "reductio/scheduling/local_search.hpp"
#include "reductio/vector_scheduling/local_search.hpp"
#include "support/catch.hpp"

using namespace reductio;
using namespace reductio::testing;
using internal::Rng;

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
        const auto answer = solve(shop, LocalSearch<Mm>{}, {.time_limit = std::chrono::hours{1}});
        CHECK(answer.value == 1);
        CHECK(answer.status == Status::optimal);
    }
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
