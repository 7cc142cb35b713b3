#include <algorithm>
#include <array>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/look_of_table.hpp"
#include "reductio/io/internal/name_index.hpp"
#include "reductio/io/internal/table.hpp"
#include "reductio/kernels/set_files/set_file.hpp"

namespace reductio::internal {
namespace {

/// An empty cell is a no.
std::optional<bool> yes_or_no(std::string_view cell) {
    if (cell.size() > 6) return std::nullopt;
    const std::string word = lower_case(cell);
    if (is_one_of(word, {"1", "1.0", "true", "t", "yes", "y", "x", "✓", "✔", "ja", "wahr"}))
        return true;
    if (is_one_of(word, {"0", "0.0", "false", "f", "no", "n", "", "-", "?", "nein", "falsch"}))
        return false;
    return std::nullopt;
}

/// The number of columns of labels in front, if the rows under `header` are a matrix.
std::optional<std::size_t> label_columns(const Records& header) {
    std::size_t labels = heads_ids(header[0]) ? 1 : 0;
    std::set<std::string> words;
    // A basket names nothing twice and has no gap.
    bool unlike_baskets = false;
    Records rows = header.ahead();
    for (int seen = 0; seen < 200 && rows.next(); ++seen) {
        if (rows.size() > header.size()) return std::nullopt;
        if (is_total_label(rows[0])) continue;
        if (!yes_or_no(rows[0])) labels = 1;
        std::set<std::string_view> cells{rows[0]};
        for (std::size_t k = 1; k < rows.size(); ++k) {
            if (!yes_or_no(rows[k])) return std::nullopt;
            unlike_baskets |= rows[k].empty() || !cells.insert(rows[k]).second;
            if (!rows[k].empty()) words.insert(lower_case(rows[k]));
        }
    }
    const auto names = std::span{header.cells()}.subspan(labels);
    const bool named =
        std::ranges::none_of(names, &std::string_view::empty) &&
        !std::ranges::all_of(names, [](auto cell) { return yes_or_no(cell).has_value(); });
    // Under "order, item, quantity" stand codes and counts, though they be 0 and 1.
    const bool tabular =
        2 * static_cast<std::size_t>(std::ranges::count_if(names, is_heading)) > names.size();
    const bool fits = unlike_baskets && named && !tabular && words.size() <= 2 && names.size() >= 2;
    return fits ? std::optional{labels} : std::nullopt;
}

/// Sets have a row each, unless the labels are headed as items.
void orient(Input& input, const SetUse& use, std::string_view corner, SetFile& file) {
    const std::string word = folded(corner);
    const bool rows_are_items =
        names_column(corner, use.words.item) ||
        std::ranges::any_of(std::array{"item", "sku", "product", "article", "task"},
                            [&](const char* noun) { return word.starts_with(noun); });
    if (rows_are_items) {
        file.sets = file.sets.transposed(file.items.size());
        std::swap(file.items, file.groups);
    }
    file.item_count = file.items.size();
    input.note(input.log().header_line, "this was read as a matrix of yes and no, with a " +
                                            std::string{rows_are_items ? "column" : "row"} +
                                            " for each " + std::string{use.words.group} +
                                            "; --format baskets reads every cell as a name");
}

/// A row of noes is no set: nobody means an empty one, which could not even be split.
void drop_empty_sets(Input& input, const SetUse& use, SetFile& file) {
    Rows sets;
    Names groups;
    for (std::size_t set = 0; set < file.sets.size(); ++set) {
        if (file.sets[set].empty()) continue;
        sets.push_back(file.sets[set]);
        if (!file.groups.empty()) groups.push_back(file.groups[set]);
    }
    if (sets.empty()) input.fail(0, "the matrix has no yes");
    if (sets.size() < file.sets.size()) {
        input.note(0, "left out " + counted(file.sets.size() - sets.size(), use.words.group) +
                          " without a yes");
    }
    file.sets = std::move(sets);
    file.groups = std::move(groups);
}

}  // namespace

std::optional<SetFile> read_set_matrix(Input& input, const SetUse& use) {
    Table table{Records{input, separators(input).front()}};
    Records header = table.row().ahead();
    std::size_t titles = 0;
    while (header.next() && header.size() == 1 && titles < 10) ++titles;
    const auto found = header.size() < 2 ? std::nullopt : label_columns(header);
    if (!found) return std::nullopt;
    const std::size_t labels = *found;
    for (std::size_t i = 0; i <= titles; ++i) table.next();
    table.take_header();
    if (titles > 0) input.skip(header.line(), counted(titles, "row") + " above this header");

    SetFile file;
    NameIndex columns;
    for (std::size_t k = labels; k < header.size(); ++k) {
        if (std::cmp_not_equal(columns.insert(header[k]), k - labels)) {
            header.fail("two columns are called " + quote(header[k]) + "; rename one");
        }
        table.use(k, "yes or no");
    }
    NameIndex rows;
    std::vector<int> set;
    for (const Records& row = table.row(); table.next();) {
        if (labels > 0 && is_total_label(row[0]) && !row.ahead().next()) {
            input.skip(row.line(), "a row of totals");
            continue;
        }
        if (labels > 0 &&
            std::cmp_not_equal(rows.insert(table.name(0, "name")), file.sets.size())) {
            row.fail(quote(row[0]) + " has a second row in this matrix of yes and no");
        }
        set.clear();
        for (std::size_t k = labels; k < row.size(); ++k) {
            const auto answer = yes_or_no(row[k]);
            if (!answer)
                row.fail("this is a matrix of yes and no, and " + quote(row[k]) + " is neither");
            if (*answer) set.push_back(static_cast<int>(k - labels));
        }
        file.sets.push_back(set);
        check_set_limits(input, row.line(), use.words, columns.size(), file.sets.size(),
                         file.sets.entries().size());
    }
    table.row().note_doubts(input);
    file.items = columns.names();
    file.groups = rows.names();
    orient(input, use, labels > 0 ? header[0] : "", file);
    check_set_limits(input, 0, use.words, file.item_count, file.sets.size(), 0);
    drop_empty_sets(input, use, file);
    return file;
}

}  // namespace reductio::internal
