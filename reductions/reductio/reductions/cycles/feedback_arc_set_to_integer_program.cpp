#include "reductio/reductions/cycles/feedback_arc_set_to_integer_program.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "reductio/reductions/cycles/internal/acyclic_program.hpp"

namespace reductio {

Estimate FeedbackArcSetToIntegerProgram::estimate(const Shape& source) const {
    return internal::acyclic_estimate(source.items, source.groups, source.items);
}

Reduced<FeedbackArcSet, IntegerProgram> FeedbackArcSetToIntegerProgram::apply(
    const Source& source, const Control& control) const {
    std::vector<Value> weights(source.arcs().size());
    std::ranges::transform(source.arcs(), weights.begin(), &Edge::weight);
    std::vector<int> itself(weights.size());
    std::iota(itself.begin(), itself.end(), 0);
    return internal::acyclic_program(source, weights, itself, control);
}

}  // namespace reductio
