#pragma once

#include <cmath>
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

/// A variable between two integers.
struct IntegerColumn {
    Value lower = 0;
    Value upper = 1;
    /// Whether it also takes the values between whole ones.
    bool continuous = false;
    /// A power of two of about its usual size, for the simplex method; 0 if its range shall tell.
    float unit = 0;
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
    /// Whether one of its columns is, and so its slack.
    bool continuous = false;

    /// Sets `continuous`, and `reach`, which then holds for these bounds and all narrower ones.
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
    [[nodiscard]] bool add(const IntegerRow& row, Wide multiplier);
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

/// For a number below 2^126 in size.
inline Wide nearest_wide(double number) {
    return std::abs(number) < 0x1p62 ? std::llround(number) : static_cast<Wide>(number);
}

constexpr Wide magnitude(Wide number) { return number < 0 ? -number : number; }

}  // namespace reductio::internal
