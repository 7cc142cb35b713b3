#pragma once

#include <cstddef>
#include <vector>

#include "reductio/core/value.hpp"
#include "reductio/io/internal/solution_file.hpp"
#include "reductio/io/reading/text.hpp"

/// What outside solvers print for the formulas and programs that we write.
namespace reductio::internal {

using namespace reading;

bool is_sat_output(const Input& input);

/// The truth of each variable, from `v` lines of literals or of bits, or MiniSat's result file. A
/// variable that a complete model leaves out is free, and is taken as false. Of the improving
/// models of a MaxSAT solver, the last counts.
std::vector<Value> read_sat_output(const Input& input, std::size_t variables);

bool is_mip_output(const Input& input);

/// The values in the solution file of CBC, GLPK, Gurobi, HiGHS or SCIP. A variable that is left out
/// is 0, and one that the instance lacks is an error.
std::vector<Value> read_mip_output(const Input& input, const SolutionForm& form);

}  // namespace reductio::internal
