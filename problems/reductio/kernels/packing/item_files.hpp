#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "reductio/io/reading.hpp"

/// What the files of items share: tables with a row for each, and sizes under capacities.
namespace reductio::internal {

using namespace reading;

/// The optional roles of a table of items: their names, and how many each row stands for.
Role item_role(std::string_view noun = "item");
Role copies_role();

struct AmountColumn {
    std::size_t column;
    std::string_view noun;
    Numbers* amounts;
};

/// Reads each row's amounts, once for each copy, and returns the names in the column of `noun`,
/// if there is one. The copies of `bolt` are `bolt#1`, `bolt#2` and so on.
Names read_items(Columns columns, std::string_view noun, const std::vector<AmountColumn>& amounts);

/// The same for the table that has all `roles`. Without such a header it returns nothing, or fails
/// if the file must be a table.
std::optional<Names> read_item_table(Reader& file,
                                     const std::vector<std::pair<Role, Numbers*>>& roles);

/// Sizes and capacities as integers on one scale.
struct ScaledSizes {
    /// Rounded up, if they have more digits than fit.
    std::vector<Value> sizes;
    std::vector<Value> capacities;
    Value scale = 1;
    /// The sizes rounded down, for a `Leeway`, or none if they are exact.
    std::vector<Value> smaller{};
};

/// The last `capacities` of the `numbers` are such, and the others are sizes.
ScaledSizes scale_sizes(const Input& input, Numbers numbers, std::size_t capacities);

ReadingFlag capacity_flag();

/// The capacity is that of `--capacity`, or else the one on `line` of the file.
ScaledSizes with_capacity(Reader& file, Numbers sizes, std::optional<Decimal> stated,
                          std::size_t line);

ReadingFlag instance_flag();

/// Which of a file's `count` instances to read, from 0: that of `--instance`, or else the first.
std::size_t chosen_instance(Reader& file, std::size_t count);

/// `part` of `whole` as the length of a bar.
inline double bar_length(Value part, Value whole) {
    return whole == 0 ? 0 : static_cast<double>(part) / static_cast<double>(whole);
}

}  // namespace reductio::internal
