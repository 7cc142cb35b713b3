#include <lemon/adaptors.h>
#include <lemon/full_graph.h>
#include <lemon/grid_graph.h>
#include <lemon/list_graph.h>
#include <lemon/smart_graph.h>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <limits>

#include "problems/max_cut/graphs.hpp"
#include "reductio/adapters/boost_graph.hpp"
#include "reductio/adapters/lemon_graph.hpp"
#include "reductio/flows/solvers.hpp"
#include "reductio/spanning_tree/kruskal.hpp"
#include "reductio/vertex_sets/branch_and_bound.hpp"
#include "support/catch.hpp"

using namespace reductio;
using test::optimum;

namespace {

template <class Weight, class Vertices = boost::vecS, class Direction = boost::undirectedS>
using List = boost::adjacency_list<boost::vecS, Vertices, Direction, boost::no_property,
                                   boost::property<boost::edge_weight_t, Weight>>;

template <class Weight>
Value adapted_weight(Weight weight, Value scale) {
    List<Weight> graph{2};
    add_edge(0, 1, weight, graph);
    const auto adapted = adapt_boost_graph(graph, get(boost::edge_weight, graph), scale);
    return adapted.template as<MaxCut>().edges()[0].weight;
}

struct SkipsOne {
    bool operator()(std::size_t vertex) const { return vertex != 1; }
};

template <class Graph>
void check_boost_copy(const MaxCut& original) {
    Graph graph;
    std::vector<typename Graph::vertex_descriptor> own(original.vertex_count());
    for (auto& vertex : own) vertex = add_vertex(graph);
    for (const auto& [u, v, weight] : original.edges()) add_edge(own[u], own[v], weight, graph);

    const auto adapted = adapt_boost_graph(graph, get(boost::edge_weight, graph));
    const auto answer = solve(adapted.template as<MaxCut>(), BruteForce<MaxCut>{});
    Assignment sides(own.size());
    for (std::size_t v = 0; v < own.size(); ++v) sides[v] = answer.solution[adapted.number(own[v])];
    CHECK(adapted.vertices() == own);
    CHECK(original.evaluate(sides) == optimum(original));
}

}  // namespace

TEST_CASE("a Boost graph's best cut is read back by its own vertices") {
    Rng rng{1};
    for (int round = 0; round < 20; ++round) {
        const MaxCut original = test::random_graph(1 + rng.below(8), rng.below(20), -9, 9, rng);
        check_boost_copy<List<Value>>(original);
        check_boost_copy<List<Value, boost::listS, boost::directedS>>(original);
    }
}

TEST_CASE("Boost's other kinds of graph are adapted") {
    const std::vector<std::pair<int, int>> square{{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 0}};
    const boost::adjacency_matrix<boost::undirectedS> matrix{square.begin(), square.end(), 4};
    CHECK(optimum(adapt_boost_graph(matrix).as<MaxCut>()) == 4);
    const boost::compressed_sparse_row_graph<> rows{boost::edges_are_unsorted_multi_pass,
                                                    square.begin(), square.end(), 4};
    CHECK(optimum(adapt_boost_graph(rows).as<MaxCut>()) == 4);
    // A grid lists each of its seven edges in both directions.
    const boost::grid_graph<2> grid{{{2, 3}}};
    CHECK(optimum(adapt_boost_graph(grid).as<MaxCut>()) == 14);

    const List<int> list{square.begin(), square.end(), 4};
    const auto part = adapt_boost_graph(boost::filtered_graph{list, boost::keep_all{}, SkipsOne{}});
    CHECK(part.vertices() == std::vector<std::size_t>{0, 2, 3});
    CHECK(optimum(part.as<MaxCut>()) == 2);
    CHECK(part.number(3) == 2);
    CHECK_THROWS_AS(part.number(1), InvalidArgument);
    CHECK_THROWS_AS(part.number(4), InvalidArgument);
    CHECK_THROWS_AS(part.chosen_vertices({0, 1}), InvalidSolution);
    CHECK(adapt_boost_graph(List<int>{}).as<MaxCut>() == MaxCut{0, {}});
}

TEST_CASE("a LEMON graph's best cut is read back by its own nodes") {
    Rng rng{2};
    for (int round = 0; round < 20; ++round) {
        const MaxCut original = test::random_graph(1 + rng.below(8), rng.below(20), -9, 9, rng);
        lemon::ListGraph graph;
        lemon::ListGraph::EdgeMap<Value> weights{graph};
        const auto erased = graph.addNode();
        std::vector<lemon::ListGraph::Node> own(original.vertex_count());
        for (auto& node : own) node = graph.addNode();
        for (const auto& [u, v, weight] : original.edges()) {
            weights.set(graph.addEdge(own[u], own[v]), weight);
        }
        graph.erase(erased);

        const auto adapted = adapt_lemon_graph(graph, weights);
        const auto cut = solve(adapted.as<MaxCut>(), BruteForce<MaxCut>{}).solution;
        Assignment sides(own.size());
        for (std::size_t v = 0; v < own.size(); ++v) sides[v] = cut[adapted.number(own[v])];
        CHECK(original.evaluate(sides) == optimum(original));
        CHECK_THROWS_AS(adapted.number(erased), InvalidArgument);
    }
}

