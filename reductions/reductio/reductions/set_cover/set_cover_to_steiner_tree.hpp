#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/set_cover/set_cover.hpp"
#include "reductio/steiner_tree/steiner_tree.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

/// Set cover as a Steiner tree, after Karp, who starts from exact cover. Linear time.
///
/// A root is joined to each set at its cost, and each set to its elements at M, the largest cost.
/// The root and the elements are the terminals. Seen from the root, a tree pays M to reach each
/// element, and at least its cost to reach each set that it touches. Those sets are a cover.
///
/// Law: cost = weight - M * elements; a lifted cover may cost less.
struct SetCoverToSteinerTree : Between<SetCover, SteinerTree, "set-cover-to-steiner-tree"> {
    Estimate estimate(const Shape& source) const {
        const double edges = source.items + source.entries;
        return {
            .target = {edges, 2, source.items + source.groups + 1, 2 * edges, source.groups + 1}};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        // The sets come first, then the root and the elements. Each edge has its set as `u`.
        const auto root = static_cast<int>(source.sets().size());
        const Value largest = root == 0 ? 0 : std::ranges::max(source.costs());
        std::vector<Edge> edges;
        edges.reserve(root + source.sets().entries().size());
        for (int set = 0; set < root; ++set) edges.push_back({set, root, source.costs()[set]});
        std::vector<int> terminals{root};
        for (const auto holding : source.holders()) {
            terminals.push_back(terminals.back() + 1);
            for (const int set : holding) edges.push_back({set, terminals.back(), largest});
        }
        const SteinerTree graph(terminals.back() + 1, std::move(edges), terminals);

        const auto lift = [graph, root](const Assignment& chosen) {
            Assignment taken(root);
            for (std::size_t e = 0; e < chosen.size(); ++e) taken[graph.edges()[e].u] |= chosen[e];
            return taken;
        };
        const auto embed = [source](Assignment chosen) {
            for (const auto holding : source.holders()) {
                for (int reached = 0; const int set : holding) {
                    chosen.push_back(chosen[set] & (1 - reached));
                    reached |= chosen[set];
                }
            }
            return chosen;
        };
        const Value offset = -checked_multiply(largest, std::ssize(terminals) - 1);
        Law<SetCover, SteinerTree> law = Affine{.offset = offset, .lifted = Fit::no_worse};
        law.ratio = {};
        return {graph, law, lift, embed};
    }

    static SetCover generate(Generator& generator) {
        const int elements = generator.items(0, 3);
        const Rows sets = generator.sets(elements, 4, 0, 3);
        std::vector<Value> costs(sets.size());
        for (Value& cost : costs) cost = generator.number(0, max_total / 64);
        return {static_cast<std::size_t>(elements), sets, std::move(costs)};
    }
};

}  // namespace reductio
