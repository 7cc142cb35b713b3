#include "reductio/io/internal/solution_table.hpp"

#include <algorithm>
#include <set>

#include "reductio/io/reading/looks.hpp"
#include "reductio/io/reading/table.hpp"

namespace reductio::internal {
namespace {

std::string_view without_apostrophe(std::string_view cell) {
    return cell.starts_with('\'') && needs_apostrophe(cell.substr(1)) ? cell.substr(1) : cell;
}

Role choice_role(const SolutionForm& form) {
    return {.noun = form.words.choice,
            .need = Role::Need::optional,
            .headings =
                "machine, zone, side, partition, cluster, color, colour, solution, spin, "
                "chosen, selected; aisle, worker, runner, shard; part, label, value"};
}

/// The column with the most names of the instance. An index is second choice.
std::size_t name_column(std::span<const SampleRow> rows, const ItemFinder& find) {
    std::vector<std::pair<std::size_t, bool>> scores;
    for (std::size_t k = 0; k < rows[0].cells.size(); ++k) {
        std::set<std::string_view> known;
        for (const SampleRow& row : rows) {
            if (k < row.cells.size() && find(without_apostrophe(row.cells[k])))
                known.insert(row.cells[k]);
        }
        scores.emplace_back(known.size(), !rows[0].cells[k].empty());
    }
    // Of two columns, the first has the names unless only the second can.
    return scores.size() == 2 && scores[0].first > 0 && scores[1].first <= scores[0].first + 1
               ? 0
               : std::ranges::max_element(scores) - scores.begin();
}

/// Under headings that we do not know, the instance shows which column has its names.
Columns solution_columns(const Input& input, const SolutionForm& form, const ItemFinder& find) {
    const Vocabulary& words = form.words;

    const Role own_choice{.noun = words.choice, .headings = ","};
    if (auto found = find_columns(input, {{.noun = words.item, .headings = ","}, own_choice}))
        return std::move(*found);

    Records row{input, separators(input).front()};
    const std::vector<SampleRow> all = sample_rows(row);
    // Titles are narrower than the table.
    const auto size = [](const SampleRow& one) { return one.cells.size(); };
    const std::span opening = std::span{all}.first(std::min<std::size_t>(all.size(), 10));
    const auto widest = std::ranges::max_element(opening, {}, size);
    const auto first = std::find_if(opening.begin(), widest, [&](const SampleRow& one) {
        return size(one) > 1 &&
               std::ranges::any_of(one.cells, [&](auto& cell) { return find(cell).has_value(); });
    });
    const std::size_t width = size(*widest);
    if (width < 2) {
        input.fail(first->line, "a solution has the " + std::string{words.item} + " and its " +
                                    std::string{words.choice} + " in each row");
    }
    for (auto title = opening.begin(); title != first && row.next(); ++title)
        input.skip(row.line(), "a title");

    const std::size_t name = name_column(std::span{all}.subspan(widest - opening.begin()), find);
    Columns columns{row.ahead()};
    row.next();
    const std::string_view choice = row[name == 0 ? 1 : 0];
    // A first row may also be about a job that the instance lacks. pandas heads a series ",0".
    const bool headed = row.size() == width && row.ahead().next() &&
                        !find(without_apostrophe(row[name])) &&
                        (row[name].empty() || width > 2 ||
                         (!all_digits(row[name]) && !parse_choice(choice) &&
                          std::ranges::count(sample_column(row, 1 - name), choice) == 0));
    if (headed) columns = headed_by(row);
    columns.bound.emplace_back(words.item, name);
    if (width == 2) columns.bound.emplace_back(words.choice, 1 - name);
    bind_columns(columns, {choice_role(form)});
    if (columns[words.choice]) return columns;
    input.fail(row.line(), "it is not clear which column has the " + std::string{words.choice} +
                               "; head two columns " + quote(words.item) + " and " +
                               quote(words.choice));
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
    if (one_row && (rows.size() == 2 || heads(rows[1], choice_role(form)))) return std::nullopt;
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
        !gatherer.finder()(top) && (heads(top, choice_role(form)) || heads(top, {form.words.item}));
    const std::size_t start = headed ? 1 : 0;
    const std::size_t count = cells.size() - start;
    bool bits = count == form.items;
    for (std::size_t i = start; bits && i < cells.size(); ++i)
        bits = std::abs(parse_choice(cells[i]).value_or(2)) <= 1;
    if (shown == Shown::order || (shown == Shown::subset && !bits)) {
        // A tour may end where it began.
        const bool closed = shown == Shown::order && count == form.items + 1 &&
                            cells[start] == cells[cells.size() - 1];
        for (std::size_t i = start; i + (closed ? 1 : 0) < cells.size(); ++i) {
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

void gather_table(Input& input, const SolutionForm& form, Gatherer& gatherer) {
    if (const auto list = read_bare_list(input, form)) {
        gather_list(input, form, *list, gatherer);
        return;
    }
    const ItemFinder& find = gatherer.finder();
    Table table{solution_columns(input, form, find)};
    const std::size_t names = *table.columns()[form.words.item];
    const std::size_t choices = *table.columns()[form.words.choice];
    const bool named = !form.choice_names->empty();
    for (const Records& row = table.row(); table.next_row();) {
        std::string_view name = row[names];
        if (find(without_apostrophe(name))) name = without_apostrophe(name);
        if (!find(name) && (name.empty() ? !row.ahead().next() : mentions_total(name))) {
            input.skip(row.line(), "a row of totals");
            continue;
        }
        if (name.empty()) table.name(names, form.words.item);
        const std::string_view label = row[choices];
        // NA may be a zone.
        const bool missing = !named && label != "NA" && table.lacks_number(choices);
        gatherer.add(name, missing ? "" : (named ? without_apostrophe(label) : label), row.line());
    }
}

}  // namespace reductio::internal
