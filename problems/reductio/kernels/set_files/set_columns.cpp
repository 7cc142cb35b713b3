#include "reductio/kernels/set_files/set_columns.hpp"

#include <algorithm>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/clocks.hpp"
#include "reductio/io/internal/look_of_table.hpp"

namespace reductio::internal {
namespace {

/// What the column of scenarios or of jobs may be called.
struct Heading {
    std::string_view usual;
    /// The problem's own word.
    std::string_view other;
    std::string_view flag;

    Heading(const std::string& chosen, std::string_view name, std::string_view word,
            std::string_view option)
        : usual{chosen.empty() ? name : chosen},
          other{chosen.empty() ? word : chosen},
          flag{option} {}

    [[nodiscard]] bool is_in(const Records& row) const {
        return has_column(row, usual) || has_column(row, other);
    }

    [[nodiscard]] std::size_t column(const Table& table) const {
        auto found = table.find_column(usual);
        if (!found) found = table.find_column(other);
        if (!found) found = table.column(usual, usual, flag);
        if (!found) table.fail_column(usual, flag);
        return *found;
    }
};

/// The row that was most likely meant as the header, so that a message can list its columns.
Table likeliest_table(Input& input, const Heading& group, const Heading& item) {
    const auto has_either = [&](const Records& row) {
        return (!all_digits(group.usual) && group.is_in(row)) ||
               (!all_digits(item.usual) && item.is_in(row));
    };
    if (auto table = Table::find(input, has_either)) return std::move(*table);
    Table table{Records{input, separators(input).front()}};
    const auto suspicion = suspect_table(table.row());
    const bool found = suspicion && suspicion->kind == Suspicion::Kind::table;
    while (table.next() && found && table.row().line() < suspicion->line) {
    }
    table.take_header();
    return table;
}

/// Whether the opening rows give a name in the column `key` two values in `column`.
bool varies(const Table& table, std::size_t column, std::size_t key) {
    std::unordered_map<std::string, std::string> values;
    std::string name;
    for (const SampleRow& row : sample_rows(table.row())) {
        if (std::max(column, key) >= row.cells.size()) continue;
        if (!row.cells[key].empty()) name = row.cells[key];
        const std::string& value = row.cells[column];
        if (value.empty() || mentions_total(name)) continue;
        const std::string& known = values.emplace(name, value).first->second;
        const auto number = parse_decimal(value, '.');
        const auto other = parse_decimal(known, '.');
        if (number && other ? !number->same_value(*other) : known != value) return true;
    }
    return false;
}

/// Why a column that is called "time" holds no durations, or nothing. Where the user has named
/// the other columns, the table was made for another purpose.
std::string against_times(const Input& input, const SetColumns& columns, bool users_own,
                          bool per_line) {
    const Table& table = columns.table;
    const std::size_t time = *columns.time;
    const std::vector<std::string> cells = sample_column(table.row(), time);
    if (cells.empty()) return users_own ? "it is empty" : "";
    // Under our own headings, one number for each job is its time, however much like a Unix time.
    const bool of_job =
        !users_own && std::ranges::all_of(cells, is_number) && !varies(table, time, columns.item);
    if (!of_job && are_stamps(cells) == Stamps::yes) return "it holds timestamps";
    if (unit_in_heading(table.header()[time]) != 0) return {};

    const auto any_cell = [&](auto test) { return std::ranges::any_of(cells, test); };
    const bool of_scenario =
        !varies(table, time, columns.group) && varies(table, time, columns.item);
    const bool colons =
        any_cell([](const auto& cell) { return cell.find(':') != std::string::npos; });
    const bool zeros = any_cell([](const auto& cell) { return cell.starts_with('0'); });
    if ((colons || zeros) && !any_cell([](const auto& cell) { return !hour_of_day(cell); })) {
        // Tasks are seldom all as long as the night.
        constexpr int dawn = 5;
        const bool daytime = !any_cell([](const auto& cell) { return *hour_of_day(cell) < dawn; });
        if (daytime && colons && !of_scenario && !users_own) {
            input.fail(table.header_line(),
                       table.called(time) + " may hold times of day or durations, such as " +
                           quote(cells[0]) + "; give --time-column none or --time-column " +
                           std::to_string(time + 1));
        }
        if (daytime ||
            (!per_line && (of_scenario || (users_own && varies(table, time, columns.item))))) {
            return "it holds times of day";
        }
    }
    return users_own && of_scenario && !per_line
               ? "it goes with the scenario and not the job, like a clock"
               : "";
}

/// Why a column that is called "weight" does not weigh scenarios, or nothing.
std::string against_weights(const SetColumns& columns, bool users_own) {
    const Table& table = columns.table;
    const std::string_view heading = table.header()[*columns.weight];
    const std::string unit =
        folded(heading.substr(std::min(heading.find_first_of("(["), heading.size())));
    if (is_one_of(unit, {"kg", "kgs", "g", "gr", "gram", "grams", "mg", "t", "ton", "tons",
                         "tonnes", "lb", "lbs", "oz", "pounds", "kilograms"})) {
        return "it holds masses";
    }
    const bool of_job = varies(table, *columns.weight, columns.group);
    return users_own && of_job ? "it differs within a scenario, like a mass" : "";
}

/// A column of the usual name counts on evidence, and one that the user names in any case.
void find_numbers(Input& input, const SetUse& use, SetColumns& columns) {
    const ReadOptions& options = input.options();
    const Table& table = columns.table;
    const bool users_own = !options.scenario_column.empty() || !options.job_column.empty();
    // A column that holds names is not also read as numbers for being called "time".
    const auto find = [&](const std::string& noun, const std::string& chosen) {
        const auto found = table.column(noun, chosen, "--" + noun + "-column");
        const bool taken = found == columns.group || found == columns.item;
        return taken && chosen.empty() ? std::nullopt : found;
    };
    const auto judge = [&](std::optional<std::size_t>& column, const std::string& noun,
                           const std::string& objection) {
        const std::string flag = "--" + noun + "-column ";
        if (!objection.empty()) {
            table.leave_out(*column, objection, flag + std::to_string(*column + 1) + " reads it");
            column.reset();
        } else if (users_own) {
            input.note(table.header_line(), table.called(*column) + " was read as " + noun + "s; " +
                                                flag + "none leaves it out");
        }
    };
    if (use.times && options.times.empty()) columns.time = find("time", options.time_column);
    if (columns.time && options.time_column.empty()) {
        judge(columns.time, "time", against_times(input, columns, users_own, use.lines));
    }
    if (use.weights) columns.weight = find("weight", options.weight_column);
    if (columns.weight && options.weight_column.empty()) {
        judge(columns.weight, "weight", against_weights(columns, users_own));
    }
    if (use.lines) columns.quantity = find("quantity", use.quantity_column);
}

/// How to have the quantities counted, if one of these headings looks like theirs.
std::string quantity_advice(const SetUse& use, const std::vector<std::string>& unread) {
    const auto column = std::ranges::find_if(unread, [](const std::string& heading) {
        const std::string word = folded(heading);
        return word.find("quantit") != std::string::npos || word.find("qty") != std::string::npos ||
               is_one_of(word, {"pcs", "pieces", "units", "count", "amount", "cases"});
    });
    if (column == unread.end()) return {};
    const std::string flag = "--quantity-column " + shell_word(*column);
    if (use.lines) return use.quantity_column.empty() ? "; to count quantities, give " + flag : "";
    if (use.lines_command.empty()) return {};
    return "; to count quantities, run: " + use.lines_command + " " + flag;
}

void note_unread(Input& input, const SetUse& use, const SetColumns& columns) {
    const Table& table = columns.table;
    table.use(columns.group, use.words.group);
    table.use(columns.item, use.words.item);
    if (columns.time) table.use(*columns.time, "time");
    if (columns.weight) table.use(*columns.weight, "weight");
    if (columns.quantity) table.use(*columns.quantity, "quantity");
    std::vector<std::string> unread;
    for (const ReadLog::Column& column : input.log().columns) {
        if (column.role.empty() && column.reason.empty() && !column.heading.empty()) {
            unread.push_back(column.heading);
        }
    }
    if (unread.empty()) return;
    const bool unit_times = use.times && !columns.time && input.options().times.empty();
    input.note(
        table.header_line(),
        "left out the column" + std::string{unread.size() > 1 ? "s " : " "} + list_cells(unread) +
            (unit_times ? "; every job takes 1 unless --time-column or --times is given" : "") +
            (columns.quantity ? "" : quantity_advice(use, unread)));
}

}  // namespace

std::string shell_word(std::string_view word) {
    if (word.find_first_of(" \t'\"\\$`&|;<>()[]{}*?#~!") == std::string_view::npos)
        return std::string{word};
    std::string quoted = "'";
    for (const char c : word) quoted += c == '\'' ? std::string{"'\\''"} : std::string{c};
    return quoted + "'";
}

std::optional<SetColumns> find_set_columns(Input& input, const SetUse& use, bool required) {
    const ReadOptions& options = input.options();
    if (!required && options.header == false) return std::nullopt;
    const Heading group{options.scenario_column, "scenario", use.words.group, "--scenario-column"};
    const Heading item{options.job_column, "job", use.words.item, "--job-column"};
    auto table = Table::by_numbers(input, {options.scenario_column, options.job_column});
    if (!table) {
        table = Table::find(
            input, [&](const Records& row) { return group.is_in(row) && item.is_in(row); });
    }
    if (!table && !required) return std::nullopt;
    if (!table) table = likeliest_table(input, group, item);
    const std::size_t group_column = group.column(*table);
    const std::size_t item_column = item.column(*table);
    if (group_column == item_column) {
        input.fail(table->header_line(), "--scenario-column and --job-column name the same column");
    }
    SetColumns columns{std::move(*table), group_column, item_column};
    find_numbers(input, use, columns);
    note_unread(input, use, columns);
    return columns;
}

}  // namespace reductio::internal
