#pragma once

#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio::internal {

/// The lightest items that leave no cycle, where an arc goes with the item in `remover`.
template <class P>
Reduced<P, IntegerProgram> acyclic_program(const P& source, const std::vector<Value>& weights,
                                           const std::vector<int>& remover, const Control& control);

Estimate acyclic_estimate(double binaries, double vertices, double arcs);

}  // namespace reductio::internal
