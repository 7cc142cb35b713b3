#include "reductio/integer_program/mip.hpp"

#include "reductio/integer_program/internal/effort.hpp"
#include "reductio/integer_program/internal/joint_search.hpp"
#include "reductio/integer_program/internal/mixed_search.hpp"

namespace reductio {

Outcome<IntegerProgram> Mip::run(const Problem& program, const Context<Problem>& context) const {
    return internal::integer::joint_search(program, context,
                                           internal::allowed_work(program, context));
}

IntegerProgram Mip::generate(Generator& generator) { return IntegerProgram::generate(generator); }

Outcome<MixedProgram> MixedMip::run(const Problem& program, const Context<Problem>& context) const {
    return internal::mixed::mixed_search(program, context);
}

}  // namespace reductio
