#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/name_index.hpp"

// When a cell is a name, and when two spellings are one name.

namespace reductio::reading {

/// What is left of a name without letter case, width, spacing and a final point, and of a whole
/// number without leading zeros and `.0`.
std::string likeness(std::string_view name);

/// Reads cells as names.
class CellNames {
public:
    explicit CellNames(const Input& input);

    /// The name in a cell of this line, or nothing if it is missing. Fails on a word such as `NA`,
    /// which may be either. Under `--spelling loose`, a name keeps its first spelling.
    std::string_view operator()(std::string_view cell, std::size_t line) {
        const bool plain = cell.empty() || (!flagged_ && !may_start_mark(cell.front()));
        return plain ? cell : read_odd(cell, line);
    }

    /// Whether a cell in which a number belongs is empty, or has a mark for a missing value.
    [[nodiscard]] bool lacks_number(std::string_view cell) const;

private:
    static bool may_start_mark(char c) {
        return c == 'N' || c == 'n' || (!is_letter(c) && !is_digit(c));
    }
    std::string_view read_odd(std::string_view cell, std::size_t line);

    const Input* input_;
    /// Those of `--missing`.
    std::optional<std::vector<std::string_view>> marks_;
    bool loose_;
    bool flagged_;
    std::map<std::string, std::string> spellings_;
};

/// Fails if two names of one file may be one, unless `--spelling` says: words that are alike, or
/// `2` and `2.0`. Codes such as `15056BL` and `15056bl`, or `007` and `7`, differ in real files.
void expect_distinct(const Input& input, const NameIndex& names, std::string_view noun);

/// The number among `known` of each of the `names` that another file has, or -1 for one that is
/// new. A name that is only alike matches where that is sure: neither file tells two such names
/// apart. Otherwise it fails, at the name's place in `lines`.
std::vector<int> match_names(const Input& other, const NameIndex& known, const NameList& names,
                             const std::vector<std::size_t>& lines, std::string_view noun);

}  // namespace reductio::reading
