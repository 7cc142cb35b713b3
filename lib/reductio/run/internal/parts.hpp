#pragma once

#include <functional>

#include "reductio/any/internal/steps.hpp"

namespace reductio::internal {

using RunOnInstance =
    std::function<Outcome<AnyInstance>(const AnyInstance&, const Context<AnyInstance>&)>;

/// No parts if the problem has no `split()`.
Split<AnyInstance> split_of(const AnyInstance& instance);

/// Solves each part, the smallest first, and joins the outcomes. An instance in fewer than two
/// parts is solved whole.
Outcome<AnyInstance> solve_by_parts(const AnyInstance& instance,
                                    const Context<AnyInstance>& context, const RunOnInstance& run);

}  // namespace reductio::internal
