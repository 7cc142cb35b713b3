#include "reductio/reductions/vector_scheduling/vector_scheduling_to_integer_program.hpp"

#include "reductio/reductions/scheduling/internal/load_program.hpp"
#include "reductio/vector_scheduling/internal/vector_amounts.hpp"

namespace reductio {

Estimate VectorSchedulingToIntegerProgram::estimate(const Shape& source) const {
    return internal::load_program_estimate(source, 1);
}

Reduced<VectorScheduling, IntegerProgram> VectorSchedulingToIntegerProgram::apply(
    const Source& source, const Control& control) const {
    return internal::as_reduced<Source>(
        internal::largest_load_program(internal::by_dimension(source), source.machines(), control));
}

}  // namespace reductio
