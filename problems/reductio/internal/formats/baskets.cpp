#include <vector>

#include "reductio/internal/formats/look_of_table.hpp"
#include "reductio/internal/formats/set_file.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/limits.hpp"
#include "reductio/io/internal/name_index.hpp"
#include "reductio/io/internal/table.hpp"

namespace reductio::internal {
namespace {

void refuse_tables(Input& input, char separator) {
    const auto suspicion = suspect_table(input, separator);
    if (!suspicion) return;
    const std::string cells = list_cells(suspicion->cells);
    switch (suspicion->kind) {
        case Suspicion::Kind::table:
            input.fail(suspicion->line,
                       "this looks like a table with the columns " + cells +
                           "; choose two with --scenario-column and --job-column. If the rows are "
                           "baskets, give --header to skip the first or --no-header to read it");
        case Suspicion::Kind::header:
            input.fail(suspicion->line, "the row " + cells +
                                            " may be a header or a basket; give --header to skip "
                                            "the first row or --no-header to read it");
        case Suspicion::Kind::bare_table:
            input.fail(suspicion->line,
                       "this looks like a table without a header, as one column has numbers and "
                       "another names; add a header such as 'scenario,job,time', or give --format "
                       "baskets if every cell is a name");
        case Suspicion::Kind::title:
            input.note(suspicion->line, "the row " + cells +
                                            " was read as a basket; if it is a title, skip it with "
                                            "--header or put '# ' in front");
    }
}

}  // namespace

SetFile read_baskets(Input& input, const SetUse& use) {
    const ReadOptions& options = input.options();
    const char separator = choose_separator(input);
    if (options.format.empty() && !options.header) refuse_tables(input, separator);
    Records records{input, separator};
    if (options.header.value_or(false)) records.next();

    SetFile file;
    NameIndex items;
    std::vector<int> set;
    while (records.next()) {
        set.clear();
        for (const std::string_view name : records.cells()) {
            if (!name.empty()) set.push_back(items.insert(name));
        }
        file.sets.push_back(set);
        input.check_limit(records.line(), items.size(), limits::items, use.words.item);
        input.check_limit(records.line(), file.sets.size(), limits::groups, use.words.group);
        input.check_limit(records.line(), file.sets.entries().size(), limits::entries, "entry");
    }
    if (file.sets.empty())
        input.fail(0, "there is no " + std::string{use.words.group} + " in the file");
    records.note_doubts(input);
    items.note_look_alikes(input, use.words.item);
    file.item_count = items.size();
    file.items = items.names();
    return file;
}

}  // namespace reductio::internal
