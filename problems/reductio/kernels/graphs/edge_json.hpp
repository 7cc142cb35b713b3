#pragma once

#include <array>
#include <utility>
#include <vector>

#include "reductio/io/internal/codec.hpp"

/// The JSON form of a problem on a weighted graph: "vertices", and "edges" as `[u, v, weight]`.
namespace reductio::internal {

template <class P>
AnyInstance graph_from_json(JsonObject& json) {
    const std::size_t vertices = json.count("vertices", json.limits().items);
    const JsonField field = json.lists("edges", {});
    std::remove_cvref_t<decltype(std::declval<P>().edges())> edges;
    edges.reserve(field.size);
    for (const std::size_t end : field.marks) {
        const std::size_t at = 3 * edges.size();
        if (end != at + 3) json.fail("must have two vertices and a weight in each edge");
        const auto vertex = [&](std::size_t place) {
            json.expect_within(field.numbers[place], {1, static_cast<Value>(vertices)});
            return static_cast<int>(field.numbers[place] - 1);
        };
        edges.push_back({vertex(at), vertex(at + 1), field.numbers[at + 2]});
    }
    return AnyInstance{P{vertices, std::move(edges)}};
}

template <class P>
void graph_to_json(JsonWriter& json, const AnyInstance& instance) {
    const P& graph = instance.as<P>();
    json.integer("vertices", static_cast<Value>(graph.vertex_count()));
    json.lists("edges", graph.edges().size(), [&](std::size_t i) {
        const auto& edge = graph.edges()[i];
        return std::array<Value, 3>{edge.u + 1, edge.v + 1, edge.weight};
    });
}

}  // namespace reductio::internal
