#include "reductio/reductions/cycles/feedback_vertex_set_to_integer_program.hpp"

#include <algorithm>
#include <vector>

#include "reductio/reductions/cycles/internal/acyclic_program.hpp"

namespace reductio {

Estimate FeedbackVertexSetToIntegerProgram::estimate(const Shape& source) const {
    return internal::acyclic_estimate(source.items, source.items, source.groups);
}

Reduced<FeedbackVertexSet, IntegerProgram> FeedbackVertexSetToIntegerProgram::apply(
    const Source& source, const Control& control) const {
    std::vector<int> heads(source.arcs().size());
    std::ranges::transform(source.arcs(), heads.begin(), &Edge::v);
    return internal::acyclic_program(source, source.weights(), heads, control);
}

}  // namespace reductio
