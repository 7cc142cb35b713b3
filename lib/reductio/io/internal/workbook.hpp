#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/internal/input.hpp"

// Office Open XML workbooks (.xlsx).

namespace reductio::internal {

/// Whether the bytes are a zip archive that holds a workbook.
bool is_workbook(std::string_view bytes);

struct SheetText {
    std::string name;
    /// A line for each row, so that both have the same number, with tabs between the cells.
    std::string text;
    bool has_decimals = false;
    /// Whether its one column holds whole lines, which the options' separator splits.
    bool unsplit = false;
};

/// The sheet that the options of `input` choose, or else the only one with a table. Notes and
/// complaints go to `input`.
SheetText read_sheet(std::string_view bytes, const Input& input);

/// A workbook of one sheet. Its header and first column are text whatever they look like, and other
/// cells are numbers where a spreadsheet keeps all their digits. Throws `InvalidArgument` if there
/// are more rows than a sheet has.
std::string workbook_of(const std::vector<std::vector<std::string>>& rows, std::string_view sheet);

}  // namespace reductio::internal
