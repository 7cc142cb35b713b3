#include "reductio/io/internal/input.hpp"

#include <utility>

#include "reductio/core/error.hpp"
#include "reductio/io/internal/bytes.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/encoding.hpp"

namespace reductio::internal {
namespace {

/// Text copied from a chat or a README brings its code fence. Lines keep their numbers.
void drop_code_fence(std::string& text) {
    constexpr std::string_view fence = "```";
    if (!text.starts_with(fence)) return;
    text.erase(0, text.find('\n'));
    const std::size_t last = text.rfind(fence);
    if (last != std::string::npos && trimmed(std::string_view{text}.substr(last)) == fence) {
        text.resize(last);
    }
}

}  // namespace

Input::Input(std::string name, std::string bytes, ReadOptions options, Limits limits)
    : name_{std::move(name)}, options_{std::move(options)}, limits_{limits} {
    bytes = unpacked(std::move(bytes), name_);
    refuse_foreign(bytes, name_);
    Decoded decoded = decode(std::move(bytes), options_.encoding, name_);
    if (decoded.guessed) {
        note(0, "the text is not UTF-8 and was read as Windows-1252; --encoding names another");
    }
    text_ = std::move(decoded.text);
    drop_code_fence(text_);
    if (trimmed(text_).empty()) fail(0, "the file is empty");
    if (!is_json(text_)) text_ = composed(std::move(text_));
}

Input Input::load(const std::string& path, const ReadOptions& options) {
    const std::string name = name_of_path(path);
    return {name, load_bytes(path, name), options};
}

void Input::fail(std::size_t line, const std::string& cause) const {
    throw InputError{name_, line, cause};
}

void Input::fail_limit(std::size_t line, std::size_t limit, std::string_view noun) const {
    fail(line, "this is past the limit of " + counted(limit, noun));
}

std::string_view Input::line_from(std::size_t offset, std::size_t line) const {
    std::string_view rest = text().substr(offset);
    rest = rest.substr(0, rest.find('\n'));
    if (rest.size() > limits_.line_bytes) {
        fail(line, "the line is longer than the limit of " + counted(limits_.line_bytes, "byte"));
    }
    return rest;
}

void Input::note(std::size_t line, const std::string& remark) {
    // A file can call for the same remark on every line.
    constexpr std::size_t most_notes = 50;
    if (line > 0 && notes_.size() >= most_notes) return;
    notes_.push_back(name_ + (line == 0 ? "" : ':' + std::to_string(line)) + ": " + remark);
}

bool chooses_columns(const ReadOptions& options) {
    return !options.scenario_column.empty() || !options.weight_column.empty() ||
           (options.times.empty() && !(options.job_column.empty() && options.time_column.empty()));
}

std::string name_of_path(const std::string& path) { return path == "-" ? "standard input" : path; }

std::string extension_of(std::string_view path) {
    std::string name = lower_case(path.substr(path.find_last_of('/') + 1));
    if (name.ends_with(".gz")) name.resize(name.size() - 3);
    const std::size_t point = name.rfind('.');
    return point == std::string::npos ? "" : name.substr(point + 1);
}

bool is_json(std::string_view text) {
    text = trimmed(text);
    if (!text.starts_with('{')) return false;
    text = trimmed(text.substr(1));
    return text.starts_with('"') || text.starts_with('}');
}

}  // namespace reductio::internal
