#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

namespace reductio {

/// What a file cannot say for itself. Whatever is left unset is detected. Messages call each field
/// by the command's flag: `job_column` is `--job-column`.
struct ReadOptions {
    /// For the problems that take a number of machines. It overrides one that the file gives.
    std::optional<int> machines{};
    /// The path of a table of jobs and their times.
    std::string times{};
    /// The format's name, such as "baskets", "table" or "gset".
    std::string format{};

    /// Columns of a table, by their headers. Letter case and spacing do not matter.
    std::string scenario_column{};
    std::string job_column{};
    std::string time_column{};
    std::string weight_column{};

    /// Between cells: "comma", "semicolon", "tab", "space", or any one ASCII character.
    std::string separator{};
    /// The decimal mark, "point" or "comma". It settles what `1,234` means.
    std::string decimal{};
    /// Whether the first row of baskets, an edge list or a table of numbers is a header.
    std::optional<bool> header{};
    /// A name that `iconv` knows, for text that is not Unicode or Windows-1252.
    std::string encoding{};

    /// The problem's own flags by their names, as in `{{"capacity", "100"}}`. A switch is "true".
    std::map<std::string, std::string, std::less<>> flags{};
    /// Keeps the significant digits of numbers that are too small for `Document::scale`, by way of
    /// `Document::exponent`. Set it if you print with the document's `value_text`.
    bool any_magnitude = false;

    /// The sheet of a workbook, by its name or its number from 1.
    std::string sheet{};
    /// The marks of a missing value with commas between them, in place of the usual ones; or
    /// "none".
    std::string missing{};
    /// Between several names in one cell, as for `separator`; or "none".
    std::string list_separator{};
    /// The columns of an edge's two ends.
    std::string source_column{};
    std::string target_column{};
    /// The columns of a table of vectors that hold amounts, with commas between them.
    std::string amount_columns{};
};

}  // namespace reductio
