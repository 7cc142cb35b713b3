#pragma once

#include <array>
#include <string_view>

#include "reductio/tsp/tsp.hpp"

namespace reductio::internal {

/// In the order of `Tsp::Metric`.
inline constexpr std::array<std::string_view, 7> metric_names{
    "listed", "euclidean", "ceiling", "pseudo_euclidean", "manhattan", "maximum", "geographic"};

/// The distance by any rule but `listed`. In the plane it never falls as the points move apart
/// along an axis, since each rounded operation in it is monotone.
Value distance_between(Tsp::Point a, Tsp::Point b, Tsp::Metric metric);

/// As TSPLIB fixes it, in kilometres.
inline constexpr double earth_radius = 6378.388;

using Position = std::array<double, 3>;

/// A geographic point on the unit sphere.
Position on_the_globe(Tsp::Point point);

/// No distance is longer. Linear in the points or the listed distances.
Value longest_distance(const Tsp& cities);

}  // namespace reductio::internal
