#include "reductio/io/internal/json_writer.hpp"

#include <ranges>

namespace reductio::internal {

Output& JsonWriter::start(std::string_view key) {
    *out_ << (opened_ ? ",\n  \"" : "{\n  \"") << key << "\": ";
    opened_ = true;
    return *out_;
}

void JsonWriter::write_string(std::string_view text) {
    *out_ << '"';
    for (const char c : text) {
        if (static_cast<unsigned char>(c) < ' ') {
            *out_ << "\\u00" << c / 16 << "0123456789abcdef"[c % 16];
        } else {
            if (c == '"' || c == '\\') *out_ << '\\';
            *out_ << c;
        }
    }
    *out_ << '"';
}

void JsonWriter::integer(std::string_view key, Value number) { start(key) << number; }

void JsonWriter::text(std::string_view key, std::string_view text) {
    start(key);
    write_string(text);
}

void JsonWriter::integers(std::string_view key, std::span<const Value> numbers) {
    start(key);
    write_list(numbers);
}

void JsonWriter::texts(std::string_view key, const Names& texts) {
    start(key) << '[';
    for (std::size_t i = 0; i < texts.size(); ++i) {
        if (i > 0) *out_ << ", ";
        write_string(texts[i]);
    }
    *out_ << ']';
}

void JsonWriter::rows(std::string_view key, const Rows& rows, int shift) {
    lists(key, rows.size(), [&](std::size_t row) {
        return std::views::transform(rows[row], [shift](int entry) { return entry + shift; });
    });
}

void JsonWriter::close() { *out_ << "\n}\n"; }

}  // namespace reductio::internal
