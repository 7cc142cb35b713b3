#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <limits>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

#include "reductio/core/space.hpp"

namespace reductio {
class Model;
}

/// The words that a `Model` is written in. It offers each of them as a member, such as
/// `Model::Linear`. Arithmetic throws `Overflow` beyond `max_total`, and an index that does not
/// exist throws `InvalidArgument`.
namespace reductio::modelling {

/// Holds every `Value` and every `double` exactly.
using Real = long double;
static_assert(std::numeric_limits<Real>::digits >= 64);

/// A value for each variable of an integer program.
using Values = std::vector<Value>;

[[noreturn]] void fail_to_hold(Real number);

/// Throws `Overflow` unless a `T` holds the number: an integer exactly, and a real one if it is
/// whole.
template <class T>
[[nodiscard]] T held_as(Real number) {
    if (!(number >= std::numeric_limits<T>::lowest() && number <= std::numeric_limits<T>::max()))
        fail_to_hold(number);
    const auto held = static_cast<T>(number);
    if (held != number && (std::integral<T> || number > 0x1p24 || number < -0x1p24))
        fail_to_hold(number);
    return held;
}

struct Variable {
    /// Its place among the values.
    int index = 0;
};

/// A constant plus multiples of variables, and of products of two. The model makes each product a
/// variable. Adding takes time linear in what is added.
struct Linear {
    struct Term {
        int variable = 0;
        /// The other factor of a product, or -1.
        int partner = -1;
        Real coefficient = 1;
    };

    Linear() = default;
    template <class Number>
        requires std::is_arithmetic_v<Number>
    Linear(Number number) : constant{static_cast<Real>(number)} {}
    Linear(Variable variable) : terms{{variable.index}} {}

    Linear& operator+=(const Linear& other);
    Linear& operator-=(const Linear& other);
    /// Throws `InvalidArgument` for a product of three variables.
    Linear& operator*=(const Linear& other);

    [[nodiscard]] Real at(std::span<const Real> point) const;
    [[nodiscard]] Value read(const Values& values) const;

    std::vector<Term> terms;
    Real constant = 0;
};

/// What comparing two `Linear` gives: `difference` stands in `relation` to 0.
struct Condition {
    enum class Relation { at_most, equal, at_least, below, above, differs };

    Linear difference;
    Relation relation;
};

/// Any list of numbers, variables or sums.
struct List : std::vector<Linear> {
    List() = default;
    List(std::initializer_list<Linear> list) : vector(list) {}
    template <std::ranges::range Range>
        requires std::convertible_to<std::ranges::range_value_t<Range>, Linear>
    List(const Range& range) {
        for (const auto& element : range) emplace_back(element);
    }

    [[nodiscard]] List pick(std::span<const int> places) const;
};

/// A list of variables, or a table of them row by row. They are plain numbers of the program, so
/// they outlive the model.
class Variables {
public:
    Variables() = default;
    Variables(std::initializer_list<Variable> list) : all_{list}, rows_{list.size()} {}
    Variables(std::vector<Variable> list) : all_{std::move(list)}, rows_{all_.size()} {}

    [[nodiscard]] std::size_t size() const noexcept { return all_.size(); }
    [[nodiscard]] std::size_t rows() const noexcept { return rows_; }
    [[nodiscard]] std::size_t columns() const noexcept { return columns_; }
    [[nodiscard]] auto begin() const noexcept { return all_.begin(); }
    [[nodiscard]] auto end() const noexcept { return all_.end(); }

    [[nodiscard]] Variable operator[](std::size_t place) const;
    [[nodiscard]] Variable operator()(std::size_t row, std::size_t column) const;
    [[nodiscard]] Variables row(std::size_t row) const;
    [[nodiscard]] Variables column(std::size_t column) const;
    [[nodiscard]] Variables pick(std::span<const int> places) const;

    [[nodiscard]] Linear sum() const;
    /// The sum of each variable times its coefficient.
    template <std::ranges::sized_range Numbers>
    [[nodiscard]] Linear dot(const Numbers& coefficients) const {
        expect_size(std::ranges::size(coefficients), "coefficients");
        Linear total = sum();
        for (auto term = total.terms.begin(); const auto coefficient : coefficients)
            term++->coefficient = coefficient;
        return total;
    }

    /// For `lift`: the value of each variable. Throws `Overflow` if a `T` cannot hold one.
    template <class T = int, class Number>
    [[nodiscard]] std::vector<T> read(const std::vector<Number>& values) const {
        std::vector<T> own;
        own.reserve(size());
        for (const Variable variable : all_) own.push_back(held_as<T>(values.at(variable.index)));
        return own;
    }
    /// For `lift`: in each row, the first column of the largest value.
    [[nodiscard]] Assignment choices(const Values& values) const;

    /// For `embed`: the inverses of `read` and `choices`.
    template <class Number, class T>
    void write(std::vector<Number>& values, const std::vector<T>& own) const {
        for (std::size_t i = 0; i < size(); ++i)
            values.at(all_[i].index) = held_as<Number>(own.at(i));
    }
    void write_choices(Values& values, const Assignment& choices) const;

    [[nodiscard]] bool same_as(const Variables& other) const;

private:
    friend Model;

    void expect_size(std::size_t count, const char* what) const;

    std::vector<Variable> all_;
    std::size_t rows_ = 0;
    std::size_t columns_ = 1;
};

[[nodiscard]] Linear operator+(Linear a, const Linear& b);
[[nodiscard]] Linear operator-(Linear a, const Linear& b);
[[nodiscard]] Linear operator-(Linear a);
[[nodiscard]] Linear operator*(Linear a, Linear b);
/// Each variable plus its own number or sum, as in `start + time`.
[[nodiscard]] List operator+(const Variables& variables, const List& more);

[[nodiscard]] Condition operator<=(Linear a, const Linear& b);
[[nodiscard]] Condition operator>=(Linear a, const Linear& b);
[[nodiscard]] Condition operator==(Linear a, const Linear& b);
/// These three are for whole sums only.
[[nodiscard]] Condition operator<(Linear a, const Linear& b);
[[nodiscard]] Condition operator>(Linear a, const Linear& b);
[[nodiscard]] Condition operator!=(Linear a, const Linear& b);

}  // namespace reductio::modelling
