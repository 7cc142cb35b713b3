#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string_view>
#include <vector>

#include "reductio/io/reading/columns.hpp"
#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/durations.hpp"
#include "reductio/io/reading/names.hpp"

namespace reductio::reading {

/// Whether a cell is the label of a spreadsheet's row of sums, and nothing more.
bool is_total_label(std::string_view cell);

/// Whether its first or last word is such a label, as in "3001 Total" or "Total for March".
bool mentions_total(std::string_view cell);

/// A cursor over the rows of a table, with their names and numbers.
class Table {
public:
    explicit Table(Columns columns);

    /// False at the end. It skips a repeat of the header and a row of SQL types, and fails on a row
    /// that is wider than the header.
    bool next_row();

    /// The same, but it also skips rows of totals. `names` are the columns that name things, of
    /// which there may be none. A row whose label and numbers do not both say that it is one is
    /// refused, unless `--totals` settles it.
    bool next(std::initializer_list<std::optional<std::size_t>> names);

    [[nodiscard]] const Records& row() const noexcept { return records_; }
    [[nodiscard]] const Columns& columns() const noexcept { return columns_; }
    [[nodiscard]] const Input& input() const noexcept { return records_.input(); }

    /// Records what a column without a role is read as. `name` and `number` do so by themselves.
    void use(std::size_t column, std::string_view role) const {
        if (column >= used_.size() || !used_[column]) record_use(column, role);
    }

    /// The name in this row, which must not be missing.
    std::string_view name(std::size_t column, std::string_view noun);

    /// Whether this row has nothing in the column, or a mark for a missing value.
    [[nodiscard]] bool lacks_number(std::size_t column) const {
        return names_.lacks_number(records_[column]);
    }

    /// The number in this row. The decimal mark is one for the table: the first number that can be
    /// read in one way only settles it, and without such a number `1,234` is refused. Where `noun`
    /// is a time or duration, it may have a colon or a unit.
    Decimal number(std::size_t column, std::string_view noun);
    /// A number of 0 or more.
    Decimal amount(std::size_t column, std::string_view noun);

private:
    struct Sum {
        long double total = 0;
        /// The last line that counts in it.
        std::size_t line = 0;
        std::string noun;
    };

    bool is_total(std::string_view label, std::string_view other, bool two_names);
    bool adds_up();
    Decimal parse_number(std::size_t column, std::string_view noun);
    void record_use(std::size_t column, std::string_view role) const;
    std::optional<Decimal> duration(std::size_t column);
    void settle_mark(std::size_t column, std::string_view noun);

    Columns columns_;
    Records records_;
    CellNames names_;
    char mark_;
    std::map<std::size_t, Durations> durations_;
    mutable std::vector<bool> used_;
    std::string_view totals_;
    /// Kept by column, where a row is one thing.
    bool keeps_sums_ = false;
    std::map<std::size_t, Sum> sums_;
    std::size_t rows_ = 0;
};

}  // namespace reductio::reading
