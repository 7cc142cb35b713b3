#include "reductio/io/internal/table.hpp"

#include <algorithm>
#include <utility>

#include "reductio/internal/words.hpp"
#include "reductio/io/internal/characters.hpp"

namespace reductio::internal {
namespace {

constexpr std::size_t most_rows_above_header = 50;

/// The only decimal mark under which `text` is a number, or 0.
char telling_mark(std::string_view text) {
    const bool point = parse_decimal(text, '.').has_value();
    const bool comma = parse_decimal(text, ',').has_value();
    return point == comma ? '\0' : (point ? '.' : ',');
}

/// The header's row under one separator, and the number of rows with content above it.
std::optional<std::pair<Table, std::size_t>> find_under(
    const Input& input, char separator, const std::function<bool(const Records&)>& is_header) {
    // NumPy and others write the header as a comment, which is the second choice.
    for (const bool comments : {false, true}) {
        Records records{input, separator};
        try {
            for (std::size_t above = 0; above < most_rows_above_header; ++above) {
                if (!records.next(comments)) break;
                if (!is_header(records)) continue;
                Records first{input, separator};
                const bool has_rows = first.next();
                // A comment is a header only above every row, and only if the first row fits it.
                if (comments && (!has_rows || first.line() < records.line() ||
                                 first.size() != records.size())) {
                    continue;
                }
                Table table{std::move(records)};
                table.take_header();
                return std::pair{std::move(table), comments ? 0 : above};
            }
        } catch (const InputError&) {
            // Quotes that do not close under this separator may under the next. If they never do,
            // whichever reader takes the file meets the same fault.
            return std::nullopt;
        }
    }
    return std::nullopt;
}

}  // namespace

bool names_column(std::string_view cell, std::string_view name) {
    if (cell == name) return true;
    const std::string wanted = folded(name);
    if (wanted.empty()) return false;
    const std::string bare = folded(cell.substr(0, cell.find_first_of("([")));
    return folded(cell) == wanted || bare == wanted || bare == wanted + "s";
}

bool has_column(const Records& row, std::string_view name) {
    return std::ranges::any_of(row.cells(), [&](auto cell) { return names_column(cell, name); });
}

std::string list_cells(const std::vector<std::string>& cells) {
    constexpr std::size_t most = 30;
    std::vector<std::string> shown;
    for (std::size_t i = 0; i < std::min(cells.size(), most); ++i) shown.push_back(quote(cells[i]));
    if (cells.size() > most) shown.emplace_back("...");
    return join(shown, ", ");
}

bool is_total_label(std::string_view cell) {
    return is_one_of(folded(cell), {"total", "totals", "sum", "grandtotal", "subtotal"});
}

Table::Table(Records records)
    : records_{std::move(records)}, mark_{chosen_mark(records_.input().options())} {}

std::optional<Table> Table::find(Input& input,
                                 const std::function<bool(const Records&)>& is_header) {
    std::vector<char> candidates = separators(input);
    if (input.options().separator.empty()) candidates.insert(candidates.begin(), '|');
    for (const char separator : candidates) {
        auto found = find_under(
            input, separator, [&](const Records& row) { return row.size() > 1 && is_header(row); });
        if (!found) continue;
        if (found->second > 0) {
            input.note(found->first.header_line(),
                       "skipped " + counted(found->second, "row") + " above this header");
        }
        return std::move(found->first);
    }
    return std::nullopt;
}

void Table::take_header() {
    header_.assign(records_.cells().begin(), records_.cells().end());
    header_line_ = records_.line();
}

bool Table::next() {
    while (records_.next()) {
        if (header_.empty()) return true;
        if (records_.size() > header_.size()) {
            records_.fail("the row has " + counted(records_.size(), "cell") + " and the header " +
                          std::to_string(header_.size()) +
                          "; put quotes around a name or number that holds the separator");
        }
        if (!std::ranges::equal(records_.cells(), header_)) return true;
    }
    return false;
}

std::optional<std::size_t> Table::find_column(std::string_view name) const {
    // The closest spelling wins, so that 'time' is found beside 'time (old)'.
    const auto closeness = [&](std::string_view cell) {
        if (!names_column(cell, name)) return 0;
        return folded(cell) == folded(name) ? 2 : 1;
    };
    std::optional<std::size_t> found;
    std::optional<std::size_t> rival;
    int best = 1;
    for (std::size_t column = 0; column < header_.size(); ++column) {
        const int close = closeness(header_[column]);
        if (close < best) continue;
        rival = close == best ? found : std::nullopt;
        found = column;
        best = close;
    }
    if (rival) {
        records_.input().fail(header_line_, "columns " + std::to_string(*rival + 1) + " and " +
                                                std::to_string(*found + 1) + " are both called " +
                                                quote(name) + "; rename one");
    }
    return found;
}

std::optional<std::size_t> Table::column(std::string_view usual, std::string_view chosen,
                                         std::string_view flag) const {
    const auto found = find_column(chosen.empty() ? usual : chosen);
    if (!found && !chosen.empty() && chosen != "none") fail_column(chosen, flag);
    return found;
}

void Table::fail_column(std::string_view name, std::string_view flag) const {
    records_.input().fail(header_line_, "there is no column " + quote(name) + " among " +
                                            list_cells(header_) + "; choose one with " +
                                            std::string{flag} + did_you_mean(name, header_));
}

std::string_view Table::name(std::size_t column, std::string_view noun) const {
    const std::string_view cell = records_[column];
    if (cell.empty()) {
        records_.fail("the " + std::string{noun} + " is missing; every row needs its own");
    }
    return cell;
}

void Table::settle_mark(std::size_t column, std::string_view noun) {
    const std::string_view text = records_[column];
    mark_ = telling_mark(text);
    if (mark_ != 0 || !is_number(text)) return;
    for (Records later = records_.ahead(); mark_ == 0 && later.next();) {
        mark_ = telling_mark(later[column]);
    }
    if (mark_ != 0) return;
    // Only the spreadsheets that separate by semicolons write a thousand as 1.000.
    if (records_.separator() == ';' || text.find(',') != std::string_view::npos) {
        records_.fail("the " + std::string{noun} + " " + quote(text) +
                      " may have decimals or thousands; name the decimal mark with --decimal "
                      "comma or --decimal point");
    }
    mark_ = '.';
}

Decimal Table::number(std::size_t column, std::string_view noun) {
    const std::string_view text = records_[column];
    if (const auto integer = parse_short_integer(text)) return {*integer};
    if (mark_ == 0 && text.find_first_of(".,") != std::string_view::npos) settle_mark(column, noun);
    const auto parsed = parse_decimal(text, mark_ == 0 ? '.' : mark_);
    if (!parsed && is_number(text)) {
        records_.fail("the " + std::string{noun} + " " + quote(text) +
                      " does not fit the decimal " + (mark_ == ',' ? "comma" : "point") +
                      " that holds for this file; write every number in one way");
    }
    return expect_number(records_.input(), records_.line(), noun, text, parsed);
}

Decimal Table::amount(std::size_t column, std::string_view noun) {
    const Decimal value = number(column, noun);
    if (value.is_negative()) {
        records_.fail("the " + std::string{noun} + " " + quote(records_[column]) + " is negative");
    }
    return value;
}

}  // namespace reductio::internal
