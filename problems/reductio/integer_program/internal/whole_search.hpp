#pragma once

#include <optional>
#include <vector>

#include "reductio/integer_program/internal/box.hpp"

/// What the search of integer programs can find out about a mixed one.
namespace reductio::internal::mixed {

struct RaySearch {
    /// Empty if none was found.
    std::vector<Value> ray{};
    /// There is none with entries up to `longest_ray`.
    bool none = false;
};

[[nodiscard]] RaySearch find_ray(const MixedProgram& program, const Control& control);

/// For a program of whole variables: ranges that hold an optimal solution if there is any solution.
/// Where the rows do not give them, the cost of a first solution may.
[[nodiscard]] std::optional<Ranges> whole_ranges(const MixedProgram& program,
                                                 const Control& control);

/// The program with those continuous variables made whole that some optimum has whole anyway.
[[nodiscard]] MixedProgram with_implied_wholes(const MixedProgram& program);

}  // namespace reductio::internal::mixed
