#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "reductio/io/internal/input.hpp"

// Baskets have no mark of their own, so any delimited text can be read as baskets. These tests on
// the opening rows find the files for which that would be a misreading.

namespace reductio::internal {

struct Suspicion {
    enum class Kind {
        table,       ///< a header over columns of different kinds
        header,      ///< numbered headings over rows that may well be baskets
        bare_table,  ///< a column of numbers beside one of names
        title        ///< a first row that is set apart and shares no name with the rest
    };

    Kind kind = Kind::table;
    std::size_t line = 0;
    std::vector<std::string> cells;
};

std::optional<Suspicion> suspect_table(const Input& input, char separator);

}  // namespace reductio::internal
