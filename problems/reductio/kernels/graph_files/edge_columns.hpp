#pragma once

#include <cstddef>
#include <optional>

#include "reductio/io/internal/table.hpp"

namespace reductio::internal {

/// A list of edges before its first row, and what its columns hold.
struct EdgeColumns {
    Table table;
    std::size_t from = 0;
    std::size_t to = 1;
    std::optional<std::size_t> weight{};
    /// The cells of each row where there is no header, or 0 if rows may differ.
    std::size_t width = 0;
};

/// Rows split as those of an edge list. Python's tuples and dictionaries are one cell each.
Records edge_rows(const Input& input);

EdgeColumns find_edge_columns(Input& input);

/// The kind of network on a KONECT file's first line, which is "sym", "asym" or "bip"; or nothing.
std::string_view konect_kind(const Input& input);

}  // namespace reductio::internal
