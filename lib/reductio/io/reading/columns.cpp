#include "reductio/io/reading/columns.hpp"

#include <algorithm>
#include <climits>
#include <set>

#include "reductio/core/error.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/headings.hpp"
#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/looks.hpp"

namespace reductio::reading {
namespace {

using internal::rank_of_heading;
using Need = Role::Need;

constexpr std::size_t most_rows_above_header = 50;

std::string flag_of(const Role& role) {
    return std::string{role.flag.empty() ? role.noun : role.flag} + "-column";
}

/// A role whose only heading is the word that a flag gives.
Role only(std::string_view word) { return {.noun = word, .headings = ","}; }

/// The columns that head the role best, among those that `is_free`.
template <class Free>
std::vector<std::size_t> best_columns(const std::vector<std::string>& header, const Role& role,
                                      Free is_free) {
    std::vector<std::size_t> best;
    int least = INT_MAX;
    for (std::size_t column = 0; column < header.size(); ++column) {
        const auto rank = is_free(column) ? rank_of_heading(header[column], role) : std::nullopt;
        if (!rank || *rank > least) continue;
        if (std::exchange(least, *rank) > *rank) best.clear();
        best.push_back(column);
    }
    return best;
}

/// Gives each role its column, and gathers all that speaks against the table.
class Binder {
public:
    Binder(Columns& columns, const std::vector<Role>& roles)
        : columns_{columns}, input_{columns.start.input()} {
        // A flag wins over any heading, and a role's own noun over another's usual heading.
        for (const Role& role : roles) by_flag(role);
        for (const Role& role : roles) by_heading(role, only(role.noun));
        for (const Role& role : roles) by_heading(role, role);
        for (const Role& role : roles) complete(role);
        expect_no_idle_numbers(roles);
        if (causes_.empty()) return;
        if (!columns.header.empty())
            causes_.push_back("the columns are " + list_cells(columns.header));
        input_.fail(columns.header_line, internal::join(causes_, "; "));
    }

private:
    [[nodiscard]] bool is_open(const Role& role) const {
        return !settled_.contains(role.noun) && !columns_[role.noun];
    }

    void by_flag(const Role& role) {
        const std::string flag = flag_of(role);
        const std::string_view word = input_.peek(flag);
        if (word.empty() || !is_open(role)) return;
        const auto column = columns_.named(word);
        const bool waived = !column && word == "none" && role.need != Need::required;
        // A further table need not call its columns what the first one does.
        if (!column && !waived && input_.is_further()) return;
        static_cast<void>(input_.flag(flag));
        settled_.insert(role.noun);
        if (column && columns_.is_bound(*column)) {
            causes_.push_back(columns_.called(*column) + " has a role already, so --" + flag +
                              " cannot choose it");
        } else if (column) {
            columns_.bound.emplace_back(role.noun, *column);
        } else if (!waived) {
            causes_.push_back("there is no column " + quote(word) + " for --" + flag +
                              internal::did_you_mean(word, columns_.header));
        }
    }

    void by_heading(const Role& role, const Role& headings) {
        if (!is_open(role)) return;
        const auto found = best_columns(columns_.header, headings,
                                        [&](std::size_t k) { return !columns_.is_bound(k); });
        if (found.empty()) return;
        if (found.size() == 1 || role.need == Need::label) {
            columns_.bound.emplace_back(role.noun, found[0]);
            return;
        }
        settled_.insert(role.noun);
        causes_.push_back(columns_.called(found[0]) + " and " + columns_.called(found[1]) +
                          " may both hold the " + std::string{role.noun} + ": give " +
                          option(role, found[0]) + " or " + option(role, found[1]));
    }

    void complete(const Role& role) {
        if (settled_.contains(role.noun)) return;
        if (const auto column = columns_[role.noun]) {
            const std::string doubt = role.doubt ? role.doubt(columns_, *column) : "";
            if (doubt.empty()) return;
            causes_.push_back(columns_.called(*column) + " " + doubt + ": give --" + flag_of(role) +
                              " none, or " + option(role, *column) + " if it is the " +
                              std::string{role.noun});
        } else if (role.need == Need::required) {
            causes_.push_back("no column is headed " + quote(role.noun) + ": give --" +
                              flag_of(role) + (columns_.header.empty() ? " NUMBER" : " NAME"));
        } else if (role.need == Need::label) {
            for (std::size_t k = 0; k < std::min<std::size_t>(columns_.header.size(), 3); ++k) {
                if (columns_.is_bound(k)) continue;
                const std::vector<std::string> cells = sample_column(columns_.start, k);
                if (cells.empty() || are_numbers(cells) ||
                    std::set(cells.begin(), cells.end()).size() < cells.size())
                    continue;
                columns_.bound.emplace_back(role.noun, k);
                return;
            }
        }
    }

