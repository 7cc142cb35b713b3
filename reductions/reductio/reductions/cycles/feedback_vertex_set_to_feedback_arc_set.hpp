#pragma once

#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/cycles/cycles.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

/// Each vertex is split into an entrance and an exit, with an arc of its weight between them (after
/// Karp, 1972). An arc that enters it weighs as much, so removing that arc is no better than
/// removing the vertex. Nearly linear time.
///
/// Law: equal values; a lifted set may weigh less.
struct FeedbackVertexSetToFeedbackArcSet
    : Between<FeedbackVertexSet, FeedbackArcSet, "feedback-vertex-set-to-feedback-arc-set"> {
    Estimate estimate(const Shape& source) const {
        const double arcs = source.items + source.groups;
        return {.target = {arcs, 2, 2 * source.items, 2 * arcs, source.groups + 1},
                .ratio = same_ratio()};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        // The entrance of `v` is `v`, and its exit is `n + v`.
        const auto n = static_cast<int>(source.vertex_count());
        std::vector<Edge> arcs;
        arcs.reserve(n + source.arcs().size());
        for (int v = 0; v < n; ++v) arcs.push_back({v, n + v, source.weights()[v]});
        for (const Edge& arc : source.arcs())
            arcs.push_back({n + arc.u, arc.v, source.weights()[arc.v]});
        const auto lift = [arcs, n](const Assignment& cut) {
            Assignment removed(n);
            for (std::size_t arc = 0; arc < cut.size(); ++arc) removed[arcs[arc].v % n] |= cut[arc];
            return removed;
        };
        const auto embed = [count = arcs.size()](Assignment removed) {
            removed.resize(count);
            return removed;
        };
        return {FeedbackArcSet(2 * n, std::move(arcs)), Affine{.lifted = Fit::no_worse}, lift,
                embed};
    }

    static FeedbackVertexSet generate(Generator& generator) {
        const int vertices = generator.items(0, 4);
        std::vector<Edge> arcs = generator.multigraph(vertices, 6);
        std::vector<Value> weights(vertices);
        for (Value& weight : weights) weight = generator.number(0, max_total / 64);
        return {static_cast<std::size_t>(vertices), std::move(arcs), std::move(weights)};
    }
};

}  // namespace reductio
