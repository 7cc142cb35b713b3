#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/core/space.hpp"

namespace reductio {

class Generator;

/// The symmetric travelling salesman problem: visit each city once and return, by the shortest way.
/// A solution is an order of the cities, which are numbered from 0. Distances are whole numbers,
/// listed or worked out from points; points need no matrix. Immutable; copies share the cities.
class Tsp {
public:
    using Solution = std::vector<int>;
    static constexpr std::string_view name = "tsp";
    static constexpr Sense sense = Sense::minimize;

    struct Point {
        double x = 0;
        double y = 0;

        [[nodiscard]] std::string to_cpp() const;
        bool operator==(const Point&) const = default;
    };

    /// How distances come about. The rules and their rounding are those of TSPLIB.
    enum class Metric {
        listed,            ///< EXPLICIT
        euclidean,         ///< EUC_2D: to the nearest whole number
        ceiling,           ///< CEIL_2D: Euclidean, rounded up
        pseudo_euclidean,  ///< ATT: Euclidean over the root of 10, rounded up
        manhattan,         ///< MAN_2D
        maximum,           ///< MAX_2D
        geographic,        ///< GEO: kilometres, from latitude `x` and longitude `y` as DDD.MM
    };

    /// From the triangle below the diagonal, by rows: d(1,0), d(2,0), d(2,1), d(3,0) and so on.
    /// `points` is empty, or says where to draw each city.
    ///
    /// Throws `InvalidInstance` for a negative distance or a list of the wrong length, and
    /// `Overflow` if the longest distance times the number of cities is above `max_total`.
    Tsp(std::size_t city_count, std::vector<Value> distances, std::vector<Point> points = {});

    /// Throws `InvalidInstance` for `Metric::listed` or a coordinate that is not within 10^13 of 0,
    /// and `Overflow` as above.
    explicit Tsp(std::vector<Point> points, Metric metric = Metric::euclidean);

    [[nodiscard]] std::size_t city_count() const noexcept { return data_->city_count; }
    [[nodiscard]] Metric metric() const noexcept { return data_->metric; }
    [[nodiscard]] const std::vector<Point>& points() const noexcept { return data_->points; }
    /// The triangle, which is empty unless the metric is `listed`.
    [[nodiscard]] const std::vector<Value>& distances() const noexcept { return data_->distances; }
    /// Between two cities that exist; 0 from a city to itself.
    [[nodiscard]] Value distance(int a, int b) const;

    /// Throws `InvalidSolution` unless `tour` has each city once.
    [[nodiscard]] Value evaluate(const Solution& tour) const;
    /// The orders that end at the last city: every tour, once it is rotated.
    [[nodiscard]] Space<Solution> solutions() const;
    /// By `BranchAndBound<Tsp>`, with little effort.
    [[nodiscard]] std::optional<Solution> find_optimum() const;
    /// The items are the cities. There are no groups, and the entries are the listed distances or
    /// else the points.
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static Tsp generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const Tsp& a, const Tsp& b) { return *a.data_ == *b.data_; }

private:
    struct Data {
        std::size_t city_count;
        Metric metric;
        std::vector<Point> points;
        std::vector<Value> distances;

        bool operator==(const Data&) const = default;
    };

    std::shared_ptr<const Data> data_;
};

}  // namespace reductio
