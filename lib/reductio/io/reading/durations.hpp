#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/records.hpp"

namespace reductio::reading {

/// The milliseconds in the unit that a heading such as "Time (h)" or "time_min" names, or 0.
Value unit_in_heading(std::string_view heading);

/// Whether the text is such as `1:30`, `1:30:15`, `90 min`, `2h 45m` or `PT1H30M`.
bool is_duration(std::string_view text);

/// Reads a column of durations as numbers in one unit: that of the heading, or else the smallest in
/// the column, or a smaller one if the decimals would not end. Plain numbers stay as they are.
class Durations {
public:
    /// Looks at `column` in all rows after `start`, and notes the unit. Fails where the cells can
    /// be related in two ways. `mark` is the decimal mark, or 0.
    Durations(const Records& start, std::size_t column, std::string_view heading, char mark);

    [[nodiscard]] std::optional<Decimal> operator()(std::string_view text) const;

private:
    char mark_;
    /// In milliseconds.
    Value unit_ = 0;
    bool colon_parts_seconds_ = false;
};

}  // namespace reductio::reading
