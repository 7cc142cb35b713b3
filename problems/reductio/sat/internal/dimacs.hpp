#pragma once

#include <span>

#include "reductio/io/internal/numbers.hpp"
#include "reductio/io/internal/output.hpp"
#include "reductio/sat/formula.hpp"

namespace reductio::internal {

struct DimacsFile {
    Formula formula;
    /// Empty for CNF.
    Numbers weights;
};

/// Reads CNF and, if `allow_weights`, WCNF with a `p wcnf` line or in the headerless form of 2022.
/// A hard clause is refused.
DimacsFile read_dimacs(Input& input, bool allow_weights);

void write_cnf(Output& out, const Formula& formula);

/// In the form with a header, which keeps the number of variables.
void write_wcnf(Output& out, const Formula& formula, std::span<const Value> weights);

}  // namespace reductio::internal
