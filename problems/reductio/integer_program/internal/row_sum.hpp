#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/core/value.hpp"

namespace reductio::internal {

template <class Integer>
double real(Integer number) {
    return static_cast<double>(number);
}

/// An integer variable.
struct IntegerColumn {
    Value lower = 0;
    Value upper = 1;
};

/// The terms, of distinct columns, add up to at most `limit`, or to exactly that.
struct IntegerRow {
    struct Term {
        int column = 0;
        Value coefficient = 1;

        bool operator==(const Term&) const = default;
    };

    std::vector<Term> terms{};
    Value limit = 0;
    bool equal = false;
    /// No coefficient, and no sum of the limit and some terms, is larger in size. See `measure`.
    Wide reach = 0;

    /// Sets `reach`, which then holds for these bounds and all narrower ones.
    void measure(std::span<const IntegerColumn> columns);
};

/// A sum of integer multiples of rows, without rounding or overflow.
class RowSum {
public:
    /// The most that the rows' `reach` may add up to. It leaves room to add a few such sums.
    static constexpr Wide most_reach = Wide{1} << 124;

    explicit RowSum(std::size_t columns) : coefficients_(columns), listed_(columns) {}

    void clear();
    /// Adds nothing and returns false if the sum would pass `most_reach`.
    [[nodiscard]] bool add(const IntegerRow& row, Value multiplier);
    /// The caller answers for the size of this one.
    void add_term(int column, Wide coefficient) {
        if (listed_[column] == 0) {
            listed_[column] = 1;
            support_.push_back(column);
        }
        coefficients_[column] += coefficient;
    }

    /// The columns whose coefficient may differ from 0.
    [[nodiscard]] std::span<const int> support() const { return support_; }
    [[nodiscard]] Wide operator[](int column) const { return coefficients_[column]; }
    [[nodiscard]] Wide limit() const { return limit_; }

private:
    std::vector<Wide> coefficients_;
    std::vector<char> listed_;
    std::vector<int> support_;
    Wide limit_ = 0;
    Wide reach_ = 0;
};

constexpr Wide magnitude(Wide number) { return number < 0 ? -number : number; }

}  // namespace reductio::internal
