#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <utility>
#include <vector>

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

struct MatrixColumns {
    std::vector<std::size_t> members;
    /// The first column of other cells, which names the rows.
    std::optional<std::size_t> label;
};

/// What the opening rows have in one column.
struct ColumnLook {
    std::size_t answers = 0;
    std::size_t others = 0;
    bool has_text = false;
};

/// Nothing unless most columns under `header` hold yes and no, and no other holds amounts.
std::optional<MatrixColumns> matrix_columns(const Records& header) {
    std::vector<ColumnLook> looks(header.size());
    // A basket names nothing twice and has no gap.
    bool unlike_baskets = false;
    Records rows = header.ahead();
    for (int seen = 0; seen < 200 && rows.next(); ++seen) {
        if (rows.size() > header.size()) return std::nullopt;
        if (is_total_label(rows[0])) continue;
        std::set<std::string_view> cells;
        for (std::size_t k = 0; k < rows.size(); ++k) {
            const bool answer = yes_or_no(rows[k]).has_value();
            (answer ? looks[k].answers : looks[k].others) += rows[k].empty() ? 0 : 1;
            looks[k].has_text |= !answer && !is_number(rows[k]);
            unlike_baskets |= answer && (rows[k].empty() || !cells.insert(rows[k]).second);
        }
    }
    MatrixColumns columns;
    std::size_t headings = 0;
    std::size_t answers = 0;
    bool named = false;
    for (std::size_t k = 0; k < header.size(); ++k) {
        const bool numbers_rows = heads_ids(header[k]) || is_total_label(header[k]);
        // One odd cell is a fault in a matrix, to be reported at its line.
        if (!numbers_rows &&
            (looks[k].others == 0 || (looks[k].others == 1 && looks[k].answers > 1))) {
            columns.members.push_back(k);
            headings += is_heading(header[k]) ? 1 : 0;
            answers += looks[k].answers;
            named |= !yes_or_no(header[k]);
        } else if (!numbers_rows && !looks[k].has_text && !is_heading(header[k])) {
            return std::nullopt;
        } else if (!columns.label && looks[k].answers + looks[k].others > 0 &&
                   !is_total_label(header[k])) {
            columns.label = k;
        }
    }
    // Under "order, item, quantity" stand codes and counts, though they be 0 and 1.
    const std::size_t members = columns.members.size();
    const bool fits = unlike_baskets && named && answers >= members && members >= 2 &&
                      2 * members > header.size() && 2 * headings <= members;
    return fits ? std::optional{columns} : std::nullopt;
}

/// Sets have a row each, unless the labels are headed as items.
void orient(Input& input, const SetUse& use, std::string_view corner, SetFile& file) {
    const bool rows_are_items = heads(corner, {use.words.item});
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
    Records header{input, separators(input).front()};
    std::size_t titles = 0;
    while (header.next() && header.size() == 1 && titles < 10) ++titles;
    const auto found = matrix_columns(header);
    if (!found) return std::nullopt;
    const auto& [members, label] = *found;
    static_cast<void>(input.header());
    Table table{headed_by(header)};
    if (titles > 0) input.skip(header.line(), counted(titles, "row") + " above this header");

    SetFile file;
    NameIndex columns;
    for (const std::size_t k : members) {
        if (columns.find(header[k]))
            header.fail("two columns are called " + quote(header[k]) + "; rename one");
        columns.insert(header[k]);
        table.use(k, "yes or no");
    }
    NameIndex rows;
    std::vector<int> set;
    for (const Records& row = table.row(); table.next_row();) {
        if (is_total_label(row[0]) && !row.ahead().next()) {
            input.skip(row.line(), "a row of totals");
            continue;
        }
        if (label &&
            std::cmp_not_equal(rows.insert(table.name(*label, "name")), file.sets.size())) {
            row.fail(quote(row[*label]) +
                     " has a second row in this matrix of yes and no; put a column first that "
                     "tells the rows apart");
        }
        set.clear();
        for (std::size_t i = 0; i < members.size() && members[i] < row.size(); ++i) {
            const auto answer = yes_or_no(row[members[i]]);
            if (!answer)
                row.fail("this is a matrix of yes and no, and " + quote(row[members[i]]) +
                         " is neither");
            if (*answer) set.push_back(static_cast<int>(i));
        }
        file.sets.push_back(set);
        check_set_limits(input, row.line(), use.words, columns.size(), file.sets.size(),
                         file.sets.entries().size());
    }

    file.items = columns.names();
    file.groups = rows.names();
    orient(input, use, label ? header[*label] : "", file);
    check_set_limits(input, 0, use.words, file.item_count, file.sets.size(), 0);
    drop_empty_sets(input, use, file);
    return file;
}

}  // namespace reductio::internal
