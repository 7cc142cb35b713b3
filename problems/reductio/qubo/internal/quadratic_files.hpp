#pragma once

#include <optional>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/io/reading.hpp"

namespace reductio::internal {

using namespace reading;

/// A quadratic form as a file gives it. Each entry counts once, and one on the diagonal is linear.
struct QuadraticFile {
    std::size_t variables = 0;
    std::vector<Edge> entries{};
    Names names{};
    Unit unit{};
    /// Those of the entries, for `adding_up`.
    Numbers numbers{"coefficient"};
    /// The format itself says so.
    bool maximizes = false;
};

/// Reads qbsolv's form, Biq Mac's, OR-Library's, COO or Matrix Market. For `spins`, COO alone.
QuadraticFile read_quadratic(Reader& file, bool spins);

/// The values, `low` or 1, in a sampler's answer; nothing if the file is none. Of several samples,
/// the one that it gives the least energy. Without `names`, variables count from 0.
std::optional<std::vector<Value>> read_sample(Input& input, std::size_t variables,
                                              const Names& names, Value low);

}  // namespace reductio::internal
