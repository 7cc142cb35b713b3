#pragma once

#include <numeric>
#include <optional>
#include <string_view>
#include <vector>

#include "reductio/core/space.hpp"
#include "reductio/search/beats.hpp"
#include "reductio/search/rng.hpp"

namespace subsets_test {

using namespace reductio;

/// The subset sum closest to a goal: from above if it is minimised, and else from below.
template <Sense Direction>
struct Closest {
    using Solution = Assignment;
    static constexpr std::string_view name = "closest";
    static constexpr Sense sense = Direction;

    std::vector<Value> numbers;
    Value goal;

    [[nodiscard]] Value evaluate(const Assignment& taken) const {
        return std::inner_product(numbers.begin(), numbers.end(), taken.begin(), Value{0});
    }
    [[nodiscard]] bool feasible(const Assignment& taken) const {
        return !beats<Closest>(evaluate(taken), goal);
    }

    /// By brute force.
    [[nodiscard]] std::optional<Value> optimum() const {
        std::optional<Value> best;
        for (unsigned mask = 0; mask < 1U << numbers.size(); ++mask) {
            Value sum = 0;
            for (std::size_t i = 0; i < numbers.size(); ++i) sum += (mask >> i & 1) * numbers[i];
            if (sense == Sense::minimize ? sum >= goal && (!best || sum < *best)
                                         : sum <= goal && (!best || sum > *best))
                best = sum;
        }
        return best;
    }

    /// Some goals cannot be met.
    static Closest random(Rng& rng, std::size_t size) {
        Closest instance{std::vector<Value>(size), rng.below(200) - 20};
        for (Value& number : instance.numbers) number = rng.below(50);
        return instance;
    }
};

}  // namespace subsets_test
