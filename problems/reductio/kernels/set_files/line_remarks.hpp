#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductio/kernels/set_files/set_file.hpp"

namespace reductio::internal {

/// What order lines say beside their work: when, and what the item is. These columns stand outside
/// the binder, since a date may also be the name of its scenario.
class LineRemarks {
public:
    explicit LineRemarks(Table& table);

    /// Takes the row at the table's cursor, whose set and item `assign` is told later.
    void add();
    /// For the rows since the last call.
    void assign(std::span<const std::pair<int, int>> entries);

    /// The sets by their earliest date, and else in the order of the file.
    [[nodiscard]] std::vector<int> order(const NameIndex& sets) const;
    [[nodiscard]] Names descriptions() const;

private:
    Table* table_;
    std::optional<std::size_t> date_;
    std::optional<std::size_t> description_;
    NameIndex dates_;
    std::vector<std::size_t> date_lines_;
    /// The date of each waiting row, or -1, and then each set with its dates.
    std::vector<int> waiting_dates_;
    std::vector<std::pair<int, int>> dated_;
    NameList waiting_texts_;
    std::vector<std::string> texts_;
};

}  // namespace reductio::internal
