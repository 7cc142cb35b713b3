#include "reductio/max_cut/internal/exact/hypermetric.hpp"

#include <algorithm>
#include <tuple>

namespace reductio::internal::exact {

bool Hypermetric::normalize() {
    for (int i = 1; i < size; ++i) {
        for (int j = i; j > 0 && literals[j] < literals[j - 1]; --j) {
            std::swap(literals[j], literals[j - 1]);
        }
    }
    std::array<Literal, longest> kept{};
    int count = 0;
    for (const Literal literal : used()) {
        if (count > 0 && kept[count - 1] == (literal ^ 1)) {
            kept[--count] = 0;
        } else {
            kept[count++] = literal;
        }
    }
    const int flip = kept[0] & 1;
    int vertices = 0;
    for (int i = 0; i < count; ++i) {
        kept[i] ^= flip;
        if (i == 0 || kept[i] != kept[i - 1]) ++vertices;
    }
    size = static_cast<std::uint16_t>(count);
    literals = kept;
    return vertices >= 3;
}

void merge_equal(std::vector<Hypermetric>& inequalities) {
    const auto key = [](const Hypermetric& h) { return std::tie(h.size, h.literals); };
    std::ranges::stable_sort(inequalities, {}, key);
    std::size_t kept = 0;
    for (const Hypermetric& inequality : inequalities) {
        if (kept > 0 && key(inequalities[kept - 1]) == key(inequality)) {
            inequalities[kept - 1].multiplier += inequality.multiplier;
        } else {
            inequalities[kept++] = inequality;
        }
    }
    inequalities.resize(kept);
}

}  // namespace reductio::internal::exact
