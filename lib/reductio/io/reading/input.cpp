#include "reductio/io/reading/input.hpp"

#include <algorithm>
#include <filesystem>
#include <set>
#include <utility>

#include "reductio/core/error.hpp"
#include "reductio/io/internal/bytes.hpp"
#include "reductio/io/internal/encoding.hpp"
#include "reductio/io/internal/frames.hpp"
#include "reductio/io/internal/workbook.hpp"
#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::reading {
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

/// Empties the first lines, so that the others keep their numbers.
void skip_lines(std::string& text, std::string_view given) {
    const Value count = parse_short_integer(given).value_or(-1);
    if (count < 0) throw InvalidArgument{"--skip-lines takes a whole number, not " + quote(given)};
    std::size_t end = 0;
    Value lines = 0;
    for (; lines < count && end < text.size(); ++lines)
        end = std::min(text.find('\n', end), text.size() - 1) + 1;
    text.replace(0, end, lines, '\n');
}

}  // namespace

struct Input::Flags {
    explicit Flags(const ReadOptions& options) : given{options.flags}, held{options.held} {
        given.insert({{"machines", options.machines ? std::to_string(*options.machines) : ""},
                      {"times", options.times},
                      {"format", options.format},
                      {"scenario-column", options.scenario_column},
                      {"job-column", options.job_column},
                      {"time-column", options.time_column},
                      {"weight-column", options.weight_column},
                      {"source-column", options.source_column},
                      {"target-column", options.target_column},
                      {"amount-columns", options.amount_columns},
                      {"separator", options.separator},
                      {"decimal", options.decimal},
                      {"encoding", options.encoding},
                      {"sheet", options.sheet},
                      {"missing", options.missing},
                      {"list-separator", options.list_separator}});
        if (options.header) given[*options.header ? "header" : "no-header"] = "true";
        std::erase_if(given, [](const auto& flag) { return flag.second.empty(); });
    }

    std::map<std::string, std::string, std::less<>> given;
    std::map<std::string, HeldFile, std::less<>> held;
    /// These also hold for a solution, which is read later.
    std::set<std::string, std::less<>> obeyed{"missing", "spelling", "hidden-rows"};
};

Input::Input(std::string name, const std::string& bytes, const ReadOptions& options, Limits limits)
    : name_{std::move(name)}, flags_{std::make_shared<Flags>(options)}, limits_{limits} {
    take(bytes, {});
}

Input::Input(std::string_view path, std::shared_ptr<Flags> flags, bool further)
    : name_{name_of_path(path)}, flags_{std::move(flags)}, further_{further} {
    if (const auto held = flags_->held.find(path); held != flags_->held.end()) {
        frame_ = held->second.is_frame;
        if (frame_) sheet_separator_ = '\t';
        if (held->second.has_decimals) sheet_mark_ = '.';
        take(held->second.text, {});
        return;
    }
    const std::string file = without_sheet(std::string{path});
    take(internal::load_bytes(file, name_), path.substr(std::min(file.size() + 1, path.size())));
}

Input Input::load(const std::string& path, const ReadOptions& options) {
    return {path, std::make_shared<Flags>(options), false};
}

Input& Input::open(std::string_view path) {
    Input& other = *others_.emplace_back(std::make_shared<Input>(Input{path, flags_, true}));
    other.normalise();
    return other;
}

void Input::take(const std::string& bytes, std::string_view sheet) {
    if (sheet.empty()) sheet = flag("sheet");
    if (internal::is_workbook(bytes)) {
        internal::SheetText read = internal::read_sheet(bytes, sheet, *this);
        text_ = std::move(read.text);
        log_.sheet = std::move(read.name);
        if (!read.unsplit) sheet_separator_ = '\t';
        if (read.has_decimals) sheet_mark_ = '.';
    } else {
        internal::refuse_foreign(bytes, name_);
        if (!sheet.empty()) fail(0, "this is no workbook, so --sheet has nothing to choose");
        text_ = internal::decode(bytes, flag("encoding"), name_);
        if (!frame_) drop_code_fence(text_);
        if (!frame_ && !is_json(text_)) internal::straighten_bars(text_);
    }
    if (const auto lines = flag("skip-lines"); !lines.empty()) skip_lines(text_, lines);
    if (trimmed(text_).empty()) fail(0, "the file is empty");
}

void Input::normalise() {
    if (!is_json(text_)) text_ = normalised(std::move(text_));
}

