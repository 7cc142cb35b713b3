#include <algorithm>
#include <stop_token>

#include "problems/files/reading.hpp"
#include "reductio/coloring/coloring.hpp"
#include "reductio/flows/solvers.hpp"
#include "reductio/qubo/qubo.hpp"
#include "reductio/spanning_tree/kruskal.hpp"
#include "reductio/standard_catalog.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"
#include "support/random_graphs.hpp"

using namespace reductio;
using namespace reductio::test;

namespace {

template <class P>
bool proven_by_flow(const Answer<P>& answer) {
    return answer.status == Status::optimal && answer.trace.solution.back().name == "preflow";
}

/// Four units from the first corner of a grid to the last.
MinCostFlow grid_transport(int side, Rng& rng) {
    std::vector<Edge> arcs = grid_edges(side);
    for (Edge& arc : arcs) arc.weight = rng.below(100) - 20;
    std::vector<Value> supplies(side * side);
    supplies.front() = 4;
    supplies.back() = -4;
    return {supplies, arcs, std::vector<Value>(arcs.size(), 2)};
}

}  // namespace

TEST_CASE("a maximum flow comes with the arcs of a minimum cut") {
    const MaxFlow network{
        4, {{0, 1, 9}, {0, 2, 2}, {1, 2, 3}, {1, 3, 4}, {2, 3, 8}, {3, 0, 5}, {1, 1, 7}}, 0, 3};
    const auto answer = solve(network, Preflow{});
    CHECK((answer.value == 9 && answer.status == Status::optimal));
    CHECK(answer.certificate->kind == "minimum-cut");
    CHECK(answer.certificate->items == std::vector{1, 2, 3});
}

TEST_CASE("flow and cut meet on networks whose labels are worked out afresh on the way") {
    Rng rng{4};
    for (int round = 0; round < 10; ++round) {
        constexpr int pixels = 40 * 40;
        std::vector<Edge> arcs;
        for (const auto& [u, v, weight] : grid_edges(40)) {
            arcs.insert(arcs.end(), {{u, v, rng.below(10 + (10 * round))}, {v, u, rng.below(50)}});
        }
        for (int v = 0; v < pixels; ++v) {
            arcs.push_back(rng.chance(0.5) ? Edge{pixels, v, rng.below(99)}
                                           : Edge{v, pixels + 1, rng.below(99)});
        }
        CHECK(solve(MaxFlow{pixels + 2, arcs, pixels, pixels + 1}, Preflow{}).status ==
              Status::optimal);
    }
}

TEST_CASE("vast capacities may stand for none") {
    CHECK(solve(MaxFlow{4, {{0, 1, 7}, {1, 2, max_total}, {2, 3, max_total}}, 0, 3}).value == 7);
    CHECK(solve(MinCostFlow{{3, -3}, {{0, 1, 1000}}, {max_total}}).value == 3000);
    const MinCostFlow boundless{{0, 0}, {{0, 1, -9}, {1, 0, 1}}, {max_total, max_total}};
    CHECK_THROWS_WITH(solve(boundless, NetworkSimplex{}), mentions("overflow"));
}

TEST_CASE("the potentials of a cheapest flow leave no arc a reason to change") {
    Rng rng{1};
    const MinCostFlow network = grid_transport(12, rng);
    const auto answer = solve(network, NetworkSimplex{});
    REQUIRE(answer.status == Status::optimal);
    const std::vector<Value>& potentials = answer.certificate->values;
    for (std::size_t a = 0; a < network.arcs().size(); ++a) {
        const auto [u, v, cost] = network.arcs()[a];
        const Value reduced = cost + potentials[u] - potentials[v];
        if (reduced != 0) CHECK((*answer.solution)[a] == (reduced < 0 ? 2 : 0));
    }
}

TEST_CASE("without a flow, the certificate is a set whose supply cannot leave") {
    const auto answer = solve(
        MinCostFlow{{5, 0, -5}, {{0, 1}, {1, 2}, {2, 0}}, {9, 6, 2}, {0, 0, 2}}, NetworkSimplex{});
    CHECK(answer.status == Status::infeasible);
    REQUIRE(answer.certificate);
    CHECK(answer.certificate->values == std::vector<Value>{1, 1, 0});
    CHECK(solve(MinCostFlow{{1, -2}, {{0, 1}}, {9}}).status == Status::infeasible);
}

