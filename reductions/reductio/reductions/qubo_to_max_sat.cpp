#include "reductio/reductions/qubo_to_max_sat.hpp"

#include <cstdlib>
#include <utility>
#include <vector>

namespace reductio {

Estimate QuboToMaxSat::estimate(const Shape& source) const {
    return {.target = {source.items, 2, source.groups + source.items, source.entries + source.items,
                       2}};
}

Reduced<Qubo, MaxSat> QuboToMaxSat::apply(const Source& source) const {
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

}  // namespace reductio
