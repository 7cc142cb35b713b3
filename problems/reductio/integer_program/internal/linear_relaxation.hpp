#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "reductio/integer_program/internal/dual_proof.hpp"
#include "reductio/kernels/linear/simplex.hpp"

namespace reductio::internal {

/// The linear relaxation of rows in integers of any size. The simplex method sees a scaled copy in
/// floating point, and each bound and each infeasibility is then proven on the rows themselves.
class LinearRelaxation {
public:
    /// The absolute terms of `cost` add up to `max_total` at most.
    LinearRelaxation(std::vector<IntegerColumn> columns, IntegerRow cost);

    void add_rows(std::vector<IntegerRow> rows);
    /// Removes the rows from `first` on: all of them, or those with slack at the last solution.
    void remove_rows(std::size_t first, bool all);
    /// Within the bounds that the column began with.
    void set_bounds(int column, Value lower, Value upper);

    /// Ends early once it has proven that every solution costs more than `cap`.
    Simplex::Result solve(Value cap, int pivots, const std::function<bool()>& stopped);

    /// Proven by the last `solve`, however it ended. May be `DualProof::impossible`.
    [[nodiscard]] Value bound() const { return bound_; }
    [[nodiscard]] const DualProof& proof() const { return proof_; }
    /// Of the rows, behind that bound. Where the simplex method found no point, they refute.
    [[nodiscard]] const std::vector<double>& multipliers() const { return multipliers_; }
    /// A point within the bounds.
    [[nodiscard]] const std::vector<double>& values() const { return values_; }

    [[nodiscard]] const std::vector<IntegerColumn>& columns() const { return columns_; }
    [[nodiscard]] const std::vector<IntegerRow>& rows() const { return rows_; }
    [[nodiscard]] std::size_t entries() const { return entries_; }
    /// After an optimal `solve`: the multipliers that give the basic `column`, which stands at
    /// `place` of `Simplex::basic_columns`, the coefficient 1 and the other basic ones 0.
    [[nodiscard]] std::vector<double> tableau_row(int place, int column);
    [[nodiscard]] Simplex& simplex() { return simplex_; }

    /// Estimates in steps of a few nanoseconds: of one pivot, and of all since the last call.
    [[nodiscard]] double pivot_work() const;
    [[nodiscard]] double take_work();

private:
    /// The simplex method sees `(x - origin) / unit`.
    struct Scale {
        Value origin;
        double unit;
    };

    std::vector<Simplex::Column> scaled_columns();
    Simplex::Result solve_once(double cutoff, int pivots, const std::function<bool()>& stopped);
    /// Multipliers of the scaled rows, as multipliers of the rows themselves.
    std::span<const double> unscaled(std::span<const double> multipliers, double factor);

    std::vector<IntegerColumn> first_columns_;
    std::vector<IntegerColumn> columns_;
    IntegerRow cost_;
    std::vector<IntegerRow> rows_;
    std::size_t entries_ = 0;
    /// Every cost is a multiple of this.
    Value cost_step_ = 0;

    std::vector<Scale> scales_;
    std::vector<double> row_units_;
    double cost_unit_ = 1;
    Value cost_origin_ = 0;
    Simplex simplex_;

    std::vector<double> values_;
    std::vector<double> multipliers_;
    RowSum sum_;
    DualProof proof_;
    Value bound_ = -max_total;
    double work_ = 0;
};

}  // namespace reductio::internal
