#pragma once

#include <cstddef>

/// What a file may hold. docs/formats.md states the same figures.
namespace reductio::internal::limits {

/// Of a file, also once it is unpacked and decoded.
inline constexpr std::size_t bytes = std::size_t{1} << 30;
/// JSON has no lines, and is exempt.
inline constexpr std::size_t line_bytes = std::size_t{64} << 20;
inline constexpr std::size_t items = 10'000'000;
inline constexpr std::size_t groups = 50'000'000;
inline constexpr std::size_t entries = 100'000'000;
inline constexpr int machines = 1'000'000;
inline constexpr std::size_t json_depth = 64;

}  // namespace reductio::internal::limits
