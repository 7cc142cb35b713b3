#include "reductio/io/reading/output.hpp"

#include <ostream>

#include "reductio/core/error.hpp"
#include "reductio/io/internal/workbook.hpp"
#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::reading {
namespace {

void write_name(Output& out, std::string_view name) {
    const bool in_quotes = name.find_first_of(",;|\t\r\n\"#%/`") != std::string_view::npos;
    if (in_quotes) out << '"';
    if (needs_apostrophe(name)) out << '\'';
    for (const char c : needs_apostrophe(name) ? trimmed(name) : name) {
        if (c == '"') out << c;
        out << c;
    }
    if (in_quotes) out << '"';
}

}  // namespace

void Output::flush() {
    stream_->write(buffer_.data(), static_cast<std::streamsize>(buffer_.size()));
    buffer_.clear();
}

bool needs_apostrophe(std::string_view name) {
    name = trimmed(name);
    return !name.empty() && std::string_view{"=+-@'"}.find(name.front()) != std::string_view::npos;
}

std::string table_format(std::string_view path, std::string_view otherwise) {
    std::string ending = lower_case(path).ends_with(".gz") ? "gz" : extension_of(path);
    if (is_one_of(ending, {"csv", "tsv", "xlsx"})) return ending;
    if (ending != otherwise &&
        is_one_of(ending, {"json", "gz", "zip", "xls", "xlsm", "ods", "parquet", "xml", "html",
                           "pdf", "yaml", "sol", "tour", "lp", "mps", "cnf", "wcnf"})) {
        throw InvalidArgument{"the ending of " + std::string{path} +
                              " names a form in which this is not written; use .csv, .tsv, .xlsx" +
                              (otherwise == "json" ? " or .json" : "")};
    }
    return std::string{otherwise};
}

void write_table(std::ostream& stream, const WrittenTable& table, std::string_view format) {
    if (format == "xlsx") {
        stream << internal::workbook_of(table);
        return;
    }
    if (format != "csv" && format != "tsv")
        throw InvalidArgument{"a table is written as csv, tsv or xlsx, not " + quote(format)};
    Output out{stream};
    for (std::size_t row = 0; row <= table.rows; ++row) {
        const std::vector<std::string> cells = row == 0 ? table.header : table.cells(row - 1);
        for (std::size_t k = 0; k < cells.size(); ++k) {
            if (k > 0) out << (format == "csv" ? ',' : '\t');
            k < table.name_columns ? write_name(out, cells[k]) : void(out << cells[k]);
        }
        out << '\n';
    }
    out.flush();
}

}  // namespace reductio::reading
