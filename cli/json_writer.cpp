#include "json_writer.hpp"

#include <utility>

namespace reductio::cli {
namespace {

/// Raised only if a field is removed or changes its meaning.
constexpr std::string_view format_version = "1";

}  // namespace

JsonWriter::JsonWriter() { begin_object().key("version").number(format_version); }

JsonWriter& JsonWriter::token(std::string_view text) {
    if (std::exchange(after_value_, true)) text_ += open_.size() == 1 ? ",\n " : ", ";
    text_ += text;
    return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
    string(name);
    text_ += ": ";
    after_value_ = false;
    return *this;
}

JsonWriter& JsonWriter::string(std::string_view text) {
    constexpr std::string_view hex = "0123456789abcdef";
    token("\"");
    for (const char letter : text) {
        if (const auto code = static_cast<unsigned char>(letter); code < ' ') {
            text_.append("\\u00").append(1, hex[code / 16]).append(1, hex[code % 16]);
            continue;
        }
        if (letter == '"' || letter == '\\') text_ += '\\';
        text_ += letter;
    }
    text_ += '"';
    return *this;
}

JsonWriter& JsonWriter::strings(const std::vector<std::string>& texts) {
    begin_array();
    for (const auto& text : texts) string(text);
    return end();
}

JsonWriter& JsonWriter::number(std::string_view digits) { return token(digits); }

JsonWriter& JsonWriter::boolean(bool truth) { return token(truth ? "true" : "false"); }

JsonWriter& JsonWriter::null() { return token("null"); }

JsonWriter& JsonWriter::begin_object() {
    token("{").open_ += '}';
    after_value_ = false;
    return *this;
}

JsonWriter& JsonWriter::begin_array() {
    token("[").open_ += ']';
    after_value_ = false;
    return *this;
}

JsonWriter& JsonWriter::end() {
    text_ += open_.back();
    open_.pop_back();
    after_value_ = true;
    return *this;
}

std::string JsonWriter::finish() {
    end().text_ += '\n';
    return std::move(text_);
}

}  // namespace reductio::cli
