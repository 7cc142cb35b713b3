// The verifier's instances are so small that a local search solves them. Here the exact searches
// start from poor solutions, so that a wrong cut would lose the optimum.

#include <algorithm>
#include <numeric>

#include "reductio/bin_packing/column_generation.hpp"
#include "reductio/bin_packing/first_fit_decreasing.hpp"
#include "reductio/knapsack/expanding_core.hpp"
#include "reductio/matching/blossom_matching.hpp"
#include "reductio/packing_by_scheduling.hpp"
#include "reductio/reductions/bin_packing_to_vector_scheduling.hpp"
#include "reductio/reductions/knapsack_round_profits.hpp"
#include "reductio/reductions/steiner_tree_to_spanning_tree.hpp"
#include "reductio/reductions/tsp_to_perfect_matching.hpp"
#include "reductio/reductions/tsp_to_spanning_tree.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/solve.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/set_cover/branch_and_bound.hpp"
#include "reductio/set_cover/greedy_cover.hpp"
#include "reductio/set_cover/local_search.hpp"
#include "reductio/spanning_tree/kruskal.hpp"
#include "reductio/steiner_tree/branch_and_bound.hpp"
#include "reductio/steiner_tree/dreyfus_wagner.hpp"
#include "reductio/steiner_tree/dual_ascent.hpp"
#include "reductio/steiner_tree/local_search.hpp"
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

TEST_CASE("The searches for Steiner trees agree with the dynamic program") {
    Rng rng{4};
    int gaps = 0;
    for (int round = 0; round < 150; ++round) {
        // Terminals that touch only other vertices make the bound weak.
        const int terminals = 9;
        std::vector<Edge> edges;
        edges.reserve((4 * terminals) + 11);
        const auto weight = [&] { return round % 3 == 0 ? rng.below(3) : 100 + rng.below(10); };
        for (int e = 0; e < 4 * terminals; ++e)
            edges.push_back({e % terminals, terminals + rng.below(12), weight()});
        for (int v = terminals + 1; v < terminals + 12; ++v)
            edges.push_back({v - 1, v, 2 * weight()});
        const SteinerTree instance{terminals + 12, edges, {0, 1, 2, 3, 4, 5, 6, 7, 8}};
        const Value optimum = *solve(instance, DreyfusWagner{}).value;
        check_proof_from(instance, Assignment(edges.size(), 1), optimum);
        const Value bound = *solve(instance, DualAscent{}).bound;
        CHECK(bound <= optimum);
        gaps += bound < optimum ? 1 : 0;
        if (round < 10) CHECK(solve(instance, LocalSearch<SteinerTree>{}).value == optimum);
    }
    CHECK(gaps > 10);
}

TEST_CASE("The ratio for Steiner trees is tight on a wheel") {
    std::vector<Edge> edges;
    for (int v = 0; v < 5; ++v) edges.insert(edges.end(), {{v, 5, 1000}, {v, (v + 1) % 5, 1999}});
    const auto answer =
        solve(SteinerTree{6, edges, {0, 1, 2, 3, 4}}, SteinerTreeToSpanningTree{} | Kruskal{});
    CHECK(answer.value == 4 * 1999);
    CHECK(answer.bound == 4998);
    CHECK(answer.guarantee->ratio == Approx(1.6));
}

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
