#pragma once

#include <optional>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/integer_program/mixed_program.hpp"

/// Exact proofs need a finite range for every variable. This finds one where the program has none.
namespace reductio::internal::mixed {

using Ranges = std::vector<MixedProgram::Variable>;
using Row = MixedProgram::Constraint;

/// A bound that is farther out than this counts as missing.
inline constexpr double farthest_bound = 1e15;
/// No entry of a ray that is looked for is larger.
inline constexpr double longest_ray = 1 << 20;

inline bool lacks_lower(const MixedProgram::Variable& x) { return x.lower < -farthest_bound; }
inline bool lacks_upper(const MixedProgram::Variable& x) { return x.upper > farthest_bound; }
inline bool is_open(const MixedProgram::Variable& x) { return lacks_lower(x) || lacks_upper(x); }

struct Box {
    /// None is open.
    Ranges ranges;
    /// If there is a solution within the cap, an optimal one lies in the ranges. Otherwise those
    /// that are marked are made up.
    bool proven = true;
    std::vector<bool> made_up{};
};

/// `cap` is the cost of a solution, if one is known. `no_ray` says that no ray with entries up to
/// `longest_ray` exists.
[[nodiscard]] Box enclose(const MixedProgram& program, std::optional<double> cap, bool no_ray,
                          const Control& control);

/// Bounds open variables by where the corners of `rows` can lie, as far as that is near enough.
void bound_by_corners(const std::vector<Row>& rows, bool no_ray, Ranges& ranges);

/// Bounds the open variables that `rows` hold, by linear programs.
void bound_by_multipliers(const std::vector<Row>& rows, const Control& control, Ranges& ranges);

}  // namespace reductio::internal::mixed
