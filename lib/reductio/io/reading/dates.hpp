#pragma once

#include <cstddef>
#include <vector>

#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/name_index.hpp"

namespace reductio::reading {

/// A number for each cell that orders them in time. The cells are all dates, with or without a time
/// of day and a zone, or all plain numbers such as Unix times. One order of day, month and year
/// holds for them all. Fails, at a place in `lines`, if none fits, or if two do and `--date-order`
/// does not choose.
std::vector<double> read_dates(const Input& input, const NameIndex& cells,
                               const std::vector<std::size_t>& lines);

}  // namespace reductio::reading
