#pragma once

#include <cstddef>
#include <vector>

namespace reductio::internal {

void* allocate_aligned(std::size_t bytes);
void free_aligned(void* block, std::size_t bytes) noexcept;

template <class T>
struct AlignedAllocator {
    using value_type = T;

    AlignedAllocator() = default;
    template <class Other>
    explicit AlignedAllocator(const AlignedAllocator<Other>& /*other*/) {}

    T* allocate(std::size_t count) { return static_cast<T*>(allocate_aligned(count * sizeof(T))); }
    void deallocate(T* block, std::size_t count) noexcept {
        free_aligned(block, count * sizeof(T));
    }
    bool operator==(const AlignedAllocator&) const = default;
};

/// Starts on a cache line, so that no vector load straddles two. A large one asks for huge pages.
template <class T>
using AlignedVector = std::vector<T, AlignedAllocator<T>>;

}  // namespace reductio::internal
