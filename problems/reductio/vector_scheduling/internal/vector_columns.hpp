#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "reductio/io/internal/table.hpp"

namespace reductio::internal {

/// A table of vectors before its first row, and what its columns hold.
struct VectorColumns {
    Table table;
    std::optional<std::size_t> job{};
    /// How many jobs a row stands for.
    std::optional<std::size_t> copies{};
    std::vector<std::size_t> dimensions{};
    std::size_t width = 0;
};

VectorColumns find_vector_columns(Input& input);

}  // namespace reductio::internal
