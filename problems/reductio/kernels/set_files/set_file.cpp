#include "reductio/kernels/set_files/set_file.hpp"

#include <utility>
#include <vector>

#include "reductio/io/internal/characters.hpp"

namespace reductio::internal {
namespace {

void note_repeats(Input& input, const SetFile& file, const Vocabulary& words) {
    std::vector<int> last_set(file.item_count, -1);
    std::size_t repeats = 0;
    std::string first;
    for (std::size_t set = 0; set < file.sets.size(); ++set) {
        for (const int item : file.sets[set]) {
            const auto number = static_cast<int>(set);
            if (std::exchange(last_set[item], number) != number || ++repeats > 1) continue;
            first = std::string{words.item} + " " + quote(file.items[item]) +
                    " is named twice in " + std::string{words.group} + " " +
                    quote(file.groups[set]) + " and counts once";
        }
    }
    if (repeats > 1) first += ", as with " + counted(repeats - 1, "more repeat");
    if (repeats > 0) input.note(0, first);
}

/// Baskets of numbers can have the very form of hMETIS, but only small ones do by chance.
bool is_unnamed_hmetis(Input& input) {
    const auto lines = fits_hmetis(input);
    if (!lines) return false;
    if (*lines >= 10) {
        input.note(0,
                   "the first line fits the rest as an hMETIS header and was read as one; "
                   "--format baskets reads it as a basket");
        return true;
    }
    if (extension_of(input.name()).empty()) {
        input.fail(0,
                   "the first line may be an hMETIS header or a basket; say which with "
                   "--format hmetis or --format baskets");
    }
    input.note(0, "the first line was read as a basket; --format hmetis reads it as a header");
    return false;
}

SetFile read_as(Input& input, std::string_view format, const SetUse& use) {
    if (format == "hmetis") return read_hmetis(input, use);
    if (format == "pcmax") return read_pcmax(input);
    if (format == "baskets") return read_baskets(input, use);
    const ReadOptions& options = input.options();
    if (auto file = read_set_table(input, use, format == "table" || chooses_columns(options))) {
        return std::move(*file);
    }
    if (!options.header && is_unnamed_hmetis(input)) return read_hmetis(input, use);
    return read_baskets(input, use);
}

}  // namespace

void check_set_limits(const Input& input, std::size_t line, const Vocabulary& words,
                      std::size_t items, std::size_t sets, std::size_t entries) {
    input.check_limit(line, items, input.limits().items, words.item);
    input.check_limit(line, sets, input.limits().groups, words.group);
    input.check_limit(line, entries, input.limits().entries, "entry");
}

SetFile read_sets(Input& input, std::string_view format, const SetUse& use) {
    SetFile file = read_as(input, format, use);
    note_repeats(input, file, use.words);
    if (file.sets.size() > 1 && file.sets.widest() == 1 && !file.items.empty()) {
        input.note(0, "every " + std::string{use.words.group} + " has only one " +
                          std::string{use.words.item} + ", such as " + quote(file.items[0]) +
                          "; check the separator and the columns");
    }
    return file;
}

}  // namespace reductio::internal
