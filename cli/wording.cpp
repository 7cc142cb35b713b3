#include "wording.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "reductio/internal/formats.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/characters.hpp"

namespace reductio::cli {
namespace {

/// In lower case, and with each run of digits after its length, so that numbers sort by size.
std::string sort_key(const std::string& name) {
    std::string key;
    for (auto at = name.begin(); at != name.end();) {
        const auto digits = std::find_if(at, name.end(), internal::is_digit);
        key += internal::lower_case({at, digits});
        at = std::find_if_not(digits, name.end(), internal::is_digit);
        const auto length = static_cast<char>(std::min<std::ptrdiff_t>(at - digits, 127));
        if (length > 0) key.append({'0', length}).append(digits, at);
    }
    return key;
}

void sort_by_name(std::vector<std::size_t>& items, const Names& names) {
    std::vector<std::pair<std::string, std::size_t>> keyed;
    keyed.reserve(items.size());
    for (const std::size_t item : items) keyed.emplace_back(sort_key(names[item]), item);
    std::ranges::sort(keyed);
    for (std::size_t at = 0; at < items.size(); ++at) items[at] = keyed[at].second;
}

}  // namespace

std::string plural(std::string_view noun) {
    return noun == "vertex" ? "vertices" : std::string{noun} + "s";
}

std::string counted(double count, std::string_view noun) {
    return internal::count_text(count) + " " + (count == 1 ? std::string{noun} : plural(noun));
}

std::string size_text(ProblemType problem, const Shape& shape) {
    const auto words = internal::vocabulary(problem);
    return counted(shape.items, words.item) + ", " + counted(shape.groups, words.group);
}

std::string size_text(const AnyInstance& instance) {
    const Shape shape = instance.shape();
    const bool machines = internal::vocabulary(instance.type()).choice == "machine";
    return size_text(instance.type(), shape) +
           (machines ? ", " + counted(shape.choices, "machine") : "");
}

std::string value_text(const AnyDocument& document, const AnyValue& value) {
    if (document.instance.type().sense() == Sense::decide) {
        return value.as<bool>() ? "true" : "false";
    }
    return decimal_text(value.as<Value>(), document.scale);
}

std::vector<std::string> step_names(const std::vector<Step>& steps) {
    std::vector<std::string> names;
    names.reserve(steps.size());
    for (const Step& step : steps) names.push_back(step.name);
    return names;
}

std::string printable(std::string_view text) {
    constexpr std::string_view hex = "0123456789abcdef";
    std::string shown;
    for (const char letter : text) {
        if (const auto code = static_cast<unsigned char>(letter); code < ' ' || code == 0x7f) {
            shown.append("\\x").append(1, hex[code / 16]).append(1, hex[code % 16]);
        } else {
            shown += letter;
        }
    }
    return shown;
}

std::vector<Share> shares_of(const AnyDocument& document, const AnySolution& solution) {
    const ProblemType problem = document.instance.type();
    const auto words = internal::vocabulary(problem);
    const std::vector<Value> choices = internal::shown_choices(problem, solution);
    std::map<Value, std::vector<std::size_t>> items_of;
    for (std::size_t item = 0; item < choices.size(); ++item) {
        items_of[choices[item]].push_back(item);
    }
    std::vector<Share> shares;
    for (auto& [choice, items] : items_of) {
        std::string title = std::string{words.choice} + " " + std::to_string(choice);
        if (words.shown == internal::Choice::truth) title = choice == 0 ? "false" : "true";
        if (!document.items.empty()) sort_by_name(items, document.items);
        shares.push_back({choice, std::move(title), std::move(items)});
    }
    return shares;
}

std::string aligned(const std::vector<std::vector<std::string>>& rows, std::string_view indent) {
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], row[column].size());
        }
    }
    std::string text;
    for (const auto& row : rows) {
        std::string line{indent};
        for (std::size_t column = 0; column < row.size(); ++column) {
            line.append(row[column]).append(widths[column] + 2 - row[column].size(), ' ');
        }
        text.append(line, 0, line.find_last_not_of(' ') + 1) += '\n';
    }
    return text;
}

}  // namespace reductio::cli
