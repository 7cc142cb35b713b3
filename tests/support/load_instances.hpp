#pragma once

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "reductio/scheduling/scheduling.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio::testing {

using Vectors = std::vector<std::vector<Value>>;

/// Scenarios of `width` jobs each, with times from 1 to `longest`.
inline Scenarios random_scenarios(Rng& rng, int jobs, int count, int width, Value longest) {
    std::vector<Value> times(jobs);
    for (Value& time : times) time = 1 + rng.below(longest);
    std::vector<int> all(jobs);
    std::iota(all.begin(), all.end(), 0);
    Rows rows;
    while (std::cmp_less(rows.size(), count)) {
        for (int i = 0; i < width; ++i) std::swap(all[i], all[i + rng.below(jobs - i)]);
        rows.push_back(std::span{all}.first(width));
    }
    return {times, rows};
}

inline Vectors random_vectors(Rng& rng, int jobs, int dimensions, Value largest) {
    Vectors vectors(jobs, std::vector<Value>(dimensions));
    for (auto& vector : vectors) {
        for (Value& amount : vector) amount = rng.below(largest + 1);
    }
    return vectors;
}

/// Cuts a load of `load` in every dimension into `pieces` jobs a machine, so that is the optimum.
inline VectorScheduling planted_vectors(Rng& rng, int machines, int pieces, int dimensions,
                                        Value load) {
    Vectors vectors(machines * pieces, std::vector<Value>(dimensions));
    for (int machine = 0; machine < machines; ++machine) {
        for (int dimension = 0; dimension < dimensions; ++dimension) {
            std::vector<Value> cuts{0, load};
            while (std::cmp_less_equal(cuts.size(), pieces)) cuts.push_back(rng.below(load + 1));
            std::sort(cuts.begin(), cuts.end());
            for (int piece = 0; piece < pieces; ++piece) {
                vectors[machine * pieces + piece][dimension] = cuts[piece + 1] - cuts[piece];
            }
        }
    }
    rng.shuffle(vectors);
    return {vectors, machines};
}

}  // namespace reductio::testing
