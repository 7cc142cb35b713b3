#include "reductio/io/reading/dates.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <chrono>
#include <cmath>
#include <optional>
#include <string>

#include "reductio/io/reading/decimal.hpp"

namespace reductio::reading {
namespace {

/// Takes a run of digits or of letters off the text, or else one character.
std::string_view next_run(std::string_view& text) {
    const auto same = is_digit(text.front()) ? is_digit : is_letter;
    const auto length = std::ranges::find_if_not(text, same) - text.begin();
    const std::string_view run = text.substr(0, std::max<std::ptrdiff_t>(length, 1));
    text.remove_prefix(run.size());
    return run;
}

int run_number(std::string_view run) {
    return run.size() > 4 ? -1 : static_cast<int>(parse_short_integer(run).value_or(-1));
}

bool within(double number, double most) { return number >= 0 && number <= most; }

/// From midnight in UTC to such as "8:26", "8:26:30.5 pm" or "08:26:00+01:00".
std::optional<double> seconds_of_day(std::string_view text) {
    const auto number = [&] {
        double read = -1;
        text.remove_prefix(
            std::from_chars(text.data(), text.data() + text.size(), read, std::chars_format::fixed)
                .ptr -
            text.data());
        return read;
    };
    const auto takes = [&](std::string_view word) {
        text = trimmed(text);
        const bool found = text.starts_with(word);
        if (found) text.remove_prefix(word.size());
        return found;
    };
    double hours = number();
    const double minutes = takes(":") ? number() : -1;
    const double seconds = takes(":") ? number() : 0;
    if (!within(hours, 24) || !within(minutes, 59) || !within(seconds, 61)) return {};
    if (takes("am")) hours = std::fmod(hours, 12);
    if (takes("pm")) hours = std::fmod(hours, 12) + 12;
    for (const char* zone : {"z", "utc", "gmt"}) takes(zone);
    if (const bool east = takes("+"); east || takes("-")) {
        double zone = number();
        zone = zone > 24 ? std::floor(zone / 100) + (std::fmod(zone, 100) / 60)
                         : zone + (takes(":") ? number() / 60 : 0);
        if (!within(zone, 24)) return {};
        hours += east ? -zone : zone;
    }
    return text.empty() ? std::optional{(3600 * hours) + (60 * minutes) + seconds} : std::nullopt;
}

/// Days since 1970. `order` is such as "dmy", and counts only where the text does not show its own.
std::optional<double> day_of(std::string_view text, std::string_view order) {
    constexpr std::string_view months = "jan feb mar apr may jun jul aug sep oct nov dec ";
    constexpr std::string_view days = "mon tue wed thu fri sat sun ";
    std::vector<std::string_view> numbers;
    int month = 0;
    while (!text.empty()) {
        const std::string_view run = next_run(text);
        const std::string stem = std::string{run.substr(0, 3)} + " ";
        if (is_digit(run.front())) {
            numbers.push_back(run);
        } else if (run.size() >= 3 && months.find(stem) != std::string_view::npos) {
            month = static_cast<int>(months.find(stem) / 4) + 1;
        } else if (is_letter(run.front()) && !is_one_of(run, {"t", "st", "nd", "rd", "th"}) &&
                   (run.size() < 3 || days.find(stem) == std::string_view::npos)) {
            return {};
        }
    }
    if (numbers.size() == 1 && numbers[0].size() == 8) {
        const std::string_view all = numbers[0];
        numbers = {all.substr(0, 4), all.substr(4, 2), all.substr(6)};
    }
    if (numbers.size() != (month > 0 ? 2 : 3)) return {};
    if (numbers[0].size() == 4) order = "ymd";
    if (month > 0) order = numbers[0].size() == 4 ? "yd" : "dy";
    const std::string_view written = numbers[order.find('y')];
    int year = run_number(written);
    if (written.size() == 2) year += year < 69 ? 2000 : 1900;
    if (month == 0) month = run_number(numbers[order.find('m')]);
    const int day = run_number(numbers[order.find('d')]);
    if (year < 1800 || year > 2200 || month < 1 || month > 12 || day < 1 || day > 31) return {};
    const auto date = std::chrono::year{year} / month / day;
    if (!date.ok()) return {};
    return std::chrono::sys_days{date}.time_since_epoch().count();
}

std::optional<double> moment_of(std::string_view cell, std::string_view order) {
    const std::string lower = lower_case(cell);
    const std::string_view text = lower;
    const std::size_t colon = text.find(':');
    const std::size_t clock = colon == std::string_view::npos || colon == 0
                                  ? text.size()
                                  : text.find_last_not_of("0123456789", colon - 1) + 1;
    const auto day = day_of(text.substr(0, clock), order);
    const auto seconds = clock == text.size() ? 0 : seconds_of_day(text.substr(clock));
    return day && seconds ? std::optional{(86'400 * *day) + *seconds} : std::nullopt;
}

/// Six to eight digits are a day, a month and a year run together, and no count.
std::optional<double> count_in(std::string_view cell) {
    const auto number = parse_decimal(cell, cell.find(',') == std::string_view::npos ? '.' : ',');
    if (!number || (all_digits(cell) && cell.size() >= 6 && cell.size() <= 8)) return {};
    return static_cast<double>(number->digits) / static_cast<double>(power_of_ten(number->places));
}

/// The cells up to the first that `read` does not take.
template <class Read>
std::vector<double> read_while(const NameIndex& cells, const Read& read) {
    std::vector<double> moments;
    while (moments.size() < cells.size()) {
        const std::optional<double> moment = read(cells[moments.size()]);
        if (!moment) break;
        moments.push_back(*moment);
    }
    return moments;
}

}  // namespace

std::vector<double> read_dates(const Input& input, const NameIndex& cells,
                               const std::vector<std::size_t>& lines) {
    const std::string_view chosen = input.choice("date-order", {"dmy", "mdy", "ymd"});
    std::vector<double> best = read_while(cells, count_in);
    if (best.size() == cells.size()) return best;
    std::string best_order;
    for (const std::string order : {"dmy", "mdy", "ymd"}) {
        if (!chosen.empty() && order != chosen) continue;
        std::vector<double> own =
            read_while(cells, [&](auto cell) { return moment_of(cell, order); });
        if (own.size() == cells.size() && best.size() == cells.size() && own != best) {
            const auto row = std::ranges::mismatch(own, best).in1 - own.begin();
            std::string cause =
                "the date " + quote(cells[row]) + " can be read in two ways; give --date-order ";
            input.fail(lines[row],
                       cause.append(best_order).append(" or --date-order ").append(order));
        }
        if (own.size() <= best.size()) continue;
        best = std::move(own);
        best_order = order;
    }
    if (best.size() == cells.size()) return best;
    input.fail(lines[best.size()], quote(cells[best.size()]) + " is no date" +
                                       (best.empty() ? "" : " in the form of those above") +
                                       "; write it as 2026-03-31");
}

}  // namespace reductio::reading
