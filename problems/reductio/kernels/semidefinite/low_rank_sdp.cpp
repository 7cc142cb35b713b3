#include "reductio/kernels/semidefinite/low_rank_sdp.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "reductio/kernels/semidefinite/sdp_kernels.hpp"
#include "reductio/search/parallel.hpp"

namespace reductio::internal {
namespace {

/// Vertices in one task of a shared sweep: about a millisecond.
constexpr std::size_t task_size = 8192;

int supported_rank(int rank) {
    for (const int supported : {8, 16, 24, 32, 48}) {
        if (rank <= supported) return supported;
    }
    return 64;
}

std::vector<int> greedy_colors(const WeightedGraph& graph) {
    std::vector<int> colors(graph.size());
    std::vector<int> taken_for(graph.size() + 1, -1);
    for (int v = 0; v < graph.size(); ++v) {
        for (const int u : graph.around(v)) {
            if (u > v) break;
            taken_for[colors[u]] = v;
        }
        while (taken_for[colors[v]] == v) ++colors[v];
    }
    return colors;
}

/// Stable, and linear in the items and the largest key. Returns where each key ends.
template <class Key>
std::vector<std::size_t> sort_by(std::vector<int>& items, Key key) {
    std::vector<std::size_t> places;
    for (const int item : items) {
        const std::size_t own = key(item);
        if (own >= places.size()) places.resize(own + 1);
        ++places[own];
    }
    std::exclusive_scan(places.begin(), places.end(), places.begin(), std::size_t{0});
    std::vector<int> sorted(items.size());
    for (const int item : items) sorted[places[key(item)]++] = item;
    items = std::move(sorted);
    return places;
}

}  // namespace

LowRankSdp::LowRankSdp(const WeightedGraph& graph, int rank, std::uint64_t seed)
    : graph_{&graph},
      rank_{supported_rank(rank)},
      weights_(graph.weights.begin(), graph.weights.end()),
      vectors_(static_cast<std::size_t>(graph.size()) * rank_),
      order_(graph.size()) {
    Rng rng{seed};
    for (std::size_t first = 0; first < vectors_.size(); first += rank_) {
        const auto own = std::span{vectors_}.subspan(first, rank_);
        int squared = 0;
        for (int k = 0; k < rank_; k += 8) {
            const std::uint64_t bits = rng.next();
            for (int byte = 0; byte < 8; ++byte) {
                const int odd = 2 * static_cast<int>((bits >> (8 * byte)) & 255) - 255;
                own[k + byte] = static_cast<float>(odd);
                squared += odd * odd;
            }
        }
        const float scale = 1 / std::sqrt(static_cast<float>(squared));
        for (float& coordinate : own) coordinate *= scale;
    }

    std::iota(order_.begin(), order_.end(), 0);
    // Runs of one degree let the processor predict the loop over a row. Once the graph outgrows the
    // cache, reading its rows in order matters more.
    if (graph.slots() < 1'000'000) sort_by(order_, [&](int v) { return graph.degree(v); });
    const std::vector<int> colors = greedy_colors(graph);
    color_ends_ = sort_by(order_, [&](int v) { return colors[v]; });
}

int LowRankSdp::rank_for(double vertices, double edges) {
    if (vertices > 200'000) return 16;
    if (vertices <= 12) return 8;
    if (vertices <= 120) return 16;
    if (vertices <= 1000) return 24;
    return vertices > 2500 && edges > 8 * vertices ? 48 : 32;
}

float LowRankSdp::momentum_at(int sweep) {
    return std::min(0.97F, static_cast<float>(sweep + 4) / static_cast<float>(sweep + 14));
}

double LowRankSdp::sweep(float momentum, int threads) {
    const SdpRows rows{graph_->offsets.data(), graph_->neighbors.data(), weights_.data(), rank_,
                       vectors_.size() > 2'000'000};
    if (order_.size() < 8 * task_size) return move_vectors(rows, vectors_.data(), order_, momentum);

    double saved = 0;
    std::size_t first = 0;
    for (const std::size_t end : color_ends_) {
        const auto color = std::span{order_}.subspan(first, end - first);
        std::vector<double> savings((color.size() + task_size - 1) / task_size);
        parallel_for(savings.size(), threads, [&](std::size_t task) {
            const auto rest = color.subspan(task * task_size);
            savings[task] = move_vectors(rows, vectors_.data(),
                                         rest.first(std::min(task_size, rest.size())), momentum);
        });
        saved = std::accumulate(savings.begin(), savings.end(), saved);
        first = end;
    }
    return saved;
}

double LowRankSdp::measure(std::vector<float>& pulls) const {
    const SdpRows rows{graph_->offsets.data(), graph_->neighbors.data(), weights_.data(), rank_};
    pulls.resize(order_.size());
    return measure_pulls(rows, vectors_.data(), order_, pulls.data()) / 2;
}

double LowRankSdp::energy() const {
    std::vector<float> pulls;
    return measure(pulls);
}

void LowRankSdp::edge_products(std::span<float> products) const {
    const SdpRows rows{graph_->offsets.data(), graph_->neighbors.data(), weights_.data(), rank_};
    multiply_ends(rows, vectors_.data(), order_, products.data());
}

float LowRankSdp::dot(int u, int v) const {
    const auto own = vector(u);
    return std::transform_reduce(own.begin(), own.end(), vector(v).begin(), 0.0F);
}

Assignment LowRankSdp::round(Rng& rng) const {
    std::vector<float> normal(rank_);
    for (float& coordinate : normal) coordinate = static_cast<float>(rng.normal());
    Assignment sides(graph_->size());
    for (int v = 0; v < graph_->size(); ++v) {
        sides[v] = std::transform_reduce(normal.begin(), normal.end(), vector(v).begin(), 0.0F) > 0;
    }
    return sides;
}

}  // namespace reductio::internal
