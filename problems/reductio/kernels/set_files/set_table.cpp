#include <algorithm>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

#include "reductio/io/reading.hpp"
#include "reductio/kernels/set_files/line_remarks.hpp"
#include "reductio/kernels/set_files/set_file.hpp"

namespace reductio::internal {

using namespace reading;
namespace {

/// Each is a set and an item.
using Entries = std::vector<std::pair<int, int>>;

/// `value(i)` for each entry, set by set, in linear time.
template <class Get>
auto by_set(const Entries& entries, std::size_t sets, Get value) {
    std::vector<std::size_t> ends(sets);
    for (const auto& [set, item] : entries) ++ends[set];
    std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), std::size_t{0});
    std::vector<decltype(value(sets))> values(entries.size());
    for (std::size_t i = 0; i < entries.size(); ++i) values[ends[entries[i].first]++] = value(i);
    return values;
}

Rows group_entries(const Entries& entries, std::size_t set_count) {
    const std::vector<int> items =
        by_set(entries, set_count, [&](auto i) { return entries[i].second; });
    std::vector<std::size_t> sizes(set_count);
    for (const auto& [set, item] : entries) ++sizes[set];
    Rows sets;
    sets.reserve(set_count, items.size());
    for (const std::size_t size : sizes)
        sets.push_back(std::span{items}.subspan(sets.entries().size(), size));
    return sets;
}

void collect(const Input& input, const NumberByName& numbers, const NameIndex& names,
             std::string_view owner, std::string_view noun, Numbers& amounts) {
    for (std::size_t i = 0; i < names.size(); ++i) {
        const auto& entry = numbers[i];
        const bool zero_weight = entry.given && owner == "scenario" && entry.number.is_zero();
        if (!entry.given || zero_weight) {
            input.fail(entry.line,
                       std::string{owner} + " " + quote(names[i]) +
                           (zero_weight ? " has the weight 0, and weights must be positive"
                                        : " has no " + std::string{noun} + " in any of its rows"));
        }
        amounts.push_back(entry.number, entry.line);
    }
}

/// Takes the entries of a table, and looks their names up a batch at a time.
class EntryReader {
public:
    EntryReader(Table& table, const SetUse& use)
        : input_{&table.input()},
          table_{&table},
          words_{use.words},
          by_line_{use.lines},
          time_noun_{use.times ? use.times->noun : "time"},
          weight_noun_{use.weights ? use.weights->noun : "weight"},
          time_{use.times ? table.columns()[time_noun_] : std::nullopt},
          weight_{use.weights ? table.columns()[weight_noun_] : std::nullopt},
          quantity_{table.columns()["quantity"]},
          times_{words_.item, time_noun_,
                 time_noun_ == "time" ? "--time-column" : "--weight-column", use.lines_command},
          weights_{words_.group, weight_noun_, "--weight-column"} {
        if (by_line_) remarks_.emplace(table);
    }

    /// The column whose numbers belong to single items, if there is one.
    [[nodiscard]] std::optional<std::size_t> item_numbers() const {
        return time_ ? time_ : quantity_;
    }

    /// A row without an item may still give its group's weight, to the next entry.
    void open(std::string_view group) {
        if (!weight_) return;
        opened_ = group;
        opened_weight_ = weights_.read(*table_, *weight_);
    }

    void add(std::string_view group, std::string_view item) {
        Table& table = *table_;
        line_ = table.row().line();
        if (remarks_) remarks_->add();
        if (by_line_)
            quantities_.push_back(quantity_ ? table.number(*quantity_, "quantity") : Decimal{1});
        // A scenario's rows mostly come together.
        if (waiting_.empty() || group_names_[group_names_.size() - 1] != group) {
            group_names_.push_back(group);
        }
        item_names_.push_back(item);
        Waiting& row = waiting_.emplace_back(Waiting{group_names_.size() - 1, {}, {}});
        if (time_) row.time = times_.read(table, *time_);
        if (weight_) row.weight = weights_.read(table, *weight_);
        if (weight_ && !row.weight.given && group == opened_) row.weight = opened_weight_;
        if (waiting_.size() == NameIndex::batch) look_up();
    }