std::string_view Input::peek(std::string_view name) const {
    const auto found = flags_->given.find(name);
    std::string_view usual;
    if (frame_ && name == "header") usual = "true";
    if (frame_ && name == "comments") usual = "read";
    if (frame_ && is_one_of(name, {"missing", "list-separator"})) usual = "none";
    if (found == flags_->given.end()) return usual;
    const bool on_layout = is_one_of(name, {"format", "separator", "header", "no-header", "sheet",
                                            "skip-lines", "list-separator"});
    // The number of a column belongs to the first table that took it.
    const bool taken =
        all_digits(found->second) && name.ends_with("-column") && flags_->obeyed.contains(name);
    return further_ && (on_layout || taken) ? usual : found->second;
}

std::string_view Input::flag(std::string_view name) const {
    const std::string_view value = peek(name);
    if (!value.empty()) flags_->obeyed.emplace(name);
    return value;
}

std::string_view Input::choice(std::string_view name,
                               std::initializer_list<std::string_view> words) const {
    const std::string_view value = flag(name);
    if (value.empty() || is_one_of(value, words)) return value;
    throw InvalidArgument{"--" + std::string{name} + " takes one of " +
                          list_cells({words.begin(), words.end()}) + ", not " + quote(value)};
}

std::optional<bool> Input::either(std::string_view name, std::string_view opposite) const {
    if (!choice(name, {"true"}).empty()) return true;
    return choice(opposite, {"true"}).empty() ? std::nullopt : std::optional{false};
}

bool Input::names_columns() const {
    return std::ranges::any_of(flags_->given, [&](const auto& flag) {
        return flag.first.find("-column") != std::string::npos && flag.second != "none" &&
               !flags_->obeyed.contains(flag.first);
    });
}

void Input::expect_flags_obeyed() const {
    std::string idle;
    for (const auto& [name, value] : flags_->given) {
        if (!flags_->obeyed.contains(name))
            idle += " --" + name + (value == "true" ? "" : " " + shell_word(value));
    }
    if (idle.empty()) return;
    fail(0, "this problem and file" +
                (log_.format.empty() ? "" : ", read as " + log_.format + ",") + " have no use for" +
                idle + "; leave that out");
}

char Input::separator() const {
    if (sheet_separator_ != 0) return sheet_separator_;
    const std::string_view name = flag("separator");
    return name.empty() ? '\0' : separator_named(name, "--separator");
}

char Input::decimal_mark() const {
    const std::string_view mark = choice("decimal", {"point", "comma", "dot", ".", ","});
    if (mark.empty()) return sheet_mark_;
    return is_one_of(mark, {"comma", ","}) ? ',' : '.';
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
    if (line > 0 && remarks_.size() >= most_notes) return;
    if (std::ranges::none_of(remarks_, [&](const auto& known) { return known.second == remark; }))
        remarks_.emplace_back(line, remark);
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

std::vector<std::string> Input::notes() const {
    std::vector<std::string> all;
    const auto add = [&](std::size_t line, const std::string& remark) {
        all.push_back(name_ + (line == 0 ? "" : ':' + std::to_string(line)) + ": " + remark);
    };
    for (const auto& [line, remark] : remarks_) add(line, remark);
    for (const ReadLog::Skip& skip : log_.skips) {
        add(skip.first_line,
            "skipped " + skip.what +
                (skip.count == 1 ? "" : ", and " + std::to_string(skip.count - 1) + " more"));
    }
    for (const auto& other : others_) std::ranges::move(other->notes(), std::back_inserter(all));
    return all;
}

char separator_named(std::string_view name, std::string_view flag) {
    if (name == "comma") return ',';
    if (name == "semicolon") return ';';
    if (name == "tab" || name == "\\t") return '\t';
    if (name == "space") return ' ';
    if (name == "newline" && flag != "--separator") return '\n';
    if (name.size() == 1 && is_ascii(name[0]) && name != "\"" && name != "\n") return name[0];
    throw InvalidArgument{std::string{flag} +
                          " is comma, semicolon, tab, space or one character, not " + quote(name)};
}

std::string without_sheet(const std::string& path) {
    constexpr std::string_view mark = ".xlsx#";
    const std::size_t at = lower_case(path).rfind(mark);
    std::error_code unseen;
    if (at == std::string::npos || std::filesystem::exists(path, unseen)) return path;
    return path.substr(0, at + mark.size() - 1);
}

std::string name_of_path(std::string_view path) {
    return std::string{path == "-" ? "standard input" : path};
}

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

}  // namespace reductio::reading
