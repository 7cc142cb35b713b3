#pragma once

#include <string_view>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/core/edge.hpp"
#include "reductio/core/step.hpp"
#include "reductio/tsp/tsp.hpp"

/// For the approximations that skip cities in a closed walk.
namespace reductio::internal {

struct MetricTree {
    /// The most that skipping one city adds to a walk: 0 or 1.
    Value skip = 0;
    /// A least spanning tree, and its weight.
    std::vector<Edge> edges{};
    Value weight = 0;

    /// Throws `NotApplicable`, naming `step`, if a skip can add more or the time runs out.
    static MetricTree of(const Tsp& instance, std::string_view step, const Control& control);
    /// Why there are too many triples to check.
    static Refusal refusal(const Shape& shape);
    static double seconds(const Shape& shape);

    /// The most that so many skips add to a ratio; infinite if the tree weighs nothing.
    [[nodiscard]] long double share_of(long double skips) const {
        return skip == 0 || skips <= 0 ? 0 : skips / weight;
    }
};

/// The cities as an Euler tour first meets them. The edges connect all, with even degrees.
Tsp::Solution shortcut_euler_tour(std::size_t cities, const std::vector<Edge>& edges);

/// Points, or a matrix of shortest paths.
Tsp generate_metric(Generator& generator);

}  // namespace reductio::internal
