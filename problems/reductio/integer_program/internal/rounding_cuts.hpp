#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "reductio/integer_program/internal/row_sum.hpp"

namespace reductio::internal {

/// A row that every integer solution meets, and how far a point lies beyond it.
struct CuttingPlane {
    IntegerRow row;
    double depth = 0;
};

/// A term's coefficient, with a continuous column counted in its unit.
[[nodiscard]] inline double weight_of(IntegerRow::Term term,
                                      std::span<const IntegerColumn> columns) {
    return real(term.coefficient) *
           (columns[term.column].continuous ? columns[term.column].unit : 1.0);
}

/// The distance from `point` to `row`, positive on the wrong side.
[[nodiscard]] double depth_of(const IntegerRow& row, std::span<const IntegerColumn> columns,
                              std::span<const double> point);

/// Mixed-integer rounding, in integers throughout. The point only steers it.
///
/// With a slack for each inequality, any integer multiples of the rows add up to an equation
/// `a z = b` in variables `z >= 0`, each measured from one of its bounds. For a divisor `d` and
/// `r = b mod d`, `F(a) = (d - r) floor(a / d) + max(0, a mod d - r)` is superadditive and never
/// falls, so `F(a) z <= F(b)`. A continuous variable gets `min(a, 0)`, the least slope of `F`.
class RoundingCuts {
public:
    /// Keeps the views. The rows are measured.
    RoundingCuts(std::span<const IntegerRow> rows, std::span<const IntegerColumn> columns,
                 std::span<const double> point);

    struct Share {
        int row;
        double factor;
    };

    /// The rounding of a sum of rows. That of a row of the simplex tableau is Gomory's cut. The
    /// `flipped` columns are measured from their farther bound.
    std::optional<CuttingPlane> from_sum(std::span<const Share> shares,
                                         std::span<const int> flipped = {});
    [[nodiscard]] bool nearer_top(int column) const;
    /// The deepest of several roundings of one row times `sign`. Lifted covers are among them.
    std::optional<CuttingPlane> from_row(int row, Value sign);

    /// The terms read since the last call.
    [[nodiscard]] double take_work() { return std::exchange(work_, 0); }

private:
    struct Multiple {
        int row;
        Wide factor;
    };

    std::optional<CuttingPlane> round(std::span<const Multiple> multiples, Wide divisor);
    std::optional<CuttingPlane> shortened(Wide limit);
    [[nodiscard]] Value anchor(int column) const {
        return from_top_[column] ? columns_[column].upper : columns_[column].lower;
    }

    std::span<const IntegerRow> rows_;
    std::span<const IntegerColumn> columns_;
    std::span<const double> point_;
    std::vector<bool> from_top_;
    Value farthest_ = 1;
    bool mixed_ = false;
    RowSum sum_;
    RowSum cut_;
    double work_ = 0;
};

}  // namespace reductio::internal
