#include "reductio/io/internal/look_of_table.hpp"

#include <algorithm>
#include <array>
#include <ranges>
#include <span>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/decimal.hpp"

namespace reductio::internal {
namespace {

constexpr std::size_t most_sample_rows = 2000;
constexpr std::size_t sample_cells = 100'000;
constexpr std::size_t most_title_rows = 10;

using Body = std::span<const SampleRow>;
using Cells = std::unordered_set<std::string_view>;

Cells cells_of(Body body) {
    Cells cells;
    for (const SampleRow& row : body) cells.insert(row.cells.begin(), row.cells.end());
    return cells;
}

bool recurs(const SampleRow& row, const Cells& below) {
    return std::ranges::any_of(
        row.cells, [&](const auto& cell) { return !cell.empty() && below.contains(cell); });
}

/// Whether nine rows in ten have a number in this column, or else a name.
bool column_has(Body body, std::size_t column, bool numbers) {
    const std::size_t matches = std::ranges::count_if(body, [&](const SampleRow& row) {
        return column < row.cells.size() && !row.cells[column].empty() &&
               is_number(row.cells[column]) == numbers;
    });
    return !body.empty() && 10 * matches >= 9 * body.size();
}

bool any_column_has(Body body, std::size_t width, bool numbers) {
    for (std::size_t column = 0; column < width; ++column) {
        if (column_has(body, column, numbers)) return true;
    }
    return false;
}

bool is_rectangle(Body body, std::size_t width) {
    const std::size_t full =
        std::ranges::count(body, width, [](const SampleRow& row) { return row.cells.size(); });
    return 10 * full >= 9 * body.size();
}

/// Whether the first two columns repeat their own values and share none, as keys do.
bool has_keys(Body body) {
    std::array<Cells, 2> columns;
    for (const SampleRow& row : body) {
        if (row.cells.size() < 2) continue;
        columns[0].insert(row.cells[0]);
        columns[1].insert(row.cells[1]);
    }
    return std::min(columns[0].size(), columns[1].size()) < body.size() &&
           std::ranges::none_of(columns[0], [&](auto cell) { return columns[1].contains(cell); });
}

std::string_view stem_of(std::string_view cell) {
    return cell.substr(0, cell.find_last_not_of("0123456789") + 1);
}

/// Whether the row ends in a series such as "Item 1, Item 2" that nothing below it belongs to.
bool is_series(const SampleRow& row, const Cells& below) {
    const std::string_view last = row.cells.back();
    const std::string_view stem = stem_of(last);
    const auto number = parse_short_integer(last.substr(stem.size()));
    const auto width = static_cast<Value>(row.cells.size());
    if (!number || *number > width || *number < width - 2 ||
        row.cells[width - 2] != std::string{stem} + std::to_string(*number - 1)) {
        return false;
    }
    return std::ranges::none_of(below, [&](std::string_view cell) {
        return cell.size() > stem.size() && stem_of(cell) == stem;
    });
}

bool has_digit(std::string_view cell) { return std::ranges::any_of(cell, is_digit); }

std::optional<Suspicion::Kind> judge_header(const SampleRow& row, Body body) {
    const std::size_t width = row.cells.size();
    const std::size_t headings = std::ranges::count_if(row.cells, is_heading);
    if (width < 2) return std::nullopt;
    const Cells below = cells_of(body);
    const bool recurring = recurs(row, below);
    const bool widest = std::ranges::all_of(body, [&](auto& r) { return r.cells.size() <= width; });
    if (headings >= 2 && 2 * headings > width && (widest || !recurring)) {
        return Suspicion::Kind::table;
    }
    if (!widest || body.empty()) return std::nullopt;
    if (is_series(row, below) && !recurring) return Suspicion::Kind::header;
    if (recurring || std::ranges::any_of(row.cells, is_number)) return std::nullopt;
    if (headings > 0 || (body.size() >= 2 && any_column_has(body, width, true))) {
        return Suspicion::Kind::table;
    }
    // Among many numbered names such as j417, it is no sign that a few do not come again.
    if (std::ranges::all_of(row.cells, has_digit)) return std::nullopt;
    const bool rectangle = is_rectangle(body, width);
    if ((body.size() >= 3 && rectangle && has_keys(body)) ||
        (body.size() >= 20 && rectangle && below.size() < body.size() / 2)) {
        return Suspicion::Kind::table;
    }
    return std::nullopt;
}

Suspicion suspect(Suspicion::Kind kind, const SampleRow& row) {
    return {kind, row.line, row.cells};
}

/// Whether a name in the row comes again anywhere below it, also beyond the sample.
bool recurs_in_file(const SampleRow& row, Records rows) {
    const Cells names = cells_of({&row, 1});
    while (rows.next()) {
        if (rows.line() <= row.line) continue;
        for (const std::string_view cell : rows.cells()) {
            if (!cell.empty() && names.contains(cell)) return true;
        }
    }
    return false;
}

std::optional<Suspicion> find_header(Body rows, const Records& start) {
    std::size_t widest_above = 0;
    for (std::size_t i = 0; i < std::min(rows.size(), most_title_rows); ++i) {
        const SampleRow& row = rows[i];
        const Body body = rows.subspan(i + 1);
        // A title is narrower than the header, or has a gap below it.
        const bool after_gap = i > 0 && row.line > rows[i - 1].line + 1;
        const bool tabular = i == 0 || (body.size() >= 2 && is_rectangle(body, row.cells.size()));
        if (tabular && (row.cells.size() > widest_above || after_gap)) {
            const auto kind = judge_header(row, body);
            if (kind &&
                (rows.size() < most_sample_rows || std::ranges::any_of(row.cells, is_heading) ||
                 !recurs_in_file(row, start.ahead()))) {
                return suspect(*kind, row);
            }
        }
        widest_above = std::max(widest_above, row.cells.size());
    }
    return std::nullopt;
}

bool is_in_brackets(const SampleRow& row) {
    const std::string& first = row.cells.front();
    if (!first.starts_with('[') && !first.starts_with('{')) return false;
    const char close = first.front() == '[' ? ']' : '}';
    return row.cells.back().ends_with(close) &&
           (row.cells.size() == 1 || first.find(close) == std::string::npos);
}

bool is_unsplit(const SampleRow& row) {
    return row.cells.size() == 1 && row.cells[0].find_first_of(",;|\t") != std::string::npos;
}

/// Three cells from two words cannot all be different names.
bool holds_yes_or_no(const SampleRow& row) {
    return row.cells.size() >= 3 &&
           std::ranges::all_of(row.cells,
                               [](const std::string& cell) {
                                   return is_one_of(lower_case(cell),
                                                    {"0", "1", "true", "false", "t", "f", "yes",
                                                     "no", "y", "n", "0.0", "1.0"});
                               }) &&
           cells_of({&row, 1}).size() <= 2;
}

/// A basket does not name the jobs 0 and 1 again and again.
bool is_counts(const SampleRow& row) {
    const auto zeros = std::ranges::count(row.cells, "0");
    return (zeros >= 2 || zeros + std::ranges::count(row.cells, "1") >= 3) &&
           std::ranges::all_of(row.cells | std::views::drop(1), is_number);
}

bool starts_with_labels(Body rows) {
    Cells labels;
    Cells others;
    std::size_t entries = 0;
    for (const SampleRow& row : rows) {
        if (row.cells.size() < 2 || !labels.insert(row.cells[0]).second) return false;
        others.insert(row.cells.begin() + 1, row.cells.end());
        entries += row.cells.size() - 1;
    }
    return 2 * others.size() <= entries &&
           std::ranges::none_of(labels, [&](auto label) { return others.contains(label); });
}

bool has_runs(Body rows) {
    std::size_t repeats = 0;
    for (std::size_t i = 1; i < rows.size(); ++i) {
        repeats += rows[i].cells[0] == rows[i - 1].cells[0] ? 1 : 0;
    }
    return 4 * repeats >= rows.size();
}

/// The first row that ends in a column of remarks: one that most rows reach, and whose few names
/// are no numbers and stand nowhere else.
const SampleRow* find_remarks(Body rows) {
    const std::size_t width = std::ranges::max(
        rows | std::views::transform([](const SampleRow& row) { return row.cells.size(); }));
    const auto reaches = [&](const SampleRow& row) { return row.cells.size() == width; };
    const std::size_t reaching = std::ranges::count_if(rows, reaches);
    if (width < 3 || reaching < 4 || 2 * reaching <= rows.size()) return nullptr;
    std::array<Cells, 2> names;
    for (const SampleRow& row : rows) {
        for (std::size_t k = 0; k < row.cells.size(); ++k)
            names[k + 1 == width ? 1 : 0].insert(row.cells[k]);
    }
    const bool apart = std::ranges::none_of(
        names[1], [&](auto name) { return is_number(name) || names[0].contains(name); });
    return apart && names[1].size() <= 1 + (reaching / 4) && names[1].size() <= 10
               ? &*std::ranges::find_if(rows, reaches)
               : nullptr;
}

/// The one opening row of a single name that never comes again, where all other rows share a name.
const SampleRow* find_stray(Body rows, const Records& start) {
    std::unordered_map<std::string_view, int> counts;
    for (const SampleRow& row : rows) {
        for (const std::string& cell : row.cells) ++counts[cell];
    }
    const SampleRow* stray = nullptr;
    std::size_t apart = 0;
    for (const SampleRow& row : rows) {
        if (std::ranges::any_of(
                row.cells, [&](const auto& cell) { return !cell.empty() && counts[cell] > 1; }))
            continue;
        if (++apart == 1) stray = &row;
    }
    const bool lone = stray != nullptr && std::cmp_less(stray - rows.data(), most_title_rows) &&
                      std::ranges::count(stray->cells, "") + 1 == std::ssize(stray->cells) &&
                      !is_number(stray->cells.back());
    return lone && rows.size() >= 5 && apart <= 1 + (rows.size() / 20) &&
                   !recurs_in_file(*stray, start.ahead())
               ? stray
               : nullptr;
}

/// The signs that are strong enough to refuse the file.
std::optional<Suspicion> judge_cells(Body rows) {
    const auto share = [&](bool (*test)(const SampleRow&)) {
        return static_cast<double>(std::ranges::count_if(rows, test)) / rows.size();
    };
    const SampleRow& first = rows.front();
    const std::size_t width = first.cells.size();
    const std::size_t last_width = rows.back().cells.size();
    if (share(is_in_brackets) > 0.5) return suspect(Suspicion::Kind::brackets, first);
    if (share([](const SampleRow& row) { return row.cells.size() > 1; }) == 0 &&
        share(is_unsplit) >= 0.5) {
        return suspect(Suspicion::Kind::unsplit, *std::ranges::find_if(rows, is_unsplit));
    }
    if (rows.size() > 1 && (share(holds_yes_or_no) > 0.5 ||
                            (rows.size() >= 4 && last_width >= 4 &&
                             is_rectangle(rows.subspan(1), last_width) && share(is_counts) > 0.5)))
        return suspect(Suspicion::Kind::matrix, first);
    if (rows.size() >= 3 && any_column_has(rows, width, false) &&
        any_column_has(rows, is_rectangle(rows, width) ? width : 1, true)) {
        return suspect(Suspicion::Kind::bare_table, first);
    }
    return std::nullopt;
}

/// The signs that deserve a note.
std::optional<Suspicion> judge_layout(Body rows, char separator) {
    const SampleRow& first = rows.front();
    if (rows.size() >= 4 && is_rectangle(rows, 2) && has_runs(rows) && has_keys(rows)) {
        return suspect(Suspicion::Kind::pairs, first);
    }
    if (rows.size() >= 4 && starts_with_labels(rows))
        return suspect(Suspicion::Kind::labels, first);
    if (const SampleRow* row = find_remarks(rows)) return suspect(Suspicion::Kind::remarks, *row);
    const auto is_words = [](const SampleRow& row) {
        return row.cells.size() == 1 && row.cells[0].find(' ') != std::string::npos;
    };
    const std::size_t unsplit = std::ranges::count_if(rows, is_words);
    if (separator != ' ' && 2 * unsplit > rows.size()) {
        return suspect(Suspicion::Kind::spaces, *std::ranges::find_if(rows, is_words));
    }
    return std::nullopt;
}

bool starts_with_title(Body rows) {
    const SampleRow& first = rows.front();
    const Body opening = rows.first(std::min(rows.size(), most_title_rows));
    const bool gap = opening.back().line >= first.line + opening.size();
    const auto has_space = [](std::string_view cell) {
        return cell.find(' ') != std::string::npos;
    };
    const bool wordy = is_heading(first.cells[0]) || has_space(first.cells[0]);
    const Cells below = cells_of(rows.subspan(1));
    const bool unlike = rows.size() > 3 && std::ranges::any_of(first.cells, has_space) &&
                        std::ranges::none_of(cells_of(rows.subspan(3)), has_space);
    return rows.size() > 1 && (gap || unlike || (first.cells.size() == 1 && wordy)) &&
           !recurs(first, below);
}

}  // namespace

std::vector<SampleRow> sample_rows(const Records& start) {
    Records records = start.ahead();
    std::vector<SampleRow> rows;
    for (std::size_t cells = 0; rows.size() < most_sample_rows && records.next();) {
        cells += records.size();
        if (cells > sample_cells && (rows.size() >= 5 || cells > 10 * sample_cells)) break;
        rows.push_back({records.line(), {records.cells().begin(), records.cells().end()}});
    }
    return rows;
}

bool is_heading(std::string_view cell) {
    static constexpr std::array<std::string_view, 44> nouns{
        "scenario", "job",     "time",     "weight",   "order",    "product",     "item",
        "sku",      "article", "basket",   "invoice",  "customer", "transaction", "member",
        "user",     "day",     "shift",    "task",     "date",     "quantity",    "qty",
        "price",    "amount",  "duration", "minute",   "hour",     "stock",       "set",
        "element",  "group",   "case",     "employee", "worker",   "skill",       "receipt",
        "ticket",   "part",    "material", "activity", "week",     "course",      "student",
        "source",   "target"};
    const std::string word = folded(cell);
    if (is_one_of(word, {"id", "name", "description"})) return true;
    return std::ranges::any_of(nouns, [&](std::string_view noun) {
        return word.starts_with(noun) && is_one_of(std::string_view{word}.substr(noun.size()),
                                                   {"", "s", "id", "ids", "no", "nr", "name",
                                                    "number", "code", "key", "description"});
    });
}

std::optional<Suspicion> suspect_table(const Records& start) {
    const std::vector<SampleRow> rows = sample_rows(start);
    if (rows.empty()) return std::nullopt;
    if (!is_in_brackets(rows.front())) {
        if (auto header = find_header(rows, start)) return header;
    }
    if (auto fault = judge_cells(rows)) return fault;
    if (auto layout = judge_layout(rows, start.separator())) return layout;
    if (starts_with_title(rows)) return suspect(Suspicion::Kind::title, rows.front());
    if (const SampleRow* row = find_stray(rows, start))
        return suspect(Suspicion::Kind::title, *row);
    return std::nullopt;
}

std::optional<Suspicion> suspect_rows(std::span<const SampleRow> rows, char separator) {
    if (rows.empty()) return std::nullopt;
    if (auto fault = judge_cells(rows)) return fault;
    return judge_layout(rows, separator);
}

}  // namespace reductio::internal
