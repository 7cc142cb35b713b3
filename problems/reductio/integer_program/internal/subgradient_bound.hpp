#pragma once

#include <vector>

#include "reductio/integer_program/internal/row_sum.hpp"
#include "reductio/integer_program/internal/standing.hpp"

namespace reductio::internal::integer {

/// A bound near that of the linear relaxation, for programs on which the simplex method is slow.
/// The volume algorithm (Barahona and Anbil, 2000) tunes the multipliers in linear time a step, and
/// a `DualProof` draws the bound from them.
class SubgradientBound {
public:
    SubgradientBound(const IntegerProgram& program, const Control& control);

    void advance(Standing& standing, Allowance& allowance);
    [[nodiscard]] int steps() const { return steps_; }
    [[nodiscard]] bool converged() const { return steps_ > last_gain_ + 100 || steps_ > 5000; }

private:
    /// Returns false if it is stopped.
    bool step(double cost);
    [[nodiscard]] std::vector<double> next_multipliers(double cost) const;

    const Control* control_;
    std::vector<IntegerColumn> columns_;
    IntegerRow costs_;
    std::vector<IntegerRow> rows_;
    /// The squared length of each row.
    std::vector<double> lengths_;
    double size_;

    /// The best multipliers and their value, and the mean excess of each row in the latest steps.
    std::vector<double> multipliers_;
    double value_ = -HUGE_VAL;
    std::vector<double> excesses_;
    double pace_ = 0.3;
    int steps_ = 0;
    int last_gain_ = 0;
};

}  // namespace reductio::internal::integer
