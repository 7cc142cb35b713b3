#include "reductio/core/step.hpp"

#include <array>
#include <charconv>

namespace reductio {

std::string count_text(double count) {
    std::array<char, 32> text{};
    const bool full = count <= 1e12;
    const auto written = std::to_chars(
        text.data(), text.data() + text.size(), count,
        full ? std::chars_format::fixed : std::chars_format::scientific, full ? 0 : 1);
    return {text.data(), written.ptr};
}

}  // namespace reductio
