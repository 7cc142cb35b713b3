#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reductio/io/document.hpp"
#include "reductio/io/read_options.hpp"

// The kit for a problem's own readers. It deals with compression, encodings, separators, quotes,
// comments, headers and decimal marks as the built-in readers do, and every complaint becomes an
// `InputError` with file and line. Nothing here may outlive the call of the reader.

namespace reductio {

namespace reading {
class Input;
}

/// A cursor over the rows of a file. It starts before the first.
class TextRows {
public:
    /// A column by its place from 0, or by its name in the header.
    class Column {
    public:
        template <std::integral Place>
        Column(Place place) : place_{static_cast<std::size_t>(place)} {}
        Column(const char* name) : name_{name} {}
        Column(std::string_view name) : name_{name} {}

    private:
        friend class TextRows;
        std::size_t place_ = 0;
        std::string_view name_;
    };

    /// False at the end of the file. It skips a row labelled `Total` that adds up those above, and
    /// fails on one that may or may not be such.
    bool next();

    /// The number of cells in this row, without the empty ones at its end.
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] std::size_t line() const;
    /// Whether the header has this column.
    [[nodiscard]] bool has(std::string_view name) const;

    /// The trimmed cell, which may be empty. Valid until the next row.
    [[nodiscard]] std::string_view text(Column column) const;
    [[nodiscard]] Value whole(Column column, Value least = -max_total,
                              Value most = max_total) const;

    [[noreturn]] void fail(const std::string& cause) const;

private:
    friend class Reader;
    friend class Decimals;
    friend class Numbering;
    struct State;

    explicit TextRows(std::shared_ptr<State> state) : state_{std::move(state)} {}
    [[nodiscard]] std::size_t place(Column column) const;
    [[nodiscard]] static std::string noun(Column column);

    std::shared_ptr<State> state_;
};

/// One file, unpacked and in UTF-8, with the options that it is read under.
class Reader {
public:
    Reader(reading::Input& input, std::string format)
        : input_{&input}, format_{std::move(format)} {}

    /// The format that was chosen or that the file shows; empty if the reader must tell.
    [[nodiscard]] std::string_view format() const { return format_; }
    [[nodiscard]] std::string_view text() const;
    /// The layer under this one, which `reductio/io/reading.hpp` declares.
    [[nodiscard]] reading::Input& input() const { return *input_; }

    /// The value of one of the problem's flags, by its name without dashes; "true" for a switch.
    [[nodiscard]] std::optional<std::string> flag(std::string_view name) const;
    /// The same as a whole number. Throws `InvalidArgument` if it is none or out of range.
    [[nodiscard]] std::optional<Value> whole_flag(std::string_view name, Value least = 0,
                                                  Value most = max_total) const;

    /// Every row, split at `separator`, or else at the file's own or at blanks. A space stands for
    /// any run of blanks. `--separator` overrules it, and `--header` skips the first row.
    [[nodiscard]] TextRows rows(char separator = 0);

    /// The rows under the header that has these columns, among any others and in any order. A usual
    /// heading serves too, such as "sku" for "job", and `--NAME-column` chooses any other.
    [[nodiscard]] std::optional<TextRows> find_table(
        std::initializer_list<std::string_view> columns);
    /// The same, but fails if there is no such header.
    [[nodiscard]] TextRows table(std::initializer_list<std::string_view> columns);

    /// A further file, such as one that a flag names. Its notes join those of this one.
    [[nodiscard]] Reader open(const std::string& path);

    /// Tells the user of a reading that is sure; one in doubt must `fail`.
    /// Line 0 stands for the whole file.
    void note(std::size_t line, const std::string& remark);
    [[noreturn]] void fail(std::size_t line, const std::string& cause) const;

private:
    reading::Input* input_;
    std::string format_;
};

/// Numbers the names in a file from 0, in the order of their first appearance.
class Numbering {
public:
    Numbering();

    /// The number of the name in this cell, which must not be empty.
    int number(const TextRows& rows, TextRows::Column column);
    /// The same, but fails if the name has appeared before.
    int add(const TextRows& rows, TextRows::Column column);
    [[nodiscard]] std::optional<int> find(std::string_view name) const;

    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] Names names() const;

private:
    struct State;
    std::shared_ptr<State> state_;
};

/// Gathers decimal numbers of one kind, and makes them whole by a common scale.
class Decimals {
public:
    /// Messages call each number a `noun`.
    Decimals(const Reader& file, std::string noun);

    /// The number in this cell, which must not be negative.
    void add(const TextRows& rows, TextRows::Column column);
    void add_signed(const TextRows& rows, TextRows::Column column);
    /// The value of a flag, which must have been given and must not be negative.
    void add_flag(std::string_view name);

    [[nodiscard]] std::size_t size() const;

    // Call one of these two, once, after the last `add`.

    /// The numbers times `scale()`. Fails if their total does not fit, so it suits constraints.
    [[nodiscard]] std::vector<Value> exact();
    /// The same for an objective in which each number counts at most once, with either sign. Digits
    /// that do not fit are rounded away, and `document` records what that can change.
    [[nodiscard]] std::vector<Value> rounded();

    /// After `exact`.
    [[nodiscard]] Value scale() const;

    /// The document of an instance whose objective is in the unit of these numbers. If they were
    /// rounded, no answer is called optimal.
    template <class P>
    [[nodiscard]] Document<P> document(P instance, Names items = {}, Names groups = {}) const {
        return detail::in_unit(unit(), std::move(instance), std::move(items), std::move(groups));
    }

private:
    struct State;
    [[nodiscard]] detail::Unit unit() const;

    std::shared_ptr<State> state_;
};

}  // namespace reductio
