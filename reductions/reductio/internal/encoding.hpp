#pragma once

#include <functional>
#include <utility>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"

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

}  // namespace reductio::internal
