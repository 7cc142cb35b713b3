#pragma once

#include <vector>

#include "reductio/any/any_instance.hpp"

namespace reductio::internal {

/// The small instances that so many seeded tries of `generate` give. None if it is null.
std::vector<AnyInstance> samples_of(const Generate& generate, int tries);

}  // namespace reductio::internal
