#include "reductio/integer_program/integer_search.hpp"

#include "reductio/integer_program/internal/effort.hpp"
#include "reductio/integer_program/internal/learning_search.hpp"

namespace reductio {

Outcome<IntegerProgram> IntegerSearch::run(const Problem& program,
                                           const Context<Problem>& context) const {
    return internal::integer::learning_search(program, context,
                                              internal::allowed_work(program, context));
}

}  // namespace reductio
