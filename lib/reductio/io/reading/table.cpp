#include "reductio/io/reading/table.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace reductio::reading {
namespace {

/// The only decimal mark under which `text` is a number, or 0.
char telling_mark(std::string_view text) {
    const bool point = parse_decimal(text, '.').has_value();
    const bool comma = parse_decimal(text, ',').has_value();
    return point == comma ? '\0' : (point ? '.' : ',');
}

/// DuckDB and Polars print these below the header.
bool is_type(std::string_view cell) {
    return is_one_of(cell, {"varchar", "int32", "int64", "double", "float", "date", "timestamp",
                            "boolean", "str", "i32", "i64", "f64"}) ||
           cell.starts_with("decimal(");
}

bool is_ellipsis(std::string_view cell) {
    return !cell.empty() && !is_digit(cell[0]) && !is_letter(cell[0]) &&
           is_one_of(cell, {"...", "..", "…", "·", "⋮"});
}

/// No product is called by one of these.
bool is_sure_label(const std::string& word) {
    return is_one_of(word, {"subtotal", "subtotals", "grandtotal", "soustotal", "zwischensumme",
                            "gesamtsumme", "gesamtergebnis"});
}

bool is_label_word(std::string_view word) {
    // This runs on every row, and most words are turned away by their first two letters.
    if (word.size() < 3 || word.size() > 15) return false;
    const auto starts = [&](const char* two) {
        return (word[0] | ' ') == two[0] && (word[1] | ' ') == two[1];
    };
    return (starts("to") || starts("su") || starts("so") || starts("gr") || starts("ge") ||
            starts("er") || starts("zw")) &&
           is_total_label(word);
}

}  // namespace

bool is_total_label(std::string_view cell) {
    const std::string word = folded(cell);
    return is_sure_label(word) || is_one_of(word, {"total", "totals", "sum", "totale", "totaal",
                                                   "summe", "gesamt", "ergebnis"});
}

bool mentions_total(std::string_view cell) {
    const std::string_view first{cell.begin(), std::ranges::find(cell, ' ')};
    return is_label_word(first) ||
           (first.size() < cell.size() && is_label_word(cell.substr(cell.rfind(' ') + 1)));
}

Table::Table(Columns columns)
    : columns_{std::move(columns)},
      records_{columns_.start.ahead()},
      names_{input()},
      mark_{input().decimal_mark()},
      totals_{input().choice("totals", {"skip", "read"})} {
    ReadLog& log = input().log();
    log.header_line = columns_.header_line;
    log.separator = records_.separator();
    log.columns.clear();
    for (const std::string& heading : columns_.header) log.columns.push_back({heading});
    for (const auto& [noun, column] : columns_.bound) use(column, noun);
}

bool Table::next_row() {
    const std::vector<std::string>& header = columns_.header;
    while (records_.next()) {
        if (records_.size() > 1 && std::ranges::all_of(records_.cells(), is_ellipsis)) {
            records_.fail(
                "the program that printed this table left rows out here; export it as CSV");
        }
        if (header.empty()) return true;
        if (records_.size() > header.size()) {
            records_.fail("the row has " + counted(records_.size(), "cell") + " and the header " +
                          std::to_string(header.size()) +
                          "; put quotes around a name or number that holds the separator");
        }
        if (std::ranges::equal(records_.cells(), header)) {
            input().skip(records_.line(), "a repeat of the header");
        } else if (records_.line() == columns_.header_line + 1 && records_.separator() == '|' &&
                   std::ranges::all_of(records_.cells(), is_type)) {
            input().skip(records_.line(), "the types of the columns");
        } else {
            return true;
        }
    }
    records_.expect_no_doubt();
    return false;
}

bool Table::next(std::initializer_list<std::optional<std::size_t>> names) {
    const bool two_names = names.size() > 1;
    keeps_sums_ = !two_names;
    const auto is_text = [](std::string_view cell) { return !cell.empty() && is_letter(cell[0]); };
    for (const auto& cells = records_.cells(); next_row();) {
        const auto named = names.size() == 0 ? std::nullopt : *names.begin();
        const std::string_view label =
            records_[named ? *named : std::ranges::find_if(cells, is_text) - cells.begin()];
        const bool skipped =
            totals_ != "read" && (named || !label.empty()) &&
            is_total(label, two_names ? records_[*names.begin()[1]] : std::string_view{},
                     two_names);
        if (!skipped) return ++rows_ > 0;
        input().skip(records_.line(), "a row of totals");
    }
    return false;
}

