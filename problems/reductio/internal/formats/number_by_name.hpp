#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "reductio/io/internal/table.hpp"

namespace reductio::internal {

/// The number that a table gives each name, such as a job's time. Rows may repeat it or leave it
/// out, but must agree.
class NumberByName {
public:
    struct Entry {
        Decimal number;
        bool given = false;
        /// The line that gave the number, or else the first that had the name.
        std::size_t line = 0;
    };

    /// Messages speak of the `noun` of an `owner`.
    NumberByName(std::string_view owner, std::string_view noun) : owner_{owner}, noun_{noun} {}

    /// Takes a cell of the table's row for the name numbered `index`. Names come in order.
    void read(Table& table, std::size_t column, std::size_t index, std::string_view name);

    [[nodiscard]] const Entry& operator[](std::size_t index) const { return entries_[index]; }

private:
    std::string_view owner_;
    std::string_view noun_;
    std::vector<Entry> entries_;
};

}  // namespace reductio::internal
