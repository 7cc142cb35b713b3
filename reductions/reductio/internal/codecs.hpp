#pragma once

#include <vector>

#include "reductio/io/internal/codec.hpp"

namespace reductio::internal {

/// The files of every built-in problem.
const std::vector<Codec>& codecs();

/// Throws `InvalidArgument` for a problem that is not built in.
const Codec& codec_of(ProblemType problem);

/// A solution of the document's instance, from a file that is already open.
AnySolution read_solution(const Document<AnyInstance>& document, Input& input);

}  // namespace reductio::internal
