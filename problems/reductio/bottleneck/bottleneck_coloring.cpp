#include "reductio/bottleneck/bottleneck_coloring.hpp"

#include <utility>

#include "reductio/bottleneck/spanning_forest.hpp"
#include "reductio/core/cpp_text.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

BottleneckColoring::BottleneckColoring(std::size_t vertex_count, std::vector<Edge> edges)
    : Multigraph{vertex_count, std::move(edges)} {
    check_each_weight();
}

Value BottleneckColoring::evaluate(const Assignment& colors) const {
    check_assignment(colors, vertex_count(), 2);
    Value heaviest = 0;
    for (const auto& [u, v, weight] : edges()) {
        if (weight > heaviest && colors[u] == colors[v]) heaviest = weight;
    }
    return heaviest;
}

std::optional<Assignment> BottleneckColoring::find_optimum() const {
    return SpanningForest{}.run(*this, {}).solution;
}

std::string BottleneckColoring::to_cpp() const {
    return cpp_text("BottleneckColoring", vertex_count(), edges());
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
