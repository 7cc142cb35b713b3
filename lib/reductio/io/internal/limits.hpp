#pragma once

#include <cstddef>

// What a file may hold. docs/formats.md states the same figures.

namespace reductio::internal {

/// Of a file, also once it is unpacked and decoded.
inline constexpr std::size_t most_bytes = std::size_t{1} << 30;
inline constexpr std::size_t most_json_depth = 64;
inline constexpr std::size_t most_sheet_rows = 1'048'576;
inline constexpr int most_machines = 1'000'000;

/// Tests and fuzzers lower these, so that small files reach them.
struct Limits {
    /// JSON has no lines, and is exempt.
    std::size_t line_bytes = std::size_t{64} << 20;
    std::size_t items = 10'000'000;
    std::size_t groups = 50'000'000;
    std::size_t entries = 100'000'000;
};

}  // namespace reductio::internal
