#include "reductio/io/internal/codec.hpp"

#include <algorithm>
#include <utility>

#include "reductio/any/internal/access.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/text.hpp"
#include "reductio/io/reading/tokens.hpp"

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

bool has(const std::vector<std::string>& formats, std::string_view format) {
    return std::ranges::find(formats, format) != formats.end();
}

template <class Part>
std::vector<std::string> formats_in(ProblemType problem, std::vector<Part> Codec::* parts) {
    std::vector<std::string> formats;
    if (const Codec* codec = find_codec(problem)) {
        for (const Part& part : codec->*parts) {
            formats.insert(formats.end(), part.formats.begin(), part.formats.end());
        }
        if (codec->build) formats.emplace_back("json");
    }
    return formats;
}

/// The format that goes by this extension, or nothing.
std::string format_of_extension(std::string_view extension) {
    if (extension == "hgr") return "hmetis";
    if (is_one_of(extension,
                  {"json", "vbp", "cnf", "wcnf", "col", "mtx", "gset", "lp", "mps", "opb"})) {
        return std::string{extension};
    }
    return {};
}

/// The format that a file's own header or else its extension shows, or nothing.
std::string marked_format(const Input& input) {
    if (is_json(input.text())) return "json";
    if (lower_case(trimmed(input.text()).substr(0, 14)) == "%%matrixmarket") return "mtx";
    std::string format = dimacs_format(input);
    return format.empty() ? format_of_extension(extension_of(input.name())) : format;
}

std::string format_to_read(const Codec& codec, const Input& input) {
    const std::vector<std::string> formats = readable_formats(codec.problem);
    const std::string offer = std::string{codec.problem.name()} + " reads " + format_list(formats);
    if (std::string chosen = lower_case(input.flag("format")); !chosen.empty()) {
        if (has(formats, chosen)) return chosen;
        if (has(formats, format_of_extension(chosen))) return format_of_extension(chosen);
        throw InvalidArgument{offer + " and not " + quote(chosen) + did_you_mean(chosen, formats)};
    }
    std::string marked = marked_format(input);
    if (has(formats, marked)) return marked;
    if (!marked.empty()) {
        input.fail(0, "this file is in the format " + marked + ", and " + offer +
                          "; name another problem, or one of these with --format");
    }
    if (formats.empty()) throw InvalidArgument{offer};
    if (codec.readers.empty()) return "json";
    // The first reader tells its own formats apart.
    std::string extension = extension_of(input.name());
    return has(formats, extension) && !has(codec.readers.front().formats, extension) ? extension
                                                                                     : "";
}

AnyDocument read_format(const Codec& codec, Reader& file) {
    if (file.format() == "json") return read_json(codec, file);
    for (const auto& [formats, read] : codec.readers) {
        if (has(formats, file.format())) return read(file);
    }
    const auto& [formats, read] = codec.readers.front();
    if (formats.size() == 1) file.input().log().format = formats.front();
    return read(file);
}

}  // namespace

const Codec* find_codec(ProblemType problem) { return detail::Access::codec(problem); }

const Codec& codec_of(ProblemType problem) {
    if (const Codec* codec = find_codec(problem)) return *codec;
    throw InvalidArgument{std::string{problem.name()} +
                          " has no describe(), so it has no file format"};
}

const Vocabulary& vocabulary(ProblemType problem) {
    static constexpr Vocabulary plain;
    const Codec* codec = find_codec(problem);
    return codec != nullptr ? codec->words : plain;
}

std::vector<std::string> readable_formats(ProblemType problem) {
    return formats_in(problem, &Codec::readers);
}

std::vector<std::string> writable_formats(ProblemType problem) {
    return formats_in(problem, &Codec::writers);
}

std::string format_list(const std::vector<std::string>& formats) {
    return formats.empty() ? "no format" : "the formats " + join(formats, ", ");
}

const Codec::Writing* writer_of(const Codec& codec, std::string_view format) {
    for (const Codec::Writing& writer : codec.writers) {
        if (has(writer.formats, format)) return &writer;
    }
    return nullptr;
}

std::string format_for_path(ProblemType problem, std::string_view path) {
    const std::vector<std::string> formats = writable_formats(codec_of(problem).problem);
    std::string extension = extension_of(path);
    const bool packed = lower_case(path).ends_with(".gz");
    if (!packed && has(formats, extension)) return extension;
    std::string format = extension == "tsp" ? "tsplib" : format_of_extension(extension);
    const bool misleads =
        packed || is_one_of(extension, {"csv",      "tsv",  "xlsx",  "xls",     "ods",     "zip",
                                        "xml",      "yaml", "graph", "metis",   "adjlist", "edges",
                                        "edgelist", "gr",   "gml",   "graphml", "dot",     "stp",
                                        "qubo",     "coo",  "bpa",   "opb",     "max",     "min"});
    if (format.empty() && !misleads && !formats.empty()) return formats.front();
    if (misleads || !has(formats, format)) {
        throw InvalidArgument{"the extension of " + std::string{path} +
                              " names a format in which " + std::string{problem.name()} +
                              " is not written; it has " + format_list(formats)};
    }
    return format;
}

AnyDocument read_document(const Codec& codec, Input& input) {
    input.normalise();
    const std::string format = format_to_read(codec, input);
    input.log().format = format;
    for (const ReadingFlag& flag : codec.flags) {
        if (flag.takes.empty() && !input.peek(flag.name).empty() && input.peek(flag.name) != "true")
            throw InvalidArgument{"--" + flag.name + " is a switch, and takes no value"};
    }
    try {
        Reader file{input, format};
        AnyDocument document = read_format(codec, file);
        // These are obeyed when the answer is saved.
        for (const auto& saving : codec.savings) static_cast<void>(input.flag(saving.flag));
        input.expect_flags_obeyed();
        if (document.leeway) document.leeway->file = input.name();
        if (document.rounding_error > 0) {
            const detail::Unit unit{document.scale, document.exponent, document.rounding_error};
            input.note(0,
                       "the search works on rounded numbers, which moves no value by more than " +
                           unit.outward_text(0, true) +
                           "; the bound allows for that, so it does not meet the value");
        }
        const std::vector<std::string> notes = input.notes();
        document.notes.insert(document.notes.begin(), notes.begin(), notes.end());
        return document;
    } catch (const InvalidInstance& error) {
        input.fail(0, error.what());
    }
}

}  // namespace reductio::internal
