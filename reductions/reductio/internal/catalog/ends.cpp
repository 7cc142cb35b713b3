#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/qubo/tabu_search.hpp"
#include "reductio/reductions/clause_program_to_max_sat.hpp"
#include "reductio/reductions/integer_program_to_max_sat.hpp"
#include "reductio/reductions/integer_program_to_qubo.hpp"
#include "reductio/reductions/ising_to_max_cut.hpp"
#include "reductio/reductions/ising_to_qubo.hpp"
#include "reductio/reductions/max_cut_to_ising.hpp"
#include "reductio/reductions/max_cut_to_qubo.hpp"
#include "reductio/reductions/max_nae_sat_to_max_sat.hpp"
#include "reductio/reductions/max_sat_to_integer_program.hpp"
#include "reductio/reductions/max_sat_to_qubo.hpp"
#include "reductio/reductions/qubo_relax_to_min_cut.hpp"
#include "reductio/reductions/qubo_to_ising.hpp"
#include "reductio/reductions/qubo_to_max_cut.hpp"
#include "reductio/reductions/qubo_to_max_sat.hpp"
#include "reductio/reductions/qubo_to_min_cut.hpp"
#include "reductio/reductions/sat_to_max_sat.hpp"
#include "reductio/sat/max_sat_solvers.hpp"
#include "reductio/sat/strong_components.hpp"

namespace reductio::internal {

void add_ends(Catalog& catalog) {
    catalog.add(CoreGuidedMaxSat{}).add(LocalSearch<MaxSat>{}).add(StrongComponents{});
    catalog.add(TabuSearch{});
    catalog.add(SatToMaxSat{}).add(MaxNaeSatToMaxSat{});
    catalog.add(QuboToMaxCut{}).add(MaxCutToQubo{});
    catalog.add(IsingToMaxCut{}).add(MaxCutToIsing{});
    catalog.add(QuboToMinCut{}).add(QuboRelaxToMinCut{});
    catalog.add(IsingToQubo{}).add(QuboToIsing{});
    catalog.add(IntegerProgramToMaxSat{})
        .add(ClauseProgramToMaxSat{})
        .add(MaxSatToIntegerProgram{});
    catalog.add(IntegerProgramToQubo{}).add(MaxSatToQubo{}).add(QuboToMaxSat{});
}

}  // namespace reductio::internal
