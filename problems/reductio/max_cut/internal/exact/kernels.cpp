#include "reductio/max_cut/internal/exact/kernels.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include "reductio/kernels/simd/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "reductio/max_cut/internal/exact/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace reductio::internal::exact::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<float, 8>;
using Floats = hn::Vec<Tag>;
constexpr Tag tag;
constexpr std::size_t lanes = hn::MaxLanes(tag);
constexpr std::array<float, 2> signs{1, -1};

HWY_INLINE float total(Floats terms) { return hn::GetLane(hn::SumOfLanes(tag, terms)); }

/// One vertex's vector, in registers.
template <std::size_t Rank>
struct Row {
    static constexpr std::size_t width = Rank / lanes;
    Floats parts[width];

    HWY_INLINE Row() {
        for (auto& part : parts) part = hn::Zero(tag);
    }
    HWY_INLINE explicit Row(const float* from) {
        for (std::size_t i = 0; i < width; ++i) parts[i] = hn::Load(tag, from + (i * lanes));
    }
    HWY_INLINE void add(float factor, const Row& other) {
        const Floats spread = hn::Set(tag, factor);
        for (std::size_t i = 0; i < width; ++i) {
            parts[i] = hn::MulAdd(spread, other.parts[i], parts[i]);
        }
    }
    HWY_INLINE void scale(float factor) {
        for (auto& part : parts) part = hn::Mul(part, hn::Set(tag, factor));
    }
    [[nodiscard]] HWY_INLINE float dot(const Row& other) const {
        Floats sum = hn::Mul(parts[0], other.parts[0]);
        for (std::size_t i = 1; i < width; ++i) sum = hn::MulAdd(parts[i], other.parts[i], sum);
        return total(sum);
    }
    HWY_INLINE void store(float* to) const {
        for (std::size_t i = 0; i < width; ++i) hn::Store(parts[i], tag, to + (i * lanes));
    }
};

template <std::size_t Rank>
double add_edges(const Lagrangian& problem, const float* vectors, float* gradient) {
    double twice = 0;
    for (int v = 0; v < problem.vertices; ++v) {
        // Two sums hide the latency of the additions.
        Row<Rank> even;
        Row<Rank> odd;
        std::size_t s = problem.offsets[v];
        const std::size_t end = problem.offsets[v + 1];
        for (; s + 1 < end; s += 2) {
            even.add(problem.weights[s], Row<Rank>{vectors + (problem.neighbors[s] * Rank)});
            odd.add(problem.weights[s + 1], Row<Rank>{vectors + (problem.neighbors[s + 1] * Rank)});
        }
        if (s < end)
            even.add(problem.weights[s], Row<Rank>{vectors + (problem.neighbors[s] * Rank)});
        even.add(1, odd);
        even.store(gradient + (v * Rank));
        twice += even.dot(Row<Rank>{vectors + (v * Rank)});
    }
    return twice / 2;
}

/// Works in blocks, first all the sums and then their pushes, so that the long chain from a sum to
/// its multiplier overlaps with those of its neighbours and no branch waits for it.
template <std::size_t Rank>
Energy add_inequalities(const Lagrangian& problem, const float* vectors, float* gradient,
                        float* multipliers) {
    constexpr std::size_t block = 32;
    alignas(64) std::array<float, block * Rank> sums;
    std::array<std::size_t, block> active{};
    Energy energy;
    for (std::size_t first = 0; first < problem.inequalities.size(); first += block) {
        const std::size_t last = std::min(first + block, problem.inequalities.size());
        std::size_t count = 0;
        float augmented = 0;
        float plain = 0;
        for (std::size_t t = first; t < last; ++t) {
            const Hypermetric& inequality = problem.inequalities[t];
            Row<Rank> sum;
            for (const Literal literal : inequality.used()) {
                sum.add(signs[literal & 1], Row<Rank>{vectors + ((literal >> 1) * Rank)});
            }
            sum.store(sums.data() + ((t - first) * Rank));
            const float violation = 1 - sum.dot(sum);
            const float before = inequality.multiplier;
            const float raw = before + (problem.penalties[t] * violation);
            const float after = (raw + std::abs(raw)) / 2;
            multipliers[t] = after;
            augmented += (after - before) * (after + before) / problem.penalties[t];
            plain += after * violation;
        }
        energy.augmented += augmented / 4;
        energy.plain += plain / 2;
        for (std::size_t t = first; t < last; ++t) {
            active[count] = t;
            count += multipliers[t] > 0 ? 1 : 0;
        }
        for (const std::size_t t : std::span{active.data(), count}) {
            Row<Rank> push{sums.data() + ((t - first) * Rank)};
            push.scale(-multipliers[t]);
            for (const Literal literal : problem.inequalities[t].used()) {
                float* place = gradient + ((literal >> 1) * Rank);
                Row<Rank> row{place};
                row.add(signs[literal & 1], push);
                row.store(place);
            }
        }
    }
    return energy;
}

