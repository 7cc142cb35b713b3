#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/output.hpp"
#include "reductio/io/reading/text.hpp"

// Office Open XML workbooks (.xlsx).

namespace reductio::internal {

using namespace reading;

/// Whether the bytes are a zip archive that holds a workbook.
bool is_workbook(std::string_view bytes);

struct SheetText {
    std::string name;
    /// A line for each row, so that both have the same number, with tabs between the cells
    /// and \r for a line break within one.
    std::string text;
    bool has_decimals = false;
    /// Whether its one column holds whole lines, which the options' separator splits.
    bool unsplit = false;
};

/// The sheet with this name or number, or else the only one with a table. Notes and complaints go
/// to `input`.
SheetText read_sheet(std::string_view bytes, std::string_view sheet, const Input& input);

/// The bytes of a workbook of one sheet.
std::string workbook_of(const WrittenTable& table);

}  // namespace reductio::internal
