#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/coloring/coloring.hpp"
#include "reductio/reductions/sat/gadgets.hpp"

namespace reductio {

/// SAT as colouring (Karp, 1972). Quadratic in the formula.
///
/// A clique has a vertex for each variable, and one more whose colour means false. The two literals
/// of a variable are joined, and may take only its colour or false. A clause is joined to false and
/// to each literal that it lacks, so it needs the colour of a true literal of its own.
///
/// Law: yes if one colour more than there are variables suffices.
struct SatToColoring : gadgets::FromSat<Coloring, "sat-to-coloring"> {
    Estimate estimate(const Shape& source) const {
        const double n = source.items;
        const double vertices = 3 * n + 1 + source.groups;
        return {.target = gadgets::graph_shape(
                    vertices, n * (5 * n - 1) / 2 + source.groups * (2 * n + 1), vertices)};
    }

    Reduced<Source, Target> apply(const Sat& source) const {
        // The clique is `0 .. n`, with `n` for false. Literals and clauses follow.
        const int n = variables_of(source);
        const int literals = n + 1;
        std::vector<Edge> edges;
        for (int v = 0; v < n; ++v) {
            for (int other = v + 1; other <= n; ++other) edges.push_back({v, other});
            edges.push_back({literals + 2 * v, literals + 2 * v + 1});
            for (int item = 0; item < 2 * n; ++item) {
                if (item / 2 != v) edges.push_back({v, literals + item});
            }
        }
        int vertices = literals + 2 * n;
        for (const auto clause : source.formula().clauses()) {
            edges.push_back({n, vertices});
            for (int literal = -n; literal <= n; ++literal) {
                if (literal != 0 && !std::ranges::binary_search(clause, literal))
                    edges.push_back({literals + item_of(literal), vertices});
            }
            ++vertices;
        }
        const auto lift = [=](const Assignment& colors) {
            Assignment truth(n);
            for (int v = 0; v < n; ++v)
                truth[v] = colors[literals + 2 * v + 1] == colors[v] ? 1 : 0;
            return truth;
        };
        const auto embed = [=, formula = source.formula()](const Assignment& truth) {
            Assignment colors(literals + 2 * n, n);
            for (int v = 0; v < n; ++v) colors[v] = colors[literals + 2 * v + truth[v]] = v;
            for (const int occurrence : witnesses(formula.clauses(), truth))
                colors.push_back(variable_of(formula.clauses().entries()[occurrence]));
            colors.resize(vertices);
            return colors;
        };
        return {Coloring(vertices, std::move(edges)), Threshold{n + 1}, lift, embed};
    }
};

}  // namespace reductio
