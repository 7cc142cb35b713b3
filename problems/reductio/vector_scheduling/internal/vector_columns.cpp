#include "reductio/vector_scheduling/internal/vector_columns.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <string>
#include <utility>

#include "reductio/io/internal/cell_lists.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/clocks.hpp"
#include "reductio/io/internal/look_of_table.hpp"

namespace reductio::internal {
namespace {

bool heads_names(std::string_view cell) {
    const std::string word = folded(cell);
    return is_one_of(
        word, {"", "id", "name", "no", "nr", "number", "index", "job", "jobs", "jobid", "jobname",
               "task", "taskid", "taskname", "item", "itemid", "vm", "vmid"});
}

bool has_number(const Records& row) { return std::ranges::any_of(row.cells(), is_number); }

/// Whether a row of a label and numbers, such as "Depot, 2024, 2025", heads the rows below it.
/// Those that only might are noted.
bool is_numbered_header(Input& input, const Records& row) {
    const std::size_t start = is_number(row[0]) ? 0 : 1;
    bool years = row.size() >= start + 2;
    bool series = row.size() >= start + 3;
    for (std::size_t k = start; k < row.size(); ++k) {
        const Value number = parse_short_integer(row[k]).value_or(-1);
        const Value before = parse_short_integer(row[k == start ? k : k - 1]).value_or(-1);
        years = years && is_year(row[k]) && (k == start || std::abs(number - before) <= 10) &&
                (k == start || number != before);
        series = series && number >= 0 && (k == start ? number <= 1 : number == before + 1);
    }
    if (!years && !series) return false;
    const std::vector<std::string> below = sample_column(row, start);
    const bool header =
        years ? 2 * static_cast<std::size_t>(std::ranges::count_if(below, is_year)) < below.size()
              : is_heading(row[0]);
    input.note(row.line(), header ? "this row was taken for a header; --no-header reads it as a job"
                                  : "this row was read as a job; if it is a header, give --header");
    return header;
}

/// Without a column of jobs, the header is the row above the first that has a number.
Table open_table(Input& input) {
    const ReadOptions& options = input.options();
    const std::string job = options.job_column.empty() ? "job" : options.job_column;
    const bool by_number = all_digits(job) && job.size() < 4;
    if (options.header != false && !by_number) {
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
    std::size_t width_above = 0;
    for (; ahead.next() && !has_number(ahead); ++above) width_above = ahead.size();
    if (ahead.size() == 0) input.fail(0, "there is no row with numbers");
    if (options.header) {
        above = *options.header ? 1 : 0;
    } else if (above == 0 && heads_names(ahead[0])) {
        above = 1;
    } else if (width_above < ahead.size() && is_numbered_header(input, ahead)) {
        ++above;
    }
    for (std::size_t i = 0; i < above; ++i) table.next();
    if (above > 0) table.take_header();
    if (above > 1) {
        input.skip(table.header_line(), counted(above - 1, "row") + " above this header");
    }
    return table;
}

/// For each column, whether it has a number in any row.
std::vector<bool> numeric_columns(const Table& table) {
    std::vector<bool> numeric(table.header().size());
    for (Records rows = table.row().ahead(); rows.next();) {
        if (numeric.empty()) numeric.resize(rows.size());
        for (std::size_t k = 0; k < numeric.size() && k < rows.size(); ++k) {
            if (!numeric[k]) numeric[k] = is_number(rows[k]);
        }
    }
    return numeric;
}

std::optional<std::size_t> job_column(const Input& input, const Table& table,
                                      const std::vector<bool>& numeric) {
    const auto& header = table.header();
    const std::string& chosen = input.options().job_column;
    if (const auto found = table.column("job", chosen, "--job-column"); found || !chosen.empty())
        return found;
    const auto named = std::ranges::find_if(header, [&](const std::string& cell) {
        return heads_names(cell) && (!cell.empty() || &cell == header.data());
    });
    if (named != header.end()) return named - header.begin();
    if (!numeric.empty() && !numeric[0]) return 0;
    const bool after_ids = header.size() > 1 && heads_ids(header[0]) && !numeric[1];
    const std::vector<std::string> cells = sample_column(table.row(), 1);
    const bool distinct = std::set(cells.begin(), cells.end()).size() == cells.size();
    return after_ids && distinct && !cells.empty() ? std::optional<std::size_t>{1} : std::nullopt;
}

long double value_in(const SampleRow& row, std::size_t column) {
    const std::string_view cell =
        column < row.cells.size() ? row.cells[column] : std::string_view{};
    const Decimal number =
        parse_decimal(cell, '.').value_or(parse_decimal(cell, ',').value_or(Decimal{}));
    return static_cast<long double>(number.digits) / power_of_ten(number.places);
}

/// Whether a column has the sum of all other `dimensions`, or of some that stand just before it.
bool adds_up(const std::vector<SampleRow>& rows, std::size_t column,
             const std::vector<std::size_t>& dimensions) {
    std::vector<long double> rest(rows.size());
    std::ranges::transform(rows, rest.begin(),
                           [&](const SampleRow& row) { return value_in(row, column); });
    std::vector<std::size_t> order = dimensions;
    std::reverse(order.begin(), std::ranges::find(order, column));
    std::erase(order, column);
    for (std::size_t taken = 0; taken < order.size(); ++taken) {
        bool equal = taken > 0;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            rest[i] -= value_in(rows[i], order[taken]);
            // Each part may have been rounded for display.
            equal = equal && std::abs(rest[i]) <= 0.005L * std::abs(value_in(rows[i], column));
        }
        if (equal) return true;
    }
    return false;
}

bool counts_rows(const std::vector<SampleRow>& rows, std::size_t column) {
    for (std::size_t i = 1; i < rows.size(); ++i) {
        if (value_in(rows[i], column) != value_in(rows[i - 1], column) + 1) return false;
    }
    return rows.size() >= 4;
}

/// Takes ids, timestamps, totals and counts of copies out of the dimensions.
void sift_dimensions(Input& input, VectorColumns& columns) {
    const Table& table = columns.table;
    const std::string way_in = "--amount-columns names the dimensions";
    const std::vector<SampleRow> rows = sample_rows(table.row());
    const auto heading = [&](std::size_t k) {
        return table.header().empty() ? "amount" : table.header()[k];
    };
    const auto drop = [&](auto is_no_amount, const char* reason) {
        for (const std::size_t k : std::vector{columns.dimensions}) {
            if (!is_no_amount(k)) continue;
            table.leave_out(k, reason, way_in);
            std::erase(columns.dimensions, k);
        }
    };
    drop(
        [&](std::size_t k) {
            return heading(k).empty() ? counts_rows(rows, k) || k == 0 : heads_ids(heading(k));
        },
        "it holds ids");
    drop(
        [&](std::size_t k) {
            std::vector<std::string> cells;
            for (const SampleRow& row : rows) {
                if (k < row.cells.size()) cells.push_back(row.cells[k]);
            }
            return is_one_of(folded(heading(k)), {"year", "date", "timestamp"}) ||
                   are_stamps(cells) == Stamps::yes;
        },
        "it holds timestamps or dates");
    const auto copies = std::ranges::find_if(columns.dimensions, [&](std::size_t k) {
        return is_one_of(folded(heading(k)), {"copies", "replicas", "instances", "multiplicity"});
    });
    if (copies != columns.dimensions.end() && columns.dimensions.size() > 1) {
        columns.copies = *copies;
        columns.dimensions.erase(copies);
        input.note(table.header_line(), table.called(*columns.copies) +
                                            " was read as the number of copies of each job; " +
                                            way_in);
    }
    const auto is_called_total = [&](std::size_t k) {
        std::string words = heading(k);
        std::ranges::replace(words, '_', ' ');
        return mentions_total(words);
    };
    drop([&](std::size_t k) { return is_called_total(k) && adds_up(rows, k, columns.dimensions); },
         "it holds the total of other columns");
    for (const std::size_t k : columns.dimensions) {
        const char* doubt = counts_rows(rows, k) ? "numbers the rows" : nullptr;
        if (is_total_label(heading(k))) doubt = "is a total";
        if (is_one_of(folded(heading(k)), {"count", "quantity", "qty", "demand"}))
            doubt = "counts copies";
        if (doubt == nullptr) continue;
        input.note(table.header_line(), table.called(k) + " was read as a dimension; if it " +
                                            doubt + ", name the others with --amount-columns");
    }
}

void find_dimensions(Input& input, const std::vector<bool>& numeric, VectorColumns& columns) {
    const Table& table = columns.table;
    std::vector<std::string> unread;
    for (std::size_t k = 0; k < numeric.size(); ++k) {
        if (k == columns.job) continue;
        if (numeric[k]) {
            columns.dimensions.push_back(k);
        } else {
            unread.push_back(table.header().empty() ? std::to_string(k + 1) : table.header()[k]);
        }
    }
    if (!unread.empty()) {
        input.note(table.header_line(),
                   "left out the columns without numbers: " + list_cells(unread));
    }
    sift_dimensions(input, columns);
    if (!columns.job && !table.header().empty()) {
        input.note(table.header_line(),
                   "the jobs were numbered; if a column names them, give --job-column");
    }
}

}  // namespace

VectorColumns find_vector_columns(Input& input) {
    VectorColumns columns{open_table(input)};
    const Table& table = columns.table;
    const std::vector<bool> numeric = numeric_columns(table);
    columns.width = numeric.size();
    columns.job = job_column(input, table, numeric);
    std::vector<std::string_view> chosen;
    split_list(input.options().amount_columns, ',', chosen);
    for (const std::string_view name : chosen) {
        const auto column = table.column(name, name, "--amount-columns");
        if (!column) table.fail_column(name, "--amount-columns");
        columns.dimensions.push_back(*column);
        if (column == columns.job) columns.job.reset();
    }
    if (chosen.empty()) find_dimensions(input, numeric, columns);
    if (columns.dimensions.empty()) input.fail(table.header_line(), "no column has amounts");
    return columns;
}

}  // namespace reductio::internal
