#include "reductio/kernels/simd/aligned.hpp"

#include <new>

#include "reductio/search/huge_pages.hpp"

namespace reductio::internal {
namespace {

constexpr std::size_t cache_line = 64;
constexpr std::size_t huge_page = std::size_t{2} << 20;

std::align_val_t alignment(std::size_t bytes) {
    return std::align_val_t{bytes < huge_page ? cache_line : huge_page};
}

}  // namespace

void* allocate_aligned(std::size_t bytes) {
    void* block = ::operator new(bytes, alignment(bytes));
    advise_huge_pages(block, bytes);
    return block;
}

void free_aligned(void* block, std::size_t bytes) noexcept {
    ::operator delete(block, alignment(bytes));
}

}  // namespace reductio::internal