TEST_CASE("LEMON's other kinds of graph are adapted") {
    CHECK(optimum(adapt_lemon_graph(lemon::GridGraph{2, 3}).as<MaxCut>()) == 7);
    CHECK(optimum(adapt_lemon_graph(lemon::FullDigraph{3}).as<MaxCut>()) == 4);
    CHECK(optimum(adapt_lemon_graph(lemon::FullBpGraph{2, 3}).as<MaxCut>()) == 6);

    const lemon::FullGraph clique{5};
    lemon::FullGraph::NodeMap<bool> kept{clique, true};
    kept[clique(2)] = false;
    CHECK(optimum(adapt_lemon_graph(lemon::filterNodes(clique, kept)).as<MaxCut>()) == 4);

    lemon::SmartDigraph digraph;
    const auto tail = digraph.addNode();
    digraph.addArc(tail, digraph.addNode());
    const lemon::SmartDigraph::ArcMap<float> weights{digraph, 0.1F};
    CHECK(optimum(adapt_lemon_graph(digraph, weights, 30).as<MaxCut>()) == 3);
}

TEST_CASE("adapted weights are scaled exactly or refused") {
    CHECK(adapted_weight(-3.0, 1) == -3);
    CHECK(adapted_weight(0.29, 100) == 29);
    CHECK(adapted_weight(std::uint64_t{7}, 10) == 70);
    CHECK(adapted_weight(max_total - 1, 1) == max_total - 1);
    CHECK_THROWS_WITH(adapted_weight(0.295, 100), mentions("not a whole number"));
    CHECK_THROWS_WITH(adapted_weight(1e-30, 1), mentions("not a whole number"));
    CHECK_THROWS_AS(adapted_weight(std::numeric_limits<double>::quiet_NaN(), 1), InvalidInstance);
    CHECK_THROWS_AS(adapted_weight(std::numeric_limits<double>::infinity(), 1), Overflow);
    CHECK_THROWS_AS(adapted_weight(1e19, 1), Overflow);
    CHECK_THROWS_AS(adapted_weight(std::numeric_limits<std::uint64_t>::max(), 1), Overflow);
    CHECK_THROWS_AS(adapted_weight(max_total, 2), Overflow);
    CHECK_THROWS_AS(adapted_weight(1, 0), InvalidArgument);
}

TEST_CASE("an adapted graph serves other problems, and gives back its own vertices and edges") {
    lemon::ListGraph graph;
    lemon::ListGraph::EdgeMap<int> length{graph};
    const auto a = graph.addNode();
    const auto b = graph.addNode();
    const auto c = graph.addNode();
    const auto d = graph.addNode();
    const auto longest = graph.addEdge(a, b);
    length[longest] = 9;
    length[graph.addEdge(c, b)] = 2;
    length[graph.addEdge(a, c)] = 3;
    length[graph.addEdge(d, c)] = 4;
    const auto adapted = adapt_lemon_graph(graph, length);

    const auto tree = adapted.chosen_links(*solve(adapted.as<SpanningTree>(), Kruskal{}).solution);
    CHECK(tree.size() == 3);
    CHECK(std::ranges::count(tree, longest) == 0);

    const auto weights = adapted.per_vertex([&](auto node) { return node == d ? 2.5 : 1.0; }, 10);
    const auto clique = solve(adapted.as<Clique>(weights), BranchAndBound<Clique>{});
    CHECK(clique.value == 35);
    CHECK(adapted.chosen_vertices(*clique.solution) == std::vector{d, c});
    CHECK_THROWS_AS(adapted.chosen_vertices({1}), InvalidSolution);

    // An undirected edge carries flow either way.
    CHECK(solve(adapted.as<MaxFlow>(adapted.number(b), adapted.number(d)), Preflow{}).value == 4);
}

TEST_CASE("the arcs of a directed graph keep their direction in a flow") {
    List<int, boost::vecS, boost::directedS> roads{3};
    add_edge(0, 1, 5, roads);
    add_edge(1, 2, 3, roads);
    const auto adapted = adapt_boost_graph(roads, get(boost::edge_weight, roads));
    CHECK(solve(adapted.as<MaxFlow>(0, 2), Preflow{}).value == 3);
    CHECK(solve(adapted.as<MaxFlow>(2, 0), Preflow{}).value == 0);
    const auto limits = adapted.per_link([](auto /*road*/) { return 2; });
    CHECK(solve(MinCostFlow{{2, 0, -2}, adapted.edges(), limits}, NetworkSimplex{}).value == 16);
}
