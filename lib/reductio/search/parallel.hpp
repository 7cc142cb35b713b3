#pragma once

#include <cstddef>
#include <functional>

namespace reductio {

/// Calls `task(0) .. task(count - 1)` on up to `threads` threads, the caller's among them, and
/// waits for all. The first exception is rethrown. Starting a thread costs about 50 microseconds,
/// so tasks should take a millisecond or more.
void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& task);

/// The number of cores that this process may use.
int available_cores();

}  // namespace reductio
