#include "reductio/io/reading/names.hpp"

#include <algorithm>
#include <array>

#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/records.hpp"

namespace reductio::reading {
namespace {

bool is_sure_mark(std::string_view cell) {
    return is_one_of(cell, {"NULL", "NaN", "NaT", "\\N", "<NA>", "#N/A", "N/A", "n/a", "(null)",
                            "(NULL)", "[NULL]", "<null>", "(blank)"});
}

/// These are also words or abbreviations.
bool is_likely_mark(std::string_view cell) {
    return is_one_of(cell, {"nan", "null", "None", "NA", "-", "--", "?"});
}

bool is_failed_formula(std::string_view cell) {
    return is_one_of(cell, {"#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!"});
}

std::string_view spelling_in(const Input& input) {
    return input.choice("spelling", {"exact", "loose"});
}

/// Whether it has three letters in a row, or any beyond ASCII.
bool has_word(std::string_view name) {
    int run = 0;
    for (const char c : name) {
        run = is_letter(c) ? run + 1 : 0;
        if (run == 3 || !is_ascii(c)) return true;
    }
    return false;
}

/// Spreadsheets show a code of twelve digits or more in this form, and save it so.
bool is_shortened_code(std::string_view name) {
    return name.size() >= 7 && name.substr(name.size() - 4, 2) == "E+" &&
           name.substr(name.size() - 2) >= "11" && is_number(name);
}

std::size_t line_with(const Input& input, std::string_view name) {
    for (Records rows{input, input.log().separator == 0 ? ' ' : input.log().separator};
         rows.next();) {
        if (std::ranges::count(rows.cells(), name) > 0) return rows.line();
    }
    return 0;
}

/// The names by their likeness.
class Likenesses {
public:
    /// Adds the name with this number, and returns that of the first one like it.
    int add(const std::string& key, int number) {
        const std::size_t place = keys_.insert(key);
        if (place == first_.size()) first_.push_back(number);
        return first_[place];
    }
    [[nodiscard]] std::optional<int> find(const std::string& key) const {
        const auto place = keys_.find(key);
        return place ? std::optional{first_[*place]} : std::nullopt;
    }

private:
    NameIndex keys_;
    std::vector<int> first_;
};

/// Whether the name is its own likeness, as nearly all in a large file are.
bool is_plain(std::string_view name) {
    return !name.starts_with('0') && std::ranges::all_of(name, [](char c) {
        return is_digit(c) || (c >= 'a' && c <= 'z') || c == '_' || c == '-';
    });
}

}  // namespace

std::string likeness(std::string_view name) {
    std::string key;
    bool gap = false;
    for (const char c : caseless(name)) {
        if (gap && is_digit(c) && !key.empty() && is_digit(key.back())) key += ' ';
        gap = is_blank(c);
        if (!gap) key += c;
    }
    const std::size_t point = std::min(key.find('.'), key.size());
    if (all_digits(key.substr(0, point)) &&
        key.find_first_not_of('0', point + 1) == std::string::npos) {
        key.resize(point);
        key.erase(0, std::min(key.find_first_not_of('0'), point - 1));
    }
    if (key.ends_with('.')) key.pop_back();
    return key;
}

CellNames::CellNames(const Input& input) : input_{&input}, loose_{spelling_in(input) == "loose"} {
    if (const std::string_view marks = input.flag("missing"); !marks.empty())
        marks_ = split_list(marks == "none" ? "" : marks, ',');
    flagged_ = marks_ || loose_;
}

bool CellNames::lacks_number(std::string_view cell) const {
    if (cell.empty() || marks_) return cell.empty() || std::ranges::count(*marks_, cell) > 0;
    return !is_digit(cell.front()) && (is_sure_mark(cell) || is_likely_mark(cell));
}

std::string_view CellNames::read_odd(std::string_view cell, std::size_t line) {
    if (!input_->is_frame()) cell = without_numpy(cell);
    if (marks_ ? lacks_number(cell) : is_sure_mark(cell)) {
        if (!marks_) input_->note(line, quote(cell) + " was read as a missing value");
        return {};
    }
    if (!marks_ && (is_likely_mark(cell) || is_failed_formula(cell))) {
        input_->fail(line, quote(cell) +
                               " may be a name or a missing value; give --missing none "
                               "if it is a name, or --missing=" +
                               shell_word(cell));
    }
    return loose_ ? spellings_.emplace(likeness(cell), cell).first->second : cell;
}

void expect_distinct(const Input& input, const NameIndex& names, std::string_view noun) {
    if (spelling_in(input) == "exact") return;
    // Beyond this many, codes were made by a program and not typed.
    constexpr std::size_t most_codes = 20'000;
    Likenesses seen;
    bool noted = false;
    for (std::size_t i = 0; i < names.size(); ++i) {
        const std::string_view name = names[i];
        if (is_shortened_code(name)) {
            input.fail(line_with(input, name),
                       "the " + std::string{noun} + " " + quote(name) +
                           " looks like a long code that a spreadsheet has rounded, which merges "
                           "names; save the column as text, or give --spelling exact");
        }
        const bool telling = has_word(name) || name.ends_with(".0");
        if (is_plain(name) || (!telling && i >= most_codes)) continue;
        const std::string key = likeness(name);
        auto twin = static_cast<std::size_t>(names.find(key).value_or(i));
        if (twin == i) twin = seen.add(key, static_cast<int>(i));
        if (twin == i || (noted && !telling)) continue;
        const auto [first, second] = std::minmax(twin, i);
        const std::string both = quote(names[first]) + " and " + quote(names[second]);
        if (telling) {
            input.fail(line_with(input, names[second]),
                       both + " may be one " + std::string{noun} +
                           " or two; give --spelling loose for one, or --spelling exact for two");
        }
        noted = true;
        input.note(0, "the codes " + both + " are " + counted(2, noun) +
                          "; --spelling loose makes them one");
    }
}

std::vector<int> match_names(const Input& other, const NameIndex& known, const NameList& names,
                             const std::vector<std::size_t>& lines, std::string_view noun) {
    const std::string_view spelling = spelling_in(other);
    std::vector<int> numbers(names.size());
    // For each known name, a row that has it.
    std::vector<int> row_of(known.size(), -1);
    for (std::size_t row = 0; row < names.size(); ++row) {
        numbers[row] = known.find(names[row]).value_or(-1);
        if (numbers[row] >= 0) row_of[numbers[row]] = static_cast<int>(row);
    }
    if (spelling == "exact" || std::ranges::count(numbers, -1) == 0) return numbers;

    Likenesses alike;
    // Whether spelling tells known names apart: among words, and among whole numbers.
    std::array<bool, 2> matters{};
    for (int i = 0; std::cmp_less(i, known.size()); ++i) {
        const std::string key = likeness(known[i]);
        if (alike.add(key, i) != i) matters[all_digits(key) ? 1 : 0] = true;
    }
    bool noted = false;
    for (std::size_t row = 0; row < names.size(); ++row) {
        if (numbers[row] >= 0) continue;
        const std::string key = likeness(names[row]);
        const auto match = alike.find(key);
        if (!match) continue;
        if (row_of[*match] < 0) row_of[*match] = static_cast<int>(row);
        const std::string_view rival = names[row_of[*match]];
        const bool loose = spelling == "loose";
        // A file that has both spellings means two names, if they are codes.
        if (!loose && rival == known[*match] && !has_word(rival) && !names[row].ends_with(".0"))
            continue;
        if (!loose && (matters[all_digits(key) ? 1 : 0] || rival != names[row])) {
            other.fail(lines[row], quote(names[row]) + " may be the " + std::string{noun} + " " +
                                       quote(known[*match]) +
                                       " or another; give --spelling loose if such names are one, "
                                       "or --spelling exact");
        }
        numbers[row] = *match;
        if (std::exchange(noted, true)) continue;
        other.note(lines[row], quote(names[row]) + " was read as the " + std::string{noun} + " " +
                                   quote(known[*match]));
    }
    return numbers;
}

}  // namespace reductio::reading