    SetFile finish() {
        look_up();
        expect_distinct(*input_, groups_, words_.group);
        expect_distinct(*input_, items_, words_.item);
        SetFile file;
        if (time_) collect(*input_, times_, items_, words_.item, time_noun_, file.times);
        if (weight_) {
            collect(*input_, weights_, groups_, words_.group, weight_noun_, file.weights);
        }
        file.groups = groups_.names();
        if (remarks_) {
            file.descriptions = remarks_->descriptions();
            reorder(remarks_->order(groups_), file);
        }
        file.item_count = items_.size();
        if (by_line_)
            file.quantities =
                by_set(entries_, groups_.size(), [&](auto i) { return quantities_[i]; });
        if (by_line_ && time_) {
            file.line_times = by_set(entries_, groups_.size(), [&](std::size_t i) {
                return line_times_[i].value_or(times_[entries_[i].second].number);
            });
        }
        file.sets = group_entries(std::exchange(entries_, {}), groups_.size());
        file.items = std::exchange(items_, {}).names();
        return file;
    }

private:
    struct Waiting {
        /// A place in `group_names_`.
        std::size_t group = 0;
        NumberByName::Entry time;
        NumberByName::Entry weight;
    };

    void reorder(const std::vector<int>& order, SetFile& file) {
        if (std::ranges::is_sorted(order)) return;
        std::vector<int> places(order.size());
        file.weights = Numbers{"weight"};
        file.groups = {};
        for (const int set : order) {
            places[set] = static_cast<int>(file.groups.size());
            file.groups.push_back(groups_[set]);
            if (weight_) file.weights.push_back(weights_[set].number, weights_[set].line);
        }
        for (auto& [set, item] : entries_) set = places[set];
    }

    void set_time(int item, const NumberByName::Entry& time, bool is_new) {
        if (by_line_) line_times_.push_back(time.given ? std::optional{time.number} : std::nullopt);
        if (!by_line_ || is_new || !times_[item].given) times_.set(*input_, items_, item, time);
    }

    void look_up() {
        auto known_items = static_cast<int>(items_.size());
        const std::vector<int> groups = groups_.insert_all(group_names_);
        const std::vector<int> items = items_.insert_all(item_names_);
        times_.prefetch(items);
        for (std::size_t i = 0; i < items.size(); ++i) {
            const Waiting& row = waiting_[i];
            entries_.emplace_back(groups[row.group], items[i]);
            if (time_) set_time(items[i], row.time, items[i] == known_items);
            known_items = std::max(known_items, items[i] + 1);
            if (weight_) weights_.set(*input_, groups_, groups[row.group], row.weight);
        }
        if (remarks_) remarks_->assign(std::span{entries_}.last(items.size()));
        check_set_limits(*input_, line_, words_, items_.size(), groups_.size(), entries_.size());
        waiting_.clear();
        group_names_.clear();
        item_names_.clear();
    }

    const Input* input_;
    Table* table_;
    Vocabulary words_;
    bool by_line_;
    std::string_view time_noun_;
    std::string_view weight_noun_;
    std::optional<std::size_t> time_;
    std::optional<std::size_t> weight_;
    std::optional<std::size_t> quantity_;
    NameIndex groups_;
    NameIndex items_;
    NumberByName times_;
    NumberByName weights_;
    std::optional<LineRemarks> remarks_;
    Entries entries_;
    std::vector<Decimal> quantities_;
    std::vector<std::optional<Decimal>> line_times_;
    std::string opened_;
    NumberByName::Entry opened_weight_;

    std::vector<Waiting> waiting_;
    NameList group_names_;
    NameList item_names_;
    std::size_t line_ = 0;
};

/// Whether no name of the column is in two of the sampled rows.
bool has_one_row_each(const Records& start, std::size_t column) {
    std::vector<std::string> cells = sample_column(start, column);
    std::ranges::sort(cells);
    return std::ranges::adjacent_find(cells) == cells.end();
}

/// Whether a name stands first in one cell and later in another. The items of a list do, and the
/// parts of a name such as "Bolt, zinc" do not.
bool has_roaming_names(const std::vector<std::string>& cells, char separator) {
    std::map<std::string_view, int> places;
    for (const std::string& cell : cells) {
        for (int place = 1; const std::string_view piece : split_list(cell, separator)) {
            int& seen = places[piece];
            seen |= std::exchange(place, 2);
            if (seen == 3) return true;
        }
    }
    return false;
}

