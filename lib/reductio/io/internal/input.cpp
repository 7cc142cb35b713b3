#include "reductio/io/internal/input.hpp"

#include <algorithm>
#include <filesystem>
#include <utility>

#include "reductio/core/error.hpp"
#include "reductio/io/internal/bytes.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/encoding.hpp"
#include "reductio/io/internal/frames.hpp"
#include "reductio/io/internal/workbook.hpp"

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
    if (is_workbook(bytes)) {
        take_sheet(bytes);
    } else {
        take_text(std::move(bytes));
    }
    if (trimmed(text_).empty()) fail(0, "the file is empty");
    if (!is_json(text_)) text_ = composed(std::move(text_));
}

void Input::take_sheet(std::string_view bytes) {
    SheetText sheet = read_sheet(bytes, *this);
    text_ = std::move(sheet.text);
    log_.sheet = std::move(sheet.name);
    if (!sheet.unsplit) options_.separator = "tab";
    if (sheet.has_decimals && options_.decimal.empty()) options_.decimal = "point";
}

void Input::take_text(std::string bytes) {
    refuse_foreign(bytes, name_);
    if (!options_.sheet.empty()) fail(0, "this is no workbook, so --sheet has nothing to choose");
    Decoded decoded = decode(std::move(bytes), options_.encoding, name_);
    if (decoded.guessed) {
        note(0, "the text is not UTF-8 and was read as Windows-1252; --encoding names another");
    }
    text_ = std::move(decoded.text);
    drop_code_fence(text_);
    if (!is_json(text_)) straighten_bars(text_);
}

Input Input::load(const std::string& path, const ReadOptions& options) {
    const std::string name = name_of_path(path);
    const std::string file = without_sheet(path);
    ReadOptions chosen = options;
    if (file != path) chosen.sheet = path.substr(file.size() + 1);
    return {name, load_bytes(file, name), std::move(chosen)};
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

void Input::note(std::size_t line, const std::string& remark) const {
    // A file can call for a remark on every line.
    constexpr std::size_t most_notes = 50;
    if ((line > 0 && notes_.size() >= most_notes) || std::ranges::count(remarks_, remark) > 0)
        return;
    remarks_.push_back(remark);
    notes_.push_back(name_ + (line == 0 ? "" : ':' + std::to_string(line)) + ": " + remark);
}

void Input::skip(std::size_t line, std::string_view what) const {
    const auto known = std::ranges::find(log_.skips, what, &ReadLog::Skip::what);
    if (known == log_.skips.end()) {
        log_.skips.push_back({std::string{what}, line, line, 1});
    } else if (line > known->last_line) {
        known->last_line = line;
        ++known->count;
    }
}

std::vector<std::string>& Input::notes() {
    for (; noted_skips_ < log_.skips.size(); ++noted_skips_) {
        const ReadLog::Skip& skip = log_.skips[noted_skips_];
        notes_.push_back(
            name_ + ':' + std::to_string(skip.first_line) + ": skipped " + skip.what +
            (skip.count == 1 ? "" : ", and " + std::to_string(skip.count - 1) + " more"));
    }
    return notes_;
}

ReadOptions text_options(const ReadOptions& options) {
    return {.decimal = options.decimal,
            .encoding = options.encoding,
            .flags = options.flags,
            .any_magnitude = options.any_magnitude,
            .missing = options.missing};
}

bool chooses_columns(const ReadOptions& options) {
    return !options.scenario_column.empty() || !options.weight_column.empty() ||
           !options.source_column.empty() || !options.target_column.empty() ||
           !options.amount_columns.empty() ||
           (options.times.empty() && !(options.job_column.empty() && options.time_column.empty()));
}

std::string without_sheet(const std::string& path) {
    constexpr std::string_view mark = ".xlsx#";
    const std::size_t at = lower_case(path).rfind(mark);
    std::error_code unseen;
    if (at == std::string::npos || std::filesystem::exists(path, unseen)) return path;
    return path.substr(0, at + mark.size() - 1);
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
