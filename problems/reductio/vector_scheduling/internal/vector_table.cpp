#include <algorithm>
#include <map>
#include <numeric>

#include "reductio/kernels/packing/item_files.hpp"
#include "reductio/vector_scheduling/internal/vector_file.hpp"

namespace reductio::internal {
namespace {

/// Without a column of jobs, the header is the row above the first that has a number.
Columns open_table(const Input& input) {
    const Role job{.noun = "job", .headings = "name, task, item, vm"};
    if (!all_digits(input.peek("job-column"))) {
        if (auto found = find_columns(input, {job})) return std::move(*found);
    }
    Columns columns{Records{input, separators(input).front()}};
    Records row = columns.start.ahead();
    if (const auto headed = input.header()) return *headed && row.next() ? headed_by(row) : columns;
    while (row.next() && std::ranges::none_of(row.cells(), is_number)) {
        if (!columns.header.empty()) input.skip(columns.header_line, "a title");
        columns = headed_by(row);
    }
    if (row.size() == 0) input.fail(0, "there is no row with numbers");
    // Such as "Depot, 2024, 2025" or "Site, 1, 2, 3".
    bool series = columns.header.size() < row.size() && row.size() >= (is_year(row[1]) ? 3 : 4);
    for (std::size_t k = 2; series && k < row.size(); ++k) {
        const Value before = parse_short_integer(row[k - 1]).value_or(-2);
        series = parse_short_integer(row[k]) == before + 1 &&
                 (is_year(row[k]) || before <= static_cast<Value>(k));
    }
    if (series || (columns.header.empty() && is_heading(row[0])))
        row.fail("this row may be a header or a job; say which with --header or --no-header");
    return columns;
}

long double value_of(const std::string& cell) {
    const Decimal number =
        parse_decimal(cell, '.').value_or(parse_decimal(cell, ',').value_or(Decimal{}));
    return static_cast<long double>(number.digits) / power_of_ten(number.places);
}

/// Why a column of numbers may be no dimension, or nothing. `sums` are those of all such columns.
std::string_view doubt_of_amounts(const std::vector<std::string>& cells,
                                  const std::vector<long double>& sums, bool among_several) {
    bool counts = cells.size() >= 4;
    bool adds_up = among_several && cells.size() >= 2;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        counts = counts && value_of(cells[i]) == value_of(cells[0]) + i;
        // Each part may have been rounded for display.
        adds_up = adds_up && std::abs(sums[i] - (2 * value_of(cells[i]))) <= 0.0025L * sums[i];
    }
    if (look_like_moments(cells)) return "timestamps";
    return counts ? "the numbers of the rows" : (adds_up ? "the total of the others" : "");
}

/// Every column of numbers that has no other role, and is not headed as ids or a total.
std::vector<std::size_t> dimensions_in(const Columns& columns) {
    std::vector<std::size_t> found;
    std::vector<std::vector<std::string>> samples;
    std::vector<long double> sums;
    const std::vector<SampleRow> rows = sample_rows(columns.start);
    const std::size_t width =
        columns.header.empty() ? rows.at(0).cells.size() : columns.header.size();
    for (std::size_t k = 0; k < width; ++k) {
        const std::string_view heading =
            columns.header.empty() ? "amount" : std::string_view{columns.header[k]};
        if (columns.is_bound(k) || (heads_ids(heading) && (k == 0 || !heading.empty())) ||
            is_total_label(heading))
            continue;
        std::vector<std::string> cells;
        cells.reserve(rows.size());
        for (const SampleRow& row : rows) cells.push_back(k < row.cells.size() ? row.cells[k] : "");
        if (std::ranges::none_of(cells, is_number)) continue;
        sums.resize(cells.size());
        for (std::size_t i = 0; i < cells.size(); ++i) sums[i] += value_of(cells[i]);
        found.push_back(k);
        samples.push_back(std::move(cells));
    }
    for (std::size_t i = 0; found.size() > 1 && i < found.size(); ++i) {
        const std::string_view doubt = doubt_of_amounts(samples[i], sums, found.size() > 2);
        if (doubt.empty()) continue;
        std::string all;
        for (const std::size_t k : found)
            all.append(all.empty() ? "" : ",").append(columns.word_for(k));
        columns.start.input().fail(columns.header_line,
                                   columns.called(found[i]) + " may hold " + std::string{doubt} +
                                       "; give --amount-columns " + all +
                                       ", without those that are no dimensions");
    }
    return found;
}

}  // namespace

std::function<std::string(const AnySolution&)> written_peak(Numbers numbers, std::size_t dimensions,
                                                            std::vector<std::size_t> starts) {
    if (!numbers.were_rounded()) return {};
    return [written = std::make_shared<const Numbers>(std::move(numbers)), dimensions,
            starts = std::move(starts)](const AnySolution& solution) {
        std::map<std::pair<int, std::size_t>, Exact> loads;
        Exact peak;
        for (std::size_t job = 0; const int machine : solution.as<Assignment>()) {
            for (std::size_t k = 0; k < dimensions; ++k) {
                Exact& load = loads[{machine, k}];
                load =
                    load +
                    Exact{written->digits((starts.empty() ? job * dimensions : starts[job]) + k)};
                peak = std::max(peak, load);
            }
            ++job;
        }
        return peak.text();
    };
}

Document<VectorScheduling> read_vector_table(Input& input) {
    input.log().format = "table";
    Columns columns = open_table(input);
    Records first = columns.start.ahead();
    if (!first.next()) input.fail(0, "there is no job in the file");
    std::vector<std::size_t> dimensions;
    for (const std::string_view word : split_list(input.flag("amount-columns"), ',')) {
        const auto column = columns.named(word);
        if (!column)
            input.fail(columns.header_line,
                       "there is no column " + quote(word) + " for --amount-columns");
        dimensions.push_back(*column);
        columns.bound.emplace_back("amount", *column);
    }
    bind_columns(columns, {item_role("job"), copies_role()});
    if (columns.header.empty() && columns.bound.empty() && !is_number(first[0]))
        columns.bound.emplace_back("job", 0);
    if (dimensions.empty()) dimensions = dimensions_in(columns);
    if (dimensions.empty())
        input.fail(columns.header_line, "no column has amounts; give --amount-columns");

    Numbers amounts{"amount"};
    std::vector<AmountColumn> read;
    Names headings;
    for (const std::size_t column : dimensions) {
        read.push_back({column, "amount", &amounts});
        if (!columns.header.empty()) headings.push_back(columns.header[column]);
    }
    Names jobs = read_items(std::move(columns), "job", read);
    std::vector<long double> totals(read.size());
    for (std::size_t i = 0; i < amounts.size(); ++i)
        totals[i % read.size()] += amounts.magnitude(i);
    std::vector<int> all(read.size());
    std::iota(all.begin(), all.end(), 0);
    Rows supports;
    while (supports.entries().size() < amounts.size()) supports.push_back(all);

    const Unit unit = Numbers::scale_all(input, std::ranges::max(totals), {&amounts});
    auto document = in_unit(unit,
                            VectorScheduling{read.size(), std::move(supports), amounts.take(),
                                             machines_for(input, std::nullopt)},
                            std::move(jobs), std::move(headings));
    document.written_value = written_peak(std::move(amounts), read.size());
    return document;
}

}  // namespace reductio::internal
