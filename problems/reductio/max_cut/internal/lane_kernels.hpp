#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <variant>

/// The inner loops of `LaneAnnealer`, compiled for each instruction set and chosen at run time.
/// Sides are +1 and -1, with the replicas of a vertex next to each other.
namespace reductio::internal {

inline constexpr std::size_t replica_count = 32;
inline constexpr std::size_t max_draws = 8192;

/// A graph and its replicas in the kernels' form.
template <class Lane>
struct Lanes {
    std::size_t vertices;
    /// Two for each vertex: where its positive entries end, and where its negative ones do.
    const std::uint32_t* ends;
    const std::uint32_t* neighbors;
    /// Unused for `int8_t`, where an entry weighs 1 and a heavier edge is repeated.
    const Lane* weights;
    Lane* sides;
};

using AnyLanes = std::variant<Lanes<std::int8_t>, Lanes<std::int16_t>, Lanes<float>>;

/// Metropolis sweeps at one temperature.
struct Sweeps {
    /// Values of `-ln(u)`: a power of two of them, from `replica_count` to `max_draws`.
    std::span<const float> draws;
    /// In the units of the lanes' weights.
    float temperature;
    int count;
    std::uint64_t seed;
};

void sweep_lanes(const AnyLanes& lanes, const Sweeps& sweeps);

/// For each replica, four times its cut in the units of the lanes' weights, less a constant.
std::array<double, replica_count> score_lanes(const AnyLanes& lanes);

}  // namespace reductio::internal
