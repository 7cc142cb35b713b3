#include "reductio/integer_program/integer_search.hpp"

#include <cmath>

#include "reductio/integer_program/internal/effort.hpp"
#include "reductio/integer_program/internal/learning_search.hpp"

namespace reductio {

Forecast IntegerSearch::forecast(const Shape& shape) const {
    return {.seconds = internal::proof_seconds(shape), .exact = true};
}

Outcome<IntegerProgram> IntegerSearch::run(const Problem& program,
                                           const Context<Problem>& context) const {
    return internal::learning_search(program, context,
                                     internal::allowed_work(program, context.effort));
}

}  // namespace reductio
