#include "reductio/internal/words.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <utility>

namespace reductio::internal {
namespace {

bool same_letter(char a, char b) {
    return std::tolower(static_cast<unsigned char>(a)) ==
           std::tolower(static_cast<unsigned char>(b));
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t replace = diagonal + (same_letter(letter, b[j - 1]) ? 0 : 1);
            diagonal = std::exchange(row[j], std::min({replace, row[j] + 1, row[j - 1] + 1}));
        }
    }
    return row.back();
}

}  // namespace

std::string join(const std::vector<std::string>& words, std::string_view separator) {
    std::string text;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (i > 0) text += separator;
        text += words[i];
    }
    return text;
}

std::string did_you_mean(std::string_view typed, const std::vector<std::string>& known) {
    constexpr std::size_t longest_name = 200;
    if (typed.size() > longest_name) return {};
    std::string suggestion;
    std::size_t nearest = std::max<std::size_t>(2, typed.size() / 2) + 1;
    for (const auto& name : known) {
        if (name.size() > longest_name) continue;
        if (const std::size_t distance = edit_distance(typed, name); distance < nearest) {
            nearest = distance;
            suggestion = "; did you mean '" + name + "'?";
        }
    }
    return suggestion;
}

}  // namespace reductio::internal
