// A problem on a graph with two solvers of its own: annealing, and a branch and bound.

#include <algorithm>
#include <cassert>
#include <iostream>
#include <reductio/core/multigraph.hpp>
#include <reductio/reductio.hpp>
#include <reductio/search/anneal.hpp>
#include <reductio/search/best_first.hpp>
#include <string_view>
#include <utility>
#include <vector>

using namespace reductio;

/// Put half of the vertices, rounded down, on side 1, so that the edges across weigh the least.
struct Bisection : Multigraph {
    using Solution = Assignment;
    static constexpr std::string_view name = "bisection";
    static constexpr Sense sense = Sense::minimize;

    Bisection(std::size_t vertices, std::vector<Edge> edges)
        : Multigraph{vertices, std::move(edges)} {
        check_each_weight();
        check_total_weight();
    }

    /// The weight across, among the vertices that have a side so far.
    [[nodiscard]] Value evaluate(const Assignment& sides) const {
        Value across = 0;
        for (const auto& [u, v, weight] : edges()) {
            if (std::max(u, v) < std::ssize(sides) && sides[u] != sides[v]) across += weight;
        }
        return across;
    }
    [[nodiscard]] bool feasible(const Assignment& sides) const {
        return std::cmp_equal(std::ranges::count(sides, 1), vertex_count() / 2);
    }
    [[nodiscard]] auto solutions() const { return assignments(vertex_count(), 2); }
    static Bisection generate(Generator& generator) {
        const int vertices = generator.items(0, 8);
        return {static_cast<std::size_t>(vertices), generator.multigraph(vertices, 16, 0, 9)};
    }
};

/// Trades vertices between the sides.
struct SwapWalk {
    const Bisection& graph;
    const Rows& edges_at;
    Assignment sides;
    Rng rng;
    Value across = graph.evaluate(sides);

    double sweep(double temperature) {
        for (int u = 0; u < std::ssize(sides); ++u) {
            const int v = rng.below(static_cast<int>(sides.size()));
            if (sides[u] == sides[v]) continue;
            const Value before = across;
            swap_sides(u, v);
            if (across - before > tolerated_loss(temperature, rng)) swap_sides(u, v);
        }
        return 10.0 * (sides.size() + edges_at.entries().size());
    }
    [[nodiscard]] Value value() const { return across; }
    [[nodiscard]] Assignment solution() const { return sides; }

    void swap_sides(int one, int other) {
        for (const int moved : {one, other}) {
            sides[moved] ^= 1;
            for (const int e : edges_at[moved]) {
                const auto [u, v, weight] = graph.edges()[e];
                across += sides[u] != sides[v] ? weight : -weight;
            }
        }
    }
};

struct Swaps {
    using Problem = Bisection;
    static constexpr std::string_view name = "swaps";

    [[nodiscard]] Outcome<Bisection> run(const Bisection& graph,
                                         const Context<Bisection>& context) const {
        Assignment start(graph.vertex_count());
        std::fill_n(start.begin(), start.size() / 2, 1);
        const Rows edges_at = graph.incidence();
        const auto make_walk = [&](Rng rng) {
            return SwapWalk{graph, edges_at, context.start.value_or(start), rng};
        };
        return anneal(context, {.hot = 3, .cold = 0.1}, {.standard = 1e4 * start.size()},
                      make_walk);
    }
};

struct VertexByVertex {
    using Problem = Bisection;
    static constexpr std::string_view name = "vertex-by-vertex";

    /// The bisections that begin with these sides.
    struct Node {
        Assignment sides;
        Value bound;
    };

    [[nodiscard]] Outcome<Bisection> run(const Bisection& graph,
                                         const Context<Bisection>& context) const {
        BestFirst<Bisection, Node> tree{graph, context};
        if (context.start) tree.offer(*context.start);
        tree.push({.sides = {}, .bound = 0});
        auto allowance = Allowance::of_proof(context, 1e8);
        return tree.search(allowance, [&](const Node& node) {
            if (node.sides.size() == graph.vertex_count()) return tree.offer(node.sides);
            for (const int side : {0, 1}) {
                Assignment sides = node.sides;
                sides.push_back(side);
                tree.push({sides, graph.evaluate(sides)});
            }
            allowance.spend(2.0 * graph.edges().size());
        });
    }
};

int main() {
    // Two squares with their diagonals, joined by one edge.
    std::vector<Edge> edges{{0, 1}};
    for (int u = 0; u < 8; ++u) {
        for (int v = u + 2; v < 8; v += 2) edges.push_back({u, v});
    }
    const auto answer = solve(Bisection{8, edges}, improve(Swaps{}, VertexByVertex{}));
    assert(answer.value == 1 && answer.status == Status::optimal);
    const VerifyOptions small{.instances = 200, .largest = 0};
    assert(verify(Swaps{}, small).passed() && verify(VertexByVertex{}, small).passed());
    std::cout << "The least bisection cuts " << *answer.value << " edge\n";
}
