#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/name_index.hpp"
#include "reductio/io/internal/numbers.hpp"
#include "reductio/io/internal/table.hpp"
#include "reductio/vector_scheduling/internal/vector_file.hpp"

namespace reductio::internal {
namespace {

bool heads_names(std::string_view cell) {
    const std::string word = folded(cell);
    return is_one_of(
        word, {"", "id", "name", "no", "nr", "number", "index", "job", "jobs", "jobid", "jobname",
               "task", "taskid", "taskname", "item", "itemid", "vm", "vmid"});
}

bool has_number(const Records& row) { return std::ranges::any_of(row.cells(), is_number); }

/// Without a column of jobs, the header is the row above the first that has a number.
Table open_table(Input& input) {
    const ReadOptions& options = input.options();
    const std::string job = options.job_column.empty() ? "job" : options.job_column;
    if (options.header != false) {
        bool in_data = false;
        auto table = Table::find(input, [&](const Records& row) {
            if (has_column(row, job) && !in_data) return true;
            in_data = in_data || (row.size() > 2 && is_number(row[1]) && is_number(row[2]));
            return false;
        });
        if (table) return std::move(*table);
    }
    Table table{Records{input, choose_separator(input)}};
    Records ahead = table.row().ahead();
    std::size_t above = 0;
    while (ahead.next() && !has_number(ahead)) ++above;
    if (ahead.size() == 0) input.fail(0, "there is no row with numbers");
    if (options.header) {
        above = *options.header ? 1 : 0;
    } else if (above == 0 && heads_names(ahead[0])) {
        above = 1;
    }
    for (std::size_t i = 0; i < above; ++i) table.next();
    if (above > 0) table.take_header();
    if (above > 1) {
        input.note(table.header_line(),
                   "skipped " + counted(above - 1, "row") + " above this header");
    }
    return table;
}

struct Columns {
    std::optional<std::size_t> job;
    std::vector<std::size_t> dimensions;
    std::size_t width = 0;
};

/// A column with a number in any row is a dimension, unless it is the one of the jobs' names.
Columns find_columns(Input& input, const Table& table) {
    const auto& header = table.header();
    std::vector<bool> numeric(header.size());
    for (Records rows = table.row().ahead(); rows.next();) {
        if (numeric.empty()) numeric.resize(rows.size());
        for (std::size_t k = 0; k < numeric.size() && k < rows.size(); ++k) {
            if (!numeric[k]) numeric[k] = is_number(rows[k]);
        }
    }
    Columns columns{
        table.column("job", input.options().job_column, "--job-column"), {}, numeric.size()};
    if (!columns.job && input.options().job_column.empty() && !numeric.empty()) {
        const auto named = std::ranges::find_if(header, [&](const std::string& cell) {
            return heads_names(cell) && (!cell.empty() || &cell == header.data());
        });
        if (named != header.end()) columns.job = named - header.begin();
        if (!columns.job && !numeric[0]) columns.job = 0;
    }
    std::vector<std::string> unread;
    for (std::size_t k = 0; k < numeric.size(); ++k) {
        if (k == columns.job) continue;
        if (numeric[k]) {
            columns.dimensions.push_back(k);
        } else {
            unread.push_back(header.empty() ? std::to_string(k + 1) : header[k]);
        }
    }
    if (columns.dimensions.empty()) input.fail(table.header_line(), "no column has amounts");
    if (!unread.empty()) {
        input.note(table.header_line(),
                   "left out the columns without numbers: " + list_cells(unread));
    }
    if (!columns.job && !header.empty()) {
        input.note(
            table.header_line(),
            "every column of numbers is a dimension; if one names the jobs, give --job-column");
    }
    return columns;
}

/// Whether the row is labelled as totals and has the sums of the rows above it.
bool sums_up(Table& table, const Columns& columns, const std::vector<long double>& totals) {
    if (!columns.job || !is_total_label(table.row()[*columns.job])) return false;
    for (std::size_t k = 0; k < totals.size(); ++k) {
        if (table.row()[columns.dimensions[k]].empty()) continue;
        const Decimal sum = table.amount(columns.dimensions[k], "amount");
        const long double error = sum.digits - (totals[k] * power_of_ten(sum.places));
        if (std::abs(error) > 0.5L + (1e-9L * sum.digits)) {
            table.row().fail(
                "this looks like a row of totals, but does not add up the rows above; "
                "remove it, or rename the job");
        }
    }
    return true;
}

}  // namespace

Document<VectorScheduling> read_vector_table(Input& input) {
    Table table = open_table(input);
    const Records& row = table.row();
    const Columns columns = find_columns(input, table);
    const std::size_t dimensions = columns.dimensions.size();
    std::vector<int> all(dimensions);
    std::iota(all.begin(), all.end(), 0);

    NameIndex jobs;
    Rows supports;
    Numbers amounts{"amount"};
    std::vector<long double> totals(dimensions);
    while (table.next()) {
        if (row.size() > columns.width) row.fail("the row has more cells than the first");
        if (sums_up(table, columns, totals)) {
            input.note(row.line(), "skipped this row of totals");
            continue;
        }
        if (columns.job) {
            const std::string_view name = table.name(*columns.job, "job");
            if (std::cmp_not_equal(jobs.insert(name), supports.size())) {
                row.fail("job " + quote(name) + " has a second row");
            }
        }
        for (std::size_t k = 0; k < dimensions; ++k) {
            amounts.push_back(table.amount(columns.dimensions[k], "amount"), row.line());
            totals[k] += amounts.magnitude(amounts.size() - 1);
        }
        supports.push_back(all);
        input.check_limit(row.line(), supports.size(), input.limits().items, "job");
        input.check_limit(row.line(), amounts.size(), input.limits().entries, "entry");
    }
    if (supports.empty()) input.fail(0, "there is no job in the file");
    row.note_doubts(input);
    const Unit unit = Numbers::scale_all(input, std::ranges::max(totals), {&amounts});
    Names names;
    if (!table.header().empty()) {
        for (const std::size_t column : columns.dimensions) names.push_back(table.header()[column]);
    }
    const int machines = machines_for(input, std::nullopt);
    return in_unit(unit,
                   VectorScheduling{dimensions, std::move(supports), amounts.take(), machines},
                   jobs.names(), std::move(names));
}

}  // namespace reductio::internal
