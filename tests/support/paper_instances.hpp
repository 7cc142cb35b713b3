#pragma once

// Instances for the tests and the benchmark of the paper's results.

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "reductio/sat/formula.hpp"
#include "reductio/scheduling/scenarios.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::testing {

/// Sets of `smallest` to `largest` distinct items.
inline Rows random_sets(int items, int count, int smallest, int largest, Rng& rng) {
    Rows sets;
    std::vector<int> set;
    for (int i = 0; i < count; ++i) {
        set.clear();
        for (const int size = smallest + rng.below(largest - smallest + 1);
             std::cmp_less(set.size(), size);) {
            const int item = rng.below(items);
            if (std::ranges::find(set, item) == set.end()) set.push_back(item);
        }
        sets.push_back(set);
    }
    return sets;
}

inline std::vector<Value> random_values(int count, Value largest, Rng& rng) {
    std::vector<Value> values(count);
    for (Value& value : values) value = 1 + rng.below(largest);
    return values;
}

inline Formula random_formula(int variables, int clauses, int shortest, int longest, Rng& rng) {
    Rows signed_sets;
    for (const auto set : random_sets(variables, clauses, shortest, longest, rng)) {
        std::vector<int> clause;
        for (const int variable : set)
            clause.push_back(rng.chance(0.5) ? variable + 1 : -variable - 1);
        signed_sets.push_back(clause);
    }
    return {static_cast<std::size_t>(variables), std::move(signed_sets)};
}

/// A number of equal jobs, which are in the scenarios that `mask` has as bits.
struct Kind {
    unsigned mask;
    int count;
    Value time = 1;
};

inline Scenarios from_kinds(int scenarios, const std::vector<Kind>& kinds,
                            std::vector<Value> weights = {}) {
    std::vector<Value> times;
    std::vector<std::vector<int>> rows(scenarios);
    for (const auto& [mask, count, time] : kinds) {
        for (int i = 0; i < count; ++i) {
            for (int s = 0; s < scenarios; ++s) {
                if ((mask >> s & 1) != 0) rows[s].push_back(static_cast<int>(times.size()));
            }
            times.push_back(time);
        }
    }
    return {std::move(times), rows, std::move(weights)};
}

}  // namespace reductio::testing
