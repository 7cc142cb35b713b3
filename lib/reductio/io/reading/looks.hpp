#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/reading/records.hpp"

// What values look like. That may raise a doubt, which is a refusal, and never settles a reading.

namespace reductio::reading {

struct SampleRow {
    std::size_t line = 0;
    std::vector<std::string> cells;
};

/// The first two thousand rows after the cursor, or fewer if they are long.
std::vector<SampleRow> sample_rows(const Records& start);

/// The first two thousand cells of a column after `start` that are not empty.
std::vector<std::string> sample_column(const Records& start, std::size_t column);

/// Whether most of the cells are numbers or durations, beside marks for missing ones.
bool are_numbers(const std::vector<std::string>& cells);

/// Four digits, from 1900 to 2099.
bool is_year(std::string_view cell);

/// Whether the cells look like dates, Unix times, or a spreadsheet's days since 1900.
bool look_like_moments(const std::vector<std::string>& cells);

/// Whether the cells look like times of day, such as 8:15 or 0815, some of them after dawn.
bool look_like_clocks(const std::vector<std::string>& cells);

/// The opening rows of a file of names that may be a title or a header: they have no name, nor a
/// kind of name, that comes again, and they read like one or the other rows hold together. Only
/// the first `columns` cells of a row count.
std::vector<SampleRow> stray_opening(const Records& start, std::size_t columns = SIZE_MAX);

}  // namespace reductio::reading
