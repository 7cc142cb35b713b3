#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "reductio/verify/internal/draws.hpp"

namespace reductio::internal {

/// Runs the generator on a script. Returns what it drew, or nothing if it made no instance.
using Replay = std::function<std::optional<detail::Record>(const std::vector<Value>& script)>;

/// Edits the draws behind a failure until no edit gives a simpler record on which `fails` holds.
/// `fails` is asked only right after `replay`, and is about the instance which that made. Ends
/// early once `spent` holds.
detail::Record shrink(detail::Record failing, const Replay& replay,
                      const std::function<bool()>& fails, const std::function<bool()>& spent);

}  // namespace reductio::internal
