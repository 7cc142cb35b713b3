#include "reductio/io/reading/looks.hpp"

#include <algorithm>
#include <span>
#include <unordered_map>
#include <unordered_set>

#include "reductio/io/reading/columns.hpp"
#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/durations.hpp"

namespace reductio::reading {
namespace {

constexpr std::size_t most_sample_rows = 2000;

/// Such as 2026-03-14 or 14.03.2026, with or without a time after it.
bool is_date(std::string_view cell) {
    cell = cell.substr(0, cell.find_first_of(" T"));
    const std::size_t mark = cell.find_first_of("-/.");
    if (mark == std::string_view::npos) return false;
    const auto parts = split_list(cell, cell[mark]);
    return parts.size() == 3 && std::ranges::all_of(parts, all_digits) && parts[1].size() <= 2 &&
           (is_year(parts[0]) || is_year(parts[2]) || cell[mark] == '/');
}

/// A time from 1995 to 2036, in seconds or a fraction of them, that is no round number.
bool is_unix_time(std::string_view cell) {
    std::string_view whole = cell.substr(0, cell.find('.'));
    while (whole.size() > 10 && whole.size() <= 19) whole.remove_suffix(3);
    const Value seconds = parse_short_integer(whole).value_or(0);
    return seconds >= 800'000'000 && seconds <= 2'100'000'000;
}

/// The hour of 8:15, 08:15:30, 8:15 pm or 0815, or -1.
Value hour_of_day(std::string_view cell) {
    const bool packed = all_digits(cell) && (cell.size() == 4 || cell.size() == 6);
    const std::size_t end = packed ? 2 : cell.find(':');
    if (end > 2 || cell.substr(end + (packed ? 0 : 1), 2) >= "60") return -1;
    const Value hour = parse_short_integer(cell.substr(0, end)).value_or(-1);
    return hour < 24 ? hour : -1;
}

/// What names of one kind share: "j" for j417, and nothing for numbers.
std::string_view stem_of(std::string_view cell) {
    return is_number(cell) ? std::string_view{}
                           : cell.substr(0, cell.find_last_not_of("0123456789") + 1);
}

bool reads_like_title(const SampleRow& row) {
    const auto& cells = row.cells;
    const std::string_view last = cells.back();
    // As in "Item 1, Item 2" or "team a, team b".
    const bool series =
        cells.size() > 1 && last.size() > 2 &&
        last.substr(0, last.size() - 1) == cells.end()[-2].substr(0, cells.end()[-2].size() - 1) &&
        last.back() == cells.end()[-2].back() + 1 && stem_of(last).size() > 1;
    return series || std::ranges::any_of(cells, [](const std::string& cell) {
               return is_heading(cell) || cell.ends_with(':') ||
                      std::ranges::any_of(split_list(cell, ' '), [&](std::string_view word) {
                          return is_date(word) || (is_year(word) && word != cell);
                      });
           });
}

/// Whether nearly all rows share a name with another, or hold numbers alone.
bool hold_together(std::span<const SampleRow> rows) {
    std::unordered_map<std::string_view, int> counts;
    for (const SampleRow& row : rows) {
        for (const std::string& cell : row.cells) ++counts[cell];
    }
    const std::size_t tied = std::ranges::count_if(rows, [&](const SampleRow& row) {
        return std::ranges::all_of(row.cells, is_number) ||
               std::ranges::any_of(row.cells, [&](auto& cell) { return counts[cell] > 1; });
    });
    return rows.size() >= 3 && 10 * tied >= 9 * rows.size();
}

}  // namespace

std::vector<SampleRow> sample_rows(const Records& start) {
    constexpr std::size_t most_cells = 100'000;
    Records records = start.ahead();
    std::vector<SampleRow> rows;
    for (std::size_t cells = 0; rows.size() < most_sample_rows && records.next();) {
        cells += records.size();
        if (cells > most_cells && (rows.size() >= 5 || cells > 10 * most_cells)) break;
        rows.push_back({records.line(), {records.cells().begin(), records.cells().end()}});
    }
    return rows;
}

std::vector<std::string> sample_column(const Records& start, std::size_t column) {
    std::vector<std::string> cells;
    Records rows = start.ahead();
    for (std::size_t seen = 0; seen < most_sample_rows && rows.next(); ++seen) {
        if (!rows[column].empty()) cells.emplace_back(rows[column]);
    }
    return cells;
}

bool are_numbers(const std::vector<std::string>& cells) {
    std::size_t numbers = 0;
    std::size_t words = 0;
    for (const std::string& cell : cells) {
        const bool number = is_number(without_numpy(cell)) || is_duration(cell);
        numbers += number ? 1 : 0;
        words += number || is_one_of(folded(cell), {"", "na", "nan", "null", "none"}) ? 0 : 1;
    }
    return numbers > 0 && numbers >= words;
}

bool is_year(std::string_view cell) {
    return cell.size() == 4 && all_digits(cell) &&
           (cell.starts_with("19") || cell.starts_with("20"));
}

bool look_like_moments(const std::vector<std::string>& cells) {
    const auto all = [&](auto test) { return !cells.empty() && std::ranges::all_of(cells, test); };
    const auto is_round = [](const std::string& cell) { return cell.ends_with("00000"); };
    // From 2001 to 2036.
    const auto is_serial = [](const std::string& cell) {
        return cell.find_first_of(".,") == 5 && cell >= "37" && cell < "50" && is_number(cell);
    };
    return (all(is_unix_time) && !all(is_round)) || all(is_serial) ||
           2 * std::ranges::count_if(cells, is_date) > std::ssize(cells);
}

bool look_like_clocks(const std::vector<std::string>& cells) {
    constexpr Value dawn = 5;
    const auto any = [&](auto test) { return std::ranges::any_of(cells, test); };
    return any([](const std::string& cell) { return !all_digits(cell) || cell[0] == '0'; }) &&
           !any([](const std::string& cell) { return hour_of_day(cell) < 0; }) &&
           any([](const std::string& cell) { return hour_of_day(cell) >= dawn; });
}

std::vector<SampleRow> stray_opening(const Records& start, std::size_t columns) {
    constexpr std::size_t most = 10;
    std::vector<SampleRow> rows = sample_rows(start);
    for (SampleRow& row : rows) {
        row.cells.resize(std::min(row.cells.size(), columns));
        std::erase(row.cells, "");
    }
    std::erase_if(rows, [](const SampleRow& row) { return row.cells.empty(); });
    // The last row that has each kind of name.
    std::unordered_map<std::string_view, std::size_t> last_row;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        for (const std::string& cell : rows[i].cells) last_row[stem_of(cell)] = i;
    }
    // Above numbers, a letter is word enough.
    const std::size_t least =
        !rows.empty() && std::ranges::all_of(rows.back().cells, is_number) ? 1 : 3;
    const auto is_stray = [&](std::size_t i) {
        const auto is_word = [&](const auto& cell) { return stem_of(cell).size() >= least; };
        return std::ranges::any_of(rows[i].cells, is_word) &&
               std::ranges::none_of(rows[i].cells, [&](const std::string& cell) {
                   return !stem_of(cell).empty() && last_row[stem_of(cell)] > i;
               });
    };
    std::size_t count = 0;
    while (count < most && count + 1 < rows.size() && is_stray(count)) ++count;
    if (count == 0) return {};

    const bool gap = rows[count].line > rows[0].line + count && rows.size() > count + 1 &&
                     rows[count + 1].line == rows[count].line + 1;
    if (!gap && (count > 3 || !hold_together(std::span{rows}.subspan(count)))) {
        while (count > 0 && !reads_like_title(rows[count - 1])) --count;
    }
    if (count > 0 && rows.size() == most_sample_rows && !reads_like_title(rows[0])) {
        // In a large file, the names may well come again beyond the sample.
        const std::unordered_set<std::string_view> names(rows[0].cells.begin(),
                                                         rows[0].cells.end());
        for (Records later = start.ahead(); later.next();) {
            const auto known = [&](std::string_view cell) { return names.contains(cell); };
            if (later.line() > rows[0].line && std::ranges::any_of(later.cells(), known)) return {};
        }
    }
    rows.resize(count);
    return rows;
}

}  // namespace reductio::reading
