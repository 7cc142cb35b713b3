#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "reductio/verify/internal/trial.hpp"

namespace reductio::internal {

/// Makes an instance that shares nothing with any other, as far as its type allows.
using Maker = std::function<AnyInstance()>;

struct Dependence {
    /// The instances whose maps were tried.
    std::size_t tried = 0;
    /// The place of the one that failed, and how.
    std::size_t place = 0;
    std::optional<Trial> failure{};
};

/// Uses the maps of each step as a program may: after other instances have been reduced, from two
/// threads, and once the source is gone. A map that depends on any of these may crash, so all of it
/// runs in a child process.
[[nodiscard]] Dependence probe_maps(const AnyReduction& chain, const std::vector<Maker>& makers,
                                    const VerifyOptions& options);

}  // namespace reductio::internal
