#pragma once

#include "reductio/core/problem.hpp"

namespace reductio {

/// Whether `value` is strictly better than `other` for the problem `P`.
template <class P>
[[nodiscard]] bool beats(const ValueOf<P>& value, const ValueOf<P>& other) {
    return P::sense == Sense::minimize ? value < other : other < value;
}

}  // namespace reductio
