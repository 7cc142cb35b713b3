#include "reductio/vector_scheduling/local_search.hpp"

#include "reductio/kernels/loads/load_search.hpp"
#include "reductio/vector_scheduling/internal/vector_amounts.hpp"

namespace reductio {

Outcome<VectorScheduling> LocalSearch<VectorScheduling>::run(
    const Problem& instance, const Context<Problem>& context) const {
    return internal::solve_loads(internal::search_loads, internal::by_dimension(instance),
                                 instance.machines(), context);
}

}  // namespace reductio