    void expect_no_idle_numbers(const std::vector<Role>& roles) {
        std::vector<const Role*> counted_roles;
        for (const Role& role : roles) {
            if (role.need != Need::counted) continue;
            if (!is_open(role)) return;
            counted_roles.push_back(&role);
        }
        if (counted_roles.empty()) return;
        const std::vector<SampleRow> rows = sample_rows(columns_.start);
        std::vector<std::vector<std::string>> cells;
        for (const SampleRow& row : rows) {
            cells.resize(std::max(cells.size(), row.cells.size()));
            for (std::size_t k = 0; k < row.cells.size(); ++k) cells[k].push_back(row.cells[k]);
        }
        for (std::size_t k = 0; k < cells.size(); ++k) {
            const bool ids = k < columns_.header.size() && heads_ids(columns_.header[k]) &&
                             (k == 0 || !columns_.header[k].empty());
            if (columns_.is_bound(k) || ids || !are_numbers(cells[k])) continue;
            std::string cause = columns_.called(k) + " has numbers, and without it every " +
                                std::string{counted_roles[0]->noun} + " would be 1: give ";
            for (const Role* role : counted_roles) cause += option(*role, k) + " or ";
            causes_.push_back(cause + "--" + flag_of(*counted_roles[0]) + " none");
            return;
        }
    }

    [[nodiscard]] std::string option(const Role& role, std::size_t column) const {
        return "--" + flag_of(role) + " " + columns_.word_for(column);
    }

