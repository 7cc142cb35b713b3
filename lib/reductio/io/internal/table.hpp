#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/internal/decimal.hpp"
#include "reductio/io/internal/records.hpp"

namespace reductio::internal {

/// Whether a header cell names a column `name`, setting aside letter case, spacing, a plural and a
/// unit in brackets.
bool names_column(std::string_view cell, std::string_view name);

/// Whether the row has a cell that names this column.
bool has_column(const Records& row, std::string_view name);

/// The cells as a list for a message.
std::string list_cells(const std::vector<std::string>& cells);

/// Rows under an optional header, with their numbers.
class Table {
public:
    /// A table without a header, whose first row is the next of `records`.
    explicit Table(Records records);

    /// The table under the first of the opening rows that `is_header` accepts, with whichever
    /// separator makes it so. Rows above it are skipped with a note.
    static std::optional<Table> find(Input& input,
                                     const std::function<bool(const Records&)>& is_header);

    /// Makes the current row the header.
    void take_header();

    /// Skips a repeat of the header, and fails on a row that is wider than it.
    bool next();

    [[nodiscard]] const Records& row() const noexcept { return records_; }
    [[nodiscard]] const std::vector<std::string>& header() const noexcept { return header_; }
    [[nodiscard]] std::size_t header_line() const noexcept { return header_line_; }

    /// Fails if two columns have this name.
    [[nodiscard]] std::optional<std::size_t> find_column(std::string_view name) const;

    /// The column that the user chose with `flag`, which must exist unless it is "none", or else
    /// the one of the usual name.
    [[nodiscard]] std::optional<std::size_t> column(std::string_view usual, std::string_view chosen,
                                                    std::string_view flag) const;

    /// Fails with the columns that there are, the nearest name and the flag.
    [[noreturn]] void fail_column(std::string_view name, std::string_view flag) const;

    /// The cell of this row, which must not be empty.
    [[nodiscard]] std::string_view name(std::size_t column, std::string_view noun) const;

    /// The number in this row. The decimal mark is one for the table: the first number that can be
    /// read in one way only settles it, and without such a number `1,234` is refused.
    Decimal number(std::size_t column, std::string_view noun);
    /// A number of 0 or more.
    Decimal amount(std::size_t column, std::string_view noun);

private:
    void settle_mark(std::size_t column, std::string_view noun);

    Records records_;
    std::vector<std::string> header_;
    std::size_t header_line_ = 0;
    char mark_;
};

/// Whether a cell is the label of a spreadsheet's row of sums.
bool is_total_label(std::string_view cell);

}  // namespace reductio::internal
