#include "reductio/integer_program/mip.hpp"

#include "reductio/integer_program/internal/effort.hpp"
#include "reductio/integer_program/internal/joint_search.hpp"

namespace reductio {

Forecast Mip::forecast(const Shape& shape) const {
    return {.seconds = 1e-4 + internal::proof_seconds(shape),
            .exact = true,
            .bound_quality = 0.85,
            .solution_quality = 0.96};
}

Outcome<IntegerProgram> Mip::run(const Problem& program, const Context<Problem>& context) const {
    return internal::integer::joint_search(program, context,
                                           internal::allowed_work(program, context.effort));
}

IntegerProgram Mip::generate(Generator& generator) { return IntegerProgram::generate(generator); }

}  // namespace reductio
