#pragma once

#include <span>
#include <vector>

#include "reductio/catalog/internal/network.hpp"
#include "reductio/run/internal/parts.hpp"

namespace reductio::internal {

/// A step as it was applied.
struct Applied {
    const detail::ReductionTable* step;
    AnyReduced reduced;
    Clock::duration took;
};

/// Applies each presolve of the network once, in order of name, and keeps those that change the
/// shape.
std::vector<Applied> presolve(const Network& network, const AnyInstance& instance,
                              const Control& control);

/// Runs `run` on what the steps have made of `instance`, and carries the outcome back.
Outcome<AnyInstance> run_after(std::span<const Applied> steps, const AnyInstance& instance,
                               const Context<AnyInstance>& context, const RunOnInstance& run);

}  // namespace reductio::internal
