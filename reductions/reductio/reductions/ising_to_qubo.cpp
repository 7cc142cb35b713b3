#include "reductio/reductions/ising_to_qubo.hpp"

#include <utility>
#include <vector>

namespace reductio {

Estimate IsingToQubo::estimate(const Shape& source) const { return {.target = source}; }

Reduced<Ising, Qubo> IsingToQubo::apply(const Source& source) const {
    std::vector<Value> linear = source.fields();
    std::vector<Edge> couplings = source.couplings();
    for (auto& [u, v, weight] : couplings) {
        linear[u] -= weight;
        linear[v] -= weight;
        weight = checked_multiply(4, weight);
    }
    for (Value& coefficient : linear) coefficient *= 2;
    return {Qubo{std::move(linear), std::move(couplings)},
            Affine{.offset = source.evaluate(Assignment(source.variable_count()))}, same_solution,
            same_solution};
}

}  // namespace reductio