TEST_CASE("the algorithms of LEMON can be stopped, and then prove nothing false") {
    std::stop_source stop;
    stop.request_stop();
    const Control control{.stop = stop.get_token()};
    Rng rng{2};
    // This one is small enough to be stopped between pivots.
    const auto cheapest = NetworkSimplex{}.run(grid_transport(25, rng), {control});
    CHECK((!cheapest.complete && !cheapest.solution && !cheapest.bound));
    const auto largest = Preflow{}.run(MaxFlow{10'000, grid_edges(100), 0, 9999}, {control});
    CHECK((!largest.complete && largest.bound == 2));
    const auto tree = Kruskal{}.run(SpanningTree{10'000, grid_edges(100)}, {control});
    CHECK((!tree.complete && !tree.solution && !tree.bound));
}

TEST_CASE("the planner finds that a bipartite cover is a flow") {
    // Every vertex of a torus has four neighbours, so the presolve leaves it whole.
    constexpr int side = 80;
    std::vector<Edge> torus = grid_edges(side);
    for (int i = 0; i < side; ++i) {
        torus.insert(torus.end(),
                     {{i, (side * (side - 1)) + i}, {side * i, (side * i) + side - 1}});
    }
    const auto cover = solve(VertexCover{side * side, torus});
    CHECK((proven_by_flow(cover) && cover.value == side * side / 2));
    CHECK(proven_by_flow(solve(IndependentSet{side * side, torus})));
}

TEST_CASE("the planner finds that a submodular QUBO is a flow, also if variables are negated") {
    Rng rng{3};
    for (const Value sign : {-1, 1}) {
        std::vector<Edge> couplings = grid_edges(40);
        for (Edge& coupling : couplings) coupling.weight = sign * (1 + rng.below(9));
        std::vector<Value> linear = random_weights(1600, 20, rng);
        for (Value& own : linear) own *= -sign;
        CHECK(proven_by_flow(solve(Qubo{linear, couplings})));
    }
}

TEST_CASE("DIMACS flows are read with their quirks, and written back") {
    const File max{"c x\np max 3 3\nn 3 s\n n 1 t\na 3 2 4\na 3 2 1.0\na 2 1 9"};
    CHECK(instance<MaxFlow>(max) == MaxFlow{3, {{2, 1, 4}, {2, 1, 1}, {1, 0, 9}}, 2, 0});
    CHECK(listed(parse<MaxFlow>(max).items) == "3->2|3->2#2|2->1");

    const File min{"p min 2 2\nn 1 3\nn 2 -3\na 1 2 1 2 0.5\na 1 2 0 9 -2\n"};
    CHECK(instance<MinCostFlow>(min) ==
          MinCostFlow{{3, -3}, {{0, 1, 5}, {0, 1, -20}}, {2, 9}, {1, 0}});
    CHECK(parse<MinCostFlow>(min).scale == 10);

    const auto round_trip = []<class P>(const File& file, const P& original,
                                        std::string_view format) {
        for (const std::string_view form : {format, std::string_view{"json"}}) {
            CHECK(instance<P>({written(parse<P>(file), form)}) == original);
        }
    };
    round_trip(max, instance<MaxFlow>(max), "max");
    round_trip(max, instance<MinCut>(max), "max");
    round_trip(min, instance<MinCostFlow>(min), "min");
    const File graph{"p edge 3 2\nn 2 7\ne 1 2\ne 2 3\n"};
    round_trip(graph, VertexCover{3, {{0, 1}, {1, 2}}, {1, 7, 1}}, "col");
    round_trip(graph, Coloring{3, {{0, 1}, {1, 2}}}, "col");
    round_trip(graph, SpanningTree{3, {{0, 1}, {1, 2}}}, "json");
}

TEST_CASE("a faulty flow file is refused with its line") {
    check_each(refusal<MaxFlow>,
               {{{"p max 2 1\nn 1 s\nn 2 t\na 1 3 1\n"}, "f.txt:4", "vertex"},
                {{"p max 2 1\nn 1 s\nn 2 t\na 1 2 -1\n"}, "f.txt:4", "negative"},
                {{"p max 2 1\nn 1 s\nn 2 t\na 1 2 0.5\n"}, "f.txt:4", "whole number"},
                {{"p max 2 1\nn 1 s\nn 2 t\na 1 2 9e18\n"}, "f.txt:4", "2^61"},
                {{"p max 2 2\nn 1 s\nn 2 t\na 1 2 1\n"}, "f.txt:1", "arc"},
                {{"p max 2 0\nn 1 s\nn 2 s\n"}, "f.txt:3", "second source"},
                {{"p max 2 0\nn 1 s\nn 1 t\n"}, "f.txt:3", "one vertex"},
                {{"p max 2 0\nn 1 s\n"}, "f.txt", "sink"},
                {{"a b 3\n"}, "f.txt", "--source"}});
    check_each(refusal<MinCostFlow>, {{{"p max 2 0\n"}, "f.txt:1", "p min"},
                                      {{"p min 2 1\na 1 2 3 2 1\n"}, "f.txt:2", "lower limit"},
                                      {{"p min 2 1\na 1 2 0 2\n"}, "f.txt:2", "cost"},
                                      {{"p min 2 0\nn 1 1\nn 1 -1\n"}, "f.txt:3", "already"}});
}
