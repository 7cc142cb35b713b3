#include <span>
#include <vector>

#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/look_of_table.hpp"
#include "reductio/io/internal/name_index.hpp"
#include "reductio/io/internal/table.hpp"
#include "reductio/kernels/set_files/set_file.hpp"

namespace reductio::internal {
namespace {

void act_on(Input& input, const Suspicion& suspicion) {
    const std::string cells = list_cells(suspicion.cells);
    switch (suspicion.kind) {
        case Suspicion::Kind::table:
            input.fail(suspicion.line,
                       "this looks like a table with the columns " + cells +
                           "; choose two with --scenario-column and --job-column. If the rows are "
                           "baskets, give --header to skip the first or --no-header to read it");
        case Suspicion::Kind::header:
            input.fail(suspicion.line, "the row " + cells +
                                           " may be a header or a basket; give --header to skip "
                                           "the first row or --no-header to read it");
        case Suspicion::Kind::bare_table:
            input.fail(suspicion.line,
                       "this looks like a table, as one column has numbers and another names; give "
                       "it a header such as 'scenario,job,time', remove the numbers, or give "
                       "--format baskets if every cell is a name");
        case Suspicion::Kind::matrix:
            input.fail(suspicion.line,
                       "this looks like a matrix of yes and no; list the names of each row "
                       "instead, or give --format baskets if every cell is a name");
        case Suspicion::Kind::brackets:
            input.fail(suspicion.line,
                       "the rows are lists in brackets; remove the brackets and any single quotes, "
                       "or give --format baskets if they belong to the names");
        case Suspicion::Kind::unsplit:
            input.fail(suspicion.line,
                       "each row is one cell, such as " + cells +
                           "; remove quotes around whole rows, name the separator with "
                           "--separator, or give --format baskets if that is one name");
        case Suspicion::Kind::title:
            input.note(suspicion.line, "the row " + cells +
                                           " was read as a basket; if it is a title, skip it with "
                                           "--header or put '# ' in front");
            break;
        case Suspicion::Kind::labels:
            input.note(suspicion.line, "each row's first cell, such as " +
                                           quote(suspicion.cells[0]) +
                                           ", was read as a member of its basket; if it is the "
                                           "basket's own name, remove that column");
            break;
        case Suspicion::Kind::pairs:
            input.note(suspicion.line,
                       "each row was read as a basket of two; if this is a table, add the header "
                       "'scenario,job'");
            break;
        case Suspicion::Kind::spaces:
            input.note(suspicion.line, "the row " + cells +
                                           " is one name, as a few other rows have a separator; "
                                           "--separator space splits at spaces");
    }
}

}  // namespace

SetFile read_baskets(Input& input, const SetUse& use) {
    const ReadOptions& options = input.options();
    Records records{input, choose_separator(input)};
    if (options.header == true) records.next();
    if (options.format.empty() && options.header != false) {
        const auto suspicion = options.header ? suspect_rows(records) : suspect_table(records);
        if (suspicion) act_on(input, *suspicion);
    }

    SetFile file;
    NameIndex items;
    NameList names;
    std::vector<std::size_t> ends;
    const auto look_up = [&] {
        const std::vector<int> numbers = items.insert_all(names);
        std::size_t start = 0;
        for (const std::size_t end : ends) {
            file.sets.push_back(std::span{numbers}.subspan(start, end - start));
            start = end;
        }
        check_set_limits(input, records.line(), use.words, items.size(), file.sets.size(),
                         file.sets.entries().size());
        names.clear();
        ends.clear();
    };
    while (records.next()) {
        for (const std::string_view name : records.cells()) {
            if (!name.empty()) names.push_back(name);
        }
        ends.push_back(names.size());
        if (names.size() >= NameIndex::batch) look_up();
    }
    look_up();
    if (file.sets.empty()) {
        input.fail(0, "there is no " + std::string{use.words.group} + " in the file");
    }
    records.note_doubts(input);
    items.note_doubts(input, use.words.item);
    file.item_count = items.size();
    file.items = items.names();
    return file;
}

}  // namespace reductio::internal
