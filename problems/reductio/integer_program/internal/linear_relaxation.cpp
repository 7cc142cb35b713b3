#include "reductio/integer_program/internal/linear_relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace reductio::internal {
namespace {

using Result = Simplex::Result;

/// The least power of two, from 1 on, that is above `size`. Dividing by it rounds nothing.
double unit_above(double size) { return size < 1 ? 1 : std::ldexp(2.0, std::ilogb(size)); }

}  // namespace

LinearRelaxation::LinearRelaxation(std::vector<IntegerColumn> columns, IntegerRow cost)
    : first_columns_{columns},
      columns_{std::move(columns)},
      cost_{std::move(cost)},
      simplex_{scaled_columns()},
      values_(columns_.size()),
      sum_{columns_.size()} {
    cost_.measure(columns_);
    if (std::ranges::any_of(columns_, &IntegerColumn::continuous)) simplex_.sharpen();
}

std::vector<Simplex::Column> LinearRelaxation::scaled_columns() {
    constexpr double widest = 0x1p10;
    constexpr double dearest = 0x1p16;
    std::vector<Simplex::Column> scaled;
    for (const auto [lower, upper, continuous, unit] : columns_) {
        const Scale scale = unit > 0 ? Scale{std::clamp<Value>(0, lower, upper), unit}
                                     : Scale{lower, unit_above(real(upper - lower) / widest)};
        scales_.push_back(scale);
        scaled.push_back(
            {real(lower - scale.origin) / scale.unit, real(upper - scale.origin) / scale.unit, 0});
    }
    for (const auto [column, cost] : cost_.terms) {
        cost_step_ = columns_[column].continuous ? 1 : std::gcd(cost_step_, cost);
        cost_origin_ += cost * scales_[column].origin;
        scaled[column].cost = real(cost) * scales_[column].unit;
        cost_unit_ = std::max(cost_unit_, unit_above(std::abs(scaled[column].cost) / dearest));
    }
    cost_step_ = std::max<Value>(cost_step_, 1);
    for (Simplex::Column& column : scaled) column.cost /= cost_unit_;
    return scaled;
}

void LinearRelaxation::add_rows(std::vector<IntegerRow> rows) {
    constexpr double negligible = 1e-9;
    std::vector<Simplex::Row> scaled(rows.size());
    for (auto copy = scaled.begin(); IntegerRow & row : rows) {
        row.measure(first_columns_);
        Wide limit = row.limit;
        double largest = 0;
        for (const auto [column, coefficient] : row.terms) {
            limit -= Wide{coefficient} * scales_[column].origin;
            largest = std::max(largest, std::abs(real(coefficient)) * scales_[column].unit);
        }
        const double unit = unit_above(largest) / 2;
        copy->columns.reserve(row.terms.size());
        copy->coefficients.reserve(row.terms.size());
        for (const auto [column, coefficient] : row.terms) {
            const double entry = real(coefficient) * scales_[column].unit / unit;
            if (std::abs(entry) < negligible) continue;
            copy->columns.push_back(column);
            copy->coefficients.push_back(entry);
        }
        copy->limit = real(limit) / unit;
        copy->equal = row.equal;
        ++copy;
        row_units_.push_back(unit);
        entries_ += row.terms.size();
        rows_.push_back(std::move(row));
    }
    simplex_.add_rows(scaled);
    work_ += 10 * real(entries_);
}

void LinearRelaxation::remove_rows(std::size_t first, bool all) {
    std::vector<int> gone;
    std::size_t kept = first;
    for (std::size_t i = first; i < rows_.size(); ++i) {
        if (all || simplex_.is_slack(static_cast<int>(i))) {
            gone.push_back(static_cast<int>(i));
            entries_ -= rows_[i].terms.size();
        } else {
            row_units_[kept] = row_units_[i];
            std::swap(rows_[kept++], rows_[i]);
        }
    }
    rows_.resize(kept);
    row_units_.resize(kept);
    simplex_.remove_rows(gone);
}

void LinearRelaxation::set_bounds(int column, Value lower, Value upper) {
    if (lower == columns_[column].lower && upper == columns_[column].upper) return;
    columns_[column].lower = lower;
    columns_[column].upper = upper;
    const auto [origin, unit] = scales_[column];
    simplex_.set_bounds(column, real(lower - origin) / unit, real(upper - origin) / unit);
}

Result LinearRelaxation::solve(Value cap, int pivots, const std::function<bool()>& stopped) {
    // A little above the dearest cost that is allowed, so that the proof survives its rounding.
    const double allowed = real(Wide{floor_div(cap, cost_step_)} * cost_step_ - cost_origin_);
    const double cutoff = allowed + 0.02 * real(cost_step_) + 1e-7 * std::abs(allowed);
    const Result result = solve_once(cutoff / cost_unit_, pivots, stopped);
    if (result != Result::cut_off || bound_ > cap) return result;
    return solve_once(HUGE_VAL, pivots, stopped);
}

Result LinearRelaxation::solve_once(double cutoff, int pivots,
                                    const std::function<bool()>& stopped) {
    const Result result = simplex_.solve(cutoff, pivots, stopped);
    work_ += 5000 + 2 * real(entries_) + 25 * real(columns_.size() + rows_.size()) +
             simplex_.pivots() * pivot_work();
    const std::span<const double> scaled = simplex_.values();
    for (std::size_t i = 0; i < values_.size(); ++i) {
        const double value = static_cast<double>(scales_[i].origin) + scaled[i] * scales_[i].unit;
        // In this order a value that is not a number ends at a bound.
        values_[i] = std::max(static_cast<double>(columns_[i].lower),
                              std::min(static_cast<double>(columns_[i].upper), value));
    }
    if (const auto ray = simplex_.ray(); result == Result::infeasible && !ray.empty()) {
        for (const double sign : {1, -1}) {
            if (!refutes(rows_, unscaled(ray, sign), columns_, sum_)) continue;
            proof_ = {};
            bound_ = DualProof::impossible;
            return result;
        }
    }
    proof_ = {cost_, rows_, unscaled(simplex_.duals(), -cost_unit_), columns_, sum_};
    bound_ = proof_.bound();
    if (bound_ != DualProof::impossible) bound_ = ceil_div(bound_, cost_step_) * cost_step_;
    return result;
}

std::span<const double> LinearRelaxation::unscaled(std::span<const double> multipliers,
                                                   double factor) {
    multipliers_.resize(rows_.size());
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        multipliers_[i] = factor * multipliers[i] / row_units_[i];
    }
    return multipliers_;
}

std::vector<double> LinearRelaxation::tableau_row(int place, int column) {
    work_ += pivot_work();
    unscaled(simplex_.inverse_row(place), scales_[column].unit);
    return multipliers_;
}

double LinearRelaxation::pivot_work() const {
    return 500 + 10 * real(rows_.size()) + real(columns_.size()) + real(entries_) / 3;
}

double LinearRelaxation::take_work() { return std::exchange(work_, 0); }

}  // namespace reductio::internal
