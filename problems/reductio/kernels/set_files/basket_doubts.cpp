// Each doubt gives the row that raises it, or null.

#include <algorithm>
#include <array>
#include <ranges>
#include <unordered_set>

#include "reductio/kernels/set_files/set_file.hpp"

namespace reductio::internal {
namespace {

using Sample = std::vector<SampleRow>;
using CellSet = std::unordered_set<std::string_view>;

/// The first row that passes the test, if most do.
template <class Test>
const SampleRow* mostly(const Sample& rows, Test test) {
    return 2 * std::ranges::count_if(rows, test) > std::ssize(rows)
               ? &*std::ranges::find_if(rows, test)
               : nullptr;
}

/// The names in the columns from `first` to before `last`.
CellSet names_in(const Sample& rows, std::size_t first, std::size_t last = SIZE_MAX) {
    CellSet names;
    for (const SampleRow& row : rows) {
        for (std::size_t k = first; k < std::min(last, row.cells.size()); ++k)
            names.insert(row.cells[k]);
    }
    names.erase("");
    return names;
}

bool are_apart(const CellSet& some, const CellSet& others) {
    return std::ranges::none_of(some, [&](auto name) { return others.contains(name); });
}

std::size_t width_of(const Sample& rows) {
    return std::ranges::max(rows |
                            std::views::transform([](auto& row) { return row.cells.size(); }));
}

const SampleRow* in_brackets(const Sample& rows) {
    return mostly(rows, [](const SampleRow& row) {
        const std::string& first = row.cells.front();
        const char close = first.starts_with('[') ? ']' : '}';
        return first.find_first_of("[{") == 0 && row.cells.back().ends_with(close) &&
               (row.cells.size() == 1 || first.find(close) == std::string::npos);
    });
}

/// A row of one cell with separators in it, where most are such or its parts are names elsewhere.
const SampleRow* unsplit(const Sample& rows) {
    const auto separator_in = [](const SampleRow& row) {
        const std::size_t at = row.cells[0].find_first_of(",;|\t");
        return row.cells.size() > 1 || at == std::string::npos ? '\0' : row.cells[0][at];
    };
    const CellSet names = names_in(rows, 0);
    const auto found = std::ranges::find_if(rows, [&](const SampleRow& row) {
        return separator_in(row) != 0 &&
               std::ranges::any_of(split_list(row.cells[0], separator_in(row)),
                                   [&](auto part) { return names.contains(part); });
    });
    return found != rows.end() ? &*found : mostly(rows, separator_in);
}

/// A basket does not name 0 and 1, or yes and no, again and again.
const SampleRow* matrix(const Sample& rows) {
    const auto is_answer = [](const std::string& cell) {
        return is_one_of(lower_case(cell), {"0", "1", "true", "false", "t", "f", "yes", "no", "y",
                                            "n", "0.0", "1.0"});
    };
    return rows.size() < 2 ? nullptr
                           : mostly(
                                 rows,
                                 [&](const SampleRow& row) {
                                     return std::ranges::count_if(row.cells, is_answer) >= 3 ||
                                            std::ranges::count(row.cells, "0") >= 2;
                                 });
}

const SampleRow* end_marks(const Sample& rows) {
    return mostly(rows, [](const SampleRow& row) {
        return row.cells.size() > 1 && is_one_of(row.cells.back(), {"-1", "-2"});
    });
}

/// First cells that never come again, where they end in a colon, count up, or the others do recur.
const SampleRow* labels(const Sample& rows) {
    const auto has_colon = [](const SampleRow& row) {
        return (row.cells[0] + ' ').find(": ") != std::string::npos;
    };
    const CellSet firsts = names_in(rows, 0, 1);
    const CellSet others = names_in(rows, 1);
    if (firsts.size() < rows.size() || others.empty() || !are_apart(firsts, others)) return nullptr;
    std::size_t entries = 0;
    std::size_t steps = 0;
    for (Value last = -2; const SampleRow& row : rows) {
        entries += row.cells.size() - 1;
        const std::string_view first = row.cells[0];
        const Value number =
            parse_short_integer(first.substr(first.find_last_not_of("0123456789") + 1))
                .value_or(-2);
        steps += number == std::exchange(last, number) + 1 ? 1 : 0;
    }
    const bool unlike =
        rows.size() >= 4 && (2 * others.size() <= entries || 2 * steps > rows.size());
    return unlike ? rows.data() : mostly(rows, has_colon);
}

const SampleRow* numbers_beside_names(const Sample& rows) {
    const std::size_t width = width_of(rows);
    std::array<bool, 2> kinds{};
    for (std::size_t k = 0; k < std::min<std::size_t>(width, 100); ++k) {
        std::array<std::size_t, 2> counts{};
        for (const SampleRow& row : rows) {
            if (k < row.cells.size() && !row.cells[k].empty())
                ++counts[is_number(row.cells[k]) ? 1 : 0];
        }
        for (const int kind : {0, 1})
            kinds[kind] = kinds[kind] || 10 * counts[kind] >= 9 * rows.size();
    }
    return rows.size() >= 3 && kinds[0] && kinds[1] ? rows.data() : nullptr;
}

/// Two columns that share no name, where the rows of each first name stand together.
const SampleRow* pairs(const Sample& rows) {
    if (rows.size() < 4 || width_of(rows) != 2) return nullptr;
    std::size_t runs = 1;
    for (std::size_t i = 1; i < rows.size(); ++i)
        runs += rows[i].cells[0] != rows[i - 1].cells[0] ? 1 : 0;
    const CellSet firsts = names_in(rows, 0, 1);
    const bool keyed = runs > 1 && runs == firsts.size() && 4 * runs <= 3 * rows.size();
    return keyed && are_apart(firsts, names_in(rows, 1)) ? rows.data() : nullptr;
}

/// The last column of the first row, if most rows reach it with a few words that stand nowhere
/// else.
const SampleRow* remarks(const Sample& rows) {
    const std::size_t width = rows[0].cells.size();
    const CellSet last = names_in(rows, width - 1, width);
    const bool few = width >= 3 && rows.size() >= 4 &&
                     last.size() <= std::min<std::size_t>(10, 1 + (rows.size() / 4));
    if (!few || std::ranges::any_of(last, is_number) ||
        !are_apart(last, names_in(rows, 0, width - 1)) || !are_apart(last, names_in(rows, width)))
        return nullptr;
    return mostly(rows, [&](const SampleRow& row) { return row.cells.size() >= width; });
}

const SampleRow* words_in_one_cell(const Sample& rows) {
    return mostly(rows, [](const SampleRow& row) {
        return row.cells.size() == 1 && row.cells[0].find(' ') != std::string::npos;
    });
}

struct Doubt {
    const SampleRow* (*find)(const Sample&);
    /// The flag that has settled it, if any.
    std::string_view flag;
    std::string_view cause;
};

constexpr std::array doubts{
    Doubt{in_brackets, "",
          "the rows may be lists in brackets; remove the brackets and any single quotes"},
    Doubt{unsplit, "list-separator",
          "this row is one cell, and may be several names in quotes; give --separator for the "
          "file or --list-separator for its cells"},
    Doubt{matrix, "",
          "this may be a matrix; give it a header of names and only yes or no in each cell"},
    Doubt{end_marks, "missing", "-1 and -2 may be end marks; give --missing=-1,-2"},
    Doubt{labels, "", "each row's first cell may be its own name; give --scenario-column 1"},
    Doubt{numbers_beside_names, "",
          "this may be a table, as one column has numbers and another names; give it a header, or "
          "give --no-header --scenario-column NUMBER --job-column NUMBER"},
    Doubt{pairs, "",
          "this may be a table without a header; give --no-header --scenario-column 1 --job-column "
          "2"},
    Doubt{remarks, "", "the last column may hold remarks; remove it, or name them with --missing"},
    Doubt{words_in_one_cell, "separator",
          "the words of this row may be several names; give --separator space"}};

}  // namespace

void expect_baskets(const Records& start, bool labelled) {
    const Input& input = start.input();
    Sample rows = sample_rows(start);
    for (SampleRow& row : rows) {
        if (labelled) row.cells.erase(row.cells.begin());
    }
    std::erase_if(rows, [](const SampleRow& row) { return row.cells.empty(); });
    if (rows.empty()) return;

    const bool listed = !input.peek("list-separator").empty();
    if (const Sample stray = input.header() || labelled || in_brackets(rows) != nullptr
                                 ? Sample{}
                                 : stray_opening(start);
        !stray.empty() && (!listed || stray[0].cells.size() > 1) && unsplit(rows) == nullptr) {
        const SampleRow& last = stray.back();
        input.fail(last.line, "the row " + list_cells(last.cells) +
                                  " may be a title, a header or a basket; for a table give "
                                  "--scenario-column NAME --job-column NAME, and for baskets "
                                  "--skip-lines " +
                                  std::to_string(last.line) +
                                  " to leave it out or --no-header to read it");
    }
    for (const auto& [find, flag, cause] : doubts) {
        const bool settled = !input.peek(flag).empty() || (labelled && find == labels) ||
                             (listed && find == words_in_one_cell);
        if (const SampleRow* row = settled ? nullptr : find(rows))
            input.fail(row->line,
                       std::string{cause} + ", or give --format baskets if every cell is a name");
    }
}

}  // namespace reductio::internal
