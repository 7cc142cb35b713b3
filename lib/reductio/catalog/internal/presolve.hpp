#pragma once

#include <optional>

#include "reductio/catalog/internal/network.hpp"
#include "reductio/run/internal/parts.hpp"

namespace reductio::internal {

/// The step's result, if it is a presolve, applies, and changes the shape.
std::optional<AnyReduced> presolved(const AnyReduction& reduction, const AnyInstance& instance,
                                    const Control& control);

/// Applies each presolve of the network once, in order of name, and runs `run` on each independent
/// part of what is left.
Outcome<AnyInstance> presolve_and_run(const Network& network, const AnyInstance& instance,
                                      const Context<AnyInstance>& context,
                                      const RunOnInstance& run);

}  // namespace reductio::internal
