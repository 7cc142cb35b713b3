#include "graphs.hpp"
#include "reductio/matching/blossom_matching.hpp"
#include "reductio/max_cut/two_coloring.hpp"
#include "reductio/reductions/max_cut/max_cut_merge_edges.hpp"
#include "reductio/reductions/max_cut/max_cut_shrink.hpp"
#include "reductio/reductions/max_cut/max_cut_split_blocks.hpp"
#include "reductio/reductions/max_cut/max_cut_to_matching.hpp"
#include "reductio/run/compose.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {
auto presolve() { return MaxCutMergeEdges{} | MaxCutShrink{} | MaxCutSplitBlocks{}; }
}  // namespace

TEST_CASE("merging leaves one edge a pair") {
    const MaxCut graph{3, {{1, 0, 2}, {0, 1, 3}, {2, 2, 9}, {1, 2, 4}, {2, 1, -4}}};
    CHECK(reduce(graph, MaxCutMergeEdges{}).target() == MaxCut{3, {{0, 1, 5}}});
}

TEST_CASE("presolve keeps the optimum of graphs that only shrink in part") {
    Rng rng{1};
    int partly = 0;
    for (int round = 0; round < 150; ++round) {
        const MaxCut graph = graphs::random(12, 0.45, {round % 2 == 0 ? -9 : 1, 9}, rng);
        const auto left = reduce(graph, presolve()).target().vertex_count();
        partly += left > 0 && left < 12 ? 1 : 0;
        REQUIRE(solve(graph, presolve() | BruteForce<MaxCut>{}, {.checked = true}).value ==
                graphs::optimum(graph));
    }
    CHECK(partly > 50);
}

TEST_CASE("shrinking reaches a fixpoint and keeps a graph planar") {
    Rng rng{2};
    const MaxCut graph = graphs::planar(30, 30, 0.85, {-50, 50}, rng);
    const MaxCut shrunk = reduce(graph, MaxCutShrink{}).target();
    CHECK(shrunk.vertex_count() > 0);
    CHECK(shrunk.vertex_count() < 700);
    CHECK(reduce(shrunk, MaxCutShrink{}).target().vertex_count() >= shrunk.vertex_count() * 0.97);
    CHECK(solve(graph, presolve() | MaxCutToMatching{} | BlossomMatching{}).value ==
          solve(graph, MaxCutToMatching{} | BlossomMatching{}).value);
}

TEST_CASE("a torus of equal weights is left alone") {
    Rng rng{3};
    const MaxCut graph = graphs::torus(5, 7, {1, 1}, rng);
    CHECK(reduce(graph, presolve()).target() == reduce(graph, MaxCutMergeEdges{}).target());
}

TEST_CASE("a slight gain is not worth the first negative weight") {
    Rng rng{5};
    const auto with_star = [&](graphs::Weights weights) {
        std::vector<Edge> edges = graphs::random(40, 0.4, weights, rng).edges();
        std::erase_if(edges, [](const Edge& edge) { return edge.u + edge.v <= 3; });
        edges.insert(edges.end(), {{0, 40}, {1, 40}, {2, 40}});
        return MaxCut{41, edges};
    };
    CHECK(reduce(with_star({1, 1}), MaxCutShrink{}).target().vertex_count() == 41);
    CHECK(reduce(with_star({-5, 5}), MaxCutShrink{}).target().vertex_count() == 40);
}

TEST_CASE("presolve leaves the time to the solvers when there is little") {
    const MaxCut path{3, {{0, 1}, {1, 2}}};
    const Control late{.deadline = Clock::now()};
    CHECK(MaxCutShrink{}.apply(path, late).target() == path);
    CHECK(MaxCutSplitBlocks{}.apply(path, late).target() == path);
}

TEST_CASE("a hub that is contracted along a long path does not take quadratic time") {
    // Each path edge dominates the hub in turn. Moving the hub's edges would take 10^10 steps.
    constexpr int length = 100'000;
    std::vector<Edge> edges;
    for (int v = 0; v < length; ++v) {
        edges.push_back({v, v + 1, 10 * length});
        edges.push_back({0, length + 1 + v, 1});
    }
    const MaxCut graph{(2 * length) + 1, edges};
    const auto reduced = reduce(graph, MaxCutShrink{});
    CHECK(reduced.target().vertex_count() == 0);
    CHECK(graph.evaluate(reduced.lift({})) == (Value{10} * length * length) + length);
}

TEST_CASE("a long chain of blocks falls apart without recursion") {
    constexpr int triangles = 100'000;
    std::vector<Edge> edges;
    for (int v = 0; v < 2 * triangles; v += 2) {
        edges.insert(edges.end(), {{v, v + 1}, {v + 1, v + 2}, {v, v + 2}});
    }
    const MaxCut graph{(2 * triangles) + 1, edges};
    const MaxCut apart = reduce(graph, MaxCutSplitBlocks{}).target();
    CHECK(apart.vertex_count() == 3 * triangles);
    CHECK(apart.split().parts.size() == triangles);
}

TEST_CASE("two-coloring proves even tori and declines odd ones") {
    Rng rng{4};
    const auto answer = solve(graphs::torus(6, 8, {1, 1}, rng), TwoColoring{});
    CHECK(answer.value == 96);
    CHECK(answer.status == Status::optimal);
    CHECK_THROWS_AS(solve(graphs::torus(5, 8, {1, 1}, rng), TwoColoring{}), NotApplicable);
    CHECK(solve(MaxCut{3, {{0, 1, 2}, {1, 2, 2}, {0, 2, 1}, {0, 2, -3}}}, TwoColoring{}).value ==
          4);
}
