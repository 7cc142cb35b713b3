#pragma once

#include <cstddef>
#include <optional>

#include "reductio/io/internal/input.hpp"

namespace reductio::internal {

/// The first line of a METIS graph: `VERTICES EDGES [MODE [CONSTRAINTS]]`.
struct MetisHeader {
    std::size_t line = 0;
    std::size_t vertices = 0;
    std::size_t edges = 0;
    /// What a vertex's line has before its neighbours: a size, then some weights.
    bool vertex_sizes = false;
    std::size_t vertex_weights = 0;
    bool edge_weights = false;
};

std::optional<MetisHeader> metis_header(const Input& input);

/// Whether there is a line for each vertex, and these list each edge at both of its ends. METIS has
/// no mark of its own, but other files do not have this form by chance, unless they are tiny.
bool looks_like_metis(const Input& input);

}  // namespace reductio::internal
