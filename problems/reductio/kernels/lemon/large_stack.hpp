#pragma once

// Also compiled as C++17.

#include <cstddef>
#include <functional>

namespace reductio::internal {

/// Calls `task` where it has room for `depth` nested calls of a kilobyte each, waits for it, and
/// rethrows what it throws. This is for third-party code that recurses as deep as its input says.
///
/// A shallow task runs in place, and a deep one on a thread of its own. Only the part of the stack
/// that is used takes memory. Throws `std::bad_alloc` if the system has no such stack to give.
void on_large_stack(std::size_t depth, const std::function<void()>& task);

}  // namespace reductio::internal
