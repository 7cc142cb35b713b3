#pragma once

#include <limits>
#include <span>
#include <vector>

#include "reductio/integer_program/internal/row_sum.hpp"

namespace reductio::internal {

/// A lower bound on a cost, read off an exact combination of rows.
///
/// Take any multipliers `y`, none negative for an inequality. Every solution has `y(Ax - b) <= 0`,
/// so its cost `cx` is at least `(c + yA)x - yb`, and that is least with each column at one of its
/// bounds (Neumaier and Shcherbina, 2004). The multipliers are rounded to integers over a power of
/// two and the rest is exact, so poor ones give a weak bound and never a false one.
class DualProof {
public:
    /// The bound where there is no solution.
    static constexpr Value impossible = std::numeric_limits<Value>::max();

    /// Each unit that `column` lies from `anchor`, its bound in the proof, adds to the cost.
    struct Penalty {
        int column;
        Value anchor;
        /// Positive if the anchor is the lower bound.
        Wide rate;
    };

    /// Proves nothing.
    DualProof() = default;
    /// `cost` has a limit of 0. Multipliers of the wrong sign, or not finite, count as 0.
    DualProof(const IntegerRow& cost, std::span<const IntegerRow> rows,
              std::span<const double> multipliers, std::span<const IntegerColumn> columns,
              RowSum& scratch);

    /// No solution within the columns' bounds costs less, once its cost is rounded up.
    [[nodiscard]] Value bound() const;
    /// The bound before it is rounded up.
    [[nodiscard]] double estimate() const { return real(least_); }
    [[nodiscard]] std::span<const Penalty> penalties() const { return penalties_; }
    [[nodiscard]] double real(Wide amount) const {
        return static_cast<double>(amount) / static_cast<double>(denominator_);
    }
    /// What the penalties can add up to in a solution that costs at most `cap`.
    [[nodiscard]] Wide room(Value cap) const { return Wide{cap} * denominator_ - least_; }

private:
    Value denominator_ = 1;
    Wide least_ = -max_total;
    std::vector<Penalty> penalties_;
};

/// Whether the multipliers combine the rows into one that no point within the bounds meets.
[[nodiscard]] bool refutes(std::span<const IntegerRow> rows, std::span<const double> multipliers,
                           std::span<const IntegerColumn> columns, RowSum& scratch);

}  // namespace reductio::internal
