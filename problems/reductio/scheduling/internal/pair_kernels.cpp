#include "reductio/scheduling/internal/pair_kernels.hpp"

#include <algorithm>
#include <limits>

#include "reductio/kernels/simd/simd.hpp"
#include "reductio/scheduling/internal/pair_model.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "reductio/scheduling/internal/pair_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace reductio::internal::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<float, pair_lanes>;
using Floats = hn::Vec<Tag>;
constexpr Tag tag;
constexpr std::size_t lanes = hn::MaxLanes(tag);
constexpr std::size_t most_jobs = Partitions::most_jobs;

/// One vector for each set of members, or for each partition.
struct Table {
    float* data;

    HWY_INLINE Floats operator[](std::size_t i) const { return hn::Load(tag, data + i * lanes); }
    HWY_INLINE void set(std::size_t i, Floats value) const {
        hn::Store(value, tag, data + i * lanes);
    }
    [[nodiscard]] HWY_INLINE Table from(std::size_t i) const { return {data + i * lanes}; }
};

/// A number for each member and each pair.
struct Quadratic {
    Floats singles[most_jobs];
    Floats pairs[pair_count(most_jobs)];

    // An implicit constructor is not compiled for the target, which gcc rejects on Arm.
    HWY_INLINE Quadratic() {}
};

/// For each set of the first `bits` members, `start` plus their `terms`.
HWY_INLINE void add_up(Table table, std::size_t bits, Floats start, const Floats* terms) {
    table.set(0, start);
    for (std::size_t j = 0, bit = 1; j < bits; ++j, bit *= 2) {
        const Floats term = terms[j];
        for (std::size_t set = 0; set < bit; ++set) table.set(bit + set, hn::Add(table[set], term));
    }
}

/// For each set, the sum over its members and its pairs, in two additions.
HWY_INLINE void tabulate(Table table, std::size_t bits, const Quadratic& terms) {
    table.set(0, hn::Zero(tag));
    for (std::size_t i = 0, bit = 1; i < bits; ++i, bit *= 2) {
        const Table with = table.from(bit);
        add_up(with, i, terms.singles[i], terms.pairs + pair_count(i));
        for (std::size_t set = 0; set < bit; ++set) with.set(set, hn::Add(with[set], table[set]));
    }
}

/// Adds the second `half` of a table to the first, and returns its sum.
HWY_INLINE Floats fold(Table table, std::size_t half) {
    const auto move = [&](std::size_t set) HWY_ATTR {
        const Floats upper = table[half + set];
        table.set(set, hn::Add(table[set], upper));
        return upper;
    };
    if (half == 1) return move(0);
    Floats sum = hn::Zero(tag);
    for (std::size_t set = 0; set < half; set += 2)
        sum = hn::Add(sum, hn::Add(move(set), move(set + 1)));
    return sum;
}

/// The transpose of `tabulate`: the mass of the sets that hold each member and each pair. Leaves
/// the whole mass in the table's first place.
HWY_INLINE void moments(Table masses, std::size_t bits, Quadratic& held) {
    for (std::size_t i = bits; i-- > 0;) {
        held.singles[i] = fold(masses, std::size_t{1} << i);
        const Table with = masses.from(std::size_t{1} << i);
        for (std::size_t j = i; j-- > 0;)
            held.pairs[pair_count(i) + j] = fold(with, std::size_t{1} << j);
    }
}

/// About `exp((least - energy) / temperature)`, as a sixteenth power that is never subnormal.
struct Boltzmann {
    Floats least;
    Floats slope;

    HWY_INLINE Floats operator()(Floats energy) const {
        Floats power =
            hn::Max(hn::MulAdd(hn::Sub(least, energy), slope, hn::Set(tag, 1)), hn::Set(tag, 0.1F));
        for (int squaring = 0; squaring < 4; ++squaring) power = hn::Mul(power, power);
        return power;
    }
};

/// `terms` holds the times and the weights, and its pairs become the odds of being apart. A split
/// is the set of those that are not with the last member.
HWY_INLINE Floats weigh_splits(std::size_t size, Quadratic& terms, Floats slope, Table scratch) {
    const std::size_t bits = size - 1;
    const std::size_t splits = std::size_t{1} << bits;
    const Table energies = scratch;
    const Table loads = scratch.from(splits);
    add_up(loads, bits, hn::Zero(tag), terms.singles);
    const Floats total = hn::Add(loads[splits - 1], terms.singles[bits]);

    // A cut is the degrees of a set's members, less twice the pairs inside it.
    std::copy_n(terms.pairs + pair_count(bits), bits, terms.singles);
    for (std::size_t i = 1, pair = 0; i < bits; ++i) {
        for (std::size_t j = 0; j < i; ++j, ++pair) {
            terms.singles[i] = hn::Add(terms.singles[i], terms.pairs[pair]);
            terms.singles[j] = hn::Add(terms.singles[j], terms.pairs[pair]);
            terms.pairs[pair] = hn::Mul(terms.pairs[pair], hn::Set(tag, -2));
        }
    }
    tabulate(energies, bits, terms);
    const auto complete = [&](std::size_t set) HWY_ATTR {
        energies.set(set, hn::Add(energies[set], hn::Max(loads[set], hn::Sub(total, loads[set]))));
        return energies[set];
    };
    Floats least = total;
    for (std::size_t set = 0; set < splits; set += 2)
        least = hn::Min(least, hn::Min(complete(set), complete(set + 1)));
    const Boltzmann mass{least, slope};
    for (std::size_t set = 0; set < splits; ++set) energies.set(set, mass(energies[set]));

    moments(energies, bits, terms);
    const Floats share = hn::Div(hn::Set(tag, 1), energies[0]);
    for (std::size_t i = 0, pair = 0; i < bits; ++i) {
        for (std::size_t j = 0; j < i; ++j, ++pair) {
            const Floats either = hn::Add(terms.singles[i], terms.singles[j]);
            terms.pairs[pair] =
                hn::Mul(share, hn::NegMulAdd(hn::Set(tag, 2), terms.pairs[pair], either));
        }
        terms.pairs[pair_count(bits) + i] = hn::Mul(share, terms.singles[i]);
    }
    return least;
}

