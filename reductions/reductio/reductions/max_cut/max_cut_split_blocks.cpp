#include "reductio/reductions/max_cut/max_cut_split_blocks.hpp"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "reductio/max_cut/internal/blocks.hpp"
#include "reductio/max_cut/internal/simple_graph.hpp"

namespace reductio {
namespace {

using internal::BlockForest;

/// Every vertex keeps its number in its home block, and a root in the first block that it tops.
/// In any other block, the top is a new vertex.
struct Separation {
    BlockForest blocks;
    /// For each block, the vertex of the target that stands for its top.
    std::vector<int> stand_in;
    std::size_t vertex_count;

    explicit Separation(const MaxCut& graph)
        : blocks{internal::find_blocks(graph)}, vertex_count{graph.vertex_count()} {
        std::vector<bool> used(vertex_count);
        for (const int top : blocks.top) {
            const bool free = blocks.home[top] == BlockForest::no_block && !used[top];
            used[top] = true;
            stand_in.push_back(free ? top : static_cast<int>(vertex_count++));
        }
    }

    [[nodiscard]] Edge separate(Edge edge) const {
        if (edge.u == edge.v) return edge;
        const int block = blocks.block_of(edge.u, edge.v);
        if (edge.u == blocks.top[block]) return {edge.v, stand_in[block], edge.weight};
        if (edge.v == blocks.top[block]) return {edge.u, stand_in[block], edge.weight};
        return edge;
    }

    [[nodiscard]] Assignment lift(const Assignment& apart) const {
        Assignment sides(blocks.home.size());
        for (const int v : blocks.order) {
            sides[v] = apart[v];
            if (const int block = blocks.home[v]; block != BlockForest::no_block) {
                sides[v] ^= sides[blocks.top[block]] ^ apart[stand_in[block]];
            }
        }
        return sides;
    }

    [[nodiscard]] Assignment embed(Assignment sides) const {
        sides.resize(vertex_count);
        for (std::size_t block = 0; block < stand_in.size(); ++block) {
            sides[stand_in[block]] = sides[blocks.top[block]];
        }
        return sides;
    }
};

}  // namespace

Estimate MaxCutSplitBlocks::estimate(const Shape& source) const {
    Shape target = source;
    target.items += std::min(source.items, source.groups);  // At most one new vertex a block.
    return {.target = target,
            .ratio = same_ratio(),
            .seconds = internal::traversal_seconds(source.groups),
            .presolve = true};
}

Reduced<MaxCut, MaxCut> MaxCutSplitBlocks::apply(const MaxCut& source,
                                                 const Control& control) const {
    const bool affordable = estimate(source.shape()).seconds < control.seconds_left() / 4;
    const auto separation = affordable ? std::make_shared<const Separation>(source) : nullptr;
    if (!separation || separation->vertex_count == source.vertex_count()) {
        return {source, Affine{}, same_solution, same_solution};
    }
    std::vector<Edge> edges = source.edges();
    for (Edge& edge : edges) edge = separation->separate(edge);
    return {MaxCut{separation->vertex_count, std::move(edges)}, Affine{},
            [separation](const Assignment& sides) { return separation->lift(sides); },
            [separation](const Assignment& sides) { return separation->embed(sides); }};
}

}  // namespace reductio
