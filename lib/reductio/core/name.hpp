#pragma once

#include <array>
#include <cstddef>
#include <string_view>

namespace reductio::detail {

/// A string literal as a template argument.
template <std::size_t Size>
struct Name {
    consteval Name(const char (&literal)[Size]) {
        for (std::size_t i = 0; i < Size; ++i) text[i] = literal[i];
    }

    char text[Size]{};
};

template <class T, Name suffix>
inline constexpr auto suffixed_text = [] {
    std::array<char, std::string_view{T::name}.size() + sizeof suffix.text> text{};
    std::size_t size = 0;
    for (const char c : std::string_view{T::name}) text[size++] = c;
    for (const char c : suffix.text) text[size++] = c;
    return text;
}();

/// The name of `T`, followed by `suffix`.
template <class T, Name suffix>
inline constexpr std::string_view suffixed = suffixed_text<T, suffix>.data();

}  // namespace reductio::detail
