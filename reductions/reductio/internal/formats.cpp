#include "reductio/internal/formats.hpp"

#include <algorithm>

#include "reductio/bottleneck/internal/formats.hpp"
#include "reductio/hypergraph/internal/formats.hpp"
#include "reductio/integer_program/internal/formats.hpp"
#include "reductio/internal/codecs.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/matching/internal/formats.hpp"
#include "reductio/max_cut/internal/formats.hpp"
#include "reductio/sat/internal/formats.hpp"
#include "reductio/scheduling/internal/formats.hpp"
#include "reductio/vector_scheduling/internal/formats.hpp"

namespace reductio::internal {
namespace {

std::vector<std::string> with_json(std::vector<std::string> formats) {
    formats.emplace_back("json");
    return formats;
}

}  // namespace

const std::vector<Codec>& codecs() {
    static const std::vector<Codec> all = [] {
        std::vector<Codec> list;
        for (const auto family : {scheduling_codecs, hypergraph_codecs, max_cut_codecs, sat_codecs,
                                  vector_scheduling_codecs, bottleneck_codecs, matching_codecs,
                                  integer_program_codecs}) {
            for (const Codec& codec : family()) list.push_back(codec);
        }
        return list;
    }();
    return all;
}

const Codec& codec_of(ProblemType problem) {
    for (const Codec& codec : codecs()) {
        if (codec.problem == problem) return codec;
    }
    throw InvalidArgument{std::string{problem.name()} +
                          " is not built in, so it has no file format"};
}

Vocabulary vocabulary(ProblemType problem) { return codec_of(problem).words; }

std::vector<Value> shown_choices(ProblemType problem, const AnySolution& solution) {
    const Choice shown = vocabulary(problem).shown;
    if (shown == Choice::integer) return solution.as<std::vector<Value>>();
    std::vector<Value> choices;
    for (const Value choice : solution.as<Assignment>()) {
        choices.push_back(shown == Choice::numbered ? choice + 1 : choice);
    }
    return choices;
}

std::vector<std::string> readable_formats(ProblemType problem) {
    return with_json(codec_of(problem).reads);
}

std::vector<std::string> writable_formats(ProblemType problem) {
    return with_json(codec_of(problem).writes);
}

std::string format_for_path(ProblemType problem, std::string_view path) {
    const std::vector<std::string> formats = writable_formats(problem);
    const std::string extension = extension_of(path);
    std::string format = format_of_extension(extension);
    const bool misleads =
        lower_case(path).ends_with(".gz") || is_one_of(extension, {"csv", "tsv", "xlsx"});
    if (format.empty() && !misleads) return formats.front();
    if (misleads || std::ranges::count(formats, format) == 0) {
        throw InvalidArgument{"the extension of " + std::string{path} +
                              " names a format in which " + std::string{problem.name()} +
                              " is not written; it has " + join(formats, ", ")};
    }
    return format;
}

}  // namespace reductio::internal
