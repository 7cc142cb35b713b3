#include "reductio/kernels/clauses/cdcl.hpp"
#include "reductio/provers/internal/provers.hpp"
#include "reductio/sat/sat.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {

void add_drat_prover(Catalog& catalog) {
    catalog.add(make_prover<Sat>(
        "drat", [](const Sat& sat, const ProofGoal& /*goal*/, const Control& control) {
            const Formula& formula = sat.formula();
            auto text = refute(formula.variable_count(), formula.clauses(), control,
                               proof_work(control, 5));
            return text ? Evidence{.refutes = true, .text = std::move(*text)} : Evidence{};
        }));
}

}  // namespace reductio::internal
