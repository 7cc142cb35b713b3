#pragma once

#include <functional>
#include <utility>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/kernels/loads/amounts.hpp"
#include "reductio/scheduling/scenarios.hpp"

/// Integer programs that put jobs on machines.
///
/// On two machines a job is one binary; on more it has one for each machine, and they add up to 1.
/// Machines are interchangeable, so they are numbered in the order of their first job, with the
/// jobs of the heaviest scenario first. Job `r` of that order then has no machine beyond `r`, and
/// each of the first 32 takes a machine only if an earlier one took the machine before it.
/// Scenarios whose total is within their bound need no rows, and jobs in no other need no binary.
namespace reductio::internal {

/// An integer program whose cost is how far an assignment falls short of the value `ideal`. The
/// variables that pay for it are bounded from below only, so a solution may overstate it.
struct Encoding {
    IntegerProgram program;
    Value ideal;
    std::function<Assignment(const IntegerProgram::Solution&)> lift;
    std::function<IntegerProgram::Solution(const Assignment&)> embed;
};

template <class Source>
Reduced<Source, IntegerProgram> as_reduced(Encoding encoding) {
    return {std::move(encoding.program), Affine{.offset = encoding.ideal, .lifted = Fit::no_worse},
            std::move(encoding.lift), std::move(encoding.embed)};
}

/// One variable for the excess of the largest load over the bound of the hardest dimension.
Encoding largest_load_program(Amounts by_dimension, int machines, const Control& control);

/// The same for the excess over any bound on the optimum.
Encoding excess_program(Amounts by_dimension, int machines, Value bound);

/// One variable a scenario, which costs its weight, for the excess of its makespan over its bound.
Encoding makespan_sum_program(const Scenarios& scenarios, int machines, const Control& control);

/// The size of either, given its number of excess variables.
Estimate load_program_estimate(const Shape& source, double excesses);

}  // namespace reductio::internal
