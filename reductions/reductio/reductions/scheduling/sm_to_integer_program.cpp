#include "reductio/reductions/scheduling/sm_to_integer_program.hpp"

#include "reductio/reductions/scheduling/internal/load_program.hpp"

namespace reductio {

Estimate SmToIntegerProgram::estimate(const Shape& source) const {
    return internal::load_program_estimate(source, source.groups);
}

Reduced<Sm, IntegerProgram> SmToIntegerProgram::apply(const Source& source,
                                                      const Control& control) const {
    return internal::as_reduced<Source>(
        internal::makespan_sum_program(source.scenarios(), source.machines(), control));
}

}  // namespace reductio
