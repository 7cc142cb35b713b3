#include "reductio/reductions/integer_program_to_max_sat.hpp"

#include "reductio/reductions/integer_program/internal/limit_clauses.hpp"

namespace reductio {

Estimate IntegerProgramToMaxSat::estimate(const Shape& source) const {
    return {
        internal::clauses_shape(source, internal::entries_per_literal, internal::entries_per_row)};
}

Estimate IntegerProgramToMaxSat::estimate(const Source& source) const {
    return {internal::clauses_shape(source)};
}

Reduced<IntegerProgram, MaxSat> IntegerProgramToMaxSat::apply(const Source& source) const {
    return internal::program_as_clauses(source);
}

}  // namespace reductio
