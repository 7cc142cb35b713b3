#include "reductio/max_cut/two_coloring.hpp"

#include <optional>
#include <string>
#include <utility>

#include "reductio/kernels/graphs/parity_forest.hpp"
#include "reductio/max_cut/internal/simple_graph.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

constexpr const char* frustrated =
    "a cycle has an odd number of positive edges, so no cut suits every edge's sign";

std::optional<Assignment> suit_every_sign(const MaxCut& graph) {
    const MaxCut simple = internal::simple_graph(graph);
    internal::ParityForest forest{simple.vertex_count()};
    for (const Edge& edge : simple.edges()) {
        if (!forest.join(edge.u, edge.v, edge.weight > 0)) return std::nullopt;
    }
    return forest.sides();
}

}  // namespace

Refusal TwoColoring::refusal(const MaxCut& graph) const {
    return suit_every_sign(graph) ? Refusal{} : frustrated;
}

Forecast TwoColoring::forecast(const Shape& shape) const {
    return {
        .seconds = 2e-8 * (shape.items + shape.groups), .exact = true, .guarantee = Guarantee{}};
}

Outcome<MaxCut> TwoColoring::run(const MaxCut& graph, const Context<MaxCut>& /*context*/) const {
    auto sides = suit_every_sign(graph);
    if (!sides) throw NotApplicable{std::string{name}, frustrated};
    return {.solution = std::move(sides), .complete = true};
}

MaxCut TwoColoring::generate(Generator& generator) {
    // Most signs follow a hidden cut. The rest make graphs that must be declined.
    const int vertices = generator.items(1, 8);
    std::vector<int> hidden(vertices);
    for (int& side : hidden) side = generator.index(2);
    const int odds = generator.scaled(16, 16);
    return {static_cast<std::size_t>(vertices), generator.list(0, generator.scaled(16, 4), [&] {
                Edge edge{generator.index(vertices), generator.index(vertices), generator.number()};
                const bool apart = hidden[edge.u] != hidden[edge.v];
                const bool stray = generator.index(odds) == odds - 1;
                if (apart == stray) edge.weight = -edge.weight;
                return edge;
            })};
}

}  // namespace reductio
