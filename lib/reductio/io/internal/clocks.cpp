#include "reductio/io/internal/clocks.hpp"

#include <algorithm>

#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/decimal.hpp"

namespace reductio::internal {
namespace {

std::string_view take_figures(std::string_view& text) {
    const std::string_view digits{text.begin(), std::ranges::find_if_not(text, is_digit)};
    text.remove_prefix(digits.size());
    return digits;
}

bool has_meridiem(std::string_view cell) {
    const std::string text = lower_case(cell);
    return text.ends_with("am") || text.ends_with("pm");
}

/// The seconds of a Unix time from 1995 to 2036, or 0.
Value unix_seconds(std::string_view cell) {
    std::string_view whole = cell.substr(0, cell.find('.'));
    while (whole.size() > 10 && whole.size() <= 19) whole.remove_suffix(3);
    const Value seconds = parse_short_integer(whole).value_or(0);
    return seconds >= 800'000'000 && seconds <= 2'100'000'000 ? seconds : 0;
}

}  // namespace

bool is_year(std::string_view cell) {
    return cell.size() == 4 && all_digits(cell) &&
           (cell.starts_with("19") || cell.starts_with("20"));
}

bool is_date(std::string_view cell) {
    const std::string_view first = take_figures(cell);
    if (first.empty() || cell.empty() || cell.find_first_of("-/.") != 0) return false;
    const char mark = cell.front();
    cell.remove_prefix(1);
    const std::string_view middle = take_figures(cell);
    if (middle.empty() || middle.size() > 2 || !cell.starts_with(mark)) return false;
    cell.remove_prefix(1);
    const std::string_view last = take_figures(cell);
    if (last.empty() || (!cell.empty() && cell.front() != ' ' && cell.front() != 'T')) return false;
    if (is_year(first)) return last.size() <= 2;
    return first.size() <= 2 && (is_year(last) || (last.size() == 2 && mark == '/'));
}

std::optional<int> hour_of_day(std::string_view cell) {
    std::string_view rest = cell;
    std::string_view hours = take_figures(rest);
    std::string_view minutes;
    if (rest.empty() && (hours.size() == 4 || hours.size() == 6)) {
        minutes = hours.substr(2, 2);
        hours = hours.substr(0, 2);
    } else if (rest.starts_with(':')) {
        rest.remove_prefix(1);
        minutes = take_figures(rest);
    }
    if (hours.empty() || hours.size() > 2 || minutes.size() != 2 || minutes >= "60")
        return std::nullopt;
    const auto hour = static_cast<int>(*parse_short_integer(hours));
    const bool plain = rest.empty() || rest.starts_with(':') || has_meridiem(rest);
    return hour < 24 && plain ? std::optional{hour} : std::nullopt;
}

Stamps are_stamps(const std::vector<std::string>& cells) {
    const auto is_stamp = [](const std::string& cell) {
        return is_date(cell) || (has_meridiem(cell) && is_digit(cell.front()));
    };
    if (2 * static_cast<std::size_t>(std::ranges::count_if(cells, is_stamp)) > cells.size())
        return Stamps::yes;
    std::vector<Value> seconds(cells.size());
    std::ranges::transform(cells, seconds.begin(), unix_seconds);
    const auto is_round = [](Value second) { return second % 100'000 == 0; };
    if (std::ranges::count(seconds, 0) > 0 || std::ranges::all_of(seconds, is_round))
        return Stamps::no;
    // Large weights are either all but equal, or spread over more than a log's few years.
    constexpr Value ten_years = 316'000'000;
    const Value span = std::ranges::max(seconds) - std::ranges::min(seconds);
    const bool in_order = seconds.size() >= 10 && std::ranges::is_sorted(seconds);
    return seconds.size() >= 3 && span >= 600 && (span <= ten_years || in_order) ? Stamps::yes
                                                                                 : Stamps::perhaps;
}

}  // namespace reductio::internal
