#include "reductio/io/internal/solution_table.hpp"

#include <algorithm>
#include <set>
#include <string>
#include <utility>

#include "reductio/io/internal/cell_names.hpp"
#include "reductio/io/internal/look_of_table.hpp"
#include "reductio/io/internal/table.hpp"

namespace reductio::internal {
namespace {

struct ChoiceTable {
    Table table;
    std::size_t name = 0;
    std::size_t choice = 1;
};

std::string_view without_apostrophe(std::string_view cell) {
    return cell.starts_with('\'') && needs_apostrophe(cell.substr(1)) ? cell.substr(1) : cell;
}

std::set<std::string_view> cells_in(std::span<const SampleRow> rows, std::size_t column) {
    std::set<std::string_view> cells;
    for (const SampleRow& row : rows) {
        if (column < row.cells.size() && !row.cells[column].empty())
            cells.insert(row.cells[column]);
    }
    return cells;
}

/// The column with the most names of the instance. An index is second choice.
std::size_t name_column(std::span<const SampleRow> rows, std::size_t width,
                        const ItemFinder& find) {
    std::vector<std::pair<std::ptrdiff_t, bool>> scores;
    for (std::size_t k = 0; k < width; ++k) {
        const auto is_known = [&](auto cell) { return find(without_apostrophe(cell)).has_value(); };
        scores.emplace_back(std::ranges::count_if(cells_in(rows, k), is_known),
                            !rows[0].cells[k].empty());
    }
    // Of two columns, the first has the names unless only the second can.
    return width == 2 && scores[0].first > 0 && scores[1].first <= scores[0].first + 1
               ? 0
               : std::ranges::max_element(scores) - scores.begin();
}

bool heads_choices(std::string_view cell, const SolutionForm& form) {
    return names_column(cell, form.words.choice) ||
           is_one_of(folded(cell),
                     {"machine", "zone", "side", "part", "partition", "cluster", "color", "colour",
                      "label", "value", "solution", "spin", "chosen", "selected"});
}

/// The one column that is headed as choices are, or else the one with few enough values.
std::size_t choice_column(const Table& table, std::span<const SampleRow> body, std::size_t width,
                          std::size_t names, const SolutionForm& form) {
    if (width == 2) return 1 - names;
    std::vector<std::size_t> headed;
    std::vector<std::size_t> narrow;
    const auto most = static_cast<std::size_t>(is_yes_or_no(form.words.shown) ? 2 : form.choices);
    for (std::size_t k = 0; k < width; ++k) {
        if (k == names) continue;
        if (!table.header().empty() && heads_choices(table.header()[k], form)) headed.push_back(k);
        const std::size_t values = cells_in(body, k).size();
        if (values > 1 && values <= most) narrow.push_back(k);
    }
    const std::vector<std::size_t>& found = headed.empty() ? narrow : headed;
    const Input& input = table.row().input();
    const std::string noun{form.words.choice};
    if (found.size() != 1) {
        input.fail(body.front().line, "it is not clear which column has the " + noun +
                                          "; head two columns '" + std::string{form.words.item} +
                                          "' and '" + noun + "'");
    }
    input.note(table.header_line(),
               table.called(found[0]) + " was read as the " + noun + " of " + table.called(names));
    return found[0];
}

ChoiceTable open_table(Input& input, const SolutionForm& form, const ItemFinder& find) {
    const Vocabulary& words = form.words;
    if (auto table = Table::find(input, [&](const Records& row) {
            return has_column(row, words.item) && has_column(row, words.choice);
        })) {
        const std::size_t name = *table->find_column(words.item);
        const std::size_t choice = *table->find_column(words.choice);
        return {std::move(*table), name, choice};
    }
    Table table{Records{input, separators(input).front()}};
    const std::vector<SampleRow> all = sample_rows(table.row());
    // Titles are narrower than the table.
    const auto size = [](const SampleRow& row) { return row.cells.size(); };
    const std::span opening = std::span{all}.first(std::min<std::size_t>(all.size(), 10));
    const auto widest = std::ranges::max_element(opening, {}, size);
    const std::size_t width = size(*widest);
    const auto first = std::find_if(opening.begin(), widest, [&](const SampleRow& row) {
        return size(row) > 1 &&
               std::ranges::any_of(row.cells, [&](auto& cell) { return find(cell).has_value(); });
    });
    const std::size_t titles = first - opening.begin();
    const std::span rows = std::span{all}.subspan(titles);
    if (width < 2)
        input.fail(rows[0].line, "a solution has the " + std::string{words.item} + " and its " +
                                     std::string{words.choice} + " in each row");
    const std::size_t name =
        name_column(std::span{all}.subspan(widest - opening.begin()), width, find);

    const auto& top = rows[0].cells;
    bool header = size(rows[0]) == width && rows.size() > 1 && !find(without_apostrophe(top[name]));
    for (std::size_t k = 0; header && !top[name].empty() && k < width; ++k) {
        header =
            (k == name && !all_digits(top[k])) || !cells_in(rows.subspan(1), k).contains(top[k]);
    }
    // Items may count from 0, and pandas heads a series ",0".
    header = header && top[name] != "0" &&
             (top[name].empty() || width > 2 || !parse_choice(top[1 - name]));
    for (std::size_t i = 0; i < titles + (header ? 1 : 0); ++i) table.next();
    if (header) table.take_header();
    if (titles > 0) input.skip(all[0].line, "a title");
    const std::size_t choice =
        choice_column(table, rows.subspan(header ? 1 : 0), width, name, form);
    return {std::move(table), name, choice};
}

/// A file of one column or one row, with the line of each cell.
struct BareList {
    NameList cells;
    std::vector<std::size_t> lines;
};

std::optional<BareList> read_bare_list(const Input& input, const SolutionForm& form) {
    Records rows{input, separators(input).front()};
    if (!rows.next()) input.fail(0, "there is no solution in the file");
    const bool one_row = !rows.ahead().next();
    if (one_row && (rows.size() == 2 || has_column(rows, form.words.choice))) return std::nullopt;
    BareList list;
    do {
        if (!one_row && rows.size() > 1) return std::nullopt;
        for (std::string_view cell : rows.cells()) {
            if (one_row && cell.starts_with('[')) cell.remove_prefix(1);
            if (one_row && cell.ends_with(']')) cell.remove_suffix(1);
            if (cell.empty()) continue;
            list.cells.push_back(cell);
            list.lines.push_back(rows.line());
        }
    } while (rows.next());
    return list;
}

/// A choice for each item in turn, as partitioners write it; or the items of a subset or an order.
void gather_list(const Input& input, const SolutionForm& form, const BareList& list,
                 Gatherer& gatherer) {
    const auto& [cells, lines] = list;
    if (lines.empty()) input.fail(0, "there is no solution in the file");
    const Shown shown = form.words.shown;
    const std::string_view top = cells[0];
    const bool headed =
        !gatherer.finder()(top) && (heads_choices(top, form) || names_column(top, form.words.item));
    const std::size_t start = headed ? 1 : 0;
    const std::size_t count = cells.size() - start;
    bool bits = count == form.items;
    for (std::size_t i = start; bits && i < cells.size(); ++i)
        bits = std::abs(parse_choice(cells[i]).value_or(2)) <= 1;
    if (shown == Shown::order || (shown == Shown::subset && !bits)) {
        for (std::size_t i = start; i < cells.size(); ++i) {
            gatherer.add(cells[i], shown == Shown::order ? std::to_string(i - start + 1) : "1",
                         lines[i]);
        }
        return;
    }
    // The order in which a file first names its items is nobody's intent, unless they are numbers.
    const bool from_zero = gatherer.finder()("0").has_value();
    const auto name = [&](std::size_t i) { return std::to_string(i + (from_zero ? 0 : 1)); };
    bool numbered = count == form.items;
    for (std::size_t i = 0; numbered && i < count; ++i)
        numbered = gatherer.finder()(name(i)).has_value();
    if (!numbered) {
        const std::string item{form.words.item};
        input.fail(lines[0], "a solution has two cells a row, the " + item + " and its " +
                                 std::string{form.words.choice} +
                                 (form.names->empty()
                                      ? ", or one for each of the " + counted(form.items, item)
                                      : "") +
                                 ", and this file has a bare list of " + std::to_string(count));
    }
    for (std::size_t i = 0; i < count; ++i)
        gatherer.add(name(i), cells[start + i], lines[start + i]);
}

}  // namespace

bool needs_apostrophe(std::string_view name) {
    name = trimmed(name);
    return !name.empty() && std::string_view{"=+-@'"}.find(name.front()) != std::string_view::npos;
}

void gather_table(Input& input, const SolutionForm& form, Gatherer& gatherer) {
    if (const auto list = read_bare_list(input, form)) {
        gather_list(input, form, *list, gatherer);
        return;
    }
    const ItemFinder& find = gatherer.finder();
    auto [table, name_column, choice_column] = open_table(input, form, find);
    const bool named = !form.choice_names->empty();
    for (const Records& row = table.row(); table.next();) {
        std::string_view name = row[name_column];
        if (find(without_apostrophe(name))) name = without_apostrophe(name);
        if (!find(name) && (name.empty() ? !row.ahead().next() : mentions_total(name))) {
            input.skip(row.line(), "a row of totals");
            continue;
        }
        if (name.empty()) static_cast<void>(table.name(name_column, form.words.item));
        const std::string_view label = row[choice_column];
        // NA may be a zone.
        const bool missing = !named && label != "NA" && is_missing_mark(label, input.options());
        gatherer.add(name, missing ? "" : (named ? without_apostrophe(label) : label), row.line());
    }
}

}  // namespace reductio::internal
