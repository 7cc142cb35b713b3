#pragma once

#include <span>

#include "reductio/io/reading.hpp"
#include "reductio/sat/formula.hpp"

namespace reductio::internal {

using namespace reading;

struct DimacsFile {
    Formula formula;
    /// Empty for CNF.
    Numbers weights;
    /// Beside the clauses of `formula`.
    Rows hard;
};

/// Which clauses a problem can hold.
enum class DimacsKinds { plain, weighted, weighted_or_hard };

/// Reads CNF and, unless `plain`, WCNF with a `p wcnf` line or in the headerless form of 2022.
DimacsFile read_dimacs(Input& input, DimacsKinds kinds);

void write_cnf(Output& out, const Formula& formula);

/// In the form with a header, which keeps the number of variables.
void write_wcnf(Output& out, std::size_t variables, const Rows& hard, const Rows& soft,
                std::span<const Value> weights);

}  // namespace reductio::internal
