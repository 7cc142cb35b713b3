#include "reductio/kernels/set_files/job_tables.hpp"

#include <algorithm>

namespace reductio::internal {
namespace {

/// Of just two columns, each is the one that the other is not; and without a header, the job is
/// first.
Columns job_columns(const Input& input, const NameIndex& known, std::string_view noun) {
    // Two columns of names may as well be pairs of jobs.
    if (noun == "group") return expect_columns(input, {{"job"}, {noun}});
    if (auto found = find_columns(input, {{"job"}, {noun}})) return std::move(*found);
    Columns columns{Records{input, separators(input).front()}};
    Records first = columns.start.ahead();
    if (!first.next() || first.size() != 2) return expect_columns(input, {{"job"}, {noun}});
    const bool numbers = noun != "machine";
    const bool is_row =
        numbers ? is_number(first[1]) || is_duration(first[1]) : known.find(first[0]).has_value();
    if (!is_row) {
        columns = headed_by(first);
        bind_columns(columns, {{"job", Role::Need::optional}, {noun, Role::Need::optional}});
        if (columns.bound.empty() && !numbers) return expect_columns(input, {{"job"}, {noun}});
    }
    columns.start.follow_header(2);
    if (!columns["job"]) columns.bound.emplace_back("job", columns[noun] == 0 ? 1 : 0);
    if (!columns[noun]) columns.bound.emplace_back(noun, 1 - *columns["job"]);
    return columns;
}

}  // namespace

void JobRows::add_to(const Input& input, NameIndex& known) {
    const std::size_t before = known.size();
    for (std::size_t row = 0; row < jobs.size(); ++row) {
        if (jobs[row] < 0) jobs[row] = known.insert(names[row]);
        input.check_limit(lines[row], known.size(), input.limits().items, "job");
    }
    if (known.size() == before) return;
    input.note(0, counted(known.size() - before, "job") + " in no scenario, such as " +
                      quote(known[before]) + ", will get a place too");
}

JobRows read_job_rows(const Input& input, const NameIndex& known, std::string_view noun,
                      const std::function<void(Table&, std::size_t column)>& take) {
    Table table{job_columns(input, known, noun)};
    const std::size_t jobs = *table.columns()["job"];
    const std::size_t values = *table.columns()[noun];
    JobRows rows;
    while (table.next({jobs})) {
        if (table.columns().header.empty() && table.row().size() > 2)
            table.row().fail("without a header, a row has a job and its " + std::string{noun});
        rows.names.push_back(table.name(jobs, "job"));
        rows.lines.push_back(table.row().line());
        take(table, values);
    }
    rows.jobs = match_names(input, known, rows.names, rows.lines, "job");
    return rows;
}

NumberByName read_job_numbers(const Input& input, NameIndex& jobs, std::string_view noun) {
    NumberByName numbers{"job", noun};
    std::vector<NumberByName::Entry> entries;
    JobRows rows = read_job_rows(input, jobs, noun, [&](Table& table, std::size_t column) {
        entries.push_back(numbers.read(table, column));
    });
    rows.add_to(input, jobs);
    for (std::size_t job = 0; job < jobs.size(); ++job) numbers.set(input, jobs, job, {});
    for (std::size_t row = 0; row < entries.size(); ++row)
        numbers.set(input, jobs, rows.jobs[row], entries[row]);
    return numbers;
}

void read_times(const Input& times, SetFile& file) {
    NameIndex jobs{file.items, file.item_count};
    const NumberByName numbers = read_job_numbers(times, jobs, "time");
    file.times = Numbers{"time"};
    file.times.set_source(times.name());
    file.line_times = {};
    for (std::size_t job = 0; job < jobs.size(); ++job) {
        if (!numbers[job].given && job < file.item_count)
            times.fail(0, "there is no time for job " + quote(jobs[job]));
        file.times.push_back(numbers[job].number, numbers[job].line);
    }
    if (jobs.size() > file.item_count) file.items = jobs.names();
    file.item_count = jobs.size();
}

}  // namespace reductio::internal
