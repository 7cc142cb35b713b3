#include "reductio/tsp/tsp.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>
#include <utility>

#include "reductio/core/cpp_text.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/tsp/branch_and_bound.hpp"
#include "reductio/tsp/internal/metrics.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

/// TSPLIB fixes these constants, and its published optima depend on them.
constexpr double rough_pi = 3.141592;
using internal::earth_radius;

double radians(double degrees_and_minutes) {
    const double degrees = std::trunc(degrees_and_minutes);
    return rough_pi * (degrees + (5 * (degrees_and_minutes - degrees) / 3)) / 180;
}

Value over_the_earth(Tsp::Point a, Tsp::Point b) {
    const double q1 = std::cos(std::abs(radians(a.y) - radians(b.y)));
    const double q2 = std::cos(std::abs(radians(a.x) - radians(b.x)));
    const double q3 = std::cos(radians(a.x) + radians(b.x));
    const double cosine = std::clamp(0.5 * (((1 + q1) * q2) - ((1 - q1) * q3)), -1.0, 1.0);
    return static_cast<Value>((earth_radius * std::acos(cosine)) + 1);
}

/// For lengths, which are not negative. A half goes up.
Value nearest(double length) { return (static_cast<Value>(2 * length) + 1) / 2; }

Value rounded_up(double length) {
    const auto whole = static_cast<Value>(length);
    return whole + (static_cast<double>(whole) < length ? 1 : 0);
}

void check_cities(std::size_t count, const std::vector<Tsp::Point>& points) {
    if (count > std::numeric_limits<int>::max() / 64) {
        throw InvalidInstance{"a tour takes fewer than 2^25 cities"};
    }
    for (const Tsp::Point& point : points) {
        if (std::abs(point.x) <= 1e13 && std::abs(point.y) <= 1e13) continue;
        throw InvalidInstance{"the point " + point.to_cpp() + " is not within 10^13 of 0"};
    }
}

}  // namespace

Value internal::distance_between(Tsp::Point a, Tsp::Point b, Tsp::Metric metric) {
    const double dx = std::abs(a.x - b.x);
    const double dy = std::abs(a.y - b.y);
    const double square = (dx * dx) + (dy * dy);
    switch (metric) {
        case Tsp::Metric::ceiling: return rounded_up(std::sqrt(square));
        case Tsp::Metric::pseudo_euclidean: return rounded_up(std::sqrt(square / 10));
        case Tsp::Metric::manhattan: return nearest(dx + dy);
        case Tsp::Metric::maximum: return nearest(std::max(dx, dy));
        case Tsp::Metric::geographic: return over_the_earth(a, b);
        default: return nearest(std::sqrt(square));
    }
}

internal::Position internal::on_the_globe(Tsp::Point point) {
    const double latitude = radians(point.x);
    const double longitude = radians(point.y);
    return {std::cos(latitude) * std::cos(longitude), std::cos(latitude) * std::sin(longitude),
            std::sin(latitude)};
}

Value internal::longest_distance(const Tsp& cities) {
    if (cities.city_count() < 2) return 0;
    if (cities.metric() == Tsp::Metric::listed) return std::ranges::max(cities.distances());
    if (cities.metric() == Tsp::Metric::geographic) return static_cast<Value>(4 * earth_radius);
    const auto [left, right] = std::ranges::minmax(cities.points(), {}, &Tsp::Point::x);
    const auto [low, high] = std::ranges::minmax(cities.points(), {}, &Tsp::Point::y);
    return distance_between({left.x, low.y}, {right.x, high.y}, cities.metric());
}

std::string Tsp::Point::to_cpp() const { return cpp_text("", x, y); }

