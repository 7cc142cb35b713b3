#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/internal/limits.hpp"
#include "reductio/io/internal/read_log.hpp"
#include "reductio/io/read_options.hpp"

namespace reductio::internal {

/// One file as every reader sees it: unpacked, in UTF-8, with '\n' between lines. A workbook
/// is the text of one sheet. It also takes
/// the reader's complaints, so that each names the file. Line 0 stands for the whole file.
class Input {
public:
    /// `bytes` are the file's contents as stored.
    Input(std::string name, std::string bytes, ReadOptions options, Limits limits = {});

    /// Reads a file, or standard input for "-". `FILE.xlsx#SHEET` chooses a sheet.
    static Input load(const std::string& path, const ReadOptions& options);

    [[nodiscard]] const std::string& name() const noexcept { return name_; }
    [[nodiscard]] std::string_view text() const noexcept { return text_; }
    [[nodiscard]] const ReadOptions& options() const noexcept { return options_; }
    [[nodiscard]] const Limits& limits() const noexcept { return limits_; }

    /// Throws `InputError`.
    [[noreturn]] void fail(std::size_t line, const std::string& cause) const;

    /// Fails if there are more than `limit` of `noun`.
    void check_limit(std::size_t line, std::size_t count, std::size_t limit,
                     std::string_view noun) const {
        if (count > limit) fail_limit(line, limit, noun);
    }

    /// The line that starts at `offset`, without its end. `line` is its number.
    [[nodiscard]] std::string_view line_from(std::size_t offset, std::size_t line) const;

    // What is said about a file does not change it, so any cursor over it may speak.

    /// A remark is kept once.
    void note(std::size_t line, const std::string& remark) const;
    /// Counts a skipped row, such as "a row of totals". Each kind becomes one note.
    void skip(std::size_t line, std::string_view what) const;
    [[nodiscard]] ReadLog& log() const noexcept { return log_; }
    /// The notes, which end in those of `skip`.
    [[nodiscard]] std::vector<std::string>& notes();

private:
    void take_sheet(std::string_view bytes);
    void take_text(std::string bytes);
    [[noreturn]] void fail_limit(std::size_t line, std::size_t limit, std::string_view noun) const;

    std::string name_;
    std::string text_;
    ReadOptions options_;
    Limits limits_;
    mutable std::vector<std::string> notes_;
    mutable std::vector<std::string> remarks_;
    mutable ReadLog log_;
    std::size_t noted_skips_ = 0;
};

/// Whether the options name columns of the file itself, and not just of the table of times.
bool chooses_columns(const ReadOptions& options);

/// The options that also hold for a further file, such as a table of times.
ReadOptions text_options(const ReadOptions& options);

/// The file of a path that may end in `#SHEET`.
std::string without_sheet(const std::string& path);

/// What messages call the file.
std::string name_of_path(const std::string& path);

/// The extension in lower case and without its point, looking past a final ".gz".
std::string extension_of(std::string_view path);

/// Whether the text starts as a JSON object does.
bool is_json(std::string_view text);

}  // namespace reductio::internal
