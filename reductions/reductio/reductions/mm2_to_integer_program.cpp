#include "reductio/reductions/mm2_to_integer_program.hpp"

#include "reductio/internal/load_program.hpp"
#include "reductio/scheduling/internal/scenario_amounts.hpp"

namespace reductio {

Estimate Mm2ToIntegerProgram::estimate(const Shape& source) const {
    return internal::load_program_estimate(source, 1);
}

Reduced<Mm2, IntegerProgram> Mm2ToIntegerProgram::apply(const Source& source,
                                                        const Control& control) const {
    return internal::as_reduced<Source>(internal::largest_load_program(
        internal::by_dimension(source.scenarios()), source.machines(), control));
}

}  // namespace reductio
