#include "reductio/kernels/graph_files/graph_file.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <utility>

#include "reductio/io/internal/characters.hpp"

namespace reductio::internal {

GraphFile::GraphFile(Input& input, GraphNeeds needs) : input_{&input}, needs_{needs} {
    if (input.options().weight_column == "none") needs_.edge_weights = false;
}

void GraphFile::weigh_vertex(int vertex, const Decimal& weight, std::size_t line) {
    dropped_vertex_weights_ = !needs_.vertex_weights;
    if (dropped_vertex_weights_) return;
    if (weight.is_negative()) input_->fail(line, "the weight of the vertex is negative");
    if (std::cmp_less_equal(weight_of_vertex_.size(), vertex)) weight_of_vertex_.resize(vertex + 1);
    if (weight_of_vertex_[vertex] != 0) input_->fail(line, "this vertex has a weight already");
    vertex_weights_.push_back(weight, line);
    weight_of_vertex_[vertex] = static_cast<std::uint32_t>(vertex_weights_.size());
}

void GraphFile::add(int u, int v, const Decimal& weight, std::size_t line) {
    input_->check_limit(line, edges_.size() + 1, input_->limits().groups, "edge");
    edges_.push_back({u, v});
    weights_.push_back(needs_.edge_weights ? weight : Decimal{1}, line);
    dropped_edge_weights_ |= !needs_.edge_weights && !weight.same_value(Decimal{1});
    lines_.push_back(static_cast<std::uint32_t>(line));
}

void GraphFile::drop_mirror_images() {
    const auto rises = [](const Edge& edge) { return edge.u < edge.v; };
    const auto falls = [](const Edge& edge) { return edge.u > edge.v; };
    if (std::ranges::none_of(edges_, rises) || std::ranges::none_of(edges_, falls)) return;

    // Each edge's two ends, smaller first, and its place in the file.
    std::vector<std::pair<std::uint64_t, std::size_t>> order;
    order.reserve(edges_.size());
    for (const Edge& edge : edges_) {
        const auto [low, high] = std::minmax(edge.u, edge.v);
        order.emplace_back((static_cast<std::uint64_t>(low) << 32) + high, order.size());
    }
    std::ranges::sort(order);
    constexpr int dropped = -1;
    for (auto first = order.begin(); first != order.end();) {
        const auto last = std::find_if(
            first, order.end(), [&](const auto& entry) { return entry.first != first->first; });
        const int from = edges_[first->second].u;
        Value difference = 0;
        std::size_t mirror_line = 0;
        for (; first != last; ++first) {
            Edge& edge = edges_[first->second];
            difference += edge.u == from ? edge.weight : -edge.weight;
            if (edge.u == from) continue;
            mirror_line = lines_[first->second];
            edge.u = dropped;
        }
        if (mirror_line != 0 && difference != 0 && needs_.edge_weights) {
            input_->fail(mirror_line,
                         "this edge is also listed in the other direction, with another weight or "
                         "another number of times; in this format the two directions are one edge");
        }
    }
    std::erase_if(edges_, [](const Edge& edge) { return edge.u == dropped; });
}

void GraphFile::finish_vertex_weights(GraphRead& graph) {
    if (!needs_.vertex_weights) {
        if (dropped_vertex_weights_) {
            input_->note(0, "this problem has no use for vertex weights, so they were left out");
        }
        return;
    }
    const std::size_t given = vertex_weights_.size();
    if (given > 0 && given < graph.vertex_count) {
        input_->note(0, "the file gives no weight to " +
                            counted(graph.vertex_count - given, "vertex") + ", so each weighs 1");
    }
    weight_of_vertex_.resize(graph.vertex_count);
    for (std::size_t vertex = 0; vertex < graph.vertex_count; ++vertex) {
        if (weight_of_vertex_[vertex] == 0) weigh_vertex(static_cast<int>(vertex), Decimal{1}, 0);
    }
    graph.vertex_unit = Numbers::scale_all(*input_, vertex_weights_.total(), {&vertex_weights_});
    const std::vector<Value> weights = vertex_weights_.take();
    for (const std::size_t place : weight_of_vertex_)
        graph.vertex_weights.push_back(weights[place - 1]);
}

GraphRead GraphFile::finish(std::size_t vertex_count, Directions directions) {
    const Unit unit = Numbers::scale_all(*input_, weights_.total(), {&weights_});
    const std::vector<Value> weights = weights_.take();
    for (std::size_t i = 0; i < edges_.size(); ++i) edges_[i].weight = weights[i];
    if (directions == Directions::one_edge && !needs_.directed) drop_mirror_images();
    if (dropped_edge_weights_) input_->note(0, "the weights of the edges were left out");
    GraphRead graph{.vertex_count = vertex_count, .edges = std::move(edges_), .edge_unit = unit};
    finish_vertex_weights(graph);
    return graph;
}

}  // namespace reductio::internal
