#pragma once

#include <algorithm>

#include "reductio/core/solver.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {

/// The steps of a few nanoseconds that a solver may take. They are slower on a program that misses
/// the cache, and a first solution takes some passes over it whatever the effort.
inline double allowed_work(const IntegerProgram& program, const Context<IntegerProgram>& context) {
    const double entries = program.shape().entries;
    return (proof_work(context, 3e8) / std::min(4.0, 1 + (entries / 2e5))) +
           ((context.start ? 20 : 100) * entries);
}

}  // namespace reductio::internal
