#pragma once

#include <utility>
#include <vector>

#include "reductio/reductions/sat/gadgets.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace reductio {

/// SAT as an independent set, after Garey and Johnson's proof for vertex cover (1979). Quadratic in
/// the length of a clause.
///
/// The two literals of a variable form a clique, and so do the occurrences of a clause. An
/// occurrence is also joined to the literal that denies it. A set with a vertex of every clique
/// picks a value for each variable, and a true literal of each clause.
///
/// Law: yes if a set has as many vertices as there are variables and clauses.
struct SatToIndependentSet : gadgets::FromSat<IndependentSet, "sat-to-independent-set"> {
    Estimate estimate(const Shape& source) const {
        return {.target =
                    gadgets::graph_shape(2 * source.items + source.entries,
                                         source.items + source.entries * (source.widest + 1) / 2)};
    }

    Reduced<Source, Target> apply(const Sat& source) const {
        const int n = variables_of(source);
        const Rows& clauses = source.formula().clauses();
        std::vector<Edge> edges;
        edges.reserve(n + clauses.entries().size());
        for (int v = 0; v < n; ++v) edges.push_back({2 * v, 2 * v + 1});
        int vertices = 2 * n;
        for (const auto clause : clauses) {
            for (const int first = vertices; const int literal : clause) {
                edges.push_back({item_of(-literal), vertices});
                for (int other = first; other < vertices; ++other)
                    edges.push_back({other, vertices});
                ++vertices;
            }
        }
        const auto embed = [formula = source.formula(), n, vertices](const Assignment& truth) {
            Assignment taken = take_values(truth, vertices);
            for (const int occurrence : witnesses(formula.clauses(), truth))
                taken[2 * n + occurrence] = 1;
            return taken;
        };
        return {IndependentSet(vertices, std::move(edges)), Threshold{n + std::ssize(clauses)},
                values_taken(n), embed};
    }
};

}  // namespace reductio