template <std::size_t Rank>
Energy evaluate_at_rank(const Lagrangian& problem, float* vectors, float* gradient,
                        float* multipliers) {
    for (int v = 0; v < problem.vertices; ++v) {
        Row<Rank> row{vectors + (v * Rank)};
        row.scale(1 / std::sqrt(row.dot(row)));
        row.store(vectors + (v * Rank));
    }
    const double edges = add_edges<Rank>(problem, vectors, gradient);
    const Energy rest = add_inequalities<Rank>(problem, vectors, gradient, multipliers);
    for (int v = 0; v < problem.vertices; ++v) {
        const Row<Rank> own{vectors + (v * Rank)};
        Row<Rank> slope{gradient + (v * Rank)};
        slope.add(-slope.dot(own), own);
        slope.store(gradient + (v * Rank));
    }
    return {edges + rest.augmented, edges + rest.plain};
}

Energy evaluate_any_rank(const Lagrangian& problem, float* vectors, float* gradient,
                         float* multipliers) {
    switch (problem.rank) {
        case 16: return evaluate_at_rank<16>(problem, vectors, gradient, multipliers);
        case 32: return evaluate_at_rank<32>(problem, vectors, gradient, multipliers);
        case 48: return evaluate_at_rank<48>(problem, vectors, gradient, multipliers);
        default: return evaluate_at_rank<64>(problem, vectors, gradient, multipliers);
    }
}

float sum_products(const float* a, const float* b, std::size_t length) {
    constexpr std::size_t ways = 4;
    Floats sums[ways] = {hn::Zero(tag), hn::Zero(tag), hn::Zero(tag), hn::Zero(tag)};
    std::size_t i = 0;
    while (i + (ways * lanes) <= length) {
        for (auto& sum : sums) {
            sum = hn::MulAdd(hn::Load(tag, a + i), hn::Load(tag, b + i), sum);
            i += lanes;
        }
    }
    for (; i < length; i += lanes) {
        sums[0] = hn::MulAdd(hn::Load(tag, a + i), hn::Load(tag, b + i), sums[0]);
    }
    return total(hn::Add(hn::Add(sums[0], sums[1]), hn::Add(sums[2], sums[3])));
}

void combine(float* result, const float* a, float factor, const float* b, std::size_t length) {
    const Floats spread = hn::Set(tag, factor);
    for (std::size_t i = 0; i < length; i += lanes) {
        hn::Store(hn::MulAdd(spread, hn::Load(tag, b + i), hn::Load(tag, a + i)), tag, result + i);
    }
}

void multiply(float* result, const float* a, const float* b, std::size_t length) {
    for (std::size_t i = 0; i < length; i += lanes) {
        hn::Store(hn::Mul(hn::Load(tag, a + i), hn::Load(tag, b + i)), tag, result + i);
    }
}

/// Floats that are not negative compare like their bits, so the place can ride in the lowest ones.
int find_largest(const float* a, float factor, const float* b, const float* mask,
                 std::size_t length) {
    constexpr hn::RebindToSigned<Tag> integers;
    const auto place_bits = hn::Set(integers, max_sdp_vertices - 1);
    auto places = hn::Iota(integers, 0);
    auto best = hn::Zero(integers);
    for (std::size_t i = 0; i < length; i += lanes) {
        const Floats sum =
            hn::MulAdd(hn::Set(tag, factor), hn::Load(tag, b + i), hn::Load(tag, a + i));
        const auto bits = hn::BitCast(integers, hn::Abs(hn::Mul(sum, hn::Load(tag, mask + i))));
        best = hn::Max(best, hn::Or(hn::AndNot(place_bits, bits), places));
        places = hn::Add(places, hn::Set(integers, static_cast<std::int32_t>(lanes)));
    }
    return hn::GetLane(hn::MaxOfLanes(integers, best)) & (max_sdp_vertices - 1);
}

}  // namespace
}  // namespace reductio::internal::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace reductio::internal::exact {

HWY_EXPORT(evaluate_any_rank);
HWY_EXPORT(sum_products);
HWY_EXPORT(combine);
HWY_EXPORT(multiply);
HWY_EXPORT(find_largest);

Energy evaluate_lagrangian(const Lagrangian& lagrangian, float* vectors, float* gradient,
                           float* multipliers) {
    return HWY_DYNAMIC_DISPATCH(evaluate_any_rank)(lagrangian, vectors, gradient, multipliers);
}

float inner_product(const float* a, const float* b, std::size_t length) {
    return HWY_DYNAMIC_DISPATCH(sum_products)(a, b, length);
}

void add_scaled(float* result, const float* a, float factor, const float* b, std::size_t length) {
    HWY_DYNAMIC_DISPATCH(combine)(result, a, factor, b, length);
}

void multiply_entries(float* result, const float* a, const float* b, std::size_t length) {
    HWY_DYNAMIC_DISPATCH(multiply)(result, a, b, length);
}

int largest_entry(const float* a, float factor, const float* b, const float* mask,
                  std::size_t length) {
    return HWY_DYNAMIC_DISPATCH(find_largest)(a, factor, b, mask, length);
}

}  // namespace reductio::internal::exact
#endif
