#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/reading/records.hpp"

// The one binder of columns. A column gets its role from a flag or from its heading, and never
// from its values.

namespace reductio::reading {

struct Columns;

/// What a reader wants of a column. The texts must be literals.
struct Role {
    enum class Need {
        required,
        optional,
        /// Optional names. Without a usual heading, the first column of distinct texts serves.
        label,
        /// Numbers for which 1 stands in. If no such role is filled or waived with "none", a table
        /// that has an unused column of numbers is refused.
        counted
    };

    /// What messages call it. It is also the first of its headings.
    std::string_view noun;
    Need need = Need::required;
    /// Further headings, with commas between them. A semicolon starts those that count only if
    /// none before is there, and `*qty` is any heading with that word. By default, the usual ones
    /// for the noun.
    std::string_view headings{};
    /// `--FLAG-column` chooses the column. By default, the noun.
    std::string_view flag{};
    /// Why the values under a usual heading may mean something else, such as "may hold times of
    /// day", or nothing. The table is then refused until the flag settles it.
    std::function<std::string(const Columns&, std::size_t column)> doubt{};
};

/// Where a table starts, and what its columns hold.
struct Columns {
    /// A cursor before the first row.
    Records start;
    std::vector<std::string> header{};
    std::size_t header_line = 0;
    std::vector<std::pair<std::string, std::size_t>> bound{};

    /// The column of the role with this noun.
    [[nodiscard]] std::optional<std::size_t> operator[](std::string_view noun) const;
    [[nodiscard]] bool is_bound(std::size_t column) const;
    /// "the column 'Time'", or "column 3" if it has no heading.
    [[nodiscard]] std::string called(std::size_t column) const;
    /// The word by which a flag chooses it.
    [[nodiscard]] std::string word_for(std::size_t column) const;
    /// The column with this heading, or with this number from 1.
    [[nodiscard]] std::optional<std::size_t> named(std::string_view word) const;
};

/// The usual headings for the names of jobs, machines and so on, in the form of `Role::headings`.
std::string_view usual_headings(std::string_view noun);

/// Whether a cell is one of the headings of this role. Letter case, spacing, a plural, a unit and
/// a last word such as "id" do not matter.
bool heads(std::string_view cell, const Role& role);

/// Whether a cell is a word that heads columns, and seldom names anything.
bool is_heading(std::string_view cell);

/// Whether a heading says that its column numbers, identifies or dates the rows: "id", "Order no.",
/// "Unnamed: 0", "date", or nothing at all.
bool heads_ids(std::string_view cell);

/// The table under the first of the opening rows that heads all required roles, with whichever
/// separator makes it so; or the one whose columns the flags give by number. Nothing if there is
/// none. Fails, with every cause and flag at once, if the roles are in doubt.
std::optional<Columns> find_columns(const Input& input, const std::vector<Role>& roles);

/// The same, but it also fails if there is none.
Columns expect_columns(const Input& input, const std::vector<Role>& roles);

/// Binds `roles` in a table whose header, if it has one, is known. It keeps those bound before.
void bind_columns(Columns& columns, const std::vector<Role>& roles);

/// The table whose header is the row at the cursor.
Columns headed_by(const Records& row);

}  // namespace reductio::reading
