#include "reductio/kernels/loads/replica_kernels.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <span>

#include "reductio/kernels/simd/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "reductio/kernels/loads/replica_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace reductio::internal::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<float, replica_lanes>;
using Floats = hn::Vec<Tag>;
constexpr Tag tag;
constexpr std::size_t lanes = hn::MaxLanes(tag);

/// One job, in as many replicas as a vector holds.
struct Offer {
    std::span<const Term> terms;
    float* place;
    float* loads;
};

/// A makespan is half of the total and of the absolute lead. Returns what the move would add.
HWY_INLINE Floats offer_of_two(const Offer& job, Floats allowance) {
    const Floats place = hn::Load(tag, job.place);
    const Floats sign = hn::NegMulAdd(place, hn::Set(tag, 2), hn::Set(tag, 1));
    const auto add = [&](const Term& term, Floats sum) HWY_ATTR {
        const Floats lead = hn::Load(tag, job.loads + term.scenario * replica_lanes);
        const Floats after = hn::NegMulAdd(hn::Add(sign, sign), hn::Set(tag, term.time), lead);
        return hn::MulAdd(hn::Set(tag, term.weight), hn::Sub(hn::Abs(after), hn::Abs(lead)), sum);
    };
    Floats even = hn::Zero(tag);
    Floats odd = hn::Zero(tag);
    std::size_t i = 0;
    for (; i + 1 < job.terms.size(); i += 2) {
        even = add(job.terms[i], even);
        odd = add(job.terms[i + 1], odd);
    }
    if (i < job.terms.size()) even = add(job.terms[i], even);
    const Floats growth = hn::Mul(hn::Set(tag, 0.5F), hn::Add(even, odd));

    const auto moves = hn::Le(growth, allowance);
    if (job.terms.size() > 8 && hn::AllFalse(tag, moves)) return growth;
    const Floats step = hn::IfThenElseZero(moves, sign);
    hn::Store(hn::Add(place, step), tag, job.place);
    for (const Term& term : job.terms) {
        float* lead = job.loads + term.scenario * replica_lanes;
        const Floats time = hn::Set(tag, term.time);
        hn::Store(hn::NegMulAdd(hn::Add(step, step), time, hn::Load(tag, lead)), tag, lead);
    }
    return growth;
}

/// Offers the best of the other machines, after noise that lets each be the best at times.
template <int Known>
HWY_INLINE Floats offer_of_many(const Offer& job, int given, Floats temperature,
                                const float* noise) {
    const int machines = Known > 0 ? Known : given;
    const std::size_t stride = machines * replica_lanes;
    const Floats time = hn::Set(tag, job.terms.front().time);
    const Floats place = hn::Load(tag, job.place);
    Floats own[Known > 0 ? Known : most_replica_machines];
    Floats prices[Known > 0 ? Known : most_replica_machines];
    for (int m = 0; m < machines; ++m) {
        own[m] = hn::IfThenElseZero(hn::Eq(place, hn::Set(tag, m)), time);
        prices[m] = hn::Zero(tag);
    }
    for (const Term& term : job.terms) {
        const float* loads = job.loads + term.scenario * stride;
        const auto others = [&](int m) HWY_ATTR {
            return hn::Sub(hn::Load(tag, loads + m * replica_lanes), own[m]);
        };
        Floats makespan = time;
        for (int m = 0; m < machines; ++m) makespan = hn::Max(makespan, others(m));
        const Floats free = hn::Sub(makespan, time);
        const Floats weight = hn::Set(tag, term.weight);
        for (int m = 0; m < machines; ++m) {
            const Floats excess = hn::Max(hn::Sub(others(m), free), hn::Zero(tag));
            prices[m] = hn::MulAdd(weight, excess, prices[m]);
        }
    }

    const Floats never = hn::Set(tag, std::numeric_limits<float>::max());
    Floats paid = hn::Zero(tag);
    Floats least = never;
    Floats cheapest = never;
    Floats to = place;
    for (int m = 0; m < machines; ++m) {
        const auto here = hn::Eq(place, hn::Set(tag, m));
        paid = hn::IfThenElse(here, prices[m], paid);
        const Floats price = hn::IfThenElse(here, never, prices[m]);
        const Floats noisy =
            hn::NegMulAdd(temperature, hn::LoadU(tag, noise + m * replica_lanes), price);
        to = hn::IfThenElse(hn::Lt(noisy, least), hn::Set(tag, m), to);
        least = hn::Min(least, noisy);
        cheapest = hn::Min(cheapest, price);
    }
    const auto moves = hn::Le(least, paid);
    if (hn::AllFalse(tag, moves)) return hn::Sub(cheapest, paid);

    to = hn::IfThenElse(moves, to, place);
    hn::Store(to, tag, job.place);
    for (int m = 0; m < machines; ++m) {
        own[m] = hn::Sub(hn::IfThenElseZero(hn::Eq(to, hn::Set(tag, m)), time), own[m]);
    }
    for (const Term& term : job.terms) {
        for (int m = 0; m < machines; ++m) {
            float* load = job.loads + term.scenario * stride + m * replica_lanes;
            hn::Store(hn::Add(hn::Load(tag, load), own[m]), tag, load);
        }
    }
    return hn::Zero(tag);
}

