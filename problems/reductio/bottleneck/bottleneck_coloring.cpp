#include "reductio/bottleneck/bottleneck_coloring.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "reductio/bottleneck/spanning_forest.hpp"
#include "reductio/core/cpp_text.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

BottleneckColoring::BottleneckColoring(std::size_t vertex_count, std::vector<Edge> edges)
    : vertex_count_{vertex_count} {
    // LEMON numbers both directions of every edge with an int.
    constexpr std::size_t most = std::numeric_limits<int>::max();
    if (vertex_count > most || edges.size() > most / 2) {
        throw InvalidInstance{"there are more vertices or edge ends than an int can number"};
    }
    const auto exists = [&](int end) { return end >= 0 && std::cmp_less(end, vertex_count); };
    for (const Edge& edge : edges) {
        const auto that = [&](const std::string& fault) {
            return "the edge " + edge.to_cpp() + " " + fault;
        };
        if (!exists(edge.u) || !exists(edge.v)) {
            throw InvalidInstance{that("names a vertex that does not exist")};
        }
        if (edge.weight < 0) throw InvalidInstance{that("has a negative weight")};
        if (edge.weight > max_total) throw Overflow{that("would overflow: it weighs over 2^61")};
    }
    edges_ = std::make_shared<const std::vector<Edge>>(std::move(edges));
}

Value BottleneckColoring::evaluate(const Assignment& colors) const {
    check_assignment(colors, vertex_count_, 2);
    Value heaviest = 0;
    for (const auto& [u, v, weight] : edges()) {
        if (weight > heaviest && colors[u] == colors[v]) heaviest = weight;
    }
    return heaviest;
}

Shape BottleneckColoring::shape() const {
    const auto groups = static_cast<double>(edges().size());
    return {.items = static_cast<double>(vertex_count_),
            .groups = groups,
            .entries = 2 * groups,
            .widest = std::min(2 * groups, 2.0)};
}

std::optional<Assignment> BottleneckColoring::find_optimum() const {
    return SpanningForest{}.run(*this, {}).solution;
}

std::string BottleneckColoring::to_cpp() const {
    return cpp_text("BottleneckColoring", vertex_count_, edges());
}

BottleneckColoring BottleneckColoring::generate(Generator& generator) {
    const int vertices = generator.items(0, 8);
    const int fewest_ends = generator.flip() ? 1 : 2;
    const int edges = vertices > 0 ? generator.scaled(16, 8) : 0;
    return {static_cast<std::size_t>(vertices), generator.list(0, edges, [&] {
                const std::vector<int> ends = generator.subset(vertices, fewest_ends, 2);
                return Edge{ends.front(), ends.back(), generator.number()};
            })};
}

}  // namespace reductio
