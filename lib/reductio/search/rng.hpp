#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

namespace reductio {

/// SplitMix64 with its own distributions, since those of the standard library differ between
/// implementations and a seed must give one answer everywhere.
class Rng {
public:
    /// Each `stream` of a seed is unrelated to the others: give one to each task, not each thread.
    explicit Rng(std::uint64_t seed, std::uint64_t stream = 0) : state_{mix(mix(seed) + stream)} {}

    std::uint64_t next() { return mix(state_ += 0x9e3779b97f4a7c15); }

    /// One of `0 .. bound - 1`, for a positive `bound`.
    template <class Integer>
    Integer below(Integer bound) {
        __extension__ using Product = unsigned __int128;
        return static_cast<Integer>((Product{next()} * static_cast<std::uint64_t>(bound)) >> 64);
    }

    /// In [0, 1).
    double uniform() { return static_cast<double>(next() >> 11) * 0x1p-53; }

    bool chance(double probability) { return uniform() < probability; }

    /// Standard normal.
    double normal();

    template <class Range>
    void shuffle(Range& range) {
        for (std::size_t i = range.size(); i > 1; --i) std::swap(range[i - 1], range[below(i)]);
    }

private:
    static std::uint64_t mix(std::uint64_t x) {
        x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
        x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
        return x ^ (x >> 31);
    }

    std::uint64_t state_;
};

}  // namespace reductio
