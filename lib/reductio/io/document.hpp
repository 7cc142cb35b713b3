#pragma once

#include <any>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reductio/any/any_instance.hpp"
#include "reductio/core/problem.hpp"
#include "reductio/core/value.hpp"

namespace reductio {

/// What a file calls its items or groups, in UTF-8. Without any names, they are numbered from 1.
class Names {
public:
    void push_back(std::string_view name) {
        text_ += name;
        ends_.push_back(text_.size());
    }

    /// The number of names given: 0 for a numbered format.
    [[nodiscard]] std::size_t size() const noexcept { return ends_.size(); }
    [[nodiscard]] bool empty() const noexcept { return ends_.empty(); }

    /// The name at `index`, or `index + 1` in digits if there is none.
    [[nodiscard]] std::string operator[](std::size_t index) const;

    bool operator==(const Names&) const = default;

private:
    std::string text_;
    std::vector<std::size_t> ends_;
};

namespace detail {

/// `digits / 10^places`, without needless zeros.
std::string with_point(std::string digits, int places);

/// What one in an instance's integers stands for: `1 / scale / 10^exponent` in the file.
struct Unit {
    Value scale = 1;
    int exponent = 0;
    /// The most that rounding has moved an amount, in these units.
    double error = 0;

    [[nodiscard]] std::string text(Value amount) const;
    /// Moved by the error, and rounded the same way.
    [[nodiscard]] std::string outward_text(Value amount, bool upward) const;
};

}  // namespace detail

/// The doubt that the last digits of a file's constraints leave. Every solution of the document's
/// instance meets them as written, and every solution that the file may mean solves `loose`. So
/// solutions come from the one, and bounds from the other.
struct Leeway {
    AnyInstance loose;
    /// Whether the instance is the file's own, and only the file may have been rounded. An answer
    /// that differs between the two is then refused.
    bool as_written = false;
    /// What messages call the file.
    std::string file{};
};

/// An instance with what its file says beyond the mathematics. `Document<P>{instance}` stands for
/// a file in which everything is numbered and whole.
template <class P>
struct Document {
    P instance;
    /// Jobs, vertices or variables, all different.
    Names items{};
    /// Scenarios, sets or dimensions.
    Names groups{};
    /// An objective value or bound divided by this is in the file's units: 100 for two decimals.
    Value scale = 1;
    /// The same for a time, load or makespan. It differs from `scale` only where scenarios have
    /// decimal weights.
    Value time_scale = 1;
    /// What the reader assumed, merged or rounded, as sentences for the user.
    std::vector<std::string> notes{};
    /// Machines or other choices, all different. Solutions then hold these in place of numbers.
    Names choices{};
    /// The file's objective is `constant + sign * value`, divided by `scale`. A sign of -1 stands
    /// for a file that maximises what the problem minimises, or the other way round.
    Value constant = 0;
    int sign = 1;
    /// The most by which rounding the file's numbers has moved the value of any solution, in the
    /// instance's own integers.
    double rounding_error = 0;
    /// Further powers of ten by which values and times are divided, where a scale cannot hold them.
    int exponent = 0;
    int time_exponent = 0;
    /// Whatever else a reader wants its problem's `facts` to see. JSON does not keep it.
    std::any extra{};

    // Where the instance's integers cannot say all that the file does. JSON keeps neither.

    /// Under a `rounding_error`: a solution's value in the numbers as written, as a JSON number.
    std::function<std::string(const AnySolution&)> written_value{};
    /// Where constraints have more digits than can be trusted or kept.
    std::optional<Leeway> leeway{};

    /// An objective value in the file's terms, as a JSON number.
    [[nodiscard]] std::string value_text(Value value) const {
        return amount_text(constant + (sign * value));
    }

    /// A bound on the instance's optimum as one that holds for the file's numbers as written: it is
    /// moved by the rounding error, and rounded towards the weaker claim.
    [[nodiscard]] std::string bound_text(Value bound) const {
        return detail::Unit{scale, exponent, rounding_error}.outward_text(constant + (sign * bound),
                                                                          !minimizes());
    }

    /// A part or a difference of objective values, and a time, in the file's units.
    [[nodiscard]] std::string amount_text(Value amount) const {
        return detail::Unit{scale, exponent}.text(amount);
    }
    [[nodiscard]] std::string time_text(Value time) const {
        return detail::Unit{time_scale, time_exponent}.text(time);
    }

    /// Whether less is better in the file's terms.
    [[nodiscard]] bool minimizes() const {
        if constexpr (detail::HasSense<P>) {
            return (P::sense == Sense::minimize) == (sign > 0);
        } else {
            return (instance.type().sense() == Sense::minimize) == (sign > 0);
        }
    }
};

namespace detail {

/// The same document about another instance.
template <class To, class From>
Document<To> with_instance(To instance, Document<From> from) {
    return {std::move(instance),
            std::move(from.items),
            std::move(from.groups),
            from.scale,
            from.time_scale,
            std::move(from.notes),
            std::move(from.choices),
            from.constant,
            from.sign,
            from.rounding_error,
            from.exponent,
            from.time_exponent,
            std::move(from.extra),
            std::move(from.written_value),
            std::move(from.leeway)};
}

/// The document of an instance whose values and times are in this unit.
template <class P>
// NOLINTNEXTLINE(performance-unnecessary-value-param): the names are moved.
Document<P> in_unit(const Unit& unit, P instance, Names items = {}, Names groups = {}) {
    return {.instance = std::move(instance),
            .items = std::move(items),
            .groups = std::move(groups),
            .scale = unit.scale,
            .time_scale = unit.scale,
            .rounding_error = unit.error,
            .exponent = unit.exponent,
            .time_exponent = unit.exponent};
}

}  // namespace detail

/// `value / scale` in decimals, such as "2.5", which is also a JSON number. It is exact if the
/// decimals end, and has 17 significant digits otherwise. Throws `InvalidArgument` unless `scale`
/// is positive.
[[nodiscard]] std::string decimal_text(Value value, Value scale);

}  // namespace reductio
