#include "reductio/integer_program/integer_search.hpp"

#include "reductio/integer_program/internal/effort.hpp"
#include "reductio/integer_program/internal/learning_search.hpp"

namespace reductio {

Forecast IntegerSearch::forecast(const Shape& shape) const {
    // Where the cost is a sum of many terms, the linear relaxation of `Mip` tends to prune better.
    return {.seconds = 5e-5 + 2 * internal::proof_seconds(shape), .exact = true};
}

Outcome<IntegerProgram> IntegerSearch::run(const Problem& program,
                                           const Context<Problem>& context) const {
    return internal::integer::learning_search(program, context,
                                              internal::allowed_work(program, context.effort));
}

}  // namespace reductio
