#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Cells that say when something happened. They look like numbers or durations, and are neither.

namespace reductio::internal {

/// Such as 2026-03-14 or 14.03.2026, with or without a time after it.
bool is_date(std::string_view cell);

/// Four digits, from 1900 to 2099.
bool is_year(std::string_view cell);

/// The hour of 8:15, 08:15:30, 8:15 pm or 0815, if that is a time of day.
std::optional<int> hour_of_day(std::string_view cell);

enum class Stamps { no, perhaps, yes };

/// Whether the cells are dates, times with am or pm, or Unix times in seconds or a fraction of
/// them.
Stamps are_stamps(const std::vector<std::string>& cells);

}  // namespace reductio::internal
