#include "reductio/reductions/scheduling/mm_to_integer_program.hpp"

#include "reductio/reductions/scheduling/internal/load_program.hpp"
#include "reductio/scheduling/internal/scenario_amounts.hpp"

namespace reductio {

Estimate MmToIntegerProgram::estimate(const Shape& source) const {
    return internal::load_program_estimate(source, 1);
}

Reduced<Mm, IntegerProgram> MmToIntegerProgram::apply(const Source& source,
                                                      const Control& control) const {
    return internal::as_reduced<Source>(internal::largest_load_program(
        internal::by_dimension(source.scenarios()), source.machines(), control));
}

}  // namespace reductio
