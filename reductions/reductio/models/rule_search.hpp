#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/core/value.hpp"

namespace reductio::detail {

/// A problem under rules, as far as a local search knows it.
struct Landscape {
    /// Solutions are orders, or else give each item one of `choices`.
    bool is_order = false;
    int choices = 0;
    /// Less is better. Nothing if the problem itself rules the solution out.
    std::function<std::optional<Value>(const std::vector<int>&)> cost;
    /// By how much the rules are broken. It takes about `rule_work` steps.
    std::function<double(const std::vector<int>&)> excess;
    double rule_work = 0;
};

/// Anneals from `start` under a penalty that rises while a rule is broken and falls while none is.
/// Returns the best solution that keeps the rules.
[[nodiscard]] std::optional<std::vector<int>> search_under_rules(const Landscape& landscape,
                                                                 std::vector<int> start,
                                                                 const Control& control);

}  // namespace reductio::detail
