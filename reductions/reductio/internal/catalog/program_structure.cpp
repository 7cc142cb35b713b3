#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/reductions/integer_program_shrink.hpp"
#include "reductio/reductions/integer_program_to_knapsack.hpp"

namespace reductio::internal {

void add_program_structure(Catalog& catalog) {
    catalog.add(IntegerProgramShrink{}).add(IntegerProgramMergeCliques{});
    catalog.add(IntegerProgramToKnapsack{});
}

}  // namespace reductio::internal
