#include "reductio/reductions/qubo_to_ising.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/core/arithmetic.hpp"

namespace reductio {

Estimate QuboToIsing::estimate(const Shape& source) const { return {.target = source}; }

Reduced<Qubo, Ising> QuboToIsing::apply(const Source& source) const {
    std::vector<Value> fields = source.linear();
    for (Value& field : fields) field *= 2;
    for (const auto& [u, v, weight] : source.couplings()) {
        fields[u] += weight;
        fields[v] += weight;
    }
    Ising target{std::move(fields), source.couplings()};
    const auto energy = [base = target.evaluate(Assignment(source.variable_count()))](Value ising) {
        return ceil_div<Value>(std::clamp(ising, -max_total, max_total) - base, 4);
    };
    return {std::move(target), Monotone{energy}, same_solution, same_solution};
}

}  // namespace reductio
