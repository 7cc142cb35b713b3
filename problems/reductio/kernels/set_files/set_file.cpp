#include "reductio/kernels/set_files/set_file.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/json_writer.hpp"
#include "reductio/io/internal/look_of_metis.hpp"

namespace reductio::internal {
namespace {

bool has_repeat(std::span<const int> set) {
    for (auto item = set.begin(); item != set.end(); ++item) {
        if (std::find(set.begin(), item, *item) != item) return true;
    }
    return false;
}

void note_repeats(Input& input, const SetFile& file, const Vocabulary& words) {
    std::vector<int> last_set(file.item_count, -1);
    std::size_t repeats = 0;
    std::string first;
    for (std::size_t set = 0; set < file.sets.size(); ++set) {
        // A short set is cheaper to search than a table that does not fit in the cache.
        if (file.sets[set].size() <= 8 && !has_repeat(file.sets[set])) continue;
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

std::string number_text(long double number) { return real_text(static_cast<double>(number)); }

void log_first_sets(const Input& input, const SetFile& file, const Vocabulary& words) {
    constexpr std::size_t most_items = 12;
    for (std::size_t set = 0; set < std::min(file.sets.size(), ReadLog::most_rows); ++set) {
        std::string text = std::string{words.group} + ' ' + file.groups[set];
        if (!file.weights.empty())
            text += " (weight " + number_text(file.weights.magnitude(set)) + ')';
        const auto items = file.sets[set];
        for (std::size_t i = 0; i < std::min(items.size(), most_items); ++i) {
            const std::size_t entry = file.sets.offset(set) + i;
            const auto shown = [&](const Decimal& number) {
                return decimal_text(number.digits, power_of_ten(number.places));
            };
            text += i == 0 ? ": " : ", ";
            if (!file.quantities.empty()) text += shown(file.quantities[entry]) + " x ";
            text += quote(file.items[items[i]]);
            if (file.times.empty()) continue;
            text += " (" +
                    (file.line_times.empty() ? number_text(file.times.magnitude(items[i]))
                                             : shown(file.line_times[entry])) +
                    ')';
        }
        input.log().first_rows.push_back(text + (items.size() > most_items ? ", ..." : ""));
    }
}

/// Baskets of numbers can have the very form of hMETIS, but only small ones do by chance.
bool is_unnamed_hmetis(Input& input) {
    if (const auto header = metis_header(input);
        header && header->vertices != header->edges && looks_like_metis(input)) {
        input.fail(
            header->line,
            "this is a METIS graph, with the neighbours of a vertex on each line; read it as "
            "a problem on graphs, or give --format baskets or --format hmetis");
    }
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
    std::string& logged = input.log().format;
    logged = format;
    if (format == "hmetis") return read_hmetis(input, use);
    if (format == "pcmax") return read_pcmax(input);
    if (format == "baskets") return read_baskets(input, use);
    const ReadOptions& options = input.options();
    const bool has_columns = chooses_columns(options) || !use.quantity_column.empty();
    auto file = read_set_table(input, use, has_columns);
    if (!file && options.header != false) file = read_set_matrix(input, use);
    if (!file && format == "table") file = read_set_table(input, use, true);
    if (file) {
        logged = "table";
        return std::move(*file);
    }
    const bool hmetis = !options.header && is_unnamed_hmetis(input);
    logged = hmetis ? "hmetis" : "baskets";
    return hmetis ? read_hmetis(input, use) : read_baskets(input, use);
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
    log_first_sets(input, file, use.words);
    if (file.quantities.empty()) note_repeats(input, file, use.words);
    if (file.sets.size() > 1 && file.sets.widest() == 1 && !file.items.empty()) {
        input.note(
            0, "every " + std::string{use.words.group} + " has only one " +
                   std::string{use.words.item} + ", such as " + quote(file.items[0]) +
                   "; check the separator and the columns, or split cells with --list-separator");
    }
    return file;
}

}  // namespace reductio::internal
