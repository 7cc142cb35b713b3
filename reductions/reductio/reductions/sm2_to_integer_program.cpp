#include "reductio/reductions/sm2_to_integer_program.hpp"

#include "reductio/internal/load_program.hpp"

namespace reductio {

Estimate Sm2ToIntegerProgram::estimate(const Shape& source) const {
    return internal::load_program_estimate(source, source.groups);
}

Reduced<Sm2, IntegerProgram> Sm2ToIntegerProgram::apply(const Source& source,
                                                        const Control& control) const {
    return internal::as_reduced<Source>(
        internal::makespan_sum_program(source.scenarios(), source.machines(), control));
}

}  // namespace reductio
