#include <algorithm>
#include <utility>

#include "reductio/allocation/internal/files.hpp"
#include "reductio/kernels/packing/item_files.hpp"
#include "reductio/kernels/set_files/job_tables.hpp"
#include "reductio/kernels/set_files/paces.hpp"

namespace reductio::internal {
namespace {

/// A table of jobs and machines, before the machines are matched.
struct Placements {
    const Input* input = nullptr;
    JobRows rows{};
    NameList machines{};
};

class RuleReader {
public:
    RuleReader(Input& input, Allocation::Data& data, const Names& jobs, AllocationExtra& extra)
        : input_{input}, data_{data}, extra_{extra}, jobs_{jobs, data.jobs} {}

    /// Every table may add jobs, and pins must name known ones, so their order matters.
    std::vector<Decimal> read(std::optional<int> machines_in_file, Names& jobs, Names& machines) {
        std::optional<Placements> start = read_placements("start");
        if (start) start->rows.add_to(*start->input, jobs_);
        const std::string_view sizes_path = input_.flag("sizes");
        const Input* const sizes_file = sizes_path.empty() ? nullptr : &input_.open(sizes_path);
        std::optional<NumberByName> sizes;
        if (sizes_file != nullptr) sizes = read_job_numbers(*sizes_file, jobs_, "size");
        const std::size_t sized = jobs_.size();
        std::optional<Placements> pins = read_placements("pins");
        if (pins && !input_.flag("new-jobs").empty()) pins->rows.add_to(*pins->input, jobs_);
        data_.apart = read_groups("apart", extra_.apart);
        data_.together = read_groups("together", extra_.together);
        data_.jobs = jobs_.size();

        const std::string_view table = input_.flag("machine-table");
        const bool named = table.empty() ? number_machines(machines_in_file, {&start, &pins})
                                         : read_machines(input_.open(table));
        data_.machines = static_cast<int>(machines_.size());
        if (start) set_start(*start);
        if (pins) set_pins(*pins);

        Numbers numbers{"size"};
        for (std::size_t job = 0; job < jobs_.size(); ++job) {
            const bool given = sizes && job < sized && (*sizes)[job].given;
            if (sizes && !given && input_.peek("default-size").empty()) {
                sizes_file->fail(0, "there is no size for job " + quote(jobs_[job]) +
                                        "; add it, or give --default-size N for all such jobs");
            }
            const bool usual = input_.peek("default-size").empty();
            numbers.push_back(given ? (*sizes)[job].number
                                    : (usual ? Decimal{1} : decimal_flag(input_, "default-size")),
                              0);
        }
        if (sizes) static_cast<void>(input_.flag("default-size"));
        if (sizes && capacities_.empty())
            sizes_file->fail(
                0, "sizes limit nothing without a capacity; give --capacity or --machine-table");
        set_sizes(std::move(numbers));
        jobs = jobs_.names();
        if (named) machines = machines_.names();
        return speeds_;
    }

private:
    std::optional<Placements> read_placements(std::string_view flag) {
        const std::string_view path = input_.flag(flag);
        if (path.empty()) return std::nullopt;
        Placements read{&input_.open(path)};
        read.rows =
            read_job_rows(*read.input, jobs_, "machine", [&](Table& table, std::size_t column) {
                // NA may be a zone.
                const std::string_view cell = table.row()[column];
                read.machines.push_back(cell != "NA" && table.lacks_number(column) ? "" : cell);
            });
        return read;
    }

    [[noreturn]] void fail_job(const Input& file, const JobRows& rows, std::size_t row,
                               const std::string& rule) const {
        const std::string_view job = rows.names[row];
        file.fail(rows.lines[row], "this " + rule + " is for " + quote(job) +
                                       ", a job that no other table has" + jobs_.suggestion(job) +
                                       "; give --new-jobs if there is such a job");
    }

    Rows read_groups(std::string_view flag, Names& names) {
        const std::string_view path = input_.flag(flag);
        if (path.empty()) return {};
        const Input& file = input_.open(path);
        NameIndex known;
        std::vector<int> groups;
        JobRows rows = read_job_rows(file, jobs_, "group", [&](Table& table, std::size_t column) {
            groups.push_back(known.insert(table.name(column, "group")));
        });
        expect_distinct(file, known, "group");
        if (!input_.flag("new-jobs").empty()) rows.add_to(file, jobs_);
        std::vector<std::vector<int>> members(known.size());
        for (std::size_t row = 0; row < groups.size(); ++row) {
            if (rows.jobs[row] < 0) fail_job(file, rows, row, "rule");
            members[groups[row]].push_back(rows.jobs[row]);
        }
        if (!members.empty() && members.size() == groups.size())
            file.fail(0,
                      "every group has one job, which is no rule; give each job of a group a row "
                      "with the group's name");
        names = known.names();
        return members;
    }

    /// They count from 1, unless the tables have a machine 0 and lack the last. Those numbers are
    /// then their names, and the result is true.
    bool number_machines(std::optional<int> in_file,
                         std::initializer_list<const std::optional<Placements>*> tables) {
        if (input_.peek("machines").empty() && !in_file)
            input_.fail(0, "the machines are needed: give --machines or --machine-table");
        const int count = machines_for(input_, in_file);
        const auto occurs = [&](int machine) {
            return std::ranges::any_of(tables, [&](const auto* table) {
                for (std::size_t row = 0; *table && row < (*table)->machines.size(); ++row) {
                    if (likeness((*table)->machines[row]) == std::to_string(machine)) return true;
                }
                return false;
            });
        };
        const int first = occurs(0) && !occurs(count) && input_.peek("closed") != "0" ? 0 : 1;
        for (int machine = first; machine < first + count; ++machine)
            machines_.insert(std::to_string(machine));
        if (!input_.peek("capacity").empty())
            capacities_.assign(count, decimal_flag(input_, "capacity"));
        return first == 0;
    }

