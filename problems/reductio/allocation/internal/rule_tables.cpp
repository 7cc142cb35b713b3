#include <algorithm>
#include <utility>

#include "reductio/allocation/internal/files.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/name_index.hpp"

namespace reductio::internal {
namespace {

/// A table with a column of jobs, under its usual heading or the one of the orders.
struct JobTable {
    JobTable(Reader& orders, const std::string& path, std::string_view other)
        : file{orders.open(path)}, column{orders.options().job_column}, rows{find_rows(other)} {}

    TextRows find_rows(std::string_view other) {
        if (!column.empty() && !all_digits(column)) {
            if (auto found = file.find_table({column, other})) return *found;
        }
        column = "job";
        return file.table({column, other});
    }

    [[nodiscard]] std::string_view job() const {
        const std::string_view name = rows.text(std::string_view{column});
        if (name.empty()) rows.fail("the job is missing");
        return name;
    }

    Reader file;
    std::string column;
    TextRows rows;
};

class RuleReader {
public:
    RuleReader(Reader& file, Allocation::Data& data, const Names& jobs, AllocationExtra& extra)
        : file_{&file}, data_{&data}, extra_{&extra} {
        for (std::size_t job = 0; job < data.jobs; ++job) jobs_.insert(jobs[job]);
    }

    /// Returns their names, or none if they are numbered.
    Names read_machines(std::optional<int> in_file) {
        const auto path = file_->flag("machine-table");
        if (!path) {
            if (!file_->options().machines && !in_file) {
                file_->fail(0, "the machines are needed: give --machines or --machine-table");
            }
            data_->machines = machines_for(input_of(*file_), in_file);
            for (int machine = 1; machine <= data_->machines; ++machine)
                machines_.insert(std::to_string(machine));
            if (!file_->flag("capacity")) return {};
            Decimals capacity{*file_, "capacity"};
            capacity.add_flag("capacity");
            data_->capacities.assign(data_->machines, capacity.exact().front());
            extra_->size_scale = capacity.scale();
            return {};
        }
        if (file_->options().machines || file_->flag("capacity")) {
            throw InvalidArgument{"--machine-table takes the place of --machines and --capacity"};
        }
        Reader table = file_->open(*path);
        Decimals capacities{table, "capacity"};
        for (TextRows rows = table.table({"machine", "capacity"}); rows.next();) {
            const std::string_view name = rows.text("machine");
            if (name.empty()) rows.fail("the machine is missing");
            if (machines_.find(name)) rows.fail("machine " + quote(name) + " has a second row");
            if (std::cmp_greater_equal(machines_.size(), max_machines))
                rows.fail("there are too many machines");
            machines_.insert(name);
            if (rows.text("capacity").empty()) {
                unlimited_.push_back(machines_.size() - 1);
            } else {
                capacities.add(rows, "capacity");
            }
        }
        if (machines_.size() == 0) table.fail(0, "there are no machines");
        data_->machines = static_cast<int>(machines_.size());
        const std::vector<Value> given = capacities.exact();
        auto next = given.begin();
        for (std::size_t machine = 0; machine < machines_.size(); ++machine) {
            data_->capacities.push_back(std::ranges::binary_search(unlimited_, machine) ? 0
                                                                                        : *next++);
        }
        extra_->size_scale = capacities.scale();
        return machines_.names();
    }

    void read_start(const std::string& path) {
        JobTable table{*file_, path, "machine"};
        Assignment& start = data_->start;
        std::size_t placed = 0;
        while (table.rows.next()) {
            const std::string_view name = table.rows.text("machine");
            if (name.empty()) continue;
            const int job = jobs_.insert(table.job());
            const int machine = machines_.find(name).value_or(Allocation::elsewhere);
            start.resize(jobs_.size(), Allocation::new_job);
            if (start[job] != Allocation::new_job && start[job] != machine) {
                table.rows.fail("job " + quote(table.job()) + " is on two machines");
            }
            placed += start[job] == Allocation::new_job ? 1 : 0;
            start[job] = machine;
            if (machine != Allocation::elsewhere) continue;
            if (extra_->closed.empty()) {
                table.file.note(table.rows.line(), "there is no machine " + quote(name) +
                                                       ", so its jobs have to move" +
                                                       machines_.suggestion(name));
            }
            extra_->closed.emplace(job, name);
        }
        start.resize(jobs_.size(), Allocation::new_job);
        if (placed < start.size()) {
            table.file.note(0, "today's plan lacks " + counted(start.size() - placed, "job") +
                                   "; placing a new job counts as no move");
        }
        if (jobs_.size() > data_->jobs) {
            table.file.note(0, "today's plan has " + counted(jobs_.size() - data_->jobs, "job") +
                                   " in no scenario, such as " + quote(jobs_[data_->jobs]) +
                                   "; such a job still takes room");
        }
        data_->jobs = jobs_.size();
    }

