#include "reductio/integer_program/internal/dual_proof.hpp"

#include <algorithm>
#include <cmath>

namespace reductio::internal {
namespace {

double usable(const IntegerRow& row, double multiplier) {
    return std::isfinite(multiplier) && (row.equal || multiplier > 0) ? multiplier : 0;
}

/// The largest power of two by which the multipliers, and a 1 for a row of reach `extra`, can be
/// scaled and still fit. It only proposes: `RowSum` checks.
double finest_scale(std::span<const IntegerRow> rows, std::span<const double> multipliers,
                    double extra) {
    double largest = extra > 0 ? 1 : 0x1p-200;
    double reach = std::max(extra, 0x1p-200);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const double size = std::abs(usable(rows[i], multipliers[i]));
        if (size == 0) continue;
        largest = std::max(largest, size);
        reach += size * static_cast<double>(rows[i].reach);
    }
    const double scale =
        std::min({extra > 0 ? 0x1p60 : HUGE_VAL, 0x1p100 / largest, 0x1p122 / reach});
    return scale > 0 ? std::ldexp(1.0, std::ilogb(scale)) : 0;
}

bool add_scaled(std::span<const IntegerRow> rows, std::span<const double> multipliers, double scale,
                RowSum& sum) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const double multiplier = usable(rows[i], multipliers[i]);
        if (multiplier != 0 && !sum.add(rows[i], nearest_wide(scale * multiplier))) return false;
    }
    return true;
}

Value anchor_of(const IntegerColumn& column, Wide coefficient) {
    return coefficient > 0 ? column.lower : column.upper;
}

/// The least by which the terms exceed the limit.
Wide least_excess(const RowSum& sum, std::span<const IntegerColumn> columns) {
    Wide least = -sum.limit();
    for (const int i : sum.support()) least += sum[i] * anchor_of(columns[i], sum[i]);
    return least;
}

}  // namespace

DualProof::DualProof(const IntegerRow& cost, std::span<const IntegerRow> rows,
                     std::span<const double> multipliers, std::span<const IntegerColumn> columns,
                     RowSum& scratch) {
    const double scale = finest_scale(rows, multipliers, 1 + static_cast<double>(cost.reach));
    scratch.clear();
    if (scale < 1 || !scratch.add(cost, static_cast<Value>(scale)) ||
        !add_scaled(rows, multipliers, scale, scratch)) {
        return;
    }
    denominator_ = static_cast<Value>(scale);
    least_ = least_excess(scratch, columns);
    penalties_.reserve(scratch.support().size());
    for (const int i : scratch.support()) {
        if (scratch[i] != 0 && columns[i].lower < columns[i].upper) {
            penalties_.push_back({i, anchor_of(columns[i], scratch[i]), scratch[i]});
        }
    }
}

Value DualProof::bound() const {
    const Wide bound = ceil_div<Wide>(least_, denominator_);
    return bound > max_total ? impossible : static_cast<Value>(std::max<Wide>(bound, -max_total));
}

bool refutes(std::span<const IntegerRow> rows, std::span<const double> multipliers,
             std::span<const IntegerColumn> columns, RowSum& scratch) {
    scratch.clear();
    return add_scaled(rows, multipliers, finest_scale(rows, multipliers, 0), scratch) &&
           least_excess(scratch, columns) > 0;
}

}  // namespace reductio::internal
