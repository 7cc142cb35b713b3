#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "reductio/core/rows.hpp"
#include "reductio/io/document.hpp"
#include "reductio/io/internal/output.hpp"

namespace reductio::internal {

/// Writes the objects that `JsonObject` reads, one field or row a line, without holding them.
class JsonWriter {
public:
    explicit JsonWriter(Output& out) : out_{&out} {}

    void integer(std::string_view key, Value number);
    void text(std::string_view key, std::string_view text);
    void integers(std::string_view key, std::span<const Value> numbers);
    void texts(std::string_view key, const Names& texts);
    /// Adds `shift` to every entry.
    void rows(std::string_view key, const Rows& rows, int shift);

    /// `count` lists of integers, of which `list(i)` gives each as a range.
    template <class List>
    void lists(std::string_view key, std::size_t count, List list) {
        start(key) << '[';
        for (std::size_t i = 0; i < count; ++i) {
            *out_ << (i == 0 ? "\n    " : ",\n    ");
            write_list(list(i));
        }
        *out_ << (count == 0 ? "]" : "\n  ]");
    }

    /// After the last field, of which there must be one.
    void close();

private:
    Output& start(std::string_view key);
    void write_string(std::string_view text);

    template <class Range>
    void write_list(Range&& numbers) {
        std::string_view before;
        *out_ << '[';
        for (const auto number : numbers) {
            *out_ << before << number;
            before = ", ";
        }
        *out_ << ']';
    }

    Output* out_;
    bool opened_ = false;
};

}  // namespace reductio::internal
