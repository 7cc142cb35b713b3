#include <algorithm>
#include <bit>

#include "reductio/command/internal/commands.hpp"
#include "reductio/command/internal/request.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/json_writer.hpp"

namespace reductio::cli {
namespace {

using internal::ReadLog;
using Cells = std::vector<std::vector<std::string>>;

std::string separator_text(char separator) {
    switch (separator) {
        case ',': return "comma";
        case ';': return "semicolon";
        case '\t': return "tab";
        case ' ': return "space";
        default: return {separator};
    }
}

/// The start of a field, with its items counted from 1 as in the JSON form.
std::string field_text(const detail::FieldRule& rule, const detail::FieldData& data) {
    using Form = detail::FieldRule::Form;
    constexpr std::size_t most = 12;
    const bool nested = rule.form == Form::lists || rule.form == Form::records;
    std::string text;
    std::size_t row = 0;
    for (std::size_t i = 0, start = 0; i < std::min(data.numbers.size(), most); ++i) {
        for (; nested && row < data.ends.size() && data.ends[row] <= i; ++row) start = i;
        const std::size_t member = rule.form == Form::records ? i - start : 0;
        const bool real = member < rule.capacities.size() && rule.capacities[member].real;
        const bool index = !rule.indexes.empty() && !rule.literals && member < rule.index_members;
        text += i == 0 ? "" : (nested && i == start ? "; " : " ");
        text += real ? internal::real_text(std::bit_cast<double>(data.numbers[i]))
                     : std::to_string(data.numbers[i] + (index ? 1 : 0));
    }
    for (std::size_t i = 0; i < std::min(data.texts.size(), most); ++i)
        text += (i == 0 ? "" : " ") + data.texts[i];
    return rule.name + ": " + text +
           (std::max(data.numbers.size(), data.texts.size()) > most ? " ..." : "");
}

/// What the reader showed of its first rows, or else the start of each field.
std::vector<std::string> first_rows(const AnyDocument& document, const ReadLog& log) {
    const internal::Codec& codec = internal::codec_of(document.instance.type());
    if (!log.first_rows.empty() || !codec.take_apart) return log.first_rows;
    std::vector<std::string> rows;
    const std::vector<detail::FieldData> data = codec.take_apart(document.instance);
    rows.reserve(data.size());
    for (std::size_t i = 0; i < data.size(); ++i)
        rows.push_back(field_text(codec.fields[i], data[i]));
    if (document.scale != 1) rows.push_back("scale: " + std::to_string(document.scale));
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min(document.items.size(), ReadLog::most_rows); ++i)
        names.push_back(document.items[i]);
    if (!names.empty()) rows.push_back("first names: " + internal::join(names, ", "));
    return rows;
}

std::string inspection_json(const AnyDocument& document, const ReadLog& log) {
    internal::JsonWriter json;
    const auto text_or_null = [&](const char* key, const std::string& text) {
        text.empty() ? json.key(key).null() : json.key(key).string(text);
    };
    json.key("problem").string(document.instance.type().name());
    text_or_null("format", log.format);
    text_or_null("sheet", log.sheet);
    text_or_null("separator", log.separator == 0 ? "" : separator_text(log.separator));
    json.key("header_line");
    log.header_line == 0 ? json.null() : json.integer(static_cast<Value>(log.header_line));
    const Shape shape = internal::shown_shape(document.instance);
    json.key("items").integer(static_cast<Value>(shape.items));
    json.key("groups").integer(static_cast<Value>(shape.groups));
    json.key("entries").integer(static_cast<Value>(shape.entries));
    json.key("columns").begin_array();
    for (const ReadLog::Column& column : log.columns) {
        json.begin_object();
        text_or_null("heading", column.heading);
        text_or_null("role", column.role);
        text_or_null("reason", column.role.empty() ? "no heading or flag gives it a role" : "");
        json.end();
    }
    json.end().key("skipped").begin_array();
    for (const ReadLog::Skip& skip : log.skips) {
        json.begin_object().key("what").string(skip.what);
        json.key("line").integer(static_cast<Value>(skip.first_line));
        json.key("count").integer(static_cast<Value>(skip.count)).end();
    }
    json.end().key("first").strings(first_rows(document, log));
    json.key("notes").strings(document.notes);
    return json.finish();
}

std::string aligned_section(const std::string& title, Cells rows) {
    for (auto& row : rows) std::ranges::transform(row, row.begin(), printable);
    return rows.empty() ? "" : "\n" + title + "\n" + aligned(rows, "  ");
}

std::string inspection_text(const AnyDocument& document, const ReadLog& log) {
    Cells head{{"problem", std::string{document.instance.type().name()} + ": " +
                               size_text(document.instance)}};
    if (!log.format.empty()) head.push_back({"format", log.format});
    if (!log.sheet.empty()) head.push_back({"sheet", printable(log.sheet)});
    if (log.separator != 0 && log.sheet.empty())
        head.push_back({"separator", printable(separator_text(log.separator))});
    if (log.header_line != 0) head.push_back({"header", "line " + std::to_string(log.header_line)});

    constexpr std::size_t most_columns = 40;
    Cells columns;
    for (const auto& [heading, role] : log.columns) {
        if (columns.size() == most_columns) {
            columns.push_back(
                {"", "", "and " + std::to_string(log.columns.size() - most_columns) + " more"});
            break;
        }
        columns.push_back(
            {std::to_string(columns.size() + 1), heading, role.empty() ? "left out" : role});
    }
    Cells skips;
    for (const ReadLog::Skip& skip : log.skips) {
        skips.push_back(
            {"line " + std::to_string(skip.first_line) +
                 (skip.count == 1 ? "" : " and " + std::to_string(skip.count - 1) + " more"),
             skip.what});
    }
    Cells first;
    for (const std::string& row : first_rows(document, log)) first.push_back({row});
    Cells notes;
    for (const std::string& note : document.notes) {
        const auto repeats = [&](const ReadLog::Skip& skip) {
            return note.find(": skipped " + skip.what) != std::string::npos;
        };
        if (std::ranges::none_of(log.skips, repeats)) notes.push_back({note});
    }
    return aligned(head) + aligned_section("columns", columns) + aligned_section("skipped", skips) +
           aligned_section("read as", first) + aligned_section("notes", notes);
}

}  // namespace

void run_inspect(const Arguments& arguments) {
    const internal::Codec& codec = internal::codec_of(problem_of(arguments));
    auto input = internal::Input::load(arguments.file, arguments.reading);
    const AnyDocument document = internal::read_document(codec, input);
    print(arguments.json ? inspection_json(document, input.log())
                         : inspection_text(document, input.log()));
}

}  // namespace reductio::cli
