#pragma once

#include <cstddef>
#include <cstdint>

#include "reductio/scheduling/internal/partitions.hpp"

/// The inner loop of `PairTuner`, compiled for each instruction set and chosen at run time.
namespace reductio::internal {

inline constexpr std::size_t pair_lanes = 8;

/// Listed groups of one size, one in each lane. Every array holds `pair_lanes` numbers for each
/// member or pair, in units of the lane's group.
struct PairBatch {
    std::size_t size;
    /// Null on two machines.
    const Partitions* partitions;
    const float* times;
    const std::int32_t* links;
    float* weights;
    /// The running means of each weight's slope and of its square.
    float* slopes;
    float* squares;
};

struct PairStep {
    /// For each link, how far the relaxation puts its two members apart.
    const float* apart;
    float temperature;
    float rate;
    /// What the running mean of squares takes from this step.
    float square_share;
};

/// The floats of scratch space that a batch needs.
[[nodiscard]] std::size_t pair_scratch(const PairBatch& batch);

/// Sets `least`, for each lane, to the minimum of `makespan + cut` over all partitions. Then moves
/// the weights by one step of Adam, up the bound with that minimum softened.
void step_pairs(const PairBatch& batch, const PairStep& step, float* scratch, float* least);

}  // namespace reductio::internal
