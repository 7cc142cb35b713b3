#pragma once

#include <functional>
#include <vector>

#include "reductio/integer_program/expression.hpp"

namespace reductio {

/// How some variables of a model stand for a problem's solutions.
template <class Solution>
struct Decisions {
    /// Those that tell the solution. Rules are written in them, and scenarios share them.
    modelling::Variables variables;
    std::function<Solution(const modelling::Values&)> lift;
    /// Sets them, and any other variables that were declared. The model works out its own helpers.
    std::function<void(const Solution&, modelling::Values&)> write;

    /// For a local search: a solution is an order, or gives each item one of this many choices.
    bool is_order = false;
    int choices = 0;
};

/// A solution is the list of their values.
template <class Solution = Assignment>
[[nodiscard]] Decisions<Solution> as_values(const modelling::Variables& variables) {
    return {variables,
            [variables](const modelling::Values& values) {
                return variables.read<typename Solution::value_type>(values);
            },
            [variables](const Solution& solution, modelling::Values& values) {
                variables.write(values, solution);
            }};
}

/// The same for binaries.
[[nodiscard]] Decisions<Assignment> as_subset(const modelling::Variables& binaries);

/// A solution gives each row of a table of binaries the column with its 1.
[[nodiscard]] Decisions<Assignment> as_choices(const modelling::Variables& table);

/// A solution is the order of a round trip, in which `next(a, b)` says that `b` follows `a`.
[[nodiscard]] Decisions<std::vector<int>> as_tour(const modelling::Variables& next);

}  // namespace reductio
