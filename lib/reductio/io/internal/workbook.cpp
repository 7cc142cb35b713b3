#include "reductio/io/internal/workbook.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <utility>

#include "reductio/internal/words.hpp"
#include "reductio/io/internal/bytes.hpp"
#include "reductio/io/internal/cell_styles.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/name_index.hpp"
#include "reductio/io/internal/table.hpp"

namespace reductio::internal {
namespace {

constexpr std::size_t most_columns = 16'384;
constexpr const char* main_part = "xl/workbook.xml";

struct Sheet {
    std::string name;
    std::string part;
    bool hidden = false;
};

/// Appends text in which `_x000D_` stands for a character that XML cannot hold.
void append_text(std::string& to, std::string_view text) {
    while (!text.empty()) {
        unsigned code = 0;
        const bool escape = text.starts_with("_x00") && text.size() >= 7 && text[6] == '_' &&
                            std::from_chars(&text[4], &text[6], code, 16).ptr == &text[6] &&
                            code < 0x80;
        const char c = escape ? static_cast<char>(code) : text.front();
        if (c != '\r' && c != '\0') to += c;
        text.remove_prefix(escape ? 7 : 1);
    }
}

class Workbook {
public:
    Workbook(std::string_view bytes, const Input& input);

    [[nodiscard]] const std::vector<Sheet>& sheets() const { return sheets_; }

    /// 0 for an empty sheet, 2 for one with two rows of several cells, and 1 for any other.
    int fullness(const Sheet& sheet);
    SheetText read(const Sheet& sheet);

private:
    struct Cell {
        std::string place{};
        std::string type{};
        std::size_t style = 0;
        std::string value{};
        bool has_formula = false;
        bool has_value = false;
    };

    void read_strings(const std::string& part);
    void open_row(XmlAttributes attributes);
    void open_cell(XmlAttributes attributes);
    [[nodiscard]] std::string cell_text();
    void close_cell();

    const Input* input_;
    Package package_;
    std::vector<Sheet> sheets_;
    NameList strings_;
    CellStyles styles_;

