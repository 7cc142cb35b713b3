#pragma once

#include <algorithm>
#include <utility>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/model.hpp"
#include "reductio/tsp/tsp.hpp"

namespace reductio {

/// Miller, Tucker and Zemlin's program, with Desrochers and Laporte's lifting. A binary says that
/// one city follows another. Each city but the first has a rank that rises along the tour, so every
/// cycle passes the first. Quadratic in size.
///
/// Law: affine, with the length as the cost.
struct TspToIntegerProgram : Between<Tsp, IntegerProgram, "tsp-to-integer-program"> {
    Estimate estimate(const Shape& source) const {
        const double n = source.items;
        return {.target = {n * (n + 1), std::max(n, 2.0), (n * n) + 3, 6 * n * n, std::max(n, 4.0)},
                .ratio = same_ratio()};
    }

    Reduced<Source, Target> apply(const Tsp& source) const {
        const auto n = static_cast<int>(source.city_count());
        Model model;
        const auto next = model.binaries("next", n, n);
        const auto rank = model.integers("rank", std::max(n - 1, 0), 1, std::max(n - 1, 1));
        Model::Linear length;
        for (int a = 0; a < n; ++a) {
            model.exactly(1, next.row(a));
            model.exactly(1, next.column(a));
            if (n > 1) model.require(next(a, a) == 0);
            for (int b = 0; b < n; ++b) {
                length += source.distance(a, b) * next(a, b);
                if (a == 0 || b == 0 || a == b) continue;
                model.require(rank[a - 1] - rank[b - 1] + ((n - 1) * next(a, b)) +
                                  ((n - 3) * next(b, a)) <=
                              n - 2);
            }
        }
        model.minimize(std::move(length));

        const auto lift = [next](const Model::Values& values) {
            const Assignment after = next.choices(values);
            Tsp::Solution tour(after.size());
            for (std::size_t i = 1; i < tour.size(); ++i) tour[i] = after[tour[i - 1]];
            return tour;
        };
        const auto embed = [=, lowest = model.lowest()](Tsp::Solution tour) {
            std::ranges::rotate(tour, std::ranges::find(tour, 0));
            Model::Values values = lowest;
            for (int i = 0; i < n; ++i) {
                values[next(tour[i], tour[(i + 1) % n]).index] = 1;
                if (i > 0) values[rank[tour[i] - 1].index] = i;
            }
            return values;
        };
        return {model.program(), model.law(), lift, embed};
    }
};

}  // namespace reductio
