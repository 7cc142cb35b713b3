#pragma once

#include <cstddef>
#include <optional>

#include "reductio/core/control.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

/// CaDiCaL behind plain functions. Clauses hold DIMACS literals.
namespace reductio::internal {

struct Verdict {
    std::optional<Assignment> model{};
    /// If so and there is no model, the clauses are unsatisfiable.
    bool decided = false;
};

/// Searches until it decides, `control` stops it, or it has met `conflicts` conflicts. A negative
/// number of conflicts sets no limit.
Verdict run_cdcl(std::size_t variables, const Rows& clauses, const Control& control, int conflicts);

/// For `find_optimum`: a model if there is one. Throws `NotApplicable` after about a second.
std::optional<Assignment> find_model(std::size_t variables, const Rows& clauses);

/// Each clause, and the clause of its negated literals. Both hold just if its literals differ.
Rows with_negations(const Rows& clauses);

/// Each set of variables, counted from 0, as the clause of their positive literals.
Rows positive_clauses(const Rows& sets);

}  // namespace reductio::internal
