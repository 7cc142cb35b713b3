#include <unistd.h>
#include <xlsxwriter.h>

#include <charconv>
#include <filesystem>
#include <memory>

#include "reductio/core/error.hpp"
#include "reductio/io/internal/bytes.hpp"
#include "reductio/io/internal/workbook.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::internal {
namespace {

/// The library escapes control characters, but neither the two that XML lacks nor text that looks
/// like an escape.
std::string escaped_for_sheet(std::string_view text) {
    std::string out;
    while (!text.empty()) {
        const bool lacking = text.starts_with("\xef\xbf\xbe") || text.starts_with("\xef\xbf\xbf");
        if (lacking) {
            out += text[2] == '\xbe' ? "_xFFFE_" : "_xFFFF_";
        } else {
            out += text.starts_with("_x") ? "_x005F_" : text.substr(0, 1);
        }
        text.remove_prefix(lacking ? 3 : 1);
    }
    return out;
}

/// The library writes only to a path.
struct ScratchFile {
    ScratchFile() {
        if (const int descriptor = mkstemp(path.data()); descriptor < 0 || close(descriptor) != 0)
            throw Error{"a workbook needs a temporary file, and " + path + " cannot be written"};
    }
    ScratchFile(const ScratchFile&) = delete;
    ScratchFile& operator=(const ScratchFile&) = delete;
    ~ScratchFile() { unlink(path.c_str()); }

    std::string path = std::filesystem::temp_directory_path() / "reductio-XXXXXX";
};

}  // namespace

std::string workbook_of(const WrittenTable& table) {
    if (table.rows >= most_sheet_rows) {
        throw InvalidArgument{"a sheet has at most " + counted(most_sheet_rows, "row") +
                              ", and this table " + std::to_string(table.rows + 1) +
                              "; write CSV instead"};
    }
    const auto expect = [](lxw_error status) {
        if (status != LXW_NO_ERROR)
            throw Error{std::string{"the workbook cannot be written: "} + lxw_strerror(status)};
    };
    const ScratchFile file;
    std::unique_ptr<lxw_workbook, decltype(&lxw_workbook_free)> book{
        workbook_new(file.path.c_str()), lxw_workbook_free};
    lxw_worksheet* const sheet = book ? workbook_add_worksheet(book.get(), table.title) : nullptr;
    lxw_format* const as_text = book ? workbook_add_format(book.get()) : nullptr;
    if (sheet == nullptr || as_text == nullptr) throw std::bad_alloc{};
    // Under this format a name stays as it is, even after an edit.
    format_set_num_format(as_text, "@");
    for (lxw_row_t row = 0; row <= table.rows; ++row) {
        const std::vector<std::string> cells = row == 0 ? table.header : table.cells(row - 1);
        for (std::size_t k = 0; k < cells.size(); ++k) {
            const std::string& cell = cells[k];
            const char* const end = cell.data() + cell.size();
            double number = 0;
            // A spreadsheet keeps 15 digits.
            const bool numeric = row > 0 && k >= table.name_columns && cell.size() <= 15 &&
                                 std::from_chars(cell.data(), end, number).ptr == end;
            expect(numeric ? worksheet_write_number(sheet, row, k, number, nullptr)
                           : worksheet_write_string(sheet, row, k, escaped_for_sheet(cell).c_str(),
                                                    as_text));
        }
    }
    expect(workbook_close(book.release()));
    return load_bytes(file.path, file.path);
}

}  // namespace reductio::internal
