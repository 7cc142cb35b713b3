#pragma once

#include "reductio/verify/internal/subject.hpp"

namespace reductio::internal {

/// Tests on the smallest instances, on random ones, on ever larger ones, and then again at length
/// where an optimum stayed unknown. Shrinks the first failure.
Report verify_generated(const Subject& subject);

/// Tests on one instance in each of the ways that `verify_generated` has.
Report verify_instance(const Subject& subject, const AnyInstance& instance);

}  // namespace reductio::internal
