#include "reductio/reductions/max_cut_to_integer_program.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "reductio/internal/clause_program.hpp"

namespace reductio {

Estimate MaxCutToIntegerProgram::estimate(const Shape& source) const {
    return internal::not_all_equal_program_estimate(source);
}

Reduced<MaxCut, IntegerProgram> MaxCutToIntegerProgram::apply(const Source& source) const {
    // An edge is cut if its ends are unequal. A negative edge is charged in advance, and refunded
    // if one end is unequal to the negation of the other.
    Rows clauses;
    std::vector<Value> weights;
    Value charged = 0;
    for (const auto& [u, v, weight] : source.edges()) {
        if (u == v) continue;
        clauses.push_back({u + 1, weight < 0 ? -(v + 1) : v + 1});
        weights.push_back(std::abs(weight));
        charged += std::min<Value>(weight, 0);
    }
    const Formula formula{source.vertex_count(), std::move(clauses)};
    return internal::as_reduced<Source>(internal::not_all_equal_program(formula, weights, charged));
}

}  // namespace reductio
