#include "reductio/kernels/set_files/times_table.hpp"

#include <utility>

#include "reductio/io/internal/cell_names.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/name_index.hpp"
#include "reductio/io/internal/number_by_name.hpp"

namespace reductio::internal {
namespace {

struct TimesTable {
    Table table;
    std::size_t job = 0;
    std::size_t time = 1;
};

/// Under other names, or none, two columns are a job and its time.
TimesTable open_table(Input& times, const ReadOptions& options) {
    // The number of a column of jobs is one of the other file.
    const bool own_job = !options.job_column.empty() && !all_digits(options.job_column);
    const std::string job = own_job ? options.job_column : "job";
    const std::string time = options.time_column.empty() ? "time" : options.time_column;
    const auto has_job = [&](const Records& row) {
        return has_column(row, job) || has_column(row, "job");
    };
    auto table =
        Table::find(times, [&](auto& row) { return has_job(row) && has_column(row, time); });
    if (!table) {
        table = Table::find(times, [&](auto& row) {
            return has_job(row) || (!all_digits(time) && has_column(row, time));
        });
    }
    if (!table) {
        table.emplace(Records{times, choose_separator(times)});
        Records first = table->row().ahead();
        if (first.next() && first.size() == 2 && (is_number(first[1]) || is_duration(first[1])))
            return {std::move(*table)};
        table->next();
        table->take_header();
    }
    auto job_column = table->find_column(job);
    if (!job_column) job_column = table->find_column("job");
    auto time_column = table->column("time", options.time_column, "--time-column");
    if (table->header().size() == 2) {
        if (!job_column) job_column = time_column == 0 ? 1 : 0;
        if (!time_column) time_column = 1 - *job_column;
    }
    if (!job_column) table->fail_column(job, "--job-column");
    if (!time_column) table->fail_column(time, "--time-column");
    return {std::move(*table), *job_column, *time_column};
}

}  // namespace

Numbers read_times(Input& input, const SetFile& file, Input& times) {
    auto [table, job_column, time_column] = open_table(times, input.options());
    NameIndex jobs;
    NumberByName numbers{"job", "time"};
    while (table.next()) {
        const Records& row = table.row();
        if (table.header().empty() && row.size() != 2) {
            row.fail("without a header, each row must have two cells: a job and its time");
        }
        if (row[job_column].empty() && is_number(row[time_column]) && !row.ahead().next()) {
            times.skip(row.line(), "the last row, which has a time and no job");
            continue;
        }
        const int job = jobs.insert(table.name(job_column, "job"));
        numbers.set(times, jobs, job, numbers.read(table, time_column));
        times.check_limit(row.line(), jobs.size(), times.limits().items, "job");
    }
    table.row().note_doubts(times);
    Numbers amounts{"time"};
    amounts.set_source(times.name());
    for (std::size_t job = 0; job < file.item_count; ++job) {
        const std::string name = file.items[job];
        // One file may have 2 where the other has 2.0.
        auto row = jobs.find(name);
        if (!row)
            row = jobs.find(all_digits(name) ? name + ".0" : std::string{without_point_zero(name)});
        if (!row || !numbers[*row].given) {
            times.fail(row ? numbers[*row].line : 0, "there is no time for job " + quote(name) +
                                                         " of " + input.name() +
                                                         (row ? "" : jobs.suggestion(name)));
        }
        amounts.push_back(numbers[*row].number, numbers[*row].line);
    }
    input.notes().insert(input.notes().end(), times.notes().begin(), times.notes().end());
    return amounts;
}

Numbers read_times(Input& input, const SetFile& file) {
    const ReadOptions& options = input.options();
    Input times = Input::load(options.times, text_options(options));
    return read_times(input, file, times);
}

}  // namespace reductio::internal
