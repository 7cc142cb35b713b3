#pragma once

#include <cstddef>
#include <optional>
#include <utility>

#include "reductio/core/solver.hpp"
#include "reductio/kernels/clauses/cdcl.hpp"

/// Local search for yes/no problems that limit how many literals of each row are true.
namespace reductio::internal {

/// The least and the most true literals that a row of this size may have.
using AllowedCounts = std::pair<int, int> (*)(int size);

/// Repairs one broken row after another by flipping one of its variables, the likelier the fewer
/// rows that harms (Balint and Schöning's probSAT). Rows hold DIMACS literals. The verdict is a no
/// only if some row allows no count, or the rows of two contradict each other by parity. Standard
/// effort is a few seconds at most.
Verdict focused_walk(std::size_t variables, const Rows& rows, AllowedCounts allowed,
                     const std::optional<Assignment>& start, const Control& control);

template <class P>
Outcome<P> run_walk(std::size_t variables, const Rows& rows, AllowedCounts allowed,
                    const Context<P>& context) {
    Verdict verdict = focused_walk(variables, rows, allowed, context.start, context);
    return {.solution = std::move(verdict.model), .complete = verdict.decided};
}

/// Whether a search that first indexes these rows could do so before the deadline, or just after.
bool has_time_to_index(const Rows& rows, const Control& control);

/// For each literal, the rows that hold it: see `literal_index`.
Rows rows_by_literal(std::size_t variables, const Rows& rows);

/// The place in `rows_by_literal` of the literal that is true when `variable` has `value`.
constexpr std::size_t literal_index(int variable, int value) {
    return (2 * static_cast<std::size_t>(variable)) + value;
}

}  // namespace reductio::internal
