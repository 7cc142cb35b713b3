#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "reductio/io/internal/records.hpp"

// Several names in one cell: `tea, jam` or `['tea', 'jam']`.

namespace reductio::internal {

/// Replaces `pieces` by the names in a cell, without brackets and quotes.
void split_list(std::string_view cell, char separator, std::vector<std::string_view>& pieces);

/// What separates names within the cells of `column` in the rows after `start`, or 0 if each cell
/// is one name. The lists belong to the names in the column `owner`.
char list_separator(const Records& start, std::size_t column, std::size_t owner);

}  // namespace reductio::internal
