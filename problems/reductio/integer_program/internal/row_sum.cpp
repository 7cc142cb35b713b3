#include "reductio/integer_program/internal/row_sum.hpp"

#include <algorithm>

namespace reductio::internal {

void IntegerRow::measure(std::span<const IntegerColumn> columns) {
    reach = magnitude(limit);
    for (const auto [column, coefficient] : terms) {
        const Value farthest = std::max({-columns[column].lower, columns[column].upper, Value{1}});
        continuous = continuous || columns[column].continuous;
        reach = std::min(reach + magnitude(coefficient) * farthest, 2 * RowSum::most_reach);
    }
}

void RowSum::clear() {
    for (const int column : support_) {
        coefficients_[column] = 0;
        listed_[column] = 0;
    }
    support_.clear();
    limit_ = 0;
    reach_ = 0;
}

bool RowSum::add(const IntegerRow& row, Wide multiplier) {
    if (multiplier == 0) return true;
    Wide reach = 0;
    if (__builtin_mul_overflow(row.reach, magnitude(multiplier), &reach) ||
        reach > most_reach - reach_) {
        return false;
    }
    reach_ += reach;
    limit_ += multiplier * row.limit;
    for (const auto [column, coefficient] : row.terms) {
        add_term(column, multiplier * coefficient);
    }
    return true;
}

}  // namespace reductio::internal
