#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "reductio/io/description.hpp"
#include "reductio/io/internal/numbers.hpp"

/// What the files of items under a capacity share.
namespace reductio::internal {

ReadingFlag capacity_flag();

/// A column of amounts, under either of two headings.
struct AmountColumn {
    std::string_view heading;
    std::string_view other_heading;
    Numbers* amounts;
};

/// Reads the table that has all `columns`, and returns the names in its column of items, if it has
/// one. Without such a header it returns nothing, or fails if the format is "table".
std::optional<Names> read_item_table(Reader& file, const std::vector<AmountColumn>& columns);

/// Amounts and their capacity as integers on one scale.
struct ScaledLoad {
    std::vector<Value> amounts;
    Value capacity;
    Value scale;
};

/// The capacity is that of `--capacity`, or else the one on `line` of the file.
ScaledLoad with_capacity(Reader& file, Numbers amounts, std::optional<Decimal> stated,
                         std::size_t line);

ReadingFlag instance_flag();

/// Which of a file's `count` instances to read, from 0: that of `--instance`, or else the first.
std::size_t chosen_instance(Reader& file, std::size_t count);

/// `part` of `whole` as the length of a bar.
inline double bar_length(Value part, Value whole) {
    return whole == 0 ? 0 : static_cast<double>(part) / static_cast<double>(whole);
}

}  // namespace reductio::internal