/// The same on more machines.
HWY_INLINE Floats weigh_partitions(std::size_t size, const Partitions& all, Quadratic& terms,
                                   Floats slope, Table scratch) {
    const std::size_t sets = std::size_t{1} << size;
    const Table inside = scratch;
    const Table loads = scratch.from(sets);
    const Table energies = scratch.from(2 * sets);
    add_up(loads, size, hn::Zero(tag), terms.singles);
    std::fill_n(terms.singles, size, hn::Zero(tag));
    tabulate(inside, size, terms);

    const std::size_t count = all.size();
    const std::size_t width = all.width;
    const std::uint16_t* blocks = all.blocks.data();
    const Floats whole = inside[sets - 1];
    Floats least = loads[sets - 1];
    for (std::size_t partition = 0; partition < count; ++partition) {
        Floats makespan = hn::Zero(tag);
        Floats cut = whole;
        for (std::size_t k = partition * width; k < (partition + 1) * width; ++k) {
            makespan = hn::Max(makespan, loads[blocks[k]]);
            cut = hn::Sub(cut, inside[blocks[k]]);
        }
        energies.set(partition, hn::Add(makespan, cut));
        least = hn::Min(least, energies[partition]);
    }

    const Table masses = inside;
    std::fill_n(masses.data, sets * lanes, 0.0F);
    const Boltzmann mass{least, slope};
    Floats sum = hn::Zero(tag);
    for (std::size_t partition = 0; partition < count; ++partition) {
        const Floats own = mass(energies[partition]);
        sum = hn::Add(sum, own);
        for (std::size_t k = partition * width; k < (partition + 1) * width && blocks[k] != 0;
             ++k) {
            masses.set(blocks[k], hn::Add(masses[blocks[k]], own));
        }
    }
    moments(masses, size, terms);
    const Floats share = hn::Div(hn::Set(tag, 1), sum);
    for (std::size_t pair = 0; pair < pair_count(size); ++pair) {
        terms.pairs[pair] = hn::NegMulAdd(share, terms.pairs[pair], hn::Set(tag, 1));
    }
    return least;
}

HWY_INLINE Floats blend(float* mean, Floats value, float share) {
    const Floats old = hn::Load(tag, mean);
    const Floats blended = hn::MulAdd(hn::Set(tag, share), hn::Sub(value, old), old);
    hn::Store(blended, tag, mean);
    return blended;
}

void step_batch(const PairBatch& given, const PairStep& asked, float* scratch, float* least) {
    // Copies, which the stores below cannot alias.
    const PairBatch batch = given;
    const PairStep step = asked;
    const std::size_t pairs = pair_count(batch.size);
    const Floats steepness = hn::Set(tag, 1 / (16 * step.temperature));
    Quadratic terms;
    for (std::size_t lane = 0; lane < pair_lanes; lane += lanes) {
        for (std::size_t i = 0; i < batch.size; ++i)
            terms.singles[i] = hn::Load(tag, batch.times + i * pair_lanes + lane);
        for (std::size_t i = 0; i < pairs; ++i)
            terms.pairs[i] = hn::Load(tag, batch.weights + i * pair_lanes + lane);
        hn::StoreU(
            batch.partitions == nullptr
                ? weigh_splits(batch.size, terms, steepness, {scratch})
                : weigh_partitions(batch.size, *batch.partitions, terms, steepness, {scratch}),
            tag, least + lane);
        for (std::size_t pair = 0; pair < pairs; ++pair) {
            const std::size_t at = pair * pair_lanes + lane;
            const auto links = hn::Load(hn::RebindToSigned<Tag>{}, batch.links + at);
            // The small term keeps the means of a slope of zero from becoming subnormal.
            const Floats slope =
                hn::Add(hn::Sub(terms.pairs[pair], hn::GatherIndex(tag, step.apart, links)),
                        hn::Set(tag, 1e-12F));
            const Floats mean = blend(batch.slopes + at, slope, 0.3F);
            const Floats square =
                blend(batch.squares + at, hn::Mul(slope, slope), step.square_share);
            const Floats move = hn::Div(mean, hn::Add(hn::Sqrt(square), hn::Set(tag, 1e-3F)));
            hn::Store(hn::MulAdd(hn::Set(tag, step.rate), move, hn::Load(tag, batch.weights + at)),
                      tag, batch.weights + at);
        }
    }
}

}  // namespace
}  // namespace reductio::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace reductio::internal {

HWY_EXPORT(step_batch);

std::size_t pair_scratch(const PairBatch& batch) {
    const std::size_t sets = std::size_t{1} << batch.size;
    return pair_lanes * (batch.partitions == nullptr ? sets : 2 * sets + batch.partitions->size());
}

void step_pairs(const PairBatch& batch, const PairStep& step, float* scratch, float* least) {
    HWY_DYNAMIC_DISPATCH(step_batch)(batch, step, scratch, least);
}

}  // namespace reductio::internal
#endif
