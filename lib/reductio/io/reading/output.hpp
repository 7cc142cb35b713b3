#pragma once

#include <array>
#include <charconv>
#include <concepts>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

namespace reductio::reading {

/// Text on its way to a stream, in blocks. Numbers ignore the stream's locale and flags.
class Output {
public:
    explicit Output(std::ostream& stream) : stream_{&stream} {}

    Output& operator<<(std::string_view text) {
        buffer_ += text;
        if (buffer_.size() >= block_size) flush();
        return *this;
    }
    Output& operator<<(char c) { return *this << std::string_view{&c, 1}; }

    template <std::integral Integer>
    Output& operator<<(Integer number) {
        std::array<char, 24> digits{};
        const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
        return *this << std::string_view{digits.data(), end};
    }

    /// Must be called at the end: a destructor could not report a stream's exception.
    void flush();

private:
    static constexpr std::size_t block_size = 1 << 16;

    std::ostream* stream_;
    std::string buffer_;
};

/// Makes a writer for `Description::writes` of `write(output, document, format)`.
template <class Write>
auto buffered(Write write) {
    return [write](std::ostream& stream, const auto& document, std::string_view format) {
        Output out{stream};
        write(out, document, format);
        out.flush();
    };
}

/// The variable, fixed at 1, that carries the constant of a program that we write. Solvers do not
/// agree on any other way to state one.
inline constexpr std::string_view constant_variable = "constant_one";

struct WrittenTable {
    /// The name of a workbook's sheet.
    const char* title;
    std::vector<std::string> header;
    std::size_t rows = 0;
    /// Called once for each row, in order.
    std::function<std::vector<std::string>(std::size_t row)> cells;
    /// The first columns hold names, which a spreadsheet keeps as text whatever they look like.
    std::size_t name_columns = 1;
};

/// `format` is "csv", "tsv" or "xlsx". Throws `InvalidArgument` for more rows than a sheet has.
void write_table(std::ostream& stream, const WrittenTable& table, std::string_view format);

/// The one of those formats that the ending of `path` names, or `otherwise` if it says nothing.
/// Throws `InvalidArgument` if it names another.
std::string table_format(std::string_view path, std::string_view otherwise);

/// Spreadsheets evaluate a cell that starts with `=`, `+`, `-` or `@`, and an apostrophe in front
/// keeps it text. A name that starts with an apostrophe gets one too, so that it can come off
/// again.
bool needs_apostrophe(std::string_view name);

}  // namespace reductio::reading
