#include "reductio/command/internal/figures.hpp"

#include <array>
#include <charconv>
#include <cmath>

#include "reductio/core/arithmetic.hpp"

namespace reductio::cli {

std::string fixed_text(double number, int decimals) {
    std::array<char, 340> buffer{};  // The largest double has 309 digits.
    const auto written = std::to_chars(buffer.data(), buffer.data() + buffer.size(), number,
                                       std::chars_format::fixed, decimals);
    std::string text{buffer.data(), written.ptr};
    if (decimals > 0) text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) text.pop_back();
    return text == "-0" ? "0" : text;
}

std::string ratio_text(double ratio, int decimals) {
    if (ratio == 1) return "1";
    const double unit = std::pow(10.0, decimals);
    const double away = ratio > 1 ? 1 : -1;
    const double units = std::round(ratio * unit);
    if (units >= 0x1p53) return fixed_text(std::ceil(ratio), 0);
    const bool stronger =
        units == unit || away * (units / unit) < away * std::nextafter(ratio, 1.0);
    return fixed_text((stronger ? units + away : units) / unit, decimals);
}

std::string guarantee_text(const Guarantee& guarantee) {
    if (guarantee.ratio == 1) return "exact";
    return (guarantee.ratio > 1 ? "at most " : "at least ") + ratio_text(guarantee.ratio, 5) +
           " times the optimum" + (guarantee.in_expectation ? ", in expectation" : "");
}

std::optional<std::string> percent_text(Value a, Value b, Rounding rounding) {
    if (a == b) return "0%";
    if (b == 0) return std::nullopt;
    const Wide distance = a > b ? Wide{a} - b : Wide{b} - a;
    const Wide base = b < 0 ? -Wide{b} : Wide{b};
    const Wide hundredths = (10'000 * distance + (rounding == Rounding::up ? base - 1 : 0)) / base;
    return fixed_text(static_cast<double>(hundredths) / 100, 2) + "%";
}

std::string duration_text(double seconds) {
    if (seconds < 0.001) return "under 1 ms";
    if (seconds < 0.9995) return fixed_text(seconds * 1000, 0) + " ms";
    if (seconds < 120) return fixed_text(seconds, 1) + " s";
    if (seconds < 7200) return fixed_text(seconds / 60, 1) + " min";
    if (seconds < 2 * 86400) return fixed_text(seconds / 3600, 1) + " h";
    return seconds < 365 * 86400 ? fixed_text(seconds / 86400, 0) + " days" : "over a year";
}

}  // namespace reductio::cli
