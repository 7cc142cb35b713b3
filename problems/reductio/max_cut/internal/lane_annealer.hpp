#pragma once

#include <array>
#include <cstdint>
#include <variant>
#include <vector>

#include "reductio/max_cut/internal/cooling.hpp"
#include "reductio/max_cut/internal/lane_kernels.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {

/// Thirty-two cuts of one graph.
struct LaneCuts {
    /// Bit `r` of a vertex is its side in replica `r`.
    std::vector<std::uint32_t> bits;
    /// The replicas from the best to the worst, by rounded weights.
    std::array<int, replica_count> ranking{};

    [[nodiscard]] Assignment sides(int replica) const;
};

/// Anneals 32 cuts at once, one in each lane of a vector. A sweep recomputes every gain, without a
/// branch, and on a sparse graph costs little more than a sweep of one cut with cached gains. Lanes
/// are as narrow as the weights allow. Weights may be rounded, so it reports no values.
class LaneAnnealer {
public:
    explicit LaneAnnealer(const WeightedGraph& graph);

    /// An estimate from the size of the graph.
    [[nodiscard]] double sweep_seconds() const { return sweep_seconds_; }
    [[nodiscard]] std::size_t bytes_per_run() const;

    /// From `start` in every replica, or from random cuts if it is empty.
    [[nodiscard]] LaneCuts anneal(const HeatSchedule& schedule, const Assignment& start, Rng& rng,
                                  const Control& control) const;

private:
    template <class Lane>
    void fill(const WeightedGraph& graph, std::vector<Lane>& weights);
    template <class Lane>
    LaneCuts anneal_in(const std::vector<Lane>& weights, const HeatSchedule& schedule,
                       const Assignment& start, Rng& rng, const Control& control) const;

    /// What the graph's weights were multiplied by.
    double scale_ = 1;
    double sweep_seconds_ = 0;
    /// The graph's vertex for each of ours.
    std::vector<int> order_;
    std::vector<std::uint32_t> ends_;
    std::vector<std::uint32_t> neighbors_;
    std::variant<std::vector<std::int8_t>, std::vector<std::int16_t>, std::vector<float>> weights_;
};

}  // namespace reductio::internal
