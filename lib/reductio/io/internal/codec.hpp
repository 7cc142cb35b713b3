#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/description.hpp"
#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/output.hpp"
#include "reductio/io/reading/text.hpp"

/// Files by way of a problem's description.
namespace reductio::internal {

using namespace reading;
using detail::Codec;

/// Null for a problem without a description, whose vocabulary is the plain one.
const Codec* find_codec(ProblemType problem);
const Vocabulary& vocabulary(ProblemType problem);

/// Throws `InvalidArgument` for a problem without a description.
const Codec& codec_of(ProblemType problem);

std::vector<std::string> readable_formats(ProblemType problem);
std::vector<std::string> writable_formats(ProblemType problem);
/// Such as "the formats lp, mps".
std::string format_list(const std::vector<std::string>& formats);

/// The writer of a format other than JSON, or null.
const Codec::Writing* writer_of(const Codec& codec, std::string_view format);

/// The format in which to write to `path`: the one of its extension, or else the one that outside
/// solvers of this problem read. Throws `InvalidArgument` for the extension of a format that
/// cannot hold the problem.
std::string format_for_path(ProblemType problem, std::string_view path);

/// An instance from a file of any format that `codec` reads.
AnyDocument read_document(const Codec& codec, Input& input);

/// A solution of the document's instance, from a file that is already open. One `to_start` from may
/// lack items, and is not checked if the problem can repair it.
/// With `placed`, a problem that can place the items that the file lacks does so, and they are
/// counted.
AnySolution read_solution(const AnyDocument& document, Input& input, bool to_start = false,
                          std::optional<std::size_t>* placed = nullptr);

/// Each item's choice as files show it: counted from 1, 0 or 1 for a truth value, a place from 1 or
/// the integer itself. Entry `i` belongs to the name `document.items[i]`.
std::vector<Value> shown_choices(ProblemType problem, const AnySolution& solution);

/// The shape, with the items and choices that a solution shows.
Shape shown_shape(const AnyInstance& instance);

/// One of `shown_choices` as a JSON number. Of a route and a stop, it is the route.
std::string choice_text(const AnyDocument& document, Value choice);

/// The JSON form. Its indices count from `first`, which in files is 1.
AnyDocument read_json(const Codec& codec, Reader& file, Value first = 1);
void write_json(const Codec& codec, std::ostream& out, const AnyDocument& document,
                Value first = 1);

/// Throws `InvalidArgument` unless the names and scales suit the instance.
void check_document(const AnyDocument& document);

}  // namespace reductio::internal
