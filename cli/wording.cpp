#include "wording.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "reductio/internal/formats.hpp"
#include "reductio/internal/words.hpp"

namespace reductio::cli {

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

std::vector<Share> shares_of(ProblemType problem, const AnySolution& solution) {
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