    Columns& columns_;
    const Input& input_;
    /// The roles about which a flag has spoken, or a cause.
    std::set<std::string_view> settled_;
    std::vector<std::string> causes_;
};

/// The cell of this row that heads the role by its flag, or else by its usual headings.
std::optional<std::size_t> heading_in(const Records& row, const Role& role) {
    const std::string_view word = row.input().peek(flag_of(role));
    const auto find = [&](const Role& headings) -> std::optional<std::size_t> {
        const auto found =
            std::ranges::find_if(row.cells(), [&](auto cell) { return heads(cell, headings); });
        if (found == row.cells().end()) return std::nullopt;
        return found - row.cells().begin();
    };
    if (word.empty()) return find(role);
    const auto named = find(only(word));
    return named || !row.input().is_further() ? named : find(role);
}

bool comes_again(const Records& row, std::size_t column) {
    const std::vector<SampleRow> rows = sample_rows(row);
    return std::ranges::any_of(rows, [&](const SampleRow& below) {
        return std::ranges::count(below.cells, row[column]) > 0 &&
               !std::ranges::equal(below.cells, row.cells());
    });
}

/// Whether the row heads every required role that has no number. Names may be "order" and "item"
/// too, but then they come again.
bool is_header(const Records& row, const std::vector<Role>& roles, bool first) {
    constexpr std::size_t widest = 20'000;
    std::vector<std::size_t> found;
    bool sure = first && std::ranges::none_of(row.cells(), is_number);
    for (const Role& role : roles) {
        const std::string_view word = row.input().peek(flag_of(role));
        if (role.need != Need::required || all_digits(word)) continue;
        const auto column = row.size() > widest ? std::nullopt : heading_in(row, role);
        if (!column) return false;
        found.push_back(*column);
        sure = sure && (!word.empty() || heads(row[*column], only(role.noun)));
    }
    return !found.empty() && row.size() >= found.size() &&
           (sure || std::ranges::none_of(found, [&](auto k) { return comes_again(row, k); }));
}

std::optional<Columns> find_header(const Input& input, char separator,
                                   const std::vector<Role>& roles, std::size_t least_width) {
    // NumPy and others write the header as a comment, which is the second choice.
    for (const bool comments : {false, true}) {
        Records row{input, separator};
        try {
            for (std::size_t above = 0; above < most_rows_above_header && row.next(comments);
                 ++above) {
                if (row.size() < least_width || !is_header(row, roles, above == 0)) continue;
                Records below = row.ahead();
                below.next();
                // A title such as "Weights" is narrower than its table.
                if (row.size() == 1 && below.size() > 1 && input.separator() == 0 &&
                    separator == ' ' && above > 0)
                    continue;
                // Of a header in two rows, the upper one only groups the columns.
                if (std::ranges::count(roles, Need::required, &Role::need) == 1 &&
                    below.size() > 1 && std::ranges::none_of(below.cells(), is_number) &&
                    is_header(below, roles, false))
                    continue;
                // A comment is a header only above every row, and only if the first row fits it.
                Records first{input, separator};
                if (comments &&
                    (!first.next() || first.line() < row.line() || first.size() != row.size()))
                    continue;
                if (above > 0 && !comments)
                    input.skip(row.line(), counted(above, "row") + " above this header");
                return headed_by(row);
            }
        } catch (const InputError&) {
            // Quotes that do not close under this separator may under the next. If they never do,
            // whichever reader takes the file meets the same fault.
            return std::nullopt;
        }
    }
    return std::nullopt;
}

/// Such as 0, 1, 2, which pandas gives to columns without names.
bool counts_up(const Records& row) {
    const std::size_t first = row[0].empty() ? 1 : 0;
    for (std::size_t k = first; k < row.size(); ++k) {
        if (row[k] != std::to_string(k - first)) return false;
    }
    return true;
}

/// The table whose required columns the flags all give by number.
std::optional<Columns> by_numbers(const Input& input, const std::vector<Role>& roles) {
    std::vector<std::size_t> chosen;
    for (const Role& role : roles) {
        if (role.need != Need::required) continue;
        const Value number = parse_short_integer(input.peek(flag_of(role))).value_or(-1);
        if (number < 0) return std::nullopt;
        chosen.push_back(std::max<Value>(number - 1, 0));
    }
    const Records start{input, separators(input).front()};
    Records first = start.ahead();
    if (chosen.empty() || !first.next()) return std::nullopt;
    const auto is_data = [&](std::size_t k) {
        return is_number(first[k]) || comes_again(first, k);
    };
    std::optional<bool> headed = input.header();
    if (!headed && counts_up(first)) headed = true;
    if (!headed && std::ranges::any_of(chosen, is_data)) headed = false;
    if (!headed && std::ranges::none_of(chosen, [&](auto k) { return is_heading(first[k]); }))
        first.fail("this row may be a header or data; say which with --header or --no-header");
    return headed.value_or(true) ? headed_by(first) : Columns{start.ahead()};
}

}  // namespace

std::optional<std::size_t> Columns::operator[](std::string_view noun) const {
    for (const auto& [known, column] : bound) {
        if (known == noun) return column;
    }
    return std::nullopt;
}

bool Columns::is_bound(std::size_t column) const {
    return std::ranges::any_of(bound, [&](const auto& role) { return role.second == column; });
}

std::string Columns::called(std::size_t column) const {
    const bool headed = column < header.size() && !header[column].empty();
    return headed ? "the column " + quote(header[column]) : "column " + std::to_string(column + 1);
}

std::string Columns::word_for(std::size_t column) const {
    const bool unique = column < header.size() && !header[column].empty() &&
                        std::ranges::count(header, header[column]) == 1;
    return unique ? shell_word(header[column]) : std::to_string(column + 1);
}

std::optional<std::size_t> Columns::named(std::string_view word) const {
    if (std::ranges::count(header, word) == 1)
        return std::ranges::find(header, word) - header.begin();
    const auto found = best_columns(header, only(word), [](std::size_t) { return true; });
    if (found.size() > 1) {
        start.input().fail(header_line, "columns " + std::to_string(found[0] + 1) + " and " +
                                            std::to_string(found[1] + 1) + " are both called " +
                                            quote(word) + "; choose one by its number");
    }
    if (!found.empty()) return found[0];
    const Value number = parse_short_integer(word).value_or(0);
    const std::size_t width = header.empty() ? start.input().limits().items : header.size();
    if (number < 1 || std::cmp_greater(number, width)) return std::nullopt;
    return number - 1;
}

Columns headed_by(const Records& row) {
    Columns columns{row.ahead(), {row.cells().begin(), row.cells().end()}, row.line()};
    columns.start.follow_header(row.size());
    return columns;
}

void bind_columns(Columns& columns, const std::vector<Role>& roles) {
    const Binder binder{columns, roles};
}

std::optional<Columns> find_columns(const Input& input, const std::vector<Role>& roles) {
    std::optional<Columns> found = by_numbers(input, roles);
    if (!found && input.peek("no-header").empty()) {
        std::vector<char> candidates = separators(input);
        if (input.separator() == 0) candidates.push_back('|');
        for (const char separator : candidates) {
            if (!found) found = find_header(input, separator, roles, 2);
        }
        // Under a lone heading, cells may hold blanks and decimal commas.
        if (!found) found = find_header(input, '\t', roles, 1);
        if (found) static_cast<void>(input.header());
    }
    if (found) bind_columns(*found, roles);
    return found;
}

Columns expect_columns(const Input& input, const std::vector<Role>& roles) {
    if (auto found = find_columns(input, roles)) return std::move(*found);
    // The row that was most likely meant as the header, so that the refusal can list its columns.
    Columns likeliest{Records{input, separators(input).front()}};
    std::pair<std::ptrdiff_t, std::size_t> best;
    Records row = likeliest.start.ahead();
    for (int seen = 0; seen < 10 && input.header() != false && row.next(); ++seen) {
        const auto is_headed = [&](const Role& role) { return heading_in(row, role).has_value(); };
        const std::pair score{row.size() > 1 ? std::ranges::count_if(roles, is_headed) : 0,
                              row.size()};
        if (score <= best) continue;
        best = score;
        likeliest = headed_by(row);
    }
    bind_columns(likeliest, roles);
    if (!input.header()) {
        input.fail(likeliest.header_line,
                   "this row may be a header or data, as its names come again; give --header if "
                   "it is the header");
    }
    return likeliest;
}

}  // namespace reductio::reading
