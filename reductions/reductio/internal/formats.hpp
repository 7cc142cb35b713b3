#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reductio/files.hpp"
#include "reductio/io/internal/vocabulary.hpp"

/// What the command needs to know of files, beyond reading and writing them.
namespace reductio::internal {

Vocabulary vocabulary(ProblemType problem);

/// Each item's choice as files show it: counted from 1, 0 or 1 for a truth value, or the integer
/// itself. Entry `i` belongs to the name `document.items[i]`.
std::vector<Value> shown_choices(ProblemType problem, const AnySolution& solution);

std::vector<std::string> readable_formats(ProblemType problem);
std::vector<std::string> writable_formats(ProblemType problem);

/// The format in which to write to `path`: the one of its extension, or else the one that outside
/// solvers of this problem read. Throws `InvalidArgument` for the extension of a format that
/// cannot hold the problem.
std::string format_for_path(ProblemType problem, std::string_view path);

}  // namespace reductio::internal
