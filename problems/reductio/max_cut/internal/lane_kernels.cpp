#include "reductio/max_cut/internal/lane_kernels.hpp"

#include <algorithm>
#include <limits>
#include <type_traits>

#include "reductio/kernels/simd/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "reductio/max_cut/internal/lane_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace reductio::internal::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// What flipping one vertex would gain in each replica, held in registers.
template <class Lane>
struct Gains {
    using Tag = hn::CappedTag<Lane, 32 / sizeof(Lane)>;
    static constexpr Tag tag{};
    static constexpr std::size_t lanes = hn::MaxLanes(tag);
    static constexpr std::size_t count = replica_count / lanes;
    hn::Vec<Tag> parts[count];

    /// Reads the row of `v`, which begins at `entry`, and leaves `entry` at the next row.
    HWY_INLINE Gains(const Lanes<Lane>& rows, std::size_t v, std::size_t& entry) {
        for (std::size_t k = 0; k < count; ++k) parts[k] = hn::Zero(tag);
        if constexpr (sizeof(Lane) == 1) {
            add_units(rows, v, entry);
        } else {
            add_weighted(rows, v, entry);
        }
    }

private:
    static HWY_INLINE auto load(const Lane* sides, std::size_t v, std::size_t k) {
        return hn::Load(tag, sides + v * replica_count + k * lanes);
    }

    HWY_INLINE void add_units(const Lanes<Lane>& rows, std::size_t v, std::size_t& entry) {
        const std::size_t middle = rows.ends[2 * v];
        const std::size_t end = rows.ends[2 * v + 1];
#pragma GCC unroll 4
        for (; entry < middle; ++entry) {
            for (std::size_t k = 0; k < count; ++k) {
                parts[k] = hn::SaturatedAdd(parts[k], load(rows.sides, rows.neighbors[entry], k));
            }
        }
        for (; entry < end; ++entry) {
            for (std::size_t k = 0; k < count; ++k) {
                parts[k] = hn::SaturatedSub(parts[k], load(rows.sides, rows.neighbors[entry], k));
            }
        }
        for (std::size_t k = 0; k < count; ++k) {
            parts[k] = hn::IfThenElse(hn::Lt(load(rows.sides, v, k), hn::Zero(tag)),
                                      hn::SaturatedSub(hn::Zero(tag), parts[k]), parts[k]);
        }
    }

    HWY_INLINE void add_weighted(const Lanes<Lane>& rows, std::size_t v, std::size_t& entry) {
        for (const std::size_t end = rows.ends[2 * v + 1]; entry < end; ++entry) {
            const auto weight = hn::Set(tag, rows.weights[entry]);
            for (std::size_t k = 0; k < count; ++k) {
                const auto other = load(rows.sides, rows.neighbors[entry], k);
                if constexpr (std::is_floating_point_v<Lane>) {
                    parts[k] = hn::MulAdd(weight, other, parts[k]);
                } else {
                    parts[k] = hn::Add(parts[k], hn::Mul(weight, other));
                }
            }
        }
        for (std::size_t k = 0; k < count; ++k)
            parts[k] = hn::Mul(parts[k], load(rows.sides, v, k));
    }
};

template <class Lane>
void sweep(const Lanes<Lane>& given, const Sweeps& sweeps) {
    using Own = Gains<Lane>;
    // Copies, which the compiler need not reload after each store through a byte pointer.
    const Lanes<Lane> rows = given;
    const auto [draws, temperature, count, first_seed] = sweeps;
    std::uint64_t seed = first_seed;
    const std::size_t window = draws.size();
    HWY_ALIGN Lane least_gains[max_draws + replica_count];
    constexpr auto most = static_cast<float>(std::numeric_limits<Lane>::max());
    for (std::size_t i = 0; i < window; ++i) {
        least_gains[i] = static_cast<Lane>(-std::min(temperature * draws[i], most));
    }
    std::copy_n(least_gains, replica_count, least_gains + window);

    for (int round = 0; round < count; ++round) {
        std::size_t entry = 0;
        for (std::size_t v = 0; v < rows.vertices; ++v) {
            const Own gains{rows, v, entry};
            // One step of a congruential generator places all replicas in the table.
            seed = seed * 6364136223846793005U + 1442695040888963407U;
            const Lane* least = least_gains + ((seed >> 48) & (window - 1));
            for (std::size_t k = 0; k < Own::count; ++k) {
                Lane* own = rows.sides + v * replica_count + k * Own::lanes;
                const auto side = hn::Load(Own::tag, own);
                const auto stays =
                    hn::Lt(gains.parts[k], hn::LoadU(Own::tag, least + k * Own::lanes));
                hn::Store(hn::IfThenElse(stays, side, hn::Neg(side)), Own::tag, own);
            }
        }
    }
}

template <class Lane>
void score(const Lanes<Lane>& rows, double* scores) {
    using Own = Gains<Lane>;
    using Sum = std::conditional_t<std::is_floating_point_v<Lane>, double, std::int32_t>;
    // This many gains of 16 bits fit a sum of 32.
    constexpr std::size_t run = 1 << 15;
    std::size_t entry = 0;
    for (std::size_t first = 0; first < rows.vertices; first += run) {
        Sum sums[replica_count] = {};
        for (std::size_t v = first; v < std::min(rows.vertices, first + run); ++v) {
            const Own gains{rows, v, entry};
            HWY_ALIGN Lane stored[replica_count];
            for (std::size_t k = 0; k < Own::count; ++k) {
                hn::Store(gains.parts[k], Own::tag, stored + k * Own::lanes);
            }
            for (std::size_t r = 0; r < replica_count; ++r) sums[r] += stored[r];
        }
        for (std::size_t r = 0; r < replica_count; ++r) scores[r] -= sums[r];
    }
}

// Highway dispatches plain functions only, so these two take the rows in any type of lane.
void sweep_any(const AnyLanes& lanes, const Sweeps& sweeps) {
    if (const auto* bytes = std::get_if<0>(&lanes)) sweep(*bytes, sweeps);
    if (const auto* shorts = std::get_if<1>(&lanes)) sweep(*shorts, sweeps);
    if (const auto* floats = std::get_if<2>(&lanes)) sweep(*floats, sweeps);
}

void score_any(const AnyLanes& lanes, double* scores) {
    if (const auto* bytes = std::get_if<0>(&lanes)) score(*bytes, scores);
    if (const auto* shorts = std::get_if<1>(&lanes)) score(*shorts, scores);
    if (const auto* floats = std::get_if<2>(&lanes)) score(*floats, scores);
}

}  // namespace
}  // namespace reductio::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace reductio::internal {

HWY_EXPORT(sweep_any);
HWY_EXPORT(score_any);

void sweep_lanes(const AnyLanes& lanes, const Sweeps& sweeps) {
    HWY_DYNAMIC_DISPATCH(sweep_any)(lanes, sweeps);
}

std::array<double, replica_count> score_lanes(const AnyLanes& lanes) {
    std::array<double, replica_count> scores{};
    HWY_DYNAMIC_DISPATCH(score_any)(lanes, scores.data());
    return scores;
}

}  // namespace reductio::internal
#endif
