#pragma once

#include <span>
#include <vector>

#include "reductio/integer_program/internal/box.hpp"
#include "reductio/integer_program/internal/row_sum.hpp"

namespace reductio::internal::mixed {

/// A mixed program within finite ranges, in the integers that the search proves with.
///
/// Each row is multiplied by a power of ten. Where its numbers do not fit or look rounded, it is
/// moved outwards, and the costs are rounded down. So every solution within the ranges stays one,
/// and no bound on the form is too high for the program.
struct WholeForm {
    /// Throws `Overflow` for a range beyond about 1e15.
    WholeForm(const MixedProgram& source, const Ranges& ranges);

    /// A point of the form, in the program's units.
    [[nodiscard]] std::vector<double> values_of(std::span<const double> point) const;
    /// The program's cost for one of the form, if `exact_cost`.
    [[nodiscard]] double cost_of(Value cost) const;
    /// A bound on the program, from one on the form.
    [[nodiscard]] double bound_of(Value bound) const;
    /// A cost of the form that any clearly better solution stays below.
    [[nodiscard]] Value cutoff_of(double cost) const;

    /// Of a continuous column it has the bounds, and not what lies between whole values.
    IntegerProgram program{{}, {}};
    std::vector<IntegerColumn> columns;
    /// A column is its variable times ten to this power.
    std::vector<int> places;
    /// Whether no row was moved.
    bool exact_rows = true;
    /// Whether no cost was rounded, and only whole columns have one.
    bool exact_cost = false;
    /// A cost of the form is at most `excess` above the program's times `10^cost_places`, both
    /// without the constant.
    int cost_places = 0;
    Value excess = 0;
    double constant = 0;
};

}  // namespace reductio::internal::mixed
