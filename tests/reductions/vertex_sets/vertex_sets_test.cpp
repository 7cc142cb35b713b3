#include <algorithm>
#include <bit>
#include <bitset>

#include "reductio/coloring/local_search.hpp"
#include "reductio/flows/solvers.hpp"
#include "reductio/reductions/coloring/coloring_to_sat.hpp"
#include "reductio/reductions/flows/min_cut_to_max_flow.hpp"
#include "reductio/reductions/vertex_sets/clique_to_independent_set.hpp"
#include "reductio/reductions/vertex_sets/independent_set_shrink.hpp"
#include "reductio/reductions/vertex_sets/independent_set_to_clique.hpp"
#include "reductio/reductions/vertex_sets/vertex_cover_relax_to_min_cut.hpp"
#include "reductio/solvers/coloring_by_sat.hpp"
#include "reductio/standard_catalog.hpp"
#include "reductio/vertex_sets/branch_and_bound.hpp"
#include "reductio/vertex_sets/clique_prices.hpp"
#include "reductio/vertex_sets/local_search.hpp"
#include "support/catch.hpp"
#include "support/random_graphs.hpp"

using namespace reductio;
using namespace reductio::test;

namespace {

using Bits = std::bitset<192>;

/// Takes or leaves the first free vertex, and shares nothing with the library's searches.
Value heaviest_set(const IndependentSet& graph, const std::vector<Bits>& others, Bits free,
                   std::size_t v) {
    Value best = 0;
    for (; v < others.size(); ++v) {
        if (!free[v]) continue;
        free[v] = false;
        best = std::max(best,
                        graph.weights()[v] + heaviest_set(graph, others, free & others[v], v + 1));
    }
    return best;
}

Value heaviest_set(const IndependentSet& graph) {
    std::vector<Bits> others(graph.vertex_count(), ~Bits{});
    for (const auto& [u, v, weight] : graph.edges()) others[u][v] = others[v][u] = false;
    return heaviest_set(graph, others, ~Bits{}, 0);
}

/// Mycielski's graph without a triangle that needs this many colours.
Coloring mycielski(int colors) {
    std::vector<Edge> edges{{0, 1}};
    int size = 2;
    for (int round = 2; round < colors; ++round, size = (2 * size) + 1) {
        for (const auto& [u, v, weight] : std::vector{edges}) {
            edges.insert(edges.end(), {{u, size + v}, {v, size + u}});
        }
        for (int v = 0; v < size; ++v) edges.push_back({size + v, 2 * size});
    }
    return {static_cast<std::size_t>(size), edges};
}

}  // namespace

TEST_CASE("the searches and the bound for independent sets agree with enumeration") {
    Rng rng{1};
    for (const auto& [size, chance] : {std::pair{20, 0.2}, {28, 0.3}, {64, 0.65}, {130, 0.85}}) {
        for (const Value most : {Value{1}, Value{5}, Value{1} << 53}) {
            for (int round = 0; round < 4; ++round) {
                const IndependentSet graph(size, random_edges(size, chance, rng),
                                           random_weights(size, most, rng));
                const Value optimum = heaviest_set(graph);
                INFO(graph.to_cpp());
                CHECK(solve(graph, BranchAndBound<IndependentSet>{}).bound == optimum);
                CHECK(solve(graph, IndependentSetToClique{} | BranchAndBound<Clique>{}).bound ==
                      optimum);
                if (round > 0) continue;
                CHECK(solve(graph, LocalSearch<IndependentSet>{}).value == optimum);
                CHECK(solve(graph, CliquePrices{}).bound >= optimum);
            }
        }
    }
}

TEST_CASE("shrinking keeps the optimum of sparse graphs, where its rules feed one another") {
    Rng rng{2};
    int shrunk_in_part = 0;
    for (int round = 0; round < 300; ++round) {
        const int size = 20 + rng.below(40);
        const IndependentSet graph(size, random_edges(size, (2.0 + (round % 4)) / size, rng),
                                   random_weights(size, 1 + (round % 3 * 4), rng));
        INFO(graph.to_cpp());
        const auto plain = solve(graph, BranchAndBound<IndependentSet>{});
        const auto shrunk = solve(graph, IndependentSetShrink{} | BranchAndBound<IndependentSet>{},
                                  {.checked = true, .start = plain.solution});
        REQUIRE(shrunk.bound == plain.value);
        const auto left = reduce(graph, IndependentSetShrink{}).target().vertex_count();
        shrunk_in_part += left > 0 && left < graph.vertex_count() ? 1 : 0;
    }
    CHECK(shrunk_in_part > 50);
}

TEST_CASE("long cycles and weighted trees vanish in the presolve") {
    const VertexCover cycle{20'001, cycle_edges(20'001)};
    CHECK(reduce(IndependentSet{cycle}, IndependentSetShrink{}).target().vertex_count() == 0);
    CHECK(solve(cycle).bound == 10'001);

    Rng rng{3};
    std::vector<Edge> tree;
    for (int v = 1; v < 5000; ++v) tree.push_back({rng.below(v), v});
    const IndependentSet weighted{5000, tree, random_weights(5000, 1000, rng)};
    CHECK(reduce(weighted, IndependentSetShrink{}).target().vertex_count() == 0);
}

