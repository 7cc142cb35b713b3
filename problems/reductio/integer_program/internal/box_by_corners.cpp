// Fix the closed variables anywhere in their ranges. The open ones then form independent programs,
// and each that has an optimum has one at a corner of its rows within some orthant. By Cramer's
// rule, no coordinate of that corner exceeds `D` times the sum of the right sides of its `k` rows,
// where the rows are whole and `D` bounds their subdeterminants. A solution with whole variables
// lies within `k D` of it (Cook, Gerards, Schrijver and Tardos). The extreme rays have whole
// entries of at most `D`.

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include "reductio/integer_program/internal/box.hpp"
#include "reductio/integer_program/internal/decimals.hpp"
#include "reductio/kernels/graphs/parity_forest.hpp"

namespace reductio::internal::mixed {
namespace {

/// The open part of a row, in whole numbers without a common factor.
struct OpenRow {
    int variable = -1;
    double length = 0;
    /// The most that its right side can be in size.
    double side = 0;
    /// It is `x` or `x - y`. Such rows alone have no subdeterminant above 1.
    bool difference = false;
};

OpenRow open_part(const Row& row, const Ranges& ranges) {
    OpenRow part{.side = std::abs(row.limit)};
    std::vector<Digits> numbers;
    int places = 0;
    for (const auto [i, coefficient] : row.terms) {
        if (is_open(ranges[i])) {
            part.variable = i;
            places = std::max(places, numbers.emplace_back(shortest_decimal(coefficient)).places);
        } else {
            part.side += std::abs(coefficient) * std::max(-ranges[i].lower, ranges[i].upper);
        }
    }
    Value common = 0;
    Wide sum = 0;
    for (const Digits& number : numbers) {
        const Wide whole = shifted(number, places).below;
        if (whole > max_total || whole < -max_total) return {part.variable, HUGE_VAL, HUGE_VAL};
        common = std::gcd(common, static_cast<Value>(whole));
        sum += whole;
        part.length = std::hypot(part.length, static_cast<double>(whole));
    }
    if (common == 0) return part;
    part.length /= static_cast<double>(common);
    part.side *= std::pow(10.0, places) / static_cast<double>(common);
    part.difference = numbers.size() == 1 || (numbers.size() == 2 && sum == 0);
    return part;
}

/// Open variables that rows link.
struct Cluster {
    std::size_t size = 0;
    std::vector<double> lengths;
    std::vector<double> sides;
    bool differences = true;
    /// Whether one of them gets cheaper without end, as far as its own bounds go.
    bool tempted = false;

    /// With a margin far above the rounding of these sums.
    [[nodiscard]] double reach(bool no_ray) {
        std::ranges::sort(lengths, std::greater{});
        std::ranges::sort(sides, std::greater{});
        lengths.resize(std::min(size, lengths.size()));
        sides.resize(std::min(size, sides.size()));
        // Hadamard's inequality.
        const double determinant =
            differences
                ? 1
                : 1.001 * std::accumulate(lengths.begin(), lengths.end(), 1.0, std::multiplies{});
        if (tempted && (!no_ray || determinant > longest_ray)) return HUGE_VAL;
        return std::ceil(1.001 * determinant *
                         std::accumulate(sides.begin(), sides.end(), static_cast<double>(size)));
    }
};

}  // namespace

void bound_by_corners(const std::vector<Row>& rows, bool no_ray, Ranges& ranges) {
    ParityForest linked{ranges.size()};
    std::vector<OpenRow> parts;
    for (const Row& row : rows) {
        const OpenRow part = open_part(row, ranges);
        if (part.variable < 0) continue;
        parts.push_back(part);
        for (const auto& term : row.terms) {
            if (is_open(ranges[term.variable])) linked.unite(part.variable, term.variable);
        }
    }
    std::vector<Cluster> clusters(ranges.size());
    for (const auto& [variable, length, side, difference] : parts) {
        Cluster& cluster = clusters[linked.find(variable).root];
        cluster.lengths.push_back(length);
        cluster.sides.push_back(side);
        cluster.differences = cluster.differences && difference;
    }
    for (int i = 0; std::cmp_less(i, ranges.size()); ++i) {
        const auto& x = ranges[i];
        if (!is_open(x)) continue;
        Cluster& cluster = clusters[linked.find(i).root];
        ++cluster.size;
        cluster.tempted =
            cluster.tempted || (x.cost < 0 && lacks_upper(x)) || (x.cost > 0 && lacks_lower(x));
        for (const double bound : {x.lower, x.upper}) {
            if (std::isfinite(bound)) cluster.sides.push_back(std::abs(bound));
        }
    }
    std::vector<double> reaches;
    reaches.reserve(clusters.size());
    for (Cluster& cluster : clusters) reaches.push_back(cluster.reach(no_ray));
    for (int i = 0; std::cmp_less(i, ranges.size()); ++i) {
        const double reach = reaches[linked.find(i).root];
        if (!is_open(ranges[i]) || !(reach <= 1e12)) continue;
        ranges[i].lower = std::max(ranges[i].lower, -reach);
        ranges[i].upper = std::min(ranges[i].upper, reach);
    }
}

}  // namespace reductio::internal::mixed
