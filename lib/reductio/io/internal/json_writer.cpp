#include "reductio/io/internal/json_writer.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <ostream>
#include <utility>

namespace reductio::internal {

std::string real_text(double number) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

JsonWriter::JsonWriter(std::ostream* stream) : stream_{stream} {
    begin_object().key("version").integer(format_version);
}

JsonWriter& JsonWriter::token(std::string_view text) {
    constexpr std::size_t block = 1 << 16;
    if (stream_ != nullptr && text_.size() >= block) {
        stream_->write(text_.data(), std::ssize(text_));
        text_.clear();
    }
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

JsonWriter& JsonWriter::integer(Value number) {
    std::array<char, 24> digits{};
    return token(
        {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr});
}

JsonWriter& JsonWriter::real(double number) {
    if (!std::isfinite(number)) throw InvalidArgument{"JSON cannot hold " + real_text(number)};
    return token(real_text(number));
}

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

JsonWriter& JsonWriter::begin_row() {
    text_ += std::exchange(after_value_, false) ? ",\n  " : "\n  ";
    return begin_array();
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

void JsonWriter::close() {
    const std::string rest = finish();
    stream_->write(rest.data(), std::ssize(rest));
}

}  // namespace reductio::internal
