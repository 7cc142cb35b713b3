#include "reductio/kernels/graph_files/graph_file.hpp"

#include <algorithm>
#include <utility>

namespace reductio::internal {

GraphFile::GraphFile(Input& input, GraphNeeds needs) : input_{&input}, needs_{needs} {
    if (input.peek("weight-column") != "none") return;
    static_cast<void>(input.flag("weight-column"));
    drops_weights_ = true;
}

void GraphFile::weigh_vertex(int vertex, const Decimal& weight, std::size_t line) {
    if (needs_.weights != GraphNeeds::Weights::vertices || drops_weights_) return;
    if (weight.is_negative()) input_->fail(line, "the weight of the vertex is negative");
    if (std::cmp_less_equal(weight_of_vertex_.size(), vertex)) weight_of_vertex_.resize(vertex + 1);
    if (weight_of_vertex_[vertex] != 0) input_->fail(line, "this vertex has a weight already");
    weights_.push_back(weight, line);
    weight_of_vertex_[vertex] = static_cast<std::uint32_t>(weights_.size());
}

void GraphFile::add(int u, int v, const Decimal& weight, std::size_t line) {
    input_->check_limit(line, edges_.size() + 1, input_->limits().groups, "edge");
    if (needs_.weighs_edges()) weights_.push_back(drops_weights_ ? Decimal{1} : weight, line);
    edges_.push_back({u, v, static_cast<Value>(edges_.size())});
    lines_.push_back(static_cast<std::uint32_t>(line));
}

GraphFile::Mirrors GraphFile::find_mirrors() const {
    const auto rises = [](const Edge& edge) { return edge.u < edge.v; };
    const auto falls = [](const Edge& edge) { return edge.u > edge.v; };
    Mirrors mirrors;
    if (std::ranges::none_of(edges_, rises) || std::ranges::none_of(edges_, falls)) return mirrors;

    // Each edge's two ends, smaller first, and its place in the file.
    std::vector<std::pair<std::uint64_t, std::size_t>> order;
    order.reserve(edges_.size());
    for (const Edge& edge : edges_) {
        const auto [low, high] = std::minmax(edge.u, edge.v);
        order.emplace_back((static_cast<std::uint64_t>(low) << 32) + high, order.size());
    }
    std::ranges::sort(order);
    mirrors.images.resize(edges_.size());
    mirrors.complete = true;
    for (auto first = order.begin(); first != order.end();) {
        const Edge& original = edges_[first->second];
        long double difference = 0;
        std::size_t line = 0;
        for (const std::uint64_t ends = first->first; first != order.end() && first->first == ends;
             ++first) {
            const std::size_t place = first->second;
            const bool image = edges_[place].u != original.u;
            const bool weighed = needs_.weighs_edges();
            const long double weight = weighed ? weights_.magnitude(place) : 0;
            difference +=
                image == (weighed && weights_.digits(place).digits < 0) ? weight : -weight;
            mirrors.images[place] = image;
            if (image) line = lines_[place];
        }
        if (line != 0 && difference != 0) mirrors.unequal_line = line;
        mirrors.complete &= original.u == original.v || (line != 0 && difference == 0);
    }
    return mirrors;
}

void GraphFile::expect_no_mirror_image() const {
    // The first edge tells most files apart, without a sort.
    const auto first = std::ranges::find_if(edges_, [](const Edge& e) { return e.u != e.v; });
    if (first == edges_.end()) return;
    const auto image = std::find_if(
        first, edges_.end(), [&](const Edge& e) { return e.u == first->v && e.v == first->u; });
    if (image == edges_.end() || !find_mirrors().complete) return;
    input_->fail(lines_[image - edges_.begin()],
                 "every edge is listed in both directions; give --undirected if the two are one "
                 "edge, or --directed if they add up");
}

void GraphFile::drop_mirror_images() {
    const Mirrors mirrors = find_mirrors();
    if (mirrors.unequal_line != 0) {
        input_->fail(mirrors.unequal_line,
                     "this edge is also listed in the other direction, with another weight or "
                     "another number of times; give --directed if the two are not one edge");
    }
    if (!mirrors.images.empty())
        std::erase_if(edges_, [&](const Edge& edge) { return mirrors.images[edge.weight]; });
}

bool GraphFile::settle_directions(Form form) {
    const std::optional<bool> directed = input_->either("directed", "undirected");
    if (directed && form != Form::half) form = *directed ? Form::arcs : Form::edges;
    if (!needs_.is_directed()) {
        if (form == Form::edges || form == Form::half || form == Form::neighbours)
            drop_mirror_images();
        if (form != Form::counted && !directed && needs_.arcs == GraphNeeds::Arcs::add_up)
            expect_no_mirror_image();
        return false;
    }
    if (form == Form::arcs ||
        (form != Form::half && !directed && needs_.arcs == GraphNeeds::Arcs::listed))
        return false;
    if (form != Form::edges && form != Form::half) {
        input_->fail(0,
                     "the file does not say whether its edges lead one way or both; give "
                     "--directed or --undirected");
    }
    drop_mirror_images();
    for (std::size_t i = 0, count = edges_.size(); i < count; ++i) {
        if (const Edge edge = edges_[i]; edge.u != edge.v)
            edges_.push_back({edge.v, edge.u, edge.weight});
    }
    return true;
}

GraphRead GraphFile::finish(std::size_t vertex_count, Form form) {
    GraphRead graph{.vertex_count = vertex_count, .both_ways = settle_directions(form)};
    const auto copy = [&](std::size_t place) {
        graph.numbers.push_back(as_decimal(weights_.digits(place)), 0);
    };
    if (needs_.weights == GraphNeeds::Weights::vertices) {
        weight_of_vertex_.resize(vertex_count);
        for (const std::size_t place : weight_of_vertex_)
            place == 0 ? graph.numbers.push_back(Decimal{1}, 0) : copy(place - 1);
    } else if (needs_.weighs_edges() && (graph.both_ways || edges_.size() != weights_.size())) {
        for (const Edge& edge : edges_) copy(edge.weight);
    } else {
        graph.numbers = std::move(weights_);
    }
    graph.unit = Numbers::scale_all(*input_, graph.numbers.total(), {&graph.numbers});
    std::vector<Value> weights = graph.numbers.take();
    for (std::size_t i = 0; i < edges_.size(); ++i)
        edges_[i].weight = needs_.weighs_edges() ? weights[i] : 1;
    if (!needs_.weighs_edges()) graph.vertex_weights = std::move(weights);
    graph.edges = std::move(edges_);
    return graph;
}

}  // namespace reductio::internal
