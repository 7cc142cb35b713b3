#pragma once

#include <numeric>
#include <vector>

#include "reductio/scheduling/scenarios.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::testing {

struct ScenarioRecipe {
    int jobs;
    int scenarios;
    int widest;
    Value longest = 1;
    int narrowest = 2;
};

/// Times from 1 to `longest`, and weights from 1 to 3.
inline Scenarios random_scenarios(const ScenarioRecipe& recipe, Rng& rng) {
    std::vector<Value> times(recipe.jobs);
    for (Value& time : times) time = 1 + rng.below(recipe.longest);
    std::vector<int> jobs(recipe.jobs);
    std::iota(jobs.begin(), jobs.end(), 0);
    Rows rows;
    std::vector<Value> weights;
    for (int scenario = 0; scenario < recipe.scenarios; ++scenario) {
        rng.shuffle(jobs);
        const int size = recipe.narrowest + rng.below(recipe.widest - recipe.narrowest + 1);
        rows.push_back(std::span{jobs}.first(size));
        weights.push_back(1 + rng.below(3));
    }
    return {times, rows, weights};
}

}  // namespace reductio::testing
