#include <stop_token>

#include "graphs.hpp"
#include "reductio/matching/blossom_matching.hpp"
#include "reductio/reductions/max_cut/max_cut_to_matching.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "support/catch.hpp"

using namespace reductio;

TEST_CASE("a perfect matching covers each vertex once") {
    const PerfectMatching square{4, {{0, 1, 5}, {1, 2, 1}, {2, 3, 5}, {3, 0, -3}, {1, 1, -99}}};
    CHECK(square.feasible({1, 0, 1, 0, 0}));
    CHECK_FALSE(square.feasible({1, 1, 0, 0, 0}));
    CHECK(solve(square, BlossomMatching{}).value == -2);
    CHECK(solve(PerfectMatching{4, {{0, 1}, {0, 2}, {0, 3}}}, BlossomMatching{}).status ==
          Status::infeasible);
    CHECK_THROWS_AS((PerfectMatching{2, {{0, 2}}}), InvalidInstance);
    CHECK_THROWS_AS((PerfectMatching{2, {{0, 1, max_total}, {0, 1, -1}}}), Overflow);
}

TEST_CASE("planar matching agrees with brute force, bridges and long faces included") {
    Rng rng{1};
    for (int round = 0; round < 60; ++round) {
        const MaxCut graph = graphs::planar(2 + (round % 2), 5, 0.4 + (0.01 * round), {-9, 9}, rng);
        const auto answer = solve(graph, MaxCutToMatching{} | BlossomMatching{}, {.checked = true});
        REQUIRE(answer.status == Status::optimal);
        REQUIRE(answer.value == graphs::optimum(graph));
    }
}

TEST_CASE("a matching may use all the weight that the problem allows") {
    Rng rng{4};
    for (int round = 0; round < 30; ++round) {
        std::vector<Edge> edges;
        edges.reserve(10);
        for (int e = 0; e < 10; ++e) {
            edges.push_back(
                {rng.below(6), rng.below(6), rng.below(max_total / 5) - max_total / 10});
        }
        const PerfectMatching graph{6, edges};
        REQUIRE(solve(graph, BlossomMatching{}).value ==
                solve(graph, BruteForce<PerfectMatching>{}).value);
    }
}

TEST_CASE("blossoms may nest deeper than a stack of 8 MB allows") {
    // Each pair closes an odd cycle around all before it, and the last vertex takes the first.
    constexpr int pairs = 100'000;
    std::vector<Edge> edges{{0, 2 * pairs + 1, Value{1} << 30}};
    for (int pair = 1; pair <= pairs; ++pair) {
        edges.push_back({2 * pair - 1, 2 * pair, 0});
        edges.push_back({2 * pair - 1, 2 * pair - 2, pair});
        edges.push_back({2 * pair, std::max(2 * pair - 3, 0), pair});
    }
    CHECK(solve(PerfectMatching{2 * pairs + 2, edges}, BlossomMatching{}).value == Value{1} << 30);
}

TEST_CASE("graphs that are not planar are declined") {
    Rng rng{2};
    CHECK(MaxCutToMatching{}.refusal(graphs::random(5, 1, {1, 1}, rng)));
    CHECK(MaxCutToMatching{}.refusal(graphs::torus(4, 4, {1, 1}, rng)));
    CHECK_THROWS_AS(
        solve(graphs::torus(90, 90, {1, 1}, rng), MaxCutToMatching{} | BlossomMatching{}),
        NotApplicable);
}

TEST_CASE("a stop reaches into the embedding and the matching") {
    Rng rng{3};
    const MaxCut graph = graphs::planar(60, 60, 0.9, {-99, 99}, rng);
    std::stop_source source;
    source.request_stop();

    const PerfectMatching ports = reduce(graph, MaxCutToMatching{}).target();
    CHECK(solve(ports, BlossomMatching{}, {.stop = source.get_token()}).status == Status::unknown);

    const auto chain = MaxCutToMatching{} | BlossomMatching{};
    CHECK_THROWS_WITH(solve(graph, chain, {.stop = source.get_token()}), mentions("stopped"));
}
