#include "reductio/kernels/set_files/basket_margins.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <utility>

#include "reductio/io/internal/cell_lists.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/clocks.hpp"
#include "reductio/io/internal/decimal.hpp"
#include "reductio/io/internal/name_index.hpp"

namespace reductio::internal {
namespace {

constexpr std::size_t none = std::string_view::npos;

/// Whether a cell has a date or a year among its words, or ends as a label does.
bool is_dated(std::string_view cell) {
    std::vector<std::string_view> words;
    split_list(cell, ' ', words);
    return cell.ends_with(':') ||
           std::ranges::any_of(words, [](auto word) { return is_date(word) || is_year(word); });
}

bool has_any(Records rows, const NameIndex& names, std::size_t from_column) {
    while (rows.next()) {
        for (std::size_t k = from_column; k < rows.size(); ++k) {
            if (names.find(rows[k])) return true;
        }
    }
    return false;
}

/// "T" and 1001 for T1001.
std::pair<std::string_view, Value> stem_and_number(std::string_view cell) {
    const std::size_t digits = cell.find_last_not_of("0123456789") + 1;
    return {cell.substr(0, digits), parse_short_integer(cell.substr(digits)).value_or(-1)};
}

}  // namespace

std::size_t title_rows(const Records& start) {
    constexpr std::size_t most = 5;
    const std::vector<SampleRow> rows = sample_rows(start);
    const auto has_digits = [](const SampleRow& row) {
        return std::ranges::any_of(row.cells, all_digits);
    };
    // Among numbers, 2026 is one more.
    const bool numbered =
        rows.size() > 1 && (has_digits(rows.back()) || std::ranges::count_if(rows, has_digits) > 2);
    const auto dated = [&](const SampleRow& row) {
        return std::ranges::any_of(row.cells, [&](const std::string& cell) {
            return !(numbered && all_digits(cell)) && is_dated(cell);
        });
    };
    const std::size_t titles = rows.rend() - std::find_if(rows.rbegin(), rows.rend(), dated);
    if (titles == 0 || titles > most || rows.size() < titles + 3) return 0;
    NameIndex names;
    Records body = start.ahead();
    for (std::size_t i = 0; i < titles; ++i) {
        body.next();
        for (const std::string_view cell : body.cells()) {
            if (!cell.empty()) names.insert(cell);
        }
    }
    if (has_any(body.ahead(), names, 0)) return 0;
    start.input().skip(rows[0].line, "a title of " + counted(titles, "row") +
                                         ", which --no-header reads as baskets");
    return titles;
}

bool starts_with_ids(const Records& start) {
    NameIndex ids;
    std::string stem;
    Value last = -1;
    std::size_t steps_of_one = 0;
    std::size_t width = 0;
    std::size_t first_line = 0;
    bool ragged = false;
    for (Records rows = start.ahead(); rows.next(); width = rows.size()) {
        const auto [own_stem, number] = stem_and_number(rows[0]);
        if (width == 0) stem = own_stem;
        if (width == 0) first_line = rows.line();
        if (own_stem != stem || number <= last) return false;
        steps_of_one += number == std::exchange(last, number) + 1 ? 1 : 0;
        ragged |= width != 0 && width != rows.size();
        ids.insert(rows[0]);
    }
    if (ids.size() < 4 || 2 * steps_of_one < ids.size()) return false;
    const bool sure = ragged && !has_any(start.ahead(), ids, 1);
    const std::string cells = "each row's first cell, such as " + quote(ids[0]) + ", counts up";
    start.input().note(
        first_line,
        cells + (sure ? " and was left out as the basket's own name; --format baskets reads it"
                      : " and was read as a member of its basket; if it is the "
                        "basket's own name, remove that column"));
    return sure;
}

bool has_end_marks(const Records& start) {
    const std::vector<SampleRow> rows = sample_rows(start);
    const auto ends_in_mark = [](const SampleRow& row) {
        return row.cells.size() > 1 && is_one_of(row.cells.back(), {"-1", "-2"}) &&
               std::ranges::none_of(row.cells, [](const std::string& cell) {
                   return cell.starts_with('-') && !is_one_of(cell, {"-1", "-2"});
               });
    };
    if (rows.size() < 2 || !std::ranges::all_of(rows, ends_in_mark)) return false;
    start.input().note(rows[0].line,
                       "-1 and -2 were left out as end marks, and each line is one basket; "
                       "--format baskets reads them as names");
    return true;
}

bool has_quoted_baskets(const Records& start) {
    const char separator = start.separator();
    const std::string_view text = start.input().text();
    if (separator == ' ' || (!text.starts_with('"') && text.find("\n\"") == none)) return false;
    NameIndex parts;
    NameIndex wholes;
    std::size_t first_line = 0;
    bool shared = false;
    std::vector<std::string_view> pieces;
    for (Records rows = start.ahead(); rows.next();) {
        const auto holds = [&](std::string_view cell) { return cell.find(separator) != none; };
        if (std::ranges::none_of(rows.cells(), holds)) continue;
        if (rows.size() > 1) return false;
        if (first_line == 0) first_line = rows.line();
        if (shared || wholes.find(rows[0])) continue;
        wholes.insert(rows[0]);
        split_list(rows[0], separator, pieces);
        for (const std::string_view piece : pieces) shared |= parts.find(piece).has_value();
        for (const std::string_view piece : pieces) parts.insert(piece);
    }
    if (first_line == 0) return false;
    // "Bolt, zinc" and "Bolt, brass" share a part too, so among unquoted baskets that is no sign.
    Records rows = start.ahead();
    while (rows.next() && rows.size() == 1) {
    }
    const bool baskets = (shared && rows.size() == 0) || has_any(start.ahead(), parts, 0);
    start.input().note(first_line, baskets
                                       ? "rows that are all in quotes were split like the others; "
                                         "--format baskets reads each as one name"
                                       : "this row is all in quotes, and was read as one name");
    return baskets;
}

char basket_separator(Input& input) {
    const char separator = choose_separator(input);
    const ReadOptions& options = input.options();
    if (separator != ' ' || !options.separator.empty() || !options.format.empty()) return separator;
    const std::vector<SampleRow> rows = sample_rows(Records{input, ' '});
    for (const char inner : {';', ','}) {
        std::size_t alone = 0;
        std::size_t in_company = 0;
        for (const SampleRow& row : rows) {
            const auto holds = [&](const std::string& cell) { return cell.find(inner) != none; };
            (row.cells.size() == 1 ? alone : in_company) += std::ranges::count_if(row.cells, holds);
        }
        const std::size_t split =
            std::ranges::count_if(rows, [](auto& row) { return row.cells.size() > 1; });
        if (in_company == 0 && alone > split) return inner;
    }
    return separator;
}

}  // namespace reductio::internal
