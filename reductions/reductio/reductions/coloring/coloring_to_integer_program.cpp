#include "reductio/reductions/coloring/coloring_to_integer_program.hpp"

#include <algorithm>
#include <cmath>

#include "reductio/coloring/internal/colors.hpp"
#include "reductio/integer_program/model.hpp"

namespace reductio {

Estimate ColoringToIntegerProgram::estimate(const Shape& source) const {
    // A greedy colouring has an edge between every two of its colours.
    const double colors = std::min(source.items, (1 + std::sqrt(1 + 8 * source.groups)) / 2);
    const double n = source.items;
    return {.target = {(n + 1) * colors, 2, n + (source.groups + n + 1) * colors,
                       (3 * source.groups + 3 * n + 2) * colors, std::max(colors, 3.0)},
            .ratio = same_ratio()};
}

Reduced<Coloring, IntegerProgram> ColoringToIntegerProgram::apply(const Source& source) const {
    const Rows& neighbors = source.neighbors();
    Assignment greedy = internal::saturation_coloring(neighbors, {});
    const int colors = internal::compact_colors(greedy);
    Model model;
    const auto has = model.binaries("has", greedy.size(), colors);
    const auto used = model.binaries("used", colors);
    for (int v = 0; v < std::ssize(greedy); ++v) {
        model.exactly(1, has.row(v));
        for (int color = 0; color < colors; ++color) {
            if (neighbors[v].empty()) model.implies(has(v, color), used[color]);
            for (const int u : neighbors[v]) {
                if (u < v) model.require(has(u, color) + has(v, color) <= used[color]);
            }
        }
    }
    for (int color = 1; color < colors; ++color) model.implies(used[color], used[color - 1]);
    model.minimize(used.sum());

    const auto embed = [=, lowest = model.lowest()](Assignment given) {
        const int count = internal::compact_colors(given);
        Model::Values values = lowest;
        has.write_choices(values, count <= colors ? given : greedy);
        for (int color = 0; color < std::min(count, colors); ++color) values[used[color].index] = 1;
        return values;
    };
    Affine law = model.law(Fit::no_worse);
    law.embedded = Fit::no_worse;
    return {model.program(), law,
            [has](const Model::Values& values) { return has.choices(values); }, embed};
}

}  // namespace reductio