    SheetText out_;
    Cell cell_;
    Value line_ = 1;
    Value row_ = 0;
    /// From 1: the column of the cell at hand, and of the last tab that was written.
    std::size_t column_ = 0;
    std::size_t written_ = 1;
    std::size_t widest_ = 0;
    bool raw_ = false;
};

Workbook::Workbook(std::string_view bytes, const Input& input)
    : input_{&input}, package_{bytes, input.name()} {
    std::map<std::string, std::string, std::less<>> worksheets;
    std::string strings;
    std::string styles;
    package_.read("xl/_rels/workbook.xml.rels", [&](std::string_view, XmlAttributes attributes) {
        const std::string target{attributes["Target"]};
        const std::string part = target.starts_with('/') ? target.substr(1) : "xl/" + target;
        const std::string_view type = attributes["Type"];
        if (type.ends_with("/worksheet")) worksheets.emplace(attributes["Id"], part);
        if (type.ends_with("/sharedStrings")) strings = part;
        if (type.ends_with("/styles")) styles = part;
    });
    bool from_1904 = false;
    package_.read(main_part, [&](std::string_view element, XmlAttributes attributes) {
        from_1904 |= is_one_of(attributes["date1904"], {"1", "true"});
        const auto part = worksheets.find(attributes["id"]);
        if (element != "sheet" || part == worksheets.end()) return;
        sheets_.push_back({std::string{attributes["name"]}, part->second,
                           is_one_of(attributes["state"], {"hidden", "veryHidden"})});
        worksheets.erase(part);
    });
    if (package_.has(strings)) read_strings(strings);
    if (package_.has(styles)) styles_ = CellStyles{package_, styles, from_1904};
}

void Workbook::read_strings(const std::string& part) {
    std::string text;
    // East Asian text carries its pronunciation.
    bool in_sound = false;
    package_.read(
        part, [&](std::string_view element, XmlAttributes) { in_sound |= element == "rPh"; },
        [&](std::string_view element, std::string_view piece) {
            if (element == "t" && !in_sound) append_text(text, piece);
            if (element == "rPh") in_sound = false;
            if (element == "si") strings_.push_back(std::exchange(text, {}));
        });
}

int Workbook::fullness(const Sheet& sheet) {
    int cells = 0;
    int wide_rows = 0;
    bool filled = false;
    package_.read(
        sheet.part, [](std::string_view, XmlAttributes) {},
        [&](std::string_view element, std::string_view /*text*/) {
            cells += element == "v" || element == "is" ? 1 : 0;
            filled |= cells > 0;
            if (element != "row") return;
            if (std::exchange(cells, 0) > 1 && ++wide_rows == 2) package_.stop();
        });
    return wide_rows == 2 ? 2 : (filled ? 1 : 0);
}

void Workbook::open_row(XmlAttributes attributes) {
    const Value row = parse_short_integer(attributes["r"]).value_or(row_ + 1);
    if (row <= row_ || std::cmp_greater(row, most_sheet_rows))
        package_.fail("its rows are out of order or out of range");
    row_ = row;
    out_.text.append(row_ - line_, '\n');
    line_ = row_;
    column_ = 0;
    written_ = 1;
    if (is_one_of(attributes["hidden"], {"1", "true"})) {
        input_->note(0, "the sheet has hidden or filtered rows, which were read like the others");
    }
}

void Workbook::open_cell(XmlAttributes attributes) {
    cell_ = {.place = std::string{attributes["r"]},
             .type = std::string{attributes["t"]},
             .style = static_cast<std::size_t>(parse_short_integer(attributes["s"]).value_or(0))};
    std::size_t column = 0;
    for (const char c : std::string_view{cell_.place}.substr(0, 4)) {
        if (c >= 'A' && c <= 'Z') column = (26 * column) + (c - 'A' + 1);
    }
    if (column == 0) column = column_ + 1;
    if (column <= column_ || column > most_columns) {
        package_.fail("its cells are out of order or out of range");
    }
    column_ = column;
}

std::string Workbook::cell_text() {
    if (cell_.has_formula && cell_.value.empty() && !(cell_.has_value && cell_.type == "str")) {
        input_->fail(row_, "the cell " + quote(cell_.place) +
                               " has a formula and no result; open the workbook in a spreadsheet "
                               "and save it");
    }
    if (cell_.value.empty()) return {};
    if (cell_.type == "b") return cell_.value == "0" ? "FALSE" : "TRUE";
    if (cell_.type == "s") {
        const auto index = static_cast<std::size_t>(parse_short_integer(cell_.value).value_or(-1));
        if (index >= strings_.size()) package_.fail("a cell refers to text that is not there");
        return std::string{strings_[index]};
    }
    if (cell_.type == "e" && cell_.value != "#N/A") {
        input_->note(row_, "a cell holds the error " + quote(cell_.value));
    }
    if (!cell_.type.empty() && cell_.type != "n") return std::move(cell_.value);
    std::string text = styles_.text(cell_.value, cell_.style);
    out_.has_decimals |= text.find('.') != std::string::npos;
    if (chosen_mark(input_->options()) == ',') std::ranges::replace(text, '.', ',');
    return text;
}

void Workbook::close_cell() {
    std::string text = cell_text();
    if (text.empty()) return;
    if (text.find('\n') != std::string::npos) {
        input_->note(0, "the lines within a cell were joined by spaces");
        std::ranges::replace(text, '\n', ' ');
    }
    std::string& out = out_.text;
    out.append(column_ - std::exchange(written_, column_), '\t');
    widest_ = std::max(widest_, column_);
    if (raw_ || (text.find_first_of("\t\"") == std::string::npos && !is_comment(text))) {
        out += text;
    } else {
        out += '"';
        for (const char c : text) out.append(c == '"' ? 2 : 1, c);
        out += '"';
    }
    if (out.size() > most_bytes) refuse_size(input_->name());
}

SheetText Workbook::read(const Sheet& sheet) {
    out_ = {.name = sheet.name, .text = {}, .unsplit = raw_};
    line_ = 1;
    row_ = 0;
    bool in_sound = false;
    package_.read(
        sheet.part,
        [&](std::string_view element, XmlAttributes attributes) {
            if (element == "row") open_row(attributes);
            if (element == "c") open_cell(attributes);
            in_sound |= element == "rPh";
        },
        [&](std::string_view element, std::string_view text) {
            if (element == "v" || (element == "t" && !in_sound)) append_text(cell_.value, text);
            cell_.has_value |= element == "v";
            cell_.has_formula |= element == "f";
            if (element == "rPh") in_sound = false;
            if (element == "c") close_cell();
            if (element == "sheetData") package_.stop();
        });
    // A CSV file that was opened under another separator has its lines in the first column.
    const bool unsplit = widest_ == 1 && !input_->options().separator.empty();
    return unsplit && !std::exchange(raw_, true) ? read(sheet) : std::move(out_);
}

std::vector<std::string> names_of(const std::vector<Sheet>& sheets) {
    std::vector<std::string> names(sheets.size());
    std::ranges::transform(sheets, names.begin(), &Sheet::name);
    return names;
}

Sheet named_sheet(const std::vector<Sheet>& sheets, const Input& input) {
    const std::string& chosen = input.options().sheet;
    const auto found = std::ranges::find(sheets, lower_case(chosen),
                                         [](const Sheet& sheet) { return lower_case(sheet.name); });
    if (found != sheets.end()) return *found;
    const Value number = parse_short_integer(chosen).value_or(0);
    if (number >= 1 && std::cmp_less_equal(number, sheets.size())) return sheets[number - 1];
    input.fail(0, "there is no sheet " + quote(chosen) + " among " + list_cells(names_of(sheets)) +
                      did_you_mean(chosen, names_of(sheets)));
}

Sheet only_sheet(Workbook& workbook, const Input& input) {
    if (workbook.sheets().size() == 1) return workbook.sheets().front();
    std::vector<Sheet> fullest;
    int most = 1;
    std::size_t filled = 0;
    for (const Sheet& sheet : workbook.sheets()) {
        const int fullness = workbook.fullness(sheet);
        filled += fullness > 0 ? 1 : 0;
        if (sheet.hidden || fullness < most) continue;
        if (std::exchange(most, fullness) < fullness) fullest.clear();
        fullest.push_back(sheet);
    }
    if (fullest.empty()) input.fail(0, "no visible sheet has a cell; --sheet names a hidden one");
    if (fullest.size() > 1) {
        input.fail(0, "the sheets " + list_cells(names_of(fullest)) +
                          " all have data; choose one with --sheet, or as FILE.xlsx#SHEET");
    }
    if (filled > 1) {
        input.note(0, "the sheet " + quote(fullest[0].name) +
                          " was read, as no other visible one has a table; --sheet chooses");
    }
    return fullest[0];
}

}  // namespace

bool is_workbook(std::string_view bytes) {
    // An archive lists the names of its parts unpacked, at its end.
    return bytes.starts_with("PK\x03\x04") && bytes.rfind(main_part) != std::string_view::npos;
}

SheetText read_sheet(std::string_view bytes, const Input& input) {
    Workbook workbook{bytes, input};
    return workbook.read(input.options().sheet.empty() ? only_sheet(workbook, input)
                                                       : named_sheet(workbook.sheets(), input));
}

}  // namespace reductio::internal
