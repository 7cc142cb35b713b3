#pragma once

#include <functional>
#include <vector>

#include "reductio/kernels/clauses/cdcl.hpp"
#include "reductio/sat/internal/cost_clauses.hpp"

namespace reductio::internal {

/// Adds the hard clauses, and returns for each soft one a literal that implies it.
std::vector<int> add_with_selectors(const CostClauses& clauses, Cdcl& cdcl);

/// The OLL algorithm (Morgado, Dodaro and Marques-Silva, 2014). `upper` is the cost to beat.
/// `offer` is given each model and returns the least cost known. `proved` is told each better
/// bound.
///
/// Returns a lower bound on the cost, up to the least cost known: reaching that is the proof.
Value search_cores(const CostClauses& clauses, const Control& control, Value upper,
                   const std::function<Value(Assignment)>& offer,
                   const std::function<void(Value)>& proved);

}  // namespace reductio::internal
