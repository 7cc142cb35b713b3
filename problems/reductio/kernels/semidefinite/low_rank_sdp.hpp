#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "reductio/kernels/graphs/weighted_graph.hpp"
#include "reductio/kernels/simd/aligned.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {

/// The MAX-CUT relaxation in low rank: a unit vector for each vertex, moved so as to minimise the
/// energy, the sum over the edges of `weight * dot(u, v)`. The relaxed cut is half of the total
/// weight less the energy. This is coordinate descent with over-relaxation, in single precision,
/// and proves nothing: cut_bound.hpp does.
class LowRankSdp {
public:
    /// Random vectors. `graph` must outlive this object. `rank` is rounded up to 8, 16, 24, 32, 48
    /// or 64, and 64 is the most.
    LowRankSdp(const WeightedGraph& graph, int rank, std::uint64_t seed);

    /// A rank at which graphs of this size reach their optimum in practice.
    [[nodiscard]] static int rank_for(double vertices, double edges);

    /// One weight for each slot of the graph, at first the graph's own. They may be changed between
    /// sweeps, alike in both slots of an edge.
    [[nodiscard]] std::span<float> weights() { return weights_; }

    /// Moves each vector in turn to its best place, and on by `momentum` (0 to below 1) times that
    /// step. Returns about how far the energy fell. O(rank * edges). Threads share only graphs of
    /// several hundred thousand edges, and never change the result.
    double sweep(float momentum, int threads = 1);

    /// The momentum that suits the sweep with this number, counted from a random start.
    [[nodiscard]] static float momentum_at(int sweep);

    /// Sets `pulls[v]` to the length of the weighted sum of the vectors around `v`, and returns the
    /// energy. At the optimum the pulls are the dual solution.
    double measure(std::vector<float>& pulls) const;
    [[nodiscard]] double energy() const;

    /// Sets `products[s]`, for each slot `s`, to the dot product of the two ends of its edge.
    void edge_products(std::span<float> products) const;
    [[nodiscard]] float dot(int u, int v) const;

    /// The side of a random hyperplane on which each vector lies.
    [[nodiscard]] Assignment round(Rng& rng) const;

    [[nodiscard]] int rank() const { return rank_; }
    [[nodiscard]] std::span<const float> vector(int v) const {
        return std::span{vectors_}.subspan(static_cast<std::size_t>(v) * rank_, rank_);
    }
    /// For warm starts. What is written must have length 1.
    [[nodiscard]] std::span<float> vector(int v) {
        return std::span{vectors_}.subspan(static_cast<std::size_t>(v) * rank_, rank_);
    }

private:
    const WeightedGraph* graph_;
    int rank_;
    std::vector<float> weights_;
    AlignedVector<float> vectors_;
    /// The vertices by colour. Those of one colour are independent, so their updates overlap in the
    /// processor and can be shared among threads.
    std::vector<int> order_;
    std::vector<std::size_t> color_ends_;
};

}  // namespace reductio::internal
