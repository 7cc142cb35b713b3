#include "reductio/integer_program/integer_search.hpp"
#include "reductio/integer_program/mip.hpp"
#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/reductions/max_cut_to_integer_program.hpp"
#include "reductio/reductions/max_nae_sat_to_integer_program.hpp"
#include "reductio/reductions/mm2_to_integer_program.hpp"
#include "reductio/reductions/mm_to_integer_program.hpp"
#include "reductio/reductions/sm2_to_integer_program.hpp"
#include "reductio/reductions/sm_to_integer_program.hpp"
#include "reductio/reductions/vector_scheduling_to_integer_program.hpp"

namespace reductio::internal {

void add_integer(Catalog& catalog) {
    catalog.add(Mm2ToIntegerProgram{}).add(MmToIntegerProgram{});
    catalog.add(Sm2ToIntegerProgram{}).add(SmToIntegerProgram{});
    catalog.add(VectorSchedulingToIntegerProgram{});
    catalog.add(MaxCutToIntegerProgram{}).add(MaxNaeSatToIntegerProgram{});
    catalog.add(IntegerSearch{}).add(Mip{});
}

}  // namespace reductio::internal
