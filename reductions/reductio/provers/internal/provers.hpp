#pragma once

#include "reductio/catalog/catalog.hpp"

// The argument for each kind of JSON evidence stands beside its check, in python/reductio/check.py.
// A prover works out its bound as that does, or a weaker one.

namespace reductio::internal {

void add_makespan_provers(Catalog& catalog);
void add_cut_provers(Catalog& catalog);
/// Flows, cuts, spanning trees, tours and covers.
void add_dual_provers(Catalog& catalog);
void add_drat_prover(Catalog& catalog);
void add_vipr_prover(Catalog& catalog);

}  // namespace reductio::internal
