#pragma once

#include <optional>
#include <string_view>

#include "reductio/io/description.hpp"
#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/input.hpp"

// The flags that several problems have.

namespace reductio::reading {

ReadingFlag machines_flag();
ReadingFlag times_flag();

/// The number of machines: that of `--machines`, or else that of the file.
int machines_for(const Input& input, std::optional<int> in_file);

/// The value of a flag as a number of 0 or more. Fails if it was not given.
Decimal decimal_flag(const Input& input, std::string_view name);

}  // namespace reductio::reading
