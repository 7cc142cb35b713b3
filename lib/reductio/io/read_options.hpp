#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

namespace reductio {

/// The content of a file that is not on disk.
struct HeldFile {
    std::string text;
    /// It is a data frame: a header and rows, with tabs between the cells. Only an empty cell is
    /// missing, and no text is a comment or a list.
    bool is_frame = false;
    /// Some of the frame's numbers have a decimal point.
    bool has_decimals = false;
};

/// What a file cannot say for itself. Messages call each field by the command's flag: `job_column`
/// is `--job-column`. An option that the file has no use for is refused.
struct ReadOptions {
    /// For the problems that take a number of machines. It overrides one that the file gives.
    std::optional<int> machines{};
    /// The path of a table of jobs and their times.
    std::string times{};
    /// The format's name, such as "baskets", "table" or "gset".
    std::string format{};
    /// Columns of a table, by their headings or their numbers from 1; or "none".
    std::string scenario_column{};
    std::string job_column{};
    std::string time_column{};
    std::string weight_column{};
    /// Between cells: "comma", "semicolon", "tab", "space", or any one ASCII character.
    std::string separator{};
    /// The decimal mark, "point" or "comma". It settles what `1,234` means.
    std::string decimal{};
    /// Whether the first row is a header.
    std::optional<bool> header{};
    /// For text that is not UTF-8 and has no byte-order mark, such as "windows-1252".
    std::string encoding{};
    /// Any other reading flag by its name, as in `{{"capacity", "100"}, {"size-column", "kg"}}`.
    /// A switch is "true".
    std::map<std::string, std::string, std::less<>> flags{};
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
    /// A path that is one of these names means that content.
    std::map<std::string, HeldFile, std::less<>> held{};
};

}  // namespace reductio
