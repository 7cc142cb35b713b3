#pragma once

#include <optional>
#include <vector>

#include "reductio/any/any_value.hpp"
#include "reductio/core/space.hpp"

namespace reductio::internal {

/// The digits that `space` decodes to `solution`. Found where a solution is a vector of integers or
/// flags that are its digits, shifted or not, or is one of `permutations`.
std::optional<std::vector<Value>> digits_of(const Space<AnySolution>& space,
                                            const AnySolution& solution);

}  // namespace reductio::internal
