#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "reductio/run/series.hpp"

namespace reductio {

namespace detail {
template <class P>
inline constexpr auto within_to_optimum_name = [] {
    constexpr std::string_view question = Within<P>::name;
    constexpr std::string_view suffix = "-to-optimum";
    std::array<char, question.size() + suffix.size()> name{};
    std::ranges::copy(suffix, std::ranges::copy(question, name.begin()).out);
    return name;
}();
}  // namespace detail

/// Answers the yes/no form of any optimisation problem, as Karp states his, by optimising. In a
/// catalogue it gives `Within<P>` every route of `P`.
///
/// Law: yes if a solution reaches the limit.
template <class P>
struct WithinToOptimum {
    using Source = Within<P>;
    using Target = P;
    static constexpr std::string_view name{detail::within_to_optimum_name<P>.data(),
                                           detail::within_to_optimum_name<P>.size()};

    [[nodiscard]] Estimate estimate(const Shape& source) const { return {.target = source}; }

    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const {
        return {source.instance, Threshold{source.limit}, same_solution, same_solution};
    }
};

}  // namespace reductio
