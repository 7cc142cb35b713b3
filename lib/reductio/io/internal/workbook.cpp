#include "reductio/io/internal/workbook.hpp"

#include <unicode/unistr.h>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <map>
#include <utility>

#include "reductio/internal/words.hpp"
#include "reductio/io/internal/bytes.hpp"
#include "reductio/io/internal/cell_styles.hpp"
#include "reductio/io/reading/name_index.hpp"
#include "reductio/io/reading/table.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::internal {
namespace {

constexpr std::size_t most_columns = 16'384;

struct Sheet {
    std::string name;
    std::string part;
    bool hidden = false;
};

/// Appends text in which `_x000D_` stands for a character that XML cannot hold.
void append_text(std::string& to, std::string_view text) {
    while (!text.empty()) {
        std::uint16_t code = 0;
        const bool escape = text.starts_with("_x") && text.size() >= 7 && text[6] == '_' &&
                            std::from_chars(&text[2], &text[6], code, 16).ptr == &text[6];
        if (escape && code != '\r' && code != 0)
            icu::UnicodeString{char16_t{code}}.toUTF8String(to);
        if (!escape && text.front() != '\r') to += text.front();
        text.remove_prefix(escape ? 7 : 1);
    }
}

/// The column, from 1, and the row of a place such as "B7". Either is 0 if it is left out.
std::pair<std::size_t, Value> place_of(std::string_view place) {
    std::size_t column = 0;
    for (int letters = 0; letters < 4 && !place.empty() && is_letter(place[0]); ++letters) {
        column = (26 * column) + ((place[0] | ' ') - 'a' + 1);
        place.remove_prefix(1);
    }
    return {column, parse_short_integer(place).value_or(0)};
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
    void write_cell(std::size_t column, std::string text);
    void fill_merged(std::size_t before);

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
    bool hidden_ = false;
    /// Whether the workbook says that the results of its formulas are still to be worked out.
    bool uncalculated_ = false;
    /// The cells that are merged with those below them, by column and first row: the last row.
    std::map<std::pair<std::size_t, Value>, Value> merged_;
    /// Those that reach into the row at hand, by column: the last row and the text.
    std::map<std::size_t, std::pair<Value, std::string>> running_;
};

Workbook::Workbook(std::string_view bytes, const Input& input)
    : input_{&input}, package_{bytes, input.name()} {
    std::map<std::string, std::string, std::less<>> worksheets;
    std::string strings;
    std::string styles;
    std::string main_part = "xl/workbook.xml";
    if (package_.has("_rels/.rels")) {
        package_.read("_rels/.rels", [&](std::string_view, XmlAttributes attributes) {
            const std::string_view target = attributes["Target"];
            if (attributes["Type"].ends_with("/officeDocument"))
                main_part = target.substr(target.starts_with('/') ? 1 : 0);
        });
    }
    const std::string folder = main_part.substr(0, main_part.rfind('/') + 1);
    const std::string links = folder + "_rels/" + main_part.substr(folder.size()) + ".rels";
    package_.read(links, [&](std::string_view, XmlAttributes attributes) {
        const std::string target{attributes["Target"]};
        const std::string part = target.starts_with('/') ? target.substr(1) : folder + target;
        const std::string_view type = attributes["Type"];
        if (type.ends_with("/worksheet")) worksheets.emplace(attributes["Id"], part);
        if (type.ends_with("/sharedStrings")) strings = part;
        if (type.ends_with("/styles")) styles = part;
    });
    bool from_1904 = false;
    package_.read(main_part, [&](std::string_view element, XmlAttributes attributes) {
        from_1904 |= is_one_of(attributes["date1904"], {"1", "true"});
        uncalculated_ |= is_one_of(attributes["fullCalcOnLoad"], {"1", "true"});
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
    std::erase_if(running_, [&](const auto& cell) { return cell.second.first < row_; });
    out_.text.append(row_ - line_, '\n');
    line_ = row_;
    column_ = 0;
    written_ = 1;
    hidden_ = false;
    if (!is_one_of(attributes["hidden"], {"1", "true"})) return;
    const std::string_view wish = input_->choice("hidden-rows", {"read", "skip"});
    if (wish.empty()) {
        input_->fail(row_,
                     "this row is hidden or filtered out; give --hidden-rows read or "
                     "--hidden-rows skip");
    }
    hidden_ = wish == "skip";
}

void Workbook::open_cell(XmlAttributes attributes) {
    cell_ = {.place = std::string{attributes["r"]},
             .type = std::string{attributes["t"]},
             .style = static_cast<std::size_t>(parse_short_integer(attributes["s"]).value_or(0))};
    std::size_t column = place_of(cell_.place).first;
    if (column == 0) column = column_ + 1;
    if (column <= column_ || column > most_columns) {
        package_.fail("its cells are out of order or out of range");
    }
    column_ = column;
}

std::string Workbook::cell_text() {
    // A program that cannot calculate leaves a formula empty, or puts 0 there and asks for it.
    const bool empty = cell_.value.empty() && !(cell_.has_value && cell_.type == "str");
    if (cell_.has_formula && (empty || (uncalculated_ && cell_.value == "0"))) {
        input_->fail(row_, "the cell " + quote(cell_.place) +
                               " has a formula and no result; open the workbook in a spreadsheet "
                               "and save it");
    }
    if (cell_.value.empty()) return {};
    if (cell_.type == "b")
        return is_one_of(lower_case(cell_.value), {"0", "false"}) ? "FALSE" : "TRUE";
    if (cell_.type == "s") {
        const auto index = static_cast<std::size_t>(parse_short_integer(cell_.value).value_or(-1));
        if (index >= strings_.size()) package_.fail("a cell refers to text that is not there");
        return std::string{strings_[index]};
    }
    if (!cell_.type.empty() && cell_.type != "n") return std::move(cell_.value);
    std::string text = styles_.text(cell_.value, cell_.style);
    out_.has_decimals |= text.find('.') != std::string::npos;
    if (input_->decimal_mark() == ',') std::ranges::replace(text, '.', ',');
    return text;
}

void Workbook::close_cell() {
    std::string text = cell_text();
    if (text.empty() || running_.contains(column_)) return;
    fill_merged(column_);
    if (const auto merged = merged_.find({column_, row_}); merged != merged_.end())
        running_[column_] = {merged->second, text};
    write_cell(column_, std::move(text));
}

/// Writes the merged cells of this row that lie between the last cell and the column `before`.
void Workbook::fill_merged(std::size_t before) {
    const bool fresh = out_.text.empty() || out_.text.ends_with('\n');
    for (auto at = running_.upper_bound(fresh ? 0 : written_);
         at != running_.end() && at->first < before; ++at)
        write_cell(at->first, at->second.second);
}

void Workbook::write_cell(std::size_t column, std::string text) {
    if (hidden_) return;
    std::ranges::replace(text, '\n', raw_ ? ' ' : '\r');
    std::string& out = out_.text;
    out.append(column - std::exchange(written_, column), '\t');
    widest_ = std::max(widest_, column);
    if (raw_ || (text.find_first_of("\t\r\"#%/") == std::string::npos)) {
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
    running_.clear();
    const std::size_t known_merges = merged_.size();
    bool in_data = false;
    bool in_sound = false;
    package_.read(
        sheet.part,
        [&](std::string_view element, XmlAttributes attributes) {
            in_data |= element == "sheetData";
            if (element == "row" && in_data) open_row(attributes);
            if (element == "c" && in_data) open_cell(attributes);
            in_sound |= element == "rPh";
            if (element != "mergeCell") return;
            const std::string_view range = attributes["ref"];
            const auto top = place_of(range.substr(0, range.find(':')));
            const Value last = place_of(range.substr(range.find(':') + 1)).second;
            if (last > top.second) merged_[top] = last;
        },
        [&](std::string_view element, std::string_view text) {
            in_data = in_data && element != "sheetData";
            if (!in_data) return;
            if (element == "v" || (element == "t" && !in_sound)) append_text(cell_.value, text);
            cell_.has_value |= element == "v";
            cell_.has_formula |= element == "f";
            if (element == "rPh") in_sound = false;
            if (element == "c") close_cell();
            // A row that has nothing of its own, as under a tall title, stays empty.
            if (element == "row" && !out_.text.ends_with('\n')) fill_merged(most_columns + 1);
        });
    // Merged cells are listed last. And a CSV file that was opened under another separator has its
    // lines in the first column.
    const bool unsplit = widest_ == 1 && !input_->peek("separator").empty();
    const bool again = (unsplit && !std::exchange(raw_, true)) || merged_.size() > known_merges;
    return again ? read(sheet) : std::move(out_);
}

std::vector<std::string> names_of(const std::vector<Sheet>& sheets) {
    std::vector<std::string> names(sheets.size());
    std::ranges::transform(sheets, names.begin(), &Sheet::name);
    return names;
}

Sheet named_sheet(const std::vector<Sheet>& sheets, std::string_view chosen, const Input& input) {
    const auto found = std::ranges::find(sheets, caseless(chosen),
                                         [](const Sheet& sheet) { return caseless(sheet.name); });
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
    return bytes.starts_with("PK\x03\x04") && bytes.rfind("xl/_rels/") != std::string_view::npos;
}

SheetText read_sheet(std::string_view bytes, std::string_view sheet, const Input& input) {
    Workbook workbook{bytes, input};
    return workbook.read(sheet.empty() ? only_sheet(workbook, input)
                                       : named_sheet(workbook.sheets(), sheet, input));
}

}  // namespace reductio::internal
