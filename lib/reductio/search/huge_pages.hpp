#pragma once

#include <cstddef>

namespace reductio {

/// Asks for huge pages under a block that has not been touched yet. A table that is read at random
/// then no longer misses the cache of page addresses on every access.
void advise_huge_pages(void* block, std::size_t bytes);

}  // namespace reductio