template <int Known>
std::size_t sweep_on(const ReplicaView view, std::size_t first, std::size_t last, float temperature,
                     std::span<const float> noise, Rng& rng) {
    const Floats heat = hn::Set(tag, temperature);
    const std::size_t noise_starts = noise.size() - most_replica_machines * replica_lanes;
    std::size_t visited = 0;
    for (std::size_t job = first; job < last; ++job) {
        if (view.rests[job] > 0) {
            --view.rests[job];
            continue;
        }
        const std::span terms{view.terms + view.starts[job], view.terms + view.starts[job + 1]};
        if (terms.empty()) continue;
        const float* drawn = noise.data() + rng.below(noise_starts);
        Floats least = hn::Set(tag, std::numeric_limits<float>::max());
        for (std::size_t lane = 0; lane < replica_lanes; lane += lanes) {
            const Offer offer{terms, view.places + job * replica_lanes + lane, view.loads + lane};
            if constexpr (Known == 2) {
                const Floats allowance = hn::Mul(heat, hn::LoadU(tag, drawn + lane));
                least = hn::Min(least, offer_of_two(offer, allowance));
            } else {
                least =
                    hn::Min(least, offer_of_many<Known>(offer, view.machines, heat, drawn + lane));
            }
        }
        visited += terms.size();
        if (terms.size() > 8) {
            // A job that is far from moving sits out some sweeps. Those are the costly ones.
            const float odds = hn::GetLane(hn::MinOfLanes(tag, least)) / temperature;
            view.rests[job] = static_cast<std::uint8_t>(std::clamp(odds - 3, 0.0F, 15.0F));
        }
    }
    return visited;
}

std::size_t sweep(const ReplicaView& view, std::size_t first, std::size_t last, float temperature,
                  std::span<const float> noise, Rng& rng) {
    switch (view.machines) {
        case 2: return sweep_on<2>(view, first, last, temperature, noise, rng);
        case 3: return sweep_on<3>(view, first, last, temperature, noise, rng);
        case 4: return sweep_on<4>(view, first, last, temperature, noise, rng);
        default: return sweep_on<0>(view, first, last, temperature, noise, rng);
    }
}

}  // namespace
}  // namespace reductio::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace reductio::internal {

HWY_EXPORT(sweep);

std::size_t sweep_replicas(const ReplicaView& view, std::size_t first, std::size_t last,
                           float temperature, Rng& rng) {
    // The quantiles of `-ln u`, shuffled, so that any window is a vector of random numbers.
    static const auto noise = [] {
        std::array<float, 4096> table{};
        for (std::size_t i = 0; i < table.size(); ++i) {
            table[i] = static_cast<float>(-std::log((static_cast<double>(i) + 0.5) / table.size()));
        }
        Rng{0}.shuffle(table);
        return table;
    }();
    return HWY_DYNAMIC_DISPATCH(sweep)(view, first, last, temperature, noise, rng);
}

}  // namespace reductio::internal
#endif
