#include <numeric>
#include <utility>
#include <vector>

#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/look_of_table.hpp"
#include "reductio/io/internal/name_index.hpp"
#include "reductio/io/internal/number_by_name.hpp"
#include "reductio/kernels/set_files/set_file.hpp"

namespace reductio::internal {
namespace {

struct Columns {
    std::size_t group = 0;
    std::size_t item = 0;
    std::optional<std::size_t> time;
    std::optional<std::size_t> weight;
};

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
        if (!found) table.fail_column(usual, flag);
        return *found;
    }
};

/// The row that was most likely meant as the header, so that a message can list its columns.
Table likeliest_table(Input& input, const Heading& group, const Heading& item) {
    const auto has_either = [&](const Records& row) { return group.is_in(row) || item.is_in(row); };
    if (auto table = Table::find(input, has_either)) return std::move(*table);
    Table table{Records{input, separators(input).front()}};
    const auto suspicion = suspect_table(table.row());
    const bool found = suspicion && suspicion->kind == Suspicion::Kind::table;
    while (table.next() && found && table.row().line() < suspicion->line) {
    }
    table.take_header();
    return table;
}

Columns find_columns(Input& input, const Table& table, const SetUse& use, const Heading& group,
                     const Heading& item) {
    const ReadOptions& options = input.options();
    Columns columns{group.column(table), item.column(table), {}, {}};
    if (columns.group == columns.item) {
        input.fail(table.header_line(), "--scenario-column and --job-column name the same column");
    }
    // A column that holds names is not also read as numbers for being called "time".
    const auto numbers = [&](std::string_view usual, const std::string& chosen, const char* flag) {
        const auto found = table.column(usual, chosen, flag);
        const bool taken = found == columns.group || found == columns.item;
        return taken && chosen.empty() ? std::nullopt : found;
    };
    if (use.times && options.times.empty()) {
        columns.time = numbers("time", options.time_column, "--time-column");
    }
    if (use.weights) columns.weight = numbers("weight", options.weight_column, "--weight-column");

    std::vector<std::string> unread;
    for (std::size_t i = 0; i < table.header().size(); ++i) {
        const bool read =
            i == columns.group || i == columns.item || i == columns.time || i == columns.weight;
        if (!read && !table.header()[i].empty()) unread.push_back(table.header()[i]);
    }
    if (!unread.empty()) {
        const bool unit_times = use.times && !columns.time && options.times.empty();
        input.note(
            table.header_line(),
            "left out the column" + std::string{unread.size() > 1 ? "s " : " "} +
                list_cells(unread) +
                (unit_times ? "; every job takes 1 unless --time-column or --times is given" : ""));
    }
    return columns;
}

/// Groups the entries by set, in linear time.
Rows group_entries(const std::vector<std::pair<int, int>>& entries, std::size_t set_count) {
    std::vector<std::size_t> ends(set_count);
    for (const auto& [set, item] : entries) ++ends[set];
    std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), std::size_t{0});
    std::vector<int> items(entries.size());
    for (const auto& [set, item] : entries) items[ends[set]++] = item;
    Rows sets;
    sets.reserve(set_count, items.size());
    std::size_t start = 0;
    for (const std::size_t end : ends) {
        sets.push_back(std::span{items}.subspan(start, end - start));
        start = end;
    }
    return sets;
}

void collect(const Input& input, const NumberByName& numbers, const NameIndex& names,
             std::string_view owner, std::string_view noun, Numbers& amounts) {
    for (std::size_t i = 0; i < names.size(); ++i) {
        const auto& entry = numbers[i];
        const bool zero_weight =
            entry.given && noun == "weight" && entry.number.digits == 0 && !entry.number.rounded;
        if (!entry.given || zero_weight) {
            input.fail(entry.line,
                       std::string{owner} + " " + quote(names[i]) +
                           (zero_weight ? " has the weight 0, and weights must be positive"
                                        : " has no " + std::string{noun} + " in any of its rows"));
        }
        amounts.push_back(entry.number, entry.line);
    }
}

