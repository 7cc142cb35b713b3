#pragma once

#include <compare>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <typeinfo>
#include <utility>

#include "reductio/core/cpp_text.hpp"
#include "reductio/core/value.hpp"

namespace reductio {

/// A solution of a problem chosen at run time. Immutable; copies share it.
class AnySolution {
public:
    template <class S>
        requires(!std::same_as<S, AnySolution>)
    explicit AnySolution(S solution)
        : data_{std::make_shared<const S>(std::move(solution))},
          type_{&typeid(S)},
          print_{[](const void* data) { return detail::literal(*static_cast<const S*>(data)); }} {}

    template <class S>
    [[nodiscard]] bool is() const noexcept {
        return *type_ == typeid(S);
    }

    /// Throws `InvalidArgument` unless `is<S>()`.
    template <class S>
    [[nodiscard]] const S& as() const {
        if (!is<S>()) throw InvalidArgument{"the solution has another type than was asked for"};
        return *static_cast<const S*>(data_.get());
    }

    [[nodiscard]] std::string to_cpp() const { return print_(data_.get()); }

private:
    std::shared_ptr<const void> data_;
    const std::type_info* type_;
    std::string (*print_)(const void*);
};

namespace detail {
template <class V>
concept FitsValue = std::is_integral_v<V> && std::numeric_limits<V>::digits <= 63;
}

/// An objective value of a problem chosen at run time. Integers are held as `Value`, and yes and no
/// as 1 and 0. Only values of the same problem may be compared.
class AnyValue {
public:
    template <class V>
        requires(!std::same_as<V, AnyValue>)
    explicit AnyValue(const V& value) {
        if constexpr (detail::FitsValue<V>) {
            integer_ = value;
        } else {
            custom_ = std::make_shared<const Custom>(Custom{
                AnySolution{value}, approximate(value),
                [](const AnySolution& a, const AnySolution& b) { return a.as<V>() < b.as<V>(); }});
        }
    }

    /// The value as the problem's own type. Throws `InvalidArgument` for another.
    template <class V>
    [[nodiscard]] V as() const {
        if constexpr (detail::FitsValue<V>) {
            if (!custom_) return static_cast<V>(integer_);
        } else {
            if (custom_) return custom_->held.as<V>();
        }
        throw InvalidArgument{"the value has another type than was asked for"};
    }

    [[nodiscard]] bool is_integer() const noexcept { return !custom_; }

    /// For ratios. Not a number if the problem's type does not convert.
    [[nodiscard]] long double real() const noexcept {
        return custom_ ? custom_->real : static_cast<long double>(integer_);
    }

    [[nodiscard]] std::string to_cpp() const {
        return custom_ ? custom_->held.to_cpp() : std::to_string(integer_);
    }

    friend std::weak_ordering operator<=>(const AnyValue& a, const AnyValue& b) {
        if (!a.custom_ || !b.custom_) return a.as<Value>() <=> b.as<Value>();
        if (a.custom_->less(a.custom_->held, b.custom_->held)) return std::weak_ordering::less;
        return a.custom_->less(b.custom_->held, a.custom_->held) ? std::weak_ordering::greater
                                                                 : std::weak_ordering::equivalent;
    }
    friend bool operator==(const AnyValue& a, const AnyValue& b) { return std::is_eq(a <=> b); }

private:
    struct Custom {
        AnySolution held;
        long double real;
        bool (*less)(const AnySolution&, const AnySolution&);
    };

    template <class V>
    static long double approximate(const V& value) {
        if constexpr (requires { static_cast<double>(value); }) {
            return static_cast<double>(value);
        } else {
            return std::numeric_limits<long double>::quiet_NaN();
        }
    }

    Value integer_ = 0;
    std::shared_ptr<const Custom> custom_;
};

namespace detail {

/// Moves a value or solution into its erased form, or out of it.
template <class To, class From>
decltype(auto) convert(From&& from) {
    using Plain = std::remove_cvref_t<From>;
    if constexpr (std::same_as<Plain, AnyValue> || std::same_as<Plain, AnySolution>) {
        return from.template as<To>();
    } else {
        return To{std::forward<From>(from)};
    }
}

template <class To, class From>
std::optional<To> convert_optional(const std::optional<From>& from) {
    if (!from) return std::nullopt;
    return std::optional<To>{std::in_place, convert<To>(*from)};
}

}  // namespace detail
}  // namespace reductio
