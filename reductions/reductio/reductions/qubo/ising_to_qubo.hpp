#pragma once

#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// An Ising model as a QUBO, by `s = 2 x - 1`. Linear time.
///
/// Law: affine, `ising = C + qubo`, where `C` is the energy with all spins at -1.
struct IsingToQubo : Between<Ising, Qubo, "ising-to-qubo"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        std::vector<Value> linear = source.fields();
        std::vector<Edge> couplings = source.couplings();
        for (auto& [u, v, weight] : couplings) {
            linear[u] -= weight;
            linear[v] -= weight;
            weight = checked_multiply(4, weight);
        }
        for (Value& coefficient : linear) coefficient *= 2;
        return {Qubo{std::move(linear), std::move(couplings)},
                Affine{.offset = source.evaluate(Assignment(source.variable_count()))},
                same_solution, same_solution};
    }
};

}  // namespace reductio
