#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// A QUBO as an Ising model, by `x = (s + 1) / 2`, times four to stay whole. Linear time.
///
/// Law: monotone, `qubo = (ising - C) / 4`, where `C` is the energy with all spins at -1.
struct QuboToIsing : Between<Qubo, Ising, "qubo-to-ising"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        std::vector<Value> fields = source.linear();
        for (Value& field : fields) field *= 2;
        for (const auto& [u, v, weight] : source.couplings()) {
            fields[u] += weight;
            fields[v] += weight;
        }
        Ising target{std::move(fields), source.couplings()};
        const auto energy =
            [base = target.evaluate(Assignment(source.variable_count()))](Value ising) {
                return ceil_div<Value>(std::clamp(ising, -max_total, max_total) - base, 4);
            };
        return {std::move(target), Monotone{energy}, same_solution, same_solution};
    }
};

}  // namespace reductio
