#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <type_traits>

namespace reductio {

namespace detail {

std::string real_literal(long double number, int digits);

/// `data` as a C++ initialiser, as far as its type allows.
template <class T>
std::string literal(const T& data) {
    if constexpr (requires { data.to_cpp(); }) {
        return data.to_cpp();
    } else if constexpr (std::same_as<T, bool>) {
        return data ? "true" : "false";
    } else if constexpr (std::is_integral_v<T>) {
        return std::to_string(data);
    } else if constexpr (std::is_floating_point_v<T>) {
        return real_literal(data, sizeof(T) > sizeof(double) ? 21 : 17);
    } else if constexpr (std::is_convertible_v<T, std::string_view>) {
        return "R\"(" + std::string{std::string_view{data}} + ")\"";
    } else if constexpr (requires { data.begin() != data.end(); }) {
        std::string text;
        for (const auto& element : data) text += (text.empty() ? "" : ", ") + literal(element);
        return "{" + text + "}";
    } else if constexpr (requires { data.first, data.second; }) {
        return "{" + literal(data.first) + ", " + literal(data.second) + "}";
    } else {
        return "{/* no to_cpp() */}";
    }
}

}  // namespace detail

/// The text `type{arguments...}`, for a problem's `to_cpp`. Arguments may be numbers, strings,
/// pairs, objects with a `to_cpp` of their own, and ranges of these.
template <class... Arguments>
[[nodiscard]] std::string cpp_text(std::string_view type, const Arguments&... arguments) {
    std::string text;
    ((text += (text.empty() ? "" : ", ") + detail::literal(arguments)), ...);
    return std::string{type} + "{" + text + "}";
}

}  // namespace reductio
