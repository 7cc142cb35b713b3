// The verifier's instances are so small that a local search solves them. Here the exact searches
// start from poor solutions, so that a wrong cut would lose the optimum.

#include <algorithm>
#include <numeric>

#include "reductio/matching/blossom_matching.hpp"
#include "reductio/reductions/tsp/tsp_to_perfect_matching.hpp"
#include "reductio/reductions/tsp/tsp_to_spanning_tree.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/run/solve.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/spanning_tree/kruskal.hpp"
#include "reductio/tsp/branch_and_bound.hpp"
#include "reductio/tsp/held_karp.hpp"
#include "reductio/tsp/internal/city_index.hpp"
#include "reductio/tsp/local_search.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

Tsp scattered(Rng& rng, int cities, double side, Tsp::Metric metric = Tsp::Metric::euclidean) {
    std::vector<Tsp::Point> points(cities);
    for (Tsp::Point& point : points) point = {side * rng.uniform(), side * rng.uniform()};
    return Tsp{points, metric};
}

/// The dynamic program over sets of cities.
Value shortest_tour(const Tsp& instance) {
    const int last = static_cast<int>(instance.city_count()) - 1;
    std::vector paths(1 << last, std::vector(last, max_total));
    Value best = max_total;
    for (int set = 1; set < 1 << last; ++set) {
        for (int end = 0; end < last; ++end) {
            const int rest = set ^ (1 << end);
            if (rest > set) continue;
            Value& path = paths[set][end];
            if (rest == 0) path = instance.distance(last, end);
            for (int before = 0; before < last; ++before) {
                path = std::min(path, paths[rest][before] + instance.distance(before, end));
            }
            if (set + 1 == 1 << last) best = std::min(best, path + instance.distance(end, last));
        }
    }
    return best;
}

template <class P>
void check_proof_from(const P& instance, const typename P::Solution& start, Value optimum) {
    const auto answer = solve(instance, BranchAndBound<P>{}, {.exact = true, .start = start});
    CHECK(answer.status == Status::optimal);
    CHECK(answer.value == optimum);
}

}  // namespace

TEST_CASE("The search for tours proves what the dynamic program finds") {
    Rng rng{1};
    for (int round = 0; round < 60; ++round) {
        std::vector<Value> distances(11 * 10 / 2);
        for (Value& distance : distances)
            distance = rng.below(round % 4 == 0 ? 4 : Value{1} << round % 57);
        const Tsp instance = round % 2 == 0 ? Tsp{11, distances} : scattered(rng, 11, 100);
        std::vector<int> start(11);
        std::iota(start.begin(), start.end(), 0);
        check_proof_from(instance, start, shortest_tour(instance));
    }
    for (int round = 0; round < 10; ++round) {
        const Tsp instance = scattered(rng, 40, 1000);
        check_proof_from(instance, solve(instance, HeldKarp{}).solution,
                         solve(instance, LocalSearch<Tsp>{}).value);
    }
}

TEST_CASE("The index finds the least tree among all pairs, under any metric and potentials") {
    Rng rng{2};
    for (int round = 0; round < 24; ++round) {
        const Tsp instance =
            scattered(rng, 90, round < 12 ? 4 : 80, static_cast<Tsp::Metric>(1 + (round % 6)));
        const Control control;
        Allowance allowance{control};
        const internal::CityIndex index{instance, allowance};
        std::vector<Value> potentials(90);
        for (Value& potential : potentials) potential = rng.below(60) - 30;
        const auto cost = [&](int u, int v) {
            return (3 * instance.distance(index.city(u), index.city(v))) + potentials[u] +
                   potentials[v];
        };
        std::vector<Edge> pairs;
        for (int u = 1; u < 90; ++u) {
            for (int v = 1; v < u; ++v) pairs.push_back({u - 1, v - 1, cost(u, v)});
        }
        Value total = 0;
        const auto tree = index.least_tree(1, 3, potentials, allowance);
        for (const Edge& edge : *tree) total += cost(edge.u, edge.v);
        CHECK(solve(SpanningTree{89, pairs}, Kruskal{}).value == total);
    }
}

TEST_CASE("All over the globe, the index has TSPLIB's distances and the nearest cities") {
    Rng rng{4};
    std::vector<Tsp::Point> points{{90, 0}, {-90, 0}, {0, 180}, {0, -180}, {0, 0}, {0, 0}};
    while (points.size() < 400)
        points.push_back(
            {(rng.below(18'001) - 9000) / 100.0, (rng.below(36'001) - 18'000) / 100.0});
    const Tsp globe{points, Tsp::Metric::geographic};
    const Control control;
    Allowance allowance{control};
    const internal::CityIndex index{globe, allowance};
    const Rows nearest = index.neighbors(1, 0, allowance);
    for (int from = 0; from < index.size(); ++from) {
        std::vector<Value> indexed;
        std::vector<Value> stated;
        for (int to = 0; to < index.size(); ++to) {
            if (to == from) continue;
            indexed.push_back(index.distance(from, to));
            stated.push_back(globe.distance(index.city(from), index.city(to)));
        }
        REQUIRE(indexed == stated);
        CHECK(index.distance(from, nearest[from][0]) == std::ranges::min(stated));
    }
}

TEST_CASE("On a grid the search finds the shortest tour, and the bound proves it") {
    std::vector<Tsp::Point> points;
    for (int x = 0; x < 12; ++x) {
        for (int y = 0; y < 12; ++y) points.push_back({100.0 * x, 100.0 * y});
    }
    CHECK(solve(Tsp{points}, LocalSearch<Tsp>{}).value == 14'400);
    CHECK(solve(Tsp{points}, HeldKarp{}).bound == 14'400);
}

TEST_CASE("The tree and the matching promise 2 and 3/2, and count what rounding costs") {
    const auto tree = TspToSpanningTree{} | Kruskal{};
    const auto christofides = TspToPerfectMatching{} | BlossomMatching{};
    const Tsp square{{{0, 0}, {30, 0}, {30, 40}, {0, 40}, {15, 20}}};
    CHECK(solve(square, tree).guarantee == Guarantee{2});
    CHECK(solve(square, christofides).guarantee == Guarantee{1.5});

    // The steps round to 1 each, and the two together to 3.
    const Tsp rounded{{{0, 0}, {1.4, 0}, {2.8, 0}, {100, 0}}};
    CHECK(solve(rounded, tree).guarantee->ratio == Approx(2 + (2.0 / 99)));
    CHECK(solve(rounded, christofides).guarantee->ratio == Approx(1.5 + (2.0 / 99)));
    CHECK_THROWS_WITH(solve(Tsp{3, {1, 9, 1}}, christofides), mentions("triangle inequality"));

    Rng rng{3};
    CHECK(solve(scattered(rng, 5000, 1e7), tree).guarantee->ratio < 2.001);
}