TEST_CASE("published optima are proven") {
    // hamming8-4 of the DIMACS challenge: words of eight bits that differ in four or more.
    std::vector<Edge> far;
    for (int v = 0; v < 256; ++v) {
        for (int u = 0; u < v; ++u) {
            if (std::popcount(static_cast<unsigned>(u ^ v)) >= 4) far.push_back({u, v});
        }
    }
    const auto code = solve(Clique{256, far}, {.exact = true});
    CHECK((code.value == 16 && code.status == Status::optimal));

    const auto queens = solve(IndependentSet{64, queen_edges(8)});
    CHECK((queens.value == 8 && queens.status == Status::optimal));

    for (const auto& [graph, colors] :
         {std::pair{mycielski(5), 5}, {Coloring{36, queen_edges(6)}, 7}}) {
        const auto answer = solve(graph, ColoringBySat{}, {.exact = true});
        CHECK((answer.value == colors && answer.status == Status::optimal));
    }
}

TEST_CASE("prices on cliques reach the linear program") {
    // Eight queens at most, by the rows alone; half of an odd cycle, rounded down.
    CHECK(solve(IndependentSet{64, queen_edges(8)}, CliquePrices{}).bound == 8);
    CHECK(solve(IndependentSet{101, cycle_edges(101)}, CliquePrices{}).bound == 50);
}

TEST_CASE(
    "the chain through the bipartite double promises 2, and its bound is no better on cliques") {
    Rng rng{4};
    const auto chain = VertexCoverRelaxToMinCut{} | MinCutToMaxFlow{} | Preflow{};
    const auto answer = solve(VertexCover{40, random_edges(40, 1, rng)}, chain);
    CHECK(answer.guarantee == Guarantee{2});
    CHECK(answer.value == 39);
    CHECK(answer.bound == 20);
    CHECK_THAT(verify(chain, {.instances = 300, .largest = 40}), Passes());
}

TEST_CASE("a clique is found in a graph whose complement is too large to build") {
    std::vector<Edge> edges = grid_edges(100);
    for (int v = 0; v < 6; ++v) {
        for (int u = 0; u < v; ++u) edges.push_back({1500 * u, 1500 * v});
    }
    const Clique graph{10'000, edges};
    CHECK_THROWS_WITH(reduce(graph, CliqueToIndependentSet{}), mentions("complement"));
    const auto answer = solve(graph);
    CHECK((answer.value == 6 && answer.status == Status::optimal));
}

TEST_CASE("a loop forces a vertex into a cover, and means nothing to cliques and colourings") {
    const std::vector<Edge> edges{{0, 0}, {0, 1}};
    CHECK(solve(VertexCover{2, edges, {5, 1}}).value == 5);
    CHECK(solve(IndependentSet{2, edges, {5, 1}}).value == 1);
    CHECK(solve(Clique{2, edges, {5, 1}}).value == 6);
    CHECK(solve(Coloring{2, edges}).value == 2);
}

TEST_CASE("bad graphs are refused") {
    CHECK_THROWS_AS(Clique(2, {{0, 2}}), InvalidInstance);
    CHECK_THROWS_AS(Coloring(2, {{-1, 1}}), InvalidInstance);
    CHECK_THROWS_WITH(VertexCover(2, {}, {1}), mentions("1 weights for 2"));
    CHECK_THROWS_WITH(VertexCover(2, {}, {1, -1}), mentions("negative"));
    CHECK_THROWS_AS(IndependentSet(2, {}, {max_total, 1}), Overflow);
}

TEST_CASE("the question whether some colours suffice keeps its law") {
    CHECK_THAT(verify(ColoringToSat{}, {.instances = 300, .largest = 30}), Passes());
}

TEST_CASE("the search for colourings finds a hidden one, on any number of threads") {
    Rng rng{5};
    std::vector<Edge> edges = random_edges(120, 0.3, rng);
    std::erase_if(edges, [](const Edge& edge) { return edge.u % 6 == edge.v % 6; });
    for (int v = 0; v < 6; ++v) {
        for (int u = 0; u < v; ++u) edges.push_back({u, v});
    }
    const Coloring graph{120, edges};
    const auto answer = solve(graph, LocalSearch<Coloring>{}, {.threads = 1});
    CHECK((answer.value == 6 && answer.status == Status::optimal));
    CHECK(answer.certificate->items.size() == 6);
    CHECK(solve(graph, LocalSearch<Coloring>{}, {.threads = 2}).solution == answer.solution);
}

TEST_CASE("the parts of a graph share their colours, and an odd cycle needs three") {
    std::vector<Edge> edges = cycle_edges(1001);
    for (const auto& [u, v, weight] : grid_edges(30)) edges.push_back({1001 + u, 1001 + v});
    const auto answer = solve(Coloring{2000, edges});
    CHECK((answer.value == 3 && answer.status == Status::optimal));
}