bool Table::is_total(std::string_view label, std::string_view other, bool two_names) {
    const bool mentioned = mentions_total(label) || mentions_total(other);
    // In a frame a text is a name, so a label says nothing without a gap or a sum beside it.
    if (input().is_frame() &&
        (two_names ? !label.empty() && !other.empty() : mentioned && !adds_up()))
        return false;
    if (mentioned && (is_sure_label(folded(label)) || is_sure_label(folded(other)))) return true;
    if (two_names) {
        if (!mentioned) return false;
        // As in "3001 Total" beside nothing, or "Total 3001" beside 3001.
        const std::string name{label};
        if (other.empty() || (label.empty() && !records_.ahead().next()) ||
            (!name.empty() && (other.starts_with(name + ' ') || other.ends_with(' ' + name))))
            return true;
        if (!is_total_label(label) && !is_total_label(other)) return false;
    } else if (mentioned || label.empty()) {
        if (adds_up()) return true;
        if (!is_total_label(label)) return false;
    } else {
        // A last row that adds up several above it, under a word that we do not know.
        const bool telling = rows_ * sums_.size() >= 3 && rows_ >= 2 && label.size() >= 3 &&
                             std::ranges::none_of(label, is_digit);
        if (!telling || !records_.is_near_end() || records_.ahead().next() || !adds_up())
            return false;
    }
    if (totals_ == "skip") return true;
    records_.fail("this may be a row of totals, as " +
                  std::string{mentioned ? "it has such a label" : "it adds up the rows above"} +
                  "; give --totals skip, or --totals read if it is data");
}

bool Table::adds_up() {
    bool any = !columns_.header.empty() &&
               std::ranges::count(records_.cells(), "") + 1 == std::ssize(records_.cells()) &&
               std::ranges::any_of(records_.cells(), is_total_label);
    for (const auto& [column, sum] : sums_) {
        const std::string_view cell = records_[column];
        if (lacks_number(column) || is_total_label(cell)) continue;
        if (!is_number(cell) && !durations_.contains(column)) return false;
        // The sum may be rounded to the places that it shows.
        const Decimal stated = parse_number(column, sum.noun);
        const long double error = stated.digits - (sum.total * power_of_ten(stated.places));
        if (std::abs(error) > 0.5L + (1e-9L * std::abs(stated.digits))) return false;
        any = true;
    }
    return any;
}

void Table::record_use(std::size_t column, std::string_view role) const {
    ReadLog& log = input().log();
    used_.resize(std::max(used_.size(), column + 1));
    log.columns.resize(std::max({log.columns.size(), column + 1, records_.size()}));
    used_[column] = true;
    log.columns[column].role = role;
}

std::string_view Table::name(std::size_t column, std::string_view noun) {
    use(column, noun);
    const std::string_view name = names_(records_[column], records_.line());
    if (!name.empty()) return name;
    records_.fail("the " + std::string{noun} + " is missing; " +
                  (records_[column].empty() ? "every row needs its own"
                                            : "--missing none reads this mark as a name"));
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

std::optional<Decimal> Table::duration(std::size_t column) {
    auto known = durations_.find(column);
    if (known == durations_.end()) {
        if (!is_duration(records_[column])) return std::nullopt;
        const std::string heading = column < columns_.header.size() ? columns_.header[column] : "";
        const char mark = input().decimal_mark();
        known = durations_.emplace(column, Durations{columns_.start, column, heading, mark}).first;
    }
    return known->second(records_[column]);
}

Decimal Table::number(std::size_t column, std::string_view noun) {
    use(column, noun);
    const Decimal value = parse_number(column, noun);
    if (!keeps_sums_) return value;
    Sum& sum = sums_[column];
    if (sum.line == 0) sum.noun = noun;
    if (std::exchange(sum.line, records_.line()) != records_.line())
        sum.total += static_cast<long double>(value.digits) / power_of_ten(value.places);
    return value;
}

Decimal Table::parse_number(std::size_t column, std::string_view noun) {
    std::string_view text = records_[column];
    if (const auto integer = parse_short_integer(text)) return {*integer};
    if (text.starts_with('n') && text.starts_with("np.")) {
        text = without_numpy(text);
        return expect_number(records_.input(), records_.line(), noun, text,
                             parse_decimal(text, '.'));
    }
    if (mark_ == 0 && text.find_first_of(".,") != std::string_view::npos) settle_mark(column, noun);
    auto parsed = parse_decimal(text, mark_ == 0 ? '.' : mark_);
    if (!parsed && is_number(text)) {
        records_.fail("the " + std::string{noun} + " " + quote(text) +
                      " does not fit the decimal " + (mark_ == ',' ? "comma" : "point") +
                      " that holds for this file; write every number in one way");
    }
    if (!parsed && (noun.ends_with("time") || noun == "duration")) parsed = duration(column);
    return expect_number(records_.input(), records_.line(), noun, text, parsed);
}

Decimal Table::amount(std::size_t column, std::string_view noun) {
    const Decimal value = number(column, noun);
    if (value.is_negative()) {
        records_.fail("the " + std::string{noun} + " " + quote(records_[column]) + " is negative");
    }
    return value;
}

}  // namespace reductio::reading