    bool read_machines(const Input& file) {
        if (!input_.peek("machines").empty() || !input_.peek("capacity").empty())
            throw InvalidArgument{"--machine-table takes the place of --machines and --capacity"};
        Table table{expect_columns(
            file,
            {{"machine"}, {"capacity", Role::Need::optional}, {"speed", Role::Need::counted}})};
        const std::size_t names = *table.columns()["machine"];
        const auto limits = table.columns()["capacity"];
        const auto speeds = table.columns()["speed"];
        for (const Records& row = table.row(); table.next({names});) {
            if (row[names].empty()) row.fail("the machine is missing");
            if (machines_.find(row[names]))
                row.fail("machine " + quote(row[names]) + " has a second row");
            file.check_limit(row.line(), machines_.size() + 1, max_machines, "machine");
            machines_.insert(row[names]);
            if (speeds) {
                const long double speed =
                    magnitude_of(speeds_.emplace_back(table.amount(*speeds, "speed")));
                if (speed < 0.99e-6L || speed > 1e9L)
                    row.fail(
                        "a speed is from 0.000001 to 1000000000; leave out a machine that does no "
                        "work");
            }
            if (!limits) continue;
            capacities_.push_back(row[*limits].empty()
                                      ? std::nullopt
                                      : std::optional{table.amount(*limits, "capacity")});
        }
        if (machines_.size() == 0) file.fail(0, "there are no machines");
        expect_distinct(file, machines_, "machine");
        return true;
    }

    [[noreturn]] void fail_machine(const Placements& table, std::size_t row,
                                   const std::string& remedy) const {
        const std::string_view name = table.machines[row];
        table.input->fail(table.rows.lines[row],
                          "there is no machine " + quote(name) + machines_.suggestion(name) +
                              "; --machine-table names the machines" + remedy);
    }

    void set_start(const Placements& table) {
        const std::vector<int> machines =
            match_names(*table.input, machines_, table.machines, table.rows.lines, "machine");
        const auto closed = split_list(input_.flag("closed"), ',');
        data_.start.assign(jobs_.size(), Allocation::new_job);
        for (std::size_t row = 0; row < machines.size(); ++row) {
            const std::string_view name = table.machines[row];
            const bool gone = std::ranges::count(closed, name) > 0;
            if (name.empty()) continue;
            if (machines[row] < 0 && !gone)
                fail_machine(
                    table, row,
                    ", or give --closed " + shell_word(name) + " if its jobs have to move");
            if (machines[row] >= 0 && gone)
                throw InvalidArgument{"--closed names " + quote(name) +
                                      ", which is one of the machines"};
            const int job = table.rows.jobs[row];
            const int machine = gone ? Allocation::elsewhere : machines[row];
            if (data_.start[job] != Allocation::new_job && data_.start[job] != machine)
                table.input->fail(table.rows.lines[row],
                                  "job " + quote(jobs_[job]) + " is on two machines");
            data_.start[job] = machine;
            if (gone) extra_.closed.emplace(job, name);
        }
        if (const std::size_t lacking = std::ranges::count(data_.start, Allocation::new_job);
            lacking > 0)
            table.input->note(0, "today's plan lacks " + counted(lacking, "job") +
                                     "; placing a new job counts as no move");
    }

    void set_pins(const Placements& table) {
        const std::vector<int> machines =
            match_names(*table.input, machines_, table.machines, table.rows.lines, "machine");
        std::vector<std::vector<int>> pins(jobs_.size());
        for (std::size_t row = 0; row < machines.size(); ++row) {
            if (table.rows.jobs[row] < 0) fail_job(*table.input, table.rows, row, "pin");
            if (machines[row] < 0) fail_machine(table, row, "");
            pins[table.rows.jobs[row]].push_back(machines[row]);
        }
        data_.pins = pins;
    }

    void set_sizes(Numbers numbers) {
        for (const auto& capacity : capacities_) numbers.push_back(capacity.value_or(Decimal{}), 0);
        ScaledSizes scaled = scale_sizes(input_, std::move(numbers), capacities_.size());
        for (std::size_t machine = 0; machine < capacities_.size(); ++machine)
            data_.capacities.push_back(capacities_[machine] ? scaled.capacities[machine]
                                                            : max_total);
        data_.sizes = std::move(scaled.sizes);
        extra_.smaller_sizes = std::move(scaled.smaller);
        extra_.size_scale = scaled.scale;
    }

    Input& input_;
    Allocation::Data& data_;
    AllocationExtra& extra_;
    NameIndex jobs_;
    NameIndex machines_;
    /// One for each machine, or none at all. A blank one is no limit.
    std::vector<std::optional<Decimal>> capacities_;
    std::vector<Decimal> speeds_;
};

}  // namespace

std::vector<Decimal> read_rules(Reader& file, std::optional<int> machines_in_file,
                                Allocation::Data& data, Names& jobs, Names& machines,
                                AllocationExtra& extra) {
    data.max_moves = file.whole_flag("max-moves");
    if (!file.flag("start") && (data.max_moves || file.flag("work-list"))) {
        throw InvalidArgument{std::string{data.max_moves ? "--max-moves" : "--work-list"} +
                              " needs today's plan: give --start"};
    }
    return RuleReader{file.input(), data, jobs, extra}.read(machines_in_file, jobs, machines);
}

}  // namespace reductio::internal
