#pragma once

#include <cstddef>
#include <optional>

#include "reductio/io/internal/table.hpp"
#include "reductio/kernels/set_files/set_file.hpp"

namespace reductio::internal {

/// A table of sets before its first row, and what its columns hold.
struct SetColumns {
    Table table;
    std::size_t group = 0;
    std::size_t item = 0;
    std::optional<std::size_t> time{};
    std::optional<std::size_t> weight{};
    std::optional<std::size_t> quantity{};
};

/// Nothing if no row is a header with the columns of scenarios and jobs, unless `required`.
std::optional<SetColumns> find_set_columns(Input& input, const SetUse& use, bool required);

}  // namespace reductio::internal
