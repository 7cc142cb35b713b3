#pragma once

// Problems as a user would write them, one of each kind that the core must serve.

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/cpp_text.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/core/space.hpp"
#include "reductio/verify/generator.hpp"

namespace toy {

using namespace reductio;

inline Value chosen_sum(const std::vector<Value>& numbers, const std::vector<bool>& chosen) {
    return std::inner_product(numbers.begin(), numbers.end(), chosen.begin(), Value{0});
}

/// Yes or no: does some subset add up to the goal?
struct SubsetSum {
    using Solution = std::vector<bool>;
    static constexpr std::string_view name = "subset-sum";
    static constexpr Sense sense = Sense::decide;

    std::vector<Value> numbers;
    Value goal;

    [[nodiscard]] bool evaluate(const Solution& chosen) const {
        return chosen_sum(numbers, chosen) == goal;
    }
    [[nodiscard]] Space<Solution> solutions() const { return subsets(numbers.size()); }
    [[nodiscard]] std::string to_cpp() const { return cpp_text("SubsetSum", numbers, goal); }
    static SubsetSum generate(Generator& g) { return {g.numbers(6, 0, 99), g.number(0, 99)}; }
};

/// Constrained, and at times infeasible: the least sum of a subset that reaches the goal.
struct Cover {
    using Solution = std::vector<bool>;
    static constexpr std::string_view name = "cover";
    static constexpr Sense sense = Sense::minimize;

    std::vector<Value> numbers;
    Value goal;

    [[nodiscard]] Value evaluate(const Solution& chosen) const {
        return chosen_sum(numbers, chosen);
    }
    [[nodiscard]] bool feasible(const Solution& chosen) const { return evaluate(chosen) >= goal; }
    [[nodiscard]] Space<Solution> solutions() const { return subsets(numbers.size()); }
    static Cover generate(Generator& g) { return {g.numbers(6, 0, 99), g.number(0, 99)}; }
};

struct SubsetSumToCover {
    using Source = SubsetSum;
    using Target = Cover;
    static constexpr std::string_view name = "subset-sum-to-cover";

    [[nodiscard]] Reduced<SubsetSum, Cover> apply(const SubsetSum& source) const {
        return {
            {source.numbers, source.goal}, Threshold{source.goal}, same_solution, same_solution};
    }
};

/// A value type of the user's own.
struct Minutes {
    Value count;
    auto operator<=>(const Minutes&) const = default;
};

/// Order jobs on one machine so that their completion times add up to the least.
template <class V>
struct Queue {
    using Solution = std::vector<int>;
    static constexpr std::string_view name = "queue";
    static constexpr Sense sense = Sense::minimize;

    std::vector<Value> times;

    [[nodiscard]] V evaluate(const Solution& order) const {
        Value now = 0;
        Value sum = 0;
        for (const int job : order) sum += now += times[job];
        return static_cast<V>(sum);
    }
    [[nodiscard]] Space<Solution> solutions() const { return permutations(times.size()); }
    static Queue generate(Generator& g) { return {g.numbers(4, 0, 99)}; }
};

}  // namespace toy
