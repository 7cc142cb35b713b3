#include "reductio/integer_program/internal/subgradient_bound.hpp"

#include <algorithm>
#include <utility>

#include "reductio/integer_program/internal/dual_proof.hpp"
#include "reductio/integer_program/internal/linear_form.hpp"

namespace reductio::internal::integer {
namespace {

double work_of(const IntegerRow& row) { return 5 + static_cast<double>(row.terms.size()); }

}  // namespace

SubgradientBound::SubgradientBound(const IntegerProgram& program, const Control& control)
    : control_{&control},
      columns_{columns_of(program)},
      costs_{costs_of(program)},
      size_{size_of(program)} {
    costs_.measure(columns_);
    Allowance allowance{control};
    for (const Constraint& constraint : program.constraints()) {
        IntegerRow& row = rows_.emplace_back(row_of(constraint));
        row.measure(columns_);
        lengths_.push_back(1e-9);
        for (const auto& term : row.terms) {
            lengths_.back() += real(term.coefficient) * real(term.coefficient);
        }
        if (!allowance.spend(5 * work_of(row))) break;
    }
    multipliers_.resize(rows_.size());
    excesses_.resize(rows_.size());
}

void SubgradientBound::advance(Standing& standing, Allowance& allowance) {
    const double before = value_;
    // The proof takes as long as a few steps.
    for (int left = 3; left > 0 || (!converged() && !allowance.over()); --left) {
        if (!step(real(standing.cost))) return;
        allowance.spend(size_);
    }
    if (value_ <= before || value_ <= real(standing.bound) || control_->stopped()) return;
    RowSum sum{columns_.size()};
    standing.raise(DualProof{costs_, rows_, multipliers_, columns_, sum}.bound());
    allowance.spend(2 * size_);
}

/// Polyak's step towards the best cost, along the mean excesses of the rows at unit length.
std::vector<double> SubgradientBound::next_multipliers(double cost) const {
    std::vector<double> next = multipliers_;
    double squares = 0;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        if (rows_[i].equal || next[i] > 0 || excesses_[i] > 0) {
            squares += excesses_[i] * excesses_[i] / lengths_[i];
        }
    }
    if (squares == 0) return next;
    const double stride = pace_ * (cost - value_) / squares;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        next[i] += stride * excesses_[i] / lengths_[i];
        if (!rows_[i].equal) next[i] = std::max(next[i], 0.0);
    }
    return next;
}

bool SubgradientBound::step(double cost) {
    Allowance allowance{*control_};
    std::vector<double> next = next_multipliers(cost);
    // The reduced costs, and then the point that is cheapest under them.
    std::vector<double> point(columns_.size());
    for (const auto [column, price] : costs_.terms) point[column] = real(price);
    double value = 0;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        if (next[i] == 0) continue;
        if (!allowance.spend(work_of(rows_[i]))) return false;
        value -= next[i] * real(rows_[i].limit);
        for (const auto [column, a] : rows_[i].terms) point[column] += next[i] * real(a);
    }
    for (std::size_t j = 0; j < point.size(); ++j) {
        const double end = real(point[j] > 0 ? columns_[j].lower : columns_[j].upper);
        value += std::exchange(point[j], end) * end;
    }
    const double share = std::max(0.1, 1.0 / ++steps_);
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        if (!allowance.spend(work_of(rows_[i]))) return false;
        double excess = -real(rows_[i].limit);
        for (const auto [column, a] : rows_[i].terms) excess += real(a) * point[column];
        excesses_[i] += share * (excess - excesses_[i]);
    }
    // Early failures say that the best cost is a poor aim; later ones come with any pace.
    pace_ = value > value_ ? std::min(1.2 * pace_, 2.0) : pace_ * (last_gain_ <= 1 ? 0.5 : 0.95);
    if (value > value_) {
        value_ = value;
        last_gain_ = steps_;
        multipliers_ = std::move(next);
    }
    return true;
}

}  // namespace reductio::internal::integer
