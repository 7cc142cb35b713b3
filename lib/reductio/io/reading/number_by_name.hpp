#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/reading/name_index.hpp"
#include "reductio/io/reading/table.hpp"

namespace reductio::reading {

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

    /// Messages speak of the `noun` of an `owner`, and of the option that leaves the column out, if
    /// there is one, and of a `command` that allows several numbers. The texts must outlive this.
    NumberByName(std::string_view owner, std::string_view noun, std::string_view flag = {},
                 std::string_view command = {})
        : owner_{owner}, noun_{noun}, flag_{flag}, command_{command} {}

    /// What the table's row has in this column.
    [[nodiscard]] Entry read(Table& table, std::size_t column) const;

    /// Gives `entry` to the name numbered `index` in `names`. New names come in order.
    void set(const Input& input, const NameIndex& names, std::size_t index, const Entry& entry);

    /// Starts to fetch what `set` will compare for these names.
    void prefetch(const std::vector<int>& indices) const {
        for (const std::size_t index : indices) {
            if (index >= entries_.size()) continue;
            __builtin_prefetch(&entries_[index].number);
            __builtin_prefetch(&entries_[index].given);
        }
    }

    [[nodiscard]] const Entry& operator[](std::size_t index) const { return entries_[index]; }

private:
    [[nodiscard]] std::string way_out() const;

    std::string_view owner_;
    std::string_view noun_;
    std::string_view flag_;
    std::string_view command_;
    std::vector<Entry> entries_;
};

}  // namespace reductio::reading
