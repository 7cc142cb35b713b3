#include "reductio/verify/internal/digits.hpp"

#include <algorithm>
#include <utility>

namespace reductio::internal {
namespace {

using Numbers = std::vector<Value>;

template <class Element>
std::optional<Numbers> numbers_as(const AnySolution& solution) {
    if (!solution.is<std::vector<Element>>()) return std::nullopt;
    const auto& elements = solution.as<std::vector<Element>>();
    return Numbers(elements.begin(), elements.end());
}

std::optional<Numbers> numbers_of(const AnySolution& solution) {
    if (auto numbers = numbers_as<int>(solution)) return numbers;
    if (auto numbers = numbers_as<bool>(solution)) return numbers;
    return numbers_as<Value>(solution);
}

/// The draws with which a Fisher-Yates shuffle turns `first` into `order`.
Numbers shuffle_draws(Numbers first, const Numbers& order) {
    Numbers draws(order.size());
    for (auto here = first.begin(); here != first.end(); ++here) {
        const auto there = std::find(here, first.end(), order[here - first.begin()]);
        if (there == first.end()) break;
        draws[here - first.begin()] = there - here;
        std::iter_swap(here, there);
    }
    return draws;
}

}  // namespace

std::optional<Numbers> digits_of(const Space<AnySolution>& space, const AnySolution& solution) {
    const auto numbers = numbers_of(solution);
    const std::size_t count = space.radices.size();
    if (!numbers || numbers->size() != count) return std::nullopt;
    const auto first = numbers_of(space.decode(Numbers(count)));
    if (!first || first->size() != count) return std::nullopt;
    const auto decodes = [&](const Numbers& digits) {
        for (std::size_t i = 0; i < count; ++i) {
            if (digits[i] < 0 || digits[i] >= space.radices[i]) return false;
        }
        return numbers_of(space.decode(digits)) == numbers;
    };
    Numbers digits(count);
    for (std::size_t i = 0; i < count; ++i) {
        if (__builtin_sub_overflow((*numbers)[i], (*first)[i], &digits[i])) return std::nullopt;
    }
    if (decodes(digits)) return digits;
    digits = shuffle_draws(*first, *numbers);
    return decodes(digits) ? std::optional{std::move(digits)} : std::nullopt;
}

}  // namespace reductio::internal
