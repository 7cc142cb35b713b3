#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/any/any_instance.hpp"
#include "reductio/io/internal/json_object.hpp"
#include "reductio/io/internal/json_writer.hpp"
#include "reductio/io/internal/vocabulary.hpp"

namespace reductio::internal {

/// The files of one problem.
struct Codec {
    ProblemType problem;
    Vocabulary words;

    /// The problem's own JSON fields. Names and scales are the same for all, and are not among
    /// them.
    AnyInstance (*from_json)(JsonObject&) = nullptr;
    void (*to_json)(JsonWriter&, const AnyInstance&) = nullptr;
    /// Other problems whose JSON holds the same data.
    std::vector<std::string> kin{};

    /// Its formats besides JSON. `read` gets one of them, or nothing if the file does not tell.
    std::vector<std::string> reads{};
    Document<AnyInstance> (*read)(Input&, std::string_view format) = nullptr;
    /// The first is the one that outside solvers most often take.
    std::vector<std::string> writes{};
    void (*write)(Output&, const AnyInstance&, std::string_view format) = nullptr;

    bool takes_machines = false;
    bool takes_times = false;
    /// Whether the objective multiplies times by weights, so that the two scales can differ.
    bool weighs_times = false;
};

/// The format that a file's own header or else its extension shows, or nothing.
std::string marked_format(const Input& input);

/// The format that goes by this extension, or nothing.
std::string format_of_extension(std::string_view extension);

/// An instance from a file of any format that `codec` reads.
Document<AnyInstance> read_document(const Codec& codec, Input& input);

/// The number of machines: that of the options, or else that of the file.
int machines_for(Input& input, std::optional<int> in_file);

/// The field "machines", if there is one.
std::optional<int> machines_in(JsonObject& json);

/// The JSON form.
Document<AnyInstance> read_json(const Codec& codec, Input& input);
void write_json(const Codec& codec, Output& out, const Document<AnyInstance>& document);

/// Throws `InvalidArgument` unless the names and scales suit the instance.
void check_document(const Document<AnyInstance>& document);

}  // namespace reductio::internal
