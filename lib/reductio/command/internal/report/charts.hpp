#pragma once

#include <string>
#include <vector>

#include "reductio/command/internal/report/html.hpp"
#include "reductio/io/facts.hpp"

// Inline SVG, coloured by the page's style sheet.

namespace reductio::cli {

/// How many of `values` fall in each of about thirty ranges, shown in units of `1 / scale`.
/// `values` must be non-negative, and not empty.
[[nodiscard]] Html histogram(const std::vector<Value>& values, Value scale,
                             const std::string& measure, const std::string& noun);

/// Each must have a point.
[[nodiscard]] Html picture(const Facts::Picture& facts);
[[nodiscard]] Html curve(const Facts::Curve& facts);

struct Point {
    double seconds = 0;
    double level = 0;
};

/// A level that holds from each point to the next.
struct Series {
    /// Its label, and its class in the style sheet.
    std::string name;
    std::vector<Point> points;
};

/// Both series and the gap between them up to `end`, on a logarithmic time axis. `values` must have
/// a point.
[[nodiscard]] Html timeline(const Series& values, const Series& bounds, double end);

}  // namespace reductio::cli
