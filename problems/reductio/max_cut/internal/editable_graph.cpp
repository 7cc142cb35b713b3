#include "reductio/max_cut/internal/editable_graph.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <utility>

namespace reductio::internal {

EditableGraph::EditableGraph(const MaxCut& simple, Value scale)
    : vertices_(simple.vertex_count()), edges_{simple.edges()}, links_(2 * edges_.size()) {
    for (std::size_t edge = 0; edge < edges_.size(); ++edge) {
        edges_[edge].weight *= scale;
        attach(static_cast<int>(edge));
    }
    rebuild_index();
}

int EditableGraph::dominating_arc(int vertex) {
    Vertex& own = vertices_[vertex];
    if (2 * own.ceiling < own.strength) return none;
    Value heaviest = 0;
    for (int arc = own.first; arc != none; arc = next_arc(arc)) {
        heaviest = std::max(heaviest, std::abs(weight(arc)));
        if (2 * heaviest >= own.strength) return arc;
    }
    own.ceiling = heaviest;
    return none;
}

void EditableGraph::attach(int edge) {
    const Value size = std::abs(edges_[edge].weight);
    for (const int arc : {2 * edge, (2 * edge) + 1}) {
        Vertex& end = vertices_[tail(arc)];
        links_[arc] = {none, end.first};
        if (end.first != none) links_[end.first].previous = arc;
        end = {arc, end.degree + 1, end.strength + size, std::max(end.ceiling, size)};
    }
}

void EditableGraph::remove(int arc) {
    for (const int half : {arc, arc ^ 1}) {
        Vertex& end = vertices_[tail(half)];
        const auto [previous, next] = links_[half];
        (previous == none ? end.first : links_[previous].next) = next;
        if (next != none) links_[next].previous = previous;
        --end.degree;
        end.strength -= std::abs(weight(arc));
    }
    edges_[arc / 2] = {none, none, 0};
    unused_.push_back(arc / 2);
}

void EditableGraph::add(int u, int v, Value weight) {
    if (v < u) std::swap(u, v);
    if (4 * filled_ >= 3 * index_.size()) rebuild_index();
    int& edge = cell(u, v);
    if (edge != none) {
        weight += edges_[edge].weight;
        remove(2 * edge);
    }
    if (weight == 0) return;
    if (edge == none) ++filled_;
    edge = unused_.back();
    unused_.pop_back();
    edges_[edge] = {u, v, weight};
    attach(edge);
}

int& EditableGraph::cell(int u, int v) {
    const std::uint64_t key = (static_cast<std::uint64_t>(u) << 32) | static_cast<std::uint64_t>(v);
    const std::uint64_t mixed = key * 0x9e3779b97f4a7c15;
    const std::size_t mask = index_.size() - 1;
    std::size_t place = (((mixed ^ (mixed >> 32)) * 0xbf58476d1ce4e5b9) >> 32) & mask;
    while (index_[place] != none &&
           (edges_[index_[place]].u != u || edges_[index_[place]].v != v)) {
        place = (place + 1) & mask;
    }
    return index_[place];
}

void EditableGraph::rebuild_index() {
    index_.assign(std::bit_ceil((2 * edges_.size()) + 4), none);
    filled_ = edges_.size() - unused_.size();
    for (std::size_t edge = 0; edge < edges_.size(); ++edge) {
        if (edges_[edge].weight != 0) cell(edges_[edge].u, edges_[edge].v) = static_cast<int>(edge);
    }
}

std::vector<Edge> EditableGraph::release() && {
    std::erase_if(edges_, [](const Edge& edge) { return edge.weight == 0; });
    return std::move(edges_);
}

}  // namespace reductio::internal
