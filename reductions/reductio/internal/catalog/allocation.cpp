#include "reductio/allocation/local_search.hpp"
#include "reductio/allocation_bound.hpp"
#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/reductions/allocation_to_integer_program.hpp"
#include "reductio/reductions/allocation_to_scheduling.hpp"

namespace reductio::internal {

void add_allocation(Catalog& catalog) {
    catalog.add(LocalSearch<Allocation>{}).add(AllocationBound{});
    catalog.add(AllocationToSm{}).add(AllocationToMm{}).add(AllocationToVectorScheduling{});
    catalog.add(AllocationToIntegerProgram{});
}

}  // namespace reductio::internal
