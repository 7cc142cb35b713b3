#pragma once

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/read_options.hpp"

namespace reductio::reading {

/// Of a file, also once it is unpacked and decoded. docs/formats.md states all these limits.
inline constexpr std::size_t most_bytes = std::size_t{1} << 30;
inline constexpr std::size_t most_json_depth = 64;
inline constexpr std::size_t most_sheet_rows = 1'048'576;
inline constexpr int most_machines = 1'000'000;

/// Tests and fuzzers lower these, so that small files reach them.
struct Limits {
    /// JSON has no lines, and is exempt.
    std::size_t line_bytes = std::size_t{64} << 20;
    std::size_t items = 10'000'000;
    std::size_t groups = 50'000'000;
    std::size_t entries = 100'000'000;
};

/// How a file was understood, for `inspect` to show.
struct ReadLog {
    struct Column {
        std::string heading;
        /// What it was read as. Empty if it was left out.
        std::string role{};
    };
    /// Rows that were skipped for one reason.
    struct Skip {
        std::string what;
        std::size_t first_line = 0;
        std::size_t last_line = 0;
        std::size_t count = 0;
    };
    static constexpr std::size_t most_rows = 5;

    std::string format;
    std::string sheet;
    char separator = 0;
    std::size_t header_line = 0;
    std::vector<Column> columns;
    std::vector<Skip> skips;
    /// The first scenarios or edges in the file's own terms, if the reader shows any.
    std::vector<std::string> first_rows;
};

/// One file as every reader sees it: unpacked, in UTF-8, with '\n' between lines. A workbook is
/// the text of one sheet. It also holds the flags and takes the reader's complaints, so that each
/// names the file. Line 0 stands for the whole file.
class Input {
public:
    /// `bytes` are the file's contents, unpacked.
    Input(std::string name, const std::string& bytes, const ReadOptions& options,
          Limits limits = {});
    /// Reads a file, or standard input for "-". `FILE.xlsx#SHEET` chooses a sheet.
    static Input load(const std::string& path, const ReadOptions& options);
    /// A further file of the same call, which lives as long as this one and adds to its notes. It
    /// shares the flags, but for those on the layout of this file.
    Input& open(std::string_view path);

    [[nodiscard]] const std::string& name() const noexcept { return name_; }
    [[nodiscard]] std::string_view text() const noexcept { return text_; }
    [[nodiscard]] const Limits& limits() const noexcept { return limits_; }
    [[nodiscard]] bool is_further() const noexcept { return further_; }
    /// See `HeldFile`.
    [[nodiscard]] bool is_frame() const noexcept { return frame_; }
    /// Makes names that look the same equal. A solution is read without, as it must tell apart
    /// whatever its instance does.
    void normalise();

    /// The value of a flag, by its name without dashes, or nothing. To ask is to promise that it
    /// is obeyed: `expect_flags_obeyed` refuses those that nobody asked for.
    [[nodiscard]] std::string_view flag(std::string_view name) const;
    /// The same for a flag that takes one of `words`. Throws `InvalidArgument` for any other.
    [[nodiscard]] std::string_view choice(std::string_view name,
                                          std::initializer_list<std::string_view> words) const;
    /// The value of a flag, without that promise.
    [[nodiscard]] std::string_view peek(std::string_view name) const;
    /// Whether `--NAME` or else `--OPPOSITE` is given.
    [[nodiscard]] std::optional<bool> either(std::string_view name,
                                             std::string_view opposite) const;
    [[nodiscard]] std::optional<bool> header() const { return either("header", "no-header"); }
    /// Whether a flag that is still to be obeyed names a column.
    [[nodiscard]] bool names_columns() const;
    void expect_flags_obeyed() const;

    /// What the flags or the workbook say of these, or 0.
    [[nodiscard]] char separator() const;
    [[nodiscard]] char decimal_mark() const;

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

    /// Tells of a reading that is sure, once. One that is in doubt must fail instead.
    void note(std::size_t line, const std::string& remark) const;
    /// Counts a skipped row, such as "a row of totals". Each kind becomes one note.
    void skip(std::size_t line, std::string_view what) const;
    [[nodiscard]] ReadLog& log() const noexcept { return log_; }
    [[nodiscard]] std::vector<std::string> notes() const;

private:
    struct Flags;
    Input(std::string_view path, std::shared_ptr<Flags> flags, bool further);
    void take(const std::string& bytes, std::string_view sheet);
    [[noreturn]] void fail_limit(std::size_t line, std::size_t limit, std::string_view noun) const;

    std::string name_;
    std::string text_;
    std::shared_ptr<Flags> flags_;
    Limits limits_;
    bool further_ = false;
    bool frame_ = false;
    char sheet_separator_ = 0;
    char sheet_mark_ = 0;
    std::vector<std::shared_ptr<Input>> others_;
    mutable std::vector<std::pair<std::size_t, std::string>> remarks_;
    mutable ReadLog log_;
};

/// The character that a flag's value such as "comma" or "|" names.
char separator_named(std::string_view name, std::string_view flag);

/// The file of a path that may end in `#SHEET`.
std::string without_sheet(const std::string& path);

/// What messages call the file.
std::string name_of_path(std::string_view path);

/// The extension in lower case and without its point, looking past a final ".gz".
std::string extension_of(std::string_view path);

/// Whether the text starts as a JSON object does.
bool is_json(std::string_view text);

}  // namespace reductio::reading