/// What separates several items in a cell, or 0. Only a flag or brackets say that there are such.
char item_separator(const Columns& columns, std::size_t items, std::size_t groups) {
    const Input& input = columns.start.input();
    if (const std::string_view chosen = input.flag("list-separator"); !chosen.empty())
        return chosen == "none" ? '\0' : separator_named(chosen, "--list-separator");
    const std::vector<std::string> cells = sample_column(columns.start, items);
    const auto occurs = [&](char c) {
        return std::ranges::any_of(
            cells, [&](const auto& cell) { return cell.find(c) != std::string::npos; });
    };
    const bool one_row_each = has_one_row_each(columns.start, groups);
    if (one_row_each && !cells.empty() && std::ranges::all_of(cells, is_bracketed))
        return occurs(',') ? ',' : ' ';
    for (const char* name : {"newline", "|", "semicolon", "comma", "space"}) {
        const char separator = separator_named(name, "--list-separator");
        if (!occurs(separator)) continue;
        const bool roaming = has_roaming_names(cells, separator);
        // Spaces are common within names, so they need both signs.
        if (separator == ' ' ? !roaming || !one_row_each : !roaming && !one_row_each) continue;
        input.fail(columns.header_line,
                   columns.called(items) +
                       " may have several names in a cell; give --list-separator " +
                       shell_word(name) + ", or --list-separator none if each cell is one");
    }
    return 0;
}

/// Whether a row without a group belongs to the one above. A report that names its groups once
/// does so throughout.
bool names_groups_once(const Records& start, std::size_t groups, std::size_t items) {
    std::string above;
    for (Records rows = start.ahead(); rows.next(); above = rows[groups]) {
        if (!rows[groups].empty() && rows[groups] == above && !rows[items].empty() &&
            !mentions_total(rows[items]))
            return false;
    }
    return true;
}

std::vector<Role> set_roles(const SetUse& use) {
    std::vector<Role> roles{{.noun = use.words.group, .flag = "scenario"},
                            {.noun = use.words.item, .flag = "job"}};
    if (use.times) roles.push_back(*use.times);
    if (use.weights) roles.push_back(*use.weights);
    // Work is a quantity or a time, so either is enough.
    if (use.lines)
        roles.insert(roles.begin() + 2,
                     {"quantity", use.times ? Role::Need::counted : Role::Need::optional});
    return roles;
}

}  // namespace

std::optional<SetFile> read_set_table(Input& input, const SetUse& use, bool required) {
    auto found =
        required ? expect_columns(input, set_roles(use)) : find_columns(input, set_roles(use));
    if (!found) return std::nullopt;
    Table table{std::move(*found)};
    const Columns& columns = table.columns();
    const std::string group_noun{use.words.group};
    const std::string item_noun{use.words.item};
    const std::size_t groups = *columns[group_noun];
    const std::size_t items = *columns[item_noun];
    EntryReader reader{table, use};
    const char separator = item_separator(columns, items, groups);
    if (const auto numbers = reader.item_numbers(); numbers && separator != 0) {
        input.fail(columns.header_line, columns.called(items) + " has several " +
                                            plural(item_noun) + " in a cell, which cannot share " +
                                            columns.called(*numbers));
    }
    const auto is_quantity = [](const std::string& heading) {
        return heads(heading, {"quantity"});
    };
    if (!use.lines_command.empty() && std::ranges::any_of(columns.header, is_quantity))
        input.note(columns.header_line, "to count quantities, run: " + use.lines_command);

    CellNames group_names{input};
    CellNames item_names{input};
    std::string group;
    std::optional<bool> named_once;
    for (const Records& row = table.row(); table.next({groups, items});) {
        const std::string_view own_group = group_names(row[groups], row.line());
        const std::string_view item = item_names(row[items], row.line());
        if (own_group.empty() && !item.empty()) {
            if (!named_once) named_once = names_groups_once(columns.start, groups, items);
            if (group.empty() || !row[groups].empty() || !*named_once)
                row.fail("the " + group_noun +
                         " is missing; name it in every row, or only in the first of each");
        }
        if (!own_group.empty() && own_group != group) group = own_group;
        if (item.empty()) {
            if (!own_group.empty()) reader.open(group);
            input.skip(row.line(), "a row without " + item_noun);
        } else if (separator == 0) {
            reader.add(group, item);
        } else {
            for (const std::string_view piece : split_list(item, separator)) {
                if (const auto name = item_names(piece, row.line()); !name.empty())
                    reader.add(group, name);
            }
        }
    }
    SetFile file = reader.finish();
    cancel_returns(input, file);
    if (file.sets.empty())
        input.fail(columns.header_line,
                   "there are no rows with a name in " + columns.called(items));
    return file;
}

}  // namespace reductio::internal
