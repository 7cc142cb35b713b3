#include "reductio/io/internal/codec.hpp"

#include <algorithm>
#include <utility>

#include "reductio/internal/words.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/limits.hpp"
#include "reductio/io/internal/tokens.hpp"

namespace reductio::internal {
namespace {

/// What the `p` line of a DIMACS file says it is.
std::string dimacs_format(const Input& input) {
    Tokens tokens{input, "c"};
    if (!tokens.next_line() || lower_case(tokens.next()) != "p") return {};
    std::string kind = lower_case(tokens.next());
    if (!all_digits(tokens.next())) return {};
    if (is_one_of(kind, {"cnf", "wcnf"})) return kind;
    if (is_one_of(kind, {"edge", "edges", "col"})) return "col";
    return kind == "p_cmax" ? "pcmax" : "";
}

void check_options(const Codec& codec, const ReadOptions& options) {
    const std::string problem{codec.problem.name()};
    if (options.machines && !codec.takes_machines) {
        throw InvalidArgument{problem + " does not take --machines"};
    }
    if (options.machines && (*options.machines < 1 || *options.machines > most_machines)) {
        throw InvalidArgument{"--machines must be from 1 to " + std::to_string(most_machines)};
    }
    if (!codec.takes_times && !(options.times.empty() && options.time_column.empty())) {
        throw InvalidArgument{problem + " has no times, so it takes no --times or --time-column"};
    }
}

std::string format_to_read(const Codec& codec, const Input& input) {
    std::vector<std::string> formats = codec.reads;
    formats.emplace_back("json");
    const std::string offer =
        std::string{codec.problem.name()} + " reads the formats " + join(formats, ", ");
    const auto offered = [&](const std::string& format) {
        return std::ranges::find(formats, format) != formats.end();
    };
    if (std::string chosen = lower_case(input.options().format); !chosen.empty()) {
        if (!offered(chosen) && offered(format_of_extension(chosen))) {
            return format_of_extension(chosen);
        }
        if (offered(chosen)) return chosen;
        throw InvalidArgument{offer + " and not " + quote(chosen) + did_you_mean(chosen, formats)};
    }
    std::string marked = marked_format(input);
    if (marked.empty()) return codec.reads.empty() ? "json" : "";
    if (!offered(marked)) {
        input.fail(0, "this file is in the format " + marked + ", and " + offer +
                          "; name another problem, or one of these with --format");
    }
    return marked;
}

}  // namespace

std::string format_of_extension(std::string_view extension) {
    if (extension == "hgr") return "hmetis";
    if (is_one_of(extension, {"json", "vbp", "cnf", "wcnf", "col", "mtx", "gset", "lp", "mps"})) {
        return std::string{extension};
    }
    return {};
}

std::string marked_format(const Input& input) {
    if (is_json(input.text())) return "json";
    if (lower_case(trimmed(input.text()).substr(0, 14)) == "%%matrixmarket") return "mtx";
    std::string format = dimacs_format(input);
    return format.empty() ? format_of_extension(extension_of(input.name())) : format;
}

Document<AnyInstance> read_document(const Codec& codec, Input& input) {
    const ReadOptions& options = input.options();
    check_options(codec, options);
    const std::string format = format_to_read(codec, input);
    const bool has_columns = is_one_of(format, {"", "table", "edges"});
    if (chooses_columns(options) && !has_columns) {
        input.fail(0, "the format " + format + " has no columns to choose from");
    }
    try {
        auto document = format == "json" ? read_json(codec, input) : codec.read(input, format);
        document.notes = std::move(input.notes());
        return document;
    } catch (const InvalidInstance& error) {
        input.fail(0, error.what());
    }
}

int machines_for(Input& input, std::optional<int> in_file) {
    const std::optional<int> chosen = input.options().machines;
    if (!chosen && !in_file) input.fail(0, "the number of machines is needed: give --machines");
    if (chosen && in_file && *chosen != *in_file) {
        input.note(0, "the file is for " + counted(*in_file, "machine") + ", and --machines " +
                          std::to_string(*chosen) + " overrides that");
    }
    return chosen ? *chosen : *in_file;
}

std::optional<int> machines_in(JsonObject& json) {
    if (!json.has("machines")) return std::nullopt;
    return static_cast<int>(json.integer("machines", {1, most_machines}));
}

}  // namespace reductio::internal
