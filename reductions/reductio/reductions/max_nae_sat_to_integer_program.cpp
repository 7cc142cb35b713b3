#include "reductio/reductions/max_nae_sat_to_integer_program.hpp"

#include "reductio/internal/clause_program.hpp"

namespace reductio {

Estimate MaxNaeSatToIntegerProgram::estimate(const Shape& source) const {
    return internal::not_all_equal_program_estimate(source);
}

Reduced<MaxNaeSat, IntegerProgram> MaxNaeSatToIntegerProgram::apply(const Source& source) const {
    return internal::as_reduced<Source>(
        internal::not_all_equal_program(source.formula(), source.weights(), 0));
}

}  // namespace reductio
