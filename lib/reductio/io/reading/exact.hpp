#pragma once

#include <memory>
#include <string>

#include "reductio/io/reading/decimal.hpp"

namespace reductio::reading {

/// The shortest decimal that gives the finite `number` back. Its places may be negative.
[[nodiscard]] Decimal::Digits shortest_decimal(double number);

/// A decimal number of any length, for the value of a solution in the numbers of its file.
class Exact {
public:
    explicit Exact(Decimal::Digits number = {});

    friend Exact operator+(const Exact& a, const Exact& b);
    friend Exact operator*(const Exact& a, const Exact& b);
    friend bool operator<(const Exact& a, const Exact& b);

    /// In full, as a JSON number.
    [[nodiscard]] std::string text() const;
    /// The nearest `double`.
    [[nodiscard]] double real() const;

private:
    struct Number;
    explicit Exact(Number number);

    std::shared_ptr<const Number> number_;
};

}  // namespace reductio::reading
