#include "reductio/kernels/set_files/set_file.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace reductio::internal {
namespace {

std::string number_text(Decimal::Digits number) { return Exact{number}.text(); }

void log_first_sets(const Input& input, const SetFile& file, const Vocabulary& words) {
    constexpr std::size_t most_items = 12;
    for (std::size_t set = 0; set < std::min(file.sets.size(), ReadLog::most_rows); ++set) {
        std::string text = std::string{words.group} + ' ' + file.groups[set];
        if (!file.weights.empty())
            text += " (weight " + number_text(file.weights.digits(set)) + ')';
        const auto items = file.sets[set];
        for (std::size_t i = 0; i < std::min(items.size(), most_items); ++i) {
            const std::size_t entry = file.sets.offset(set) + i;
            text += i == 0 ? ": " : ", ";
            if (!file.quantities.empty())
                text += number_text(file.quantities[entry].all_digits()) + " x ";
            text += quote(file.items[items[i]]);
            if (file.times.empty()) continue;
            text += " (" +
                    number_text(file.line_times.empty() ? file.times.digits(items[i])
                                                        : file.line_times[entry].all_digits()) +
                    ')';
        }
        input.log().first_rows.push_back(text + (items.size() > most_items ? ", ..." : ""));
    }
}

/// Baskets of numbers can have the very form of hMETIS, but only small ones do by chance.
bool is_unnamed_hmetis(Input& input) {
    const auto lines = fits_hmetis(input);
    if (!lines) return false;
    if (*lines >= 10) return true;
    input.fail(1,
               "the first line may be an hMETIS header or a basket; say which with --format hmetis "
               "or --format baskets");
}

SetFile read_as(Input& input, std::string_view format, const SetUse& use) {
    std::string& logged = input.log().format;
    logged = format;
    if (format == "hmetis") return read_hmetis(input, use);
    if (format == "pcmax") return read_pcmax(input);
    if (format == "baskets") return read_baskets(input, use, true);
    if (is_one_of(extension_of(input.name()), {"graph", "metis"}) && format.empty()) {
        input.fail(0,
                   "this is a METIS graph by its name; read it as a problem on graphs, or give "
                   "--format baskets or --format hmetis");
    }

    const std::string_view scenarios = input.peek("scenario-column");
    const bool labelled = scenarios == "1" && input.peek("job-column").empty();
    // The flag for jobs may be about a further table alone.
    const bool has_columns = !scenarios.empty() && !labelled;
    auto file = read_set_table(input, use, has_columns);
    if (!file && !labelled && input.peek("no-header").empty()) file = read_set_matrix(input, use);
    if (!file && format == "table") file = read_set_table(input, use, true);
    if (file) {
        logged = "table";
        return std::move(*file);
    }
    const bool hmetis = !labelled && input.peek("header").empty() &&
                        input.peek("no-header").empty() && is_unnamed_hmetis(input);
    logged = hmetis ? "hmetis" : "baskets";
    return hmetis ? read_hmetis(input, use) : read_baskets(input, use, false);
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
    return file;
}

}  // namespace reductio::internal