    void read_sizes(const std::string& path) {
        JobTable table{*file_, path, "size"};
        Decimals numbers{table.file, "size"};
        std::vector<std::pair<int, std::size_t>> owners;
        while (next_known(table)) {
            numbers.add(table.rows, "size");
            owners.emplace_back(*jobs_.find(table.job()), table.rows.line());
        }
        const std::vector<Value> given = numbers.exact();
        const Value scale = std::max(numbers.scale(), extra_->size_scale);
        std::vector<Value>& sizes = data_->sizes;
        sizes.assign(data_->jobs, -1);
        for (std::size_t i = 0; i < given.size(); ++i) {
            const auto [job, line] = owners[i];
            const Value size = checked_multiply(given[i], scale / numbers.scale());
            if (sizes[job] >= 0 && sizes[job] != size)
                table.file.fail(line, "job " + quote(jobs_[job]) + " has two sizes");
            sizes[job] = size;
        }
        if (const auto missing = std::ranges::count(sizes, -1); missing > 0) {
            table.file.note(0, "there is no size for " + counted(missing, "job") + ", such as " +
                                   quote(jobs_[std::ranges::find(sizes, -1) - sizes.begin()]) +
                                   "; the size is then 1");
        }
        std::ranges::replace(sizes, -1, scale);
        for (Value& capacity : data_->capacities)
            capacity = checked_multiply(capacity, scale / extra_->size_scale);
        extra_->size_scale = scale;
        if (data_->capacities.empty())
            table.file.note(0, "sizes limit nothing without --capacity or --machine-table");
    }

    void read_pins(const std::string& path) {
        JobTable table{*file_, path, "machine"};
        std::vector<std::vector<int>> pins(data_->jobs);
        while (next_known(table)) {
            const std::string_view name = table.rows.text("machine");
            const auto machine = machines_.find(name);
            if (!machine)
                table.rows.fail("there is no machine " + quote(name) + machines_.suggestion(name));
            pins[*jobs_.find(table.job())].push_back(*machine);
        }
        data_->pins = pins;
    }

    /// Returns the names of the jobs.
    Names finish() {
        if (data_->sizes.empty()) data_->sizes.assign(data_->jobs, extra_->size_scale);
        for (const std::size_t machine : unlimited_) data_->capacities[machine] = max_total;
        return jobs_.names();
    }

private:
    /// Moves to the next row about a job that there is, and notes at the end how many were not.
    bool next_known(JobTable& table) {
        while (table.rows.next()) {
            if (jobs_.find(table.job())) return true;
            if (strangers_++ == 0) stranger_ = quote(table.job());
        }
        if (strangers_ > 0) {
            table.file.note(0, "left out " + counted(std::exchange(strangers_, 0), "row") +
                                   " about jobs that there are not, such as " + stranger_);
        }
        return false;
    }

    Reader* file_;
    Allocation::Data* data_;
    AllocationExtra* extra_;
    NameIndex jobs_;
    NameIndex machines_;
    /// The machines whose capacity is blank, ascending.
    std::vector<std::size_t> unlimited_;
    std::size_t strangers_ = 0;
    std::string stranger_;
};

}  // namespace

void read_rules(Reader& file, std::optional<int> machines_in_file, Allocation::Data& data,
                Names& jobs, Names& machines, AllocationExtra& extra) {
    RuleReader rules{file, data, jobs, extra};
    machines = rules.read_machines(machines_in_file);
    data.max_moves = file.whole_flag("max-moves");
    if (const auto path = file.flag("start")) {
        rules.read_start(*path);
    } else if (data.max_moves || file.flag("work-list")) {
        throw InvalidArgument{std::string{data.max_moves ? "--max-moves" : "--work-list"} +
                              " needs today's plan: give --start"};
    }
    if (const auto path = file.flag("sizes")) rules.read_sizes(*path);
    if (const auto path = file.flag("pins")) rules.read_pins(*path);
    jobs = rules.finish();
}

}  // namespace reductio::internal
