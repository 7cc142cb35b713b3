#pragma once

#include <array>
#include <charconv>
#include <concepts>
#include <iosfwd>
#include <string>
#include <string_view>

namespace reductio::internal {

/// Text on its way to a stream, in blocks. Numbers ignore the stream's locale and flags.
class Output {
public:
    explicit Output(std::ostream& stream) : stream_{&stream} {}

    Output& operator<<(std::string_view text) {
        buffer_ += text;
        if (buffer_.size() >= block_size) flush();
        return *this;
    }
    Output& operator<<(char c) { return *this << std::string_view{&c, 1}; }

    template <std::integral Integer>
    Output& operator<<(Integer number) {
        std::array<char, 24> digits{};
        const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
        return *this << std::string_view{digits.data(), end};
    }

    /// Must be called at the end: a destructor could not report a stream's exception.
    void flush();

private:
    static constexpr std::size_t block_size = 1 << 16;

    std::ostream* stream_;
    std::string buffer_;
};

}  // namespace reductio::internal
