#include "reductio/kernels/semidefinite/sdp_kernels.hpp"

#include <cmath>
#include <type_traits>

#include "reductio/kernels/simd/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "reductio/kernels/semidefinite/sdp_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace reductio::internal::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<float, 8>;
using Floats = hn::Vec<Tag>;
constexpr Tag tag;
constexpr std::size_t lanes = hn::MaxLanes(tag);

HWY_INLINE float sum_of(Floats parts) { return hn::GetLane(hn::SumOfLanes(tag, parts)); }

/// One vector of the relaxation, held in registers.
template <std::size_t Rank>
struct Point {
    static constexpr std::size_t count = Rank / lanes;
    Floats parts[count];

    // An implicit constructor is not compiled for the target, which gcc rejects on Arm.
    HWY_INLINE Point() {}

    static HWY_INLINE Point load(const float* vectors, std::size_t v) {
        Point point;
        for (std::size_t k = 0; k < count; ++k) {
            point.parts[k] = hn::Load(tag, vectors + v * Rank + k * lanes);
        }
        return point;
    }

    /// The weighted sum of the vectors around `v`.
    static HWY_INLINE Point pull(const SdpRows& rows, const float* vectors, int v) {
        Point sum;
        for (std::size_t k = 0; k < count; ++k) sum.parts[k] = hn::Zero(tag);
        const std::size_t end = rows.offsets[v + 1];
        for (std::size_t s = rows.offsets[v]; s < end; ++s) {
            const Floats weight = hn::Set(tag, rows.weights[s]);
            const float* other = vectors + static_cast<std::size_t>(rows.neighbors[s]) * Rank;
            for (std::size_t k = 0; k < count; ++k) {
                sum.parts[k] = hn::MulAdd(weight, hn::Load(tag, other + k * lanes), sum.parts[k]);
            }
        }
        return sum;
    }

    [[nodiscard]] HWY_INLINE float dot(const Point& other) const {
        Floats sum = hn::Mul(parts[0], other.parts[0]);
        for (std::size_t k = 1; k < count; ++k) sum = hn::MulAdd(parts[k], other.parts[k], sum);
        return sum_of(sum);
    }
};

/// Asks for the vectors around `soon`, and for the row of `later`.
template <std::size_t Rank>
HWY_INLINE void prefetch(const SdpRows& rows, const float* vectors, int soon, int later) {
    __builtin_prefetch(rows.neighbors + rows.offsets[later]);
    __builtin_prefetch(rows.weights + rows.offsets[later]);
    __builtin_prefetch(vectors + static_cast<std::size_t>(later) * Rank);
    for (std::size_t s = rows.offsets[soon]; s < rows.offsets[soon + 1]; ++s) {
        __builtin_prefetch(vectors + static_cast<std::size_t>(rows.neighbors[s]) * Rank);
    }
}

template <std::size_t Rank>
double move_at(const SdpRows rows, float* vectors, std::span<const int> vertices, float momentum) {
    const float ahead = 1 + momentum;
    double saved = 0;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        const int v = vertices[i];
        if (rows.beyond_cache && i + 8 < vertices.size()) {
            prefetch<Rank>(rows, vectors, vertices[i + 2], vertices[i + 8]);
        }
        const auto pull = Point<Rank>::pull(rows, vectors, v);
        const auto old = Point<Rank>::load(vectors, v);
        const float squared = pull.dot(pull);
        if (!(squared > 1e-30F)) continue;
        const float length = std::sqrt(squared);
        const float along = pull.dot(old);
        saved += length + along;
        // The new vector is -(ahead * pull / length + momentum * old), scaled to length 1. Its norm
        // follows from the two products, and an error in the length of `old` dies out.
        const float inverse = 1 / length;
        const float scale = -1 / std::sqrt(1 + 2 * ahead * momentum * (1 + along * inverse));
        const Floats of_pull = hn::Set(tag, ahead * inverse * scale);
        const Floats of_old = hn::Set(tag, momentum * scale);
        float* own = vectors + static_cast<std::size_t>(v) * Rank;
        for (std::size_t k = 0; k < Point<Rank>::count; ++k) {
            hn::Store(hn::MulAdd(of_pull, pull.parts[k], hn::Mul(of_old, old.parts[k])), tag,
                      own + k * lanes);
        }
    }
    return saved;
}

template <std::size_t Rank>
double measure_at(const SdpRows rows, const float* vectors, std::span<const int> vertices,
                  float* pulls) {
    double energy = 0;
    for (const int v : vertices) {
        const auto pull = Point<Rank>::pull(rows, vectors, v);
        pulls[v] = std::sqrt(pull.dot(pull));
        energy += pull.dot(Point<Rank>::load(vectors, v));
    }
    return energy;
}

template <std::size_t Rank>
void multiply_at(const SdpRows rows, const float* vectors, std::span<const int> vertices,
                 float* products) {
    for (const int v : vertices) {
        const auto own = Point<Rank>::load(vectors, v);
        for (std::size_t s = rows.offsets[v]; s < rows.offsets[v + 1]; ++s) {
            products[s] = own.dot(Point<Rank>::load(vectors, rows.neighbors[s]));
        }
    }
}

template <class Call>
auto at_rank(int rank, Call call) {
    switch (rank) {
        case 8: return call(std::integral_constant<std::size_t, 8>{});
        case 16: return call(std::integral_constant<std::size_t, 16>{});
        case 24: return call(std::integral_constant<std::size_t, 24>{});
        case 32: return call(std::integral_constant<std::size_t, 32>{});
        case 48: return call(std::integral_constant<std::size_t, 48>{});
        default: return call(std::integral_constant<std::size_t, 64>{});
    }
}

double move(const SdpRows& rows, float* vectors, std::span<const int> vertices, float momentum) {
    return at_rank(rows.rank,
                   [&](auto rank) { return move_at<rank()>(rows, vectors, vertices, momentum); });
}

double measure(const SdpRows& rows, const float* vectors, std::span<const int> vertices,
               float* pulls) {
    return at_rank(rows.rank,
                   [&](auto rank) { return measure_at<rank()>(rows, vectors, vertices, pulls); });
}

void multiply(const SdpRows& rows, const float* vectors, std::span<const int> vertices,
              float* products) {
    at_rank(rows.rank, [&](auto rank) { multiply_at<rank()>(rows, vectors, vertices, products); });
}

}  // namespace
}  // namespace reductio::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace reductio::internal {

HWY_EXPORT(move);
HWY_EXPORT(measure);
HWY_EXPORT(multiply);

double move_vectors(const SdpRows& rows, float* vectors, std::span<const int> vertices,
                    float momentum) {
    return HWY_DYNAMIC_DISPATCH(move)(rows, vectors, vertices, momentum);
}

double measure_pulls(const SdpRows& rows, const float* vectors, std::span<const int> vertices,
                     float* pulls) {
    return HWY_DYNAMIC_DISPATCH(measure)(rows, vectors, vertices, pulls);
}

void multiply_ends(const SdpRows& rows, const float* vectors, std::span<const int> vertices,
                   float* products) {
    HWY_DYNAMIC_DISPATCH(multiply)(rows, vectors, vertices, products);
}

}  // namespace reductio::internal
#endif
