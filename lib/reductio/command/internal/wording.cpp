#include "reductio/command/internal/wording.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <utility>

#include "reductio/internal/words.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/json_writer.hpp"
#include "reductio/io/internal/solution_file.hpp"
#include "reductio/io/reading/text.hpp"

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

std::string counted(double count, std::string_view noun) {
    return internal::count_text(count) + " " + (count == 1 ? std::string{noun} : plural(noun));
}

std::string size_text(ProblemType problem, const Shape& shape) {
    const Vocabulary& words = internal::vocabulary(problem);
    return counted(shape.items, words.item) +
           (words.group.empty() ? "" : ", " + counted(shape.groups, words.group));
}

std::string size_text(const AnyInstance& instance) {
    const Shape shape = internal::shown_shape(instance);
    const Vocabulary& words = internal::vocabulary(instance.type());
    return size_text(instance.type(), shape) +
           (words.counts_choices ? ", " + counted(shape.choices, words.choice) : "");
}

std::string value_text(const AnyDocument& document, const AnyValue& value) {
    if (document.instance.type().sense() == Sense::decide) {
        return value.as<bool>() ? "true" : "false";
    }
    if (value.is_integer()) return document.value_text(value.as<Value>());
    const double level = level_of(document, value);
    return std::isfinite(level) ? internal::real_text(level + 0.0) : "null";
}

std::string value_text(const AnyDocument& document, const Answer<AnyInstance>& answer) {
    return document.written_value && answer.solution ? document.written_value(*answer.solution)
                                                     : value_text(document, *answer.value);
}

std::string bound_text(const AnyDocument& document, const AnyValue& bound) {
    const bool plain = document.instance.type().sense() == Sense::decide || !bound.is_integer();
    return plain ? value_text(document, bound) : document.bound_text(bound.as<Value>());
}

double level_of(const AnyDocument& document, const AnyValue& value) {
    return static_cast<double>((document.constant + (document.sign * value.real())) /
                               document.scale / std::pow(10.0L, document.exponent));
}

std::string distance_text(const AnyDocument& document, const AnyValue& a, const AnyValue& b,
                          Rounding rounding) {
    if (!a.is_integer()) {
        // The last digits of a difference are noise, so six are kept.
        const double distance = std::abs(level_of(document, a) - level_of(document, b));
        if (distance == 0 || !std::isfinite(distance)) return internal::real_text(distance);
        const int places =
            std::clamp(5 - static_cast<int>(std::floor(std::log10(distance))), 0, 300);
        const double noise =
            (rounding == Rounding::up ? -4e-16 : 4e-16) * std::abs(level_of(document, a));
        const double units = std::max(distance + noise, distance / 2) * std::pow(10.0, places);
        return fixed_text((rounding == Rounding::up ? std::ceil(units) : std::floor(units)) /
                              std::pow(10.0, places),
                          places);
    }
    const bool up = rounding == Rounding::up;
    return detail::Unit{document.scale, document.exponent, up ? 2 * document.rounding_error : 0}
        .outward_text(std::abs(a.as<Value>() - b.as<Value>()), up);
}

std::optional<std::string> percent_text(const AnyDocument& document, const AnyValue& a,
                                        const AnyValue& b, Rounding rounding) {
    if (!a.is_integer()) {
        const double share = std::abs((level_of(document, a) / level_of(document, b)) - 1);
        if (!std::isfinite(share)) return std::nullopt;
        return fixed_text(
                   (rounding == Rounding::up ? std::ceil(1e4 * share) : std::floor(1e4 * share)) /
                       100,
                   2) +
               "%";
    }
    const Value first = document.constant + (document.sign * a.as<Value>());
    Value second = document.constant + (document.sign * b.as<Value>());
    if (rounding == Rounding::up && document.rounding_error > 0) {
        const auto slack =
            static_cast<Value>(std::min(std::ceil(2 * document.rounding_error), 0x1p60));
        second += document.minimizes() ? -slack : slack;
    }
    return percent_text(first, second, rounding);
}

std::vector<std::string> step_names(const std::vector<Step>& steps) {
    std::vector<std::string> names;
    names.reserve(steps.size());
    for (const Step& step : steps) names.push_back(step.name);
    return names;
}

Names listed_names(const AnyDocument& document, const AnySolution& solution) {
    const ProblemType problem = document.instance.type();
    const Shown shown = internal::vocabulary(problem).shown;
    if (shown != Shown::real && shown != Shown::start) return document.items;
    Names names;
    for (const Value choice : internal::shown_choices(problem, solution)) {
        names.push_back(document.items[names.size()] + (shown == Shown::real ? " = " : " at ") +
                        internal::choice_text(document, choice));
    }
    return names;
}

std::vector<Share> shares_of(const AnyDocument& document, const AnySolution& solution) {
    const ProblemType problem = document.instance.type();
    const Vocabulary& words = internal::vocabulary(problem);
    const std::vector<Value> choices = internal::shown_choices(problem, solution);
    std::vector<std::size_t> order = internal::row_order(words.shown, choices);
    if (words.shown == Shown::start)
        std::ranges::stable_sort(order, {}, [&](std::size_t item) { return choices[item]; });
    if (words.shown == Shown::order || words.shown == Shown::start) return {{1, "in order", order}};
    if (words.shown == Shown::real) {
        std::erase_if(order,
                      [&](std::size_t item) { return std::bit_cast<double>(choices[item]) == 0; });
        return {{1, "not 0", order}};
    }
    const bool routes = words.shown == Shown::routes;
    std::map<Value, std::vector<std::size_t>> items_of;
    for (const std::size_t item : order) {
        if (words.shown != Shown::subset || choices[item] != 0)
            items_of[routes ? choices[item] % detail::route_span : choices[item]].push_back(item);
    }
    std::vector<Share> shares;
    for (auto& [choice, items] : items_of) {
        std::string title{words.choice};
        if (words.shown == Shown::truth) {
            title = choice == 0 ? "false" : "true";
        } else if (words.shown != Shown::subset) {
            title += " " + (document.choices.empty() ? std::to_string(choice)
                                                     : printable(document.choices[choice - 1]));
        }
        if (!document.items.empty() && !routes) sort_by_name(items, document.items);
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