/// Takes the rows of a table, and looks their names up a batch at a time.
class RowReader {
public:
    RowReader(Input& input, const Columns& columns, const Vocabulary& words)
        : input_{&input},
          columns_{columns},
          words_{words},
          times_{words.item, "time", "--time-column"},
          weights_{words.group, "weight", "--weight-column"} {}

    void add(Table& table) {
        const std::string_view group = table.name(columns_.group, words_.group);
        // A scenario's rows mostly come together.
        if (waiting_.empty() || group_names_[group_names_.size() - 1] != group) {
            group_names_.push_back(group);
        }
        item_names_.push_back(table.name(columns_.item, words_.item));
        Waiting& row = waiting_.emplace_back(Waiting{group_names_.size() - 1, {}, {}});
        if (columns_.time) row.time = times_.read(table, *columns_.time);
        if (columns_.weight) row.weight = weights_.read(table, *columns_.weight);
        line_ = table.row().line();
        if (waiting_.size() == NameIndex::batch) look_up();
    }

    SetFile finish() {
        look_up();
        groups_.note_doubts(*input_, words_.group);
        items_.note_doubts(*input_, words_.item);
        SetFile file;
        if (columns_.time) collect(*input_, times_, items_, words_.item, "time", file.times);
        if (columns_.weight)
            collect(*input_, weights_, groups_, words_.group, "weight", file.weights);
        file.item_count = items_.size();
        file.sets = group_entries(std::exchange(entries_, {}), groups_.size());
        file.items = std::exchange(items_, {}).names();
        file.groups = groups_.names();
        return file;
    }

private:
    struct Waiting {
        /// A place in `group_names_`.
        std::size_t group = 0;
        NumberByName::Entry time;
        NumberByName::Entry weight;
    };

    void look_up() {
        const std::vector<int> groups = groups_.insert_all(group_names_);
        const std::vector<int> items = items_.insert_all(item_names_);
        for (std::size_t i = 0; i < items.size(); ++i) {
            const Waiting& row = waiting_[i];
            entries_.emplace_back(groups[row.group], items[i]);
            if (columns_.time) times_.set(*input_, items_, items[i], row.time);
            if (columns_.weight) weights_.set(*input_, groups_, groups[row.group], row.weight);
        }
        check_set_limits(*input_, line_, words_, items_.size(), groups_.size(), entries_.size());
        waiting_.clear();
        group_names_.clear();
        item_names_.clear();
    }

    Input* input_;
    Columns columns_;
    Vocabulary words_;
    NameIndex groups_;
    NameIndex items_;
    NumberByName times_;
    NumberByName weights_;
    std::vector<std::pair<int, int>> entries_;

    std::vector<Waiting> waiting_;
    NameList group_names_;
    NameList item_names_;
    std::size_t line_ = 0;
};

SetFile read_rows(Input& input, Table& table, const Columns& columns, const Vocabulary& words) {
    RowReader reader{input, columns, words};
    const Records& row = table.row();
    while (table.next()) {
        if ((row[columns.item].empty() && is_total_label(row[columns.group])) ||
            (row[columns.group].empty() && is_total_label(row[columns.item]))) {
            input.note(row.line(), "skipped this row of totals");
        } else {
            reader.add(table);
        }
    }
    row.note_doubts(input);
    SetFile file = reader.finish();
    if (file.sets.empty()) input.fail(table.header_line(), "there are no rows below the header");
    return file;
}

}  // namespace

std::optional<SetFile> read_set_table(Input& input, const SetUse& use, bool required) {
    const ReadOptions& options = input.options();
    if (!required && options.header == false) return std::nullopt;
    const Heading group{options.scenario_column, "scenario", use.words.group, "--scenario-column"};
    const Heading item{options.job_column, "job", use.words.item, "--job-column"};
    auto table =
        Table::find(input, [&](const Records& row) { return group.is_in(row) && item.is_in(row); });
    if (!table && !required) return std::nullopt;
    if (!table) table = likeliest_table(input, group, item);
    return read_rows(input, *table, find_columns(input, *table, use, group, item), use.words);
}

}  // namespace reductio::internal
