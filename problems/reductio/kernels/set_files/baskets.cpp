#include <utility>

#include "reductio/kernels/set_files/set_file.hpp"

namespace reductio::internal {
namespace {

/// Takes the basket's own name off its first cell, which may go on after a colon.
std::string_view take_label(std::string_view& cell) {
    const std::size_t end = cell.ends_with(':') ? cell.size() - 1 : cell.find(": ");
    const std::string_view label = trimmed(cell.substr(0, end));
    cell = end == std::string_view::npos ? std::string_view{} : trimmed(cell.substr(end + 1));
    return label;
}

Records first_basket(const Input& input, char inner) {
    const char outer = separators(input).front();
    // Where every row with several names is in quotes, the file shows no separator of its own.
    Records start{input, outer == ' ' && inner != 0 && input.separator() == 0 ? inner : outer};
    if (input.header() == true && start.next()) input.skip(start.line(), "the header");
    return start.ahead();
}

/// The cells of a row, with `first` for the first, and split at `inner` unless that is 0.
template <class Visit>
void for_each_piece(const Records& row, std::string_view first, char inner, const Visit& visit) {
    for (std::size_t k = 0; k < row.size(); ++k) {
        const std::string_view cell = k == 0 ? first : row[k];
        if (inner == 0) {
            visit(cell);
        } else {
            for (const std::string_view piece : split_list(cell, inner)) visit(piece);
        }
    }
}

}  // namespace

SetFile read_baskets(Input& input, const SetUse& use, bool stated) {
    const std::string_view lists = input.flag("list-separator");
    const char inner =
        is_one_of(lists, {"", "none"}) ? '\0' : separator_named(lists, "--list-separator");
    const bool labelled = !input.choice("scenario-column", {"1"}).empty();
    // Baskets have no numbers, so these are obeyed as it is.
    for (const char* flag : {"time-column", "weight-column", "quantity-column"}) {
        if (input.peek(flag) == "none") static_cast<void>(input.flag(flag));
    }
    Table table{Columns{first_basket(input, inner)}};
    if (!stated) expect_baskets(table.row(), labelled);
    const Records& row = table.row();

    SetFile file;
    CellNames cell_names{input};
    NameIndex items;
    NameIndex labels;
    NameList names;
    std::vector<std::size_t> ends;
    const auto look_up = [&] {
        const std::vector<int> numbers = items.insert_all(names);
        for (std::size_t start = 0; const std::size_t end : ends) {
            file.sets.push_back(std::span{numbers}.subspan(start, end - start));
            start = end;
        }
        check_set_limits(input, row.line(), use.words, items.size(), file.sets.size(),
                         file.sets.entries().size());
        names.clear();
        ends.clear();
    };
    const auto add = [&](std::string_view cell) {
        if (const std::string_view name = cell_names(cell, row.line()); !name.empty())
            names.push_back(name);
    };
    while (stated ? table.next_row() : table.next({})) {
        const std::size_t before = names.size();
        std::string_view first = row[0];
        const std::string_view label = labelled ? take_label(first) : "";
        for_each_piece(row, first, inner, add);
        if (names.size() == before) {
            input.skip(row.line(), "a row without " + std::string{use.words.item});
            continue;
        }
        ends.push_back(names.size());
        if (labelled && (label.empty() || labels.find(label)))
            row.fail("every row needs a name of its own in its first cell");
        if (labelled) labels.insert(label);
        if (names.size() >= NameIndex::batch) look_up();
    }
    look_up();
    if (file.sets.empty()) {
        input.fail(0, "there is no " + std::string{use.words.group} + " in the file");
    }
    expect_distinct(input, items, use.words.item);
    file.item_count = items.size();
    file.items = items.names();
    file.groups = labels.names();
    return file;
}

}  // namespace reductio::internal