Tsp::Tsp(std::size_t city_count, std::vector<Value> distances, std::vector<Point> points) {
    check_cities(city_count, points);
    const std::string cities = std::to_string(city_count) + " cities";
    if (const std::size_t pairs = city_count * (city_count - 1) / 2; distances.size() != pairs) {
        throw InvalidInstance{cities + " need " + std::to_string(pairs) + " distances, not " +
                              std::to_string(distances.size())};
    }
    if (!points.empty() && points.size() != city_count) {
        throw InvalidInstance{"there are " + std::to_string(points.size()) + " points for " +
                              cities};
    }
    if (!distances.empty() && std::ranges::min(distances) < 0) {
        throw InvalidInstance{"a distance is negative"};
    }
    data_ = std::make_shared<const Data>(
        Data{city_count, Metric::listed, std::move(points), std::move(distances)});
    std::ignore =
        checked_multiply(internal::longest_distance(*this), static_cast<Value>(city_count));
}

Tsp::Tsp(std::vector<Point> points, Metric metric) {
    if (metric == Metric::listed) throw InvalidInstance{"points need a rule for their distances"};
    const std::size_t count = points.size();
    check_cities(count, points);
    data_ = std::make_shared<const Data>(Data{count, metric, std::move(points), {}});
    std::ignore = checked_multiply(internal::longest_distance(*this), static_cast<Value>(count));
}

Value Tsp::distance(int a, int b) const {
    if (a == b) return 0;
    if (metric() != Metric::listed) {
        return internal::distance_between(points()[a], points()[b], metric());
    }
    const auto row = static_cast<std::size_t>(std::max(a, b));
    return distances()[(row * (row - 1) / 2) + std::min(a, b)];
}

Value Tsp::evaluate(const Solution& tour) const {
    check_assignment(tour, city_count(), static_cast<int>(city_count()));
    std::vector<bool> visited(city_count());
    Value length = 0;
    for (std::size_t i = 0; i < tour.size(); ++i) {
        if (visited[tour[i]]) {
            throw InvalidSolution{"the tour visits city " + std::to_string(tour[i]) + " twice"};
        }
        visited[tour[i]] = true;
        length += distance(i == 0 ? tour.back() : tour[i - 1], tour[i]);
    }
    return length;
}

Space<Tsp::Solution> Tsp::solutions() const {
    if (city_count() == 0) return permutations(0);
    Space<Solution> others = permutations(city_count() - 1);
    return {std::move(others.radices),
            [decode = std::move(others.decode)](std::span<const Value> digits) {
                Solution tour = decode(digits);
                tour.push_back(static_cast<int>(tour.size()));
                return tour;
            }};
}

std::optional<Tsp::Solution> Tsp::find_optimum() const {
    return quick_optimum(BranchAndBound<Tsp>{}, *this);
}

Shape Tsp::shape() const {
    const auto cities = static_cast<double>(city_count());
    return {cities, std::max(cities, 1.0), 0,
            static_cast<double>(metric() == Metric::listed ? distances().size() : city_count()), 0};
}

std::string Tsp::to_cpp() const {
    if (metric() == Metric::listed) return cpp_text("Tsp", city_count(), distances(), points());
    return "Tsp{" + cpp_text("std::vector<Tsp::Point>", points()) + ", Tsp::Metric::" +
           std::string{internal::metric_names.at(static_cast<std::size_t>(metric()))} + "}";
}

Tsp Tsp::generate(Generator& generator) {
    const auto metric = static_cast<Metric>(generator.flip() ? 1 + generator.index(6) : 0);
    if (metric == Metric::listed) {
        const auto cities =
            static_cast<std::size_t>(generator.count(0, std::min(generator.scaled(7), 40)));
        std::vector<Value> distances(cities * (cities - 1) / 2);
        for (Value& distance : distances) distance = generator.number(0, max_total / 40);
        return {cities, std::move(distances)};
    }
    const auto coordinate = [&] { return static_cast<double>(generator.number(0, 1e9)) / 2; };
    return Tsp{
        generator.list(0, generator.scaled(7), [&] { return Point{coordinate(), coordinate()}; }),
        metric};
}

}  // namespace reductio
