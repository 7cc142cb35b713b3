#include "reductio/tsp/internal/shortcuts.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "reductio/core/multigraph.hpp"
#include "reductio/kernels/lemon/algorithms.hpp"
#include "reductio/tsp/internal/city_index.hpp"

namespace reductio::internal {
namespace {

constexpr std::size_t most_points_measured = 300;
constexpr double most_distances_measured = 2e6;

std::vector<std::vector<Value>> matrix_of(const Tsp& instance) {
    const auto n = static_cast<int>(instance.city_count());
    std::vector matrix(n, std::vector<Value>(n));
    for (int a = 0; a < n; ++a) {
        for (int b = 0; b < n; ++b) matrix[a][b] = instance.distance(a, b);
    }
    return matrix;
}

/// Each rule for points rounds a true metric to within less than 1 or, for the nearest whole
/// number, a half. The errors of doubles are far below the rest, so a skip adds less than 2.
Value dearest_skip(const Tsp& instance, std::string_view step, Allowance& allowance) {
    if (instance.metric() != Tsp::Metric::listed && instance.city_count() > most_points_measured)
        return 1;
    const auto matrix = matrix_of(instance);
    Value most = 0;
    for (std::size_t a = 0; a < matrix.size(); ++a) {
        for (std::size_t c = 0; c < a && allowance.spend(matrix.size()); ++c) {
            Value detour = matrix[a][c];
            for (std::size_t b = 0; b < matrix.size(); ++b)
                detour = std::min(detour, matrix[a][b] + matrix[c][b]);
            most = std::max(most, matrix[a][c] - detour);
            if (most <= 1) continue;
            throw NotApplicable{std::string{step},
                                "the distances break the triangle inequality: two cities are " +
                                    std::to_string(matrix[a][c]) + " apart, but only " +
                                    std::to_string(detour) + " by way of a third"};
        }
    }
    return most;
}

}  // namespace

MetricTree MetricTree::of(const Tsp& instance, std::string_view step, const Control& control) {
    Allowance allowance{control};
    MetricTree tree{dearest_skip(instance, step, allowance)};
    const CityIndex index{instance, allowance};
    const auto edges = index.least_tree(0, 1, std::vector<Value>(index.size()), allowance);
    if (allowance.over())
        throw NotApplicable{std::string{step}, "there is no time to measure the distances"};
    for (const auto& [u, v, weight] : *edges) {
        tree.edges.push_back({index.city(u), index.city(v), weight});
        tree.weight += weight;
    }
    return tree;
}

Refusal MetricTree::refusal(const Shape& shape) {
    if (shape.entries <= std::max(most_distances_measured, shape.items)) return std::nullopt;
    return "it checks the triangle inequality on a matrix of 2,000 cities at most";
}

double MetricTree::seconds(const Shape& shape) {
    const double triples = shape.entries > shape.items ? shape.items * shape.entries : 0;
    return (1e-9 * triples) + (1e-5 * shape.items);
}

Tsp::Solution shortcut_euler_tour(std::size_t cities, const std::vector<Edge>& edges) {
    if (cities < 2) return Tsp::Solution(cities);
    std::vector<bool> seen(cities);
    Tsp::Solution tour;
    for (const int city : euler_tour(arcs_of(Multigraph{cities, edges}))) {
        if (!seen[city]) tour.push_back(city);
        seen[city] = true;
    }
    return tour;
}

Tsp generate_metric(Generator& generator) {
    Tsp drawn = Tsp::generate(generator);
    if (drawn.metric() != Tsp::Metric::listed) return drawn;
    auto matrix = matrix_of(drawn);
    for (std::size_t b = 0; b < matrix.size(); ++b) {
        for (auto& row : matrix) {
            for (std::size_t c = 0; c < row.size(); ++c)
                row[c] = std::min(row[c], row[b] + matrix[b][c]);
        }
    }
    std::vector<Value> distances;
    for (std::size_t a = 0; a < matrix.size(); ++a)
        distances.insert(distances.end(), matrix[a].begin(), matrix[a].begin() + a);
    return {matrix.size(), std::move(distances)};
}

}  // namespace reductio::internal
