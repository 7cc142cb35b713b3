#include "reductio/max_cut/internal/graph_file.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <utility>

namespace reductio::internal {

void GraphFile::add(int u, int v, const Decimal& weight, std::size_t line) {
    input_->check_limit(line, edges_.size() + 1, input_->limits().groups, "edge");
    edges_.push_back({u, v});
    weights_.push_back(weight, line);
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
        if (mirror_line != 0 && difference != 0) {
            input_->fail(mirror_line,
                         "this edge is also listed in the other direction, with another weight or "
                         "another number of times; in this format the two directions are one edge");
        }
    }
    std::erase_if(edges_, [](const Edge& edge) { return edge.u == dropped; });
}

Document<MaxCut> GraphFile::finish(std::size_t vertex_count, Directions directions) {
    Numbers::scale_all(*input_, weights_.total(), {&weights_});
    const Value scale = weights_.scale();
    const std::vector<Value> weights = weights_.take();
    for (std::size_t i = 0; i < edges_.size(); ++i) edges_[i].weight = weights[i];
    if (directions == Directions::one_edge) drop_mirror_images();
    return {MaxCut{vertex_count, std::move(edges_)}, {}, {}, scale, scale};
}

}  // namespace reductio::internal
