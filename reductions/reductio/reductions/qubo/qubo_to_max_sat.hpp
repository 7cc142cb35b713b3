#pragma once

#include <cstdlib>
#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/qubo/qubo.hpp"
#include "reductio/sat/max_sat.hpp"

namespace reductio {

/// A QUBO as soft clauses of one or two literals. Linear time.
///
/// A positive coupling is paid if both variables are true. A negative one is `x y = x - x (1 - y)`:
/// a linear term, and a positive price for `x` without `y`. A negative linear term is gained in
/// advance and paid back if its variable is false.
///
/// Law: affine, `energy = C + falsified`, where `C` is what was gained in advance.
struct QuboToMaxSat : Between<Qubo, MaxSat, "qubo-to-max-sat"> {
    Estimate estimate(const Shape& source) const {
        return {.target = {source.items, 2, source.groups + source.items,
                           source.entries + source.items, 2}};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        std::vector<Value> linear = source.linear();
        Rows soft;
        std::vector<Value> weights;
        for (const auto& [u, v, weight] : source.couplings()) {
            soft.push_back({-(u + 1), weight > 0 ? -(v + 1) : v + 1});
            weights.push_back(std::abs(weight));
            if (weight < 0) linear[u] += weight;
        }
        Value gained = 0;
        for (int variable = 1; const Value coefficient : linear) {
            const int wanted = coefficient > 0 ? -variable : variable;
            ++variable;
            if (coefficient == 0) continue;
            soft.push_back({wanted});
            weights.push_back(std::abs(coefficient));
            if (coefficient < 0) gained += coefficient;
        }
        return {MaxSat{linear.size(), {}, std::move(soft), std::move(weights)},
                Affine{.offset = gained}, same_solution, same_solution};
    }
};

}  // namespace reductio
