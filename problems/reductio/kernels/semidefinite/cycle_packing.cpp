#include "reductio/kernels/semidefinite/cycle_packing.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <vector>

#include "reductio/kernels/simd/aligned.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {
namespace {

class Packer {
public:
    explicit Packer(const WeightedGraph& graph)
        : graph_{&graph},
          residuals_(graph.weights.begin(), graph.weights.end()),
          place_(graph.size()),
          seen_(graph.size()) {}

    /// Grows a breadth-first tree over about `reach` slots that have weight left, and packs the
    /// frustrated cycles that other edges close in it.
    void search_from(int root, std::size_t reach) {
        const std::size_t end = work_ + reach;
        visit({root, -1, 0, false});
        for (int next = 0; next < std::ssize(tree_) && work_ < end; ++next) {
            prefetch_after(next);
            const int v = tree_[next].vertex;
            const bool side = tree_[next].side;
            work_ += row_cost + graph_->degree(v);
            for (std::size_t s = graph_->offsets[v]; s < graph_->offsets[v + 1]; ++s) {
                if (residuals_[s] == 0) continue;
                const int u = graph_->neighbors[s];
                const bool wanted = side != (residuals_[s] > 0);
                if (!seen_[u]) {
                    visit({u, next, s, wanted});
                } else if (tree_[place_[u]].side != wanted) {
                    pack(next, place_[u], s);
                }
            }
        }
        for (const Node& node : tree_) seen_[node.vertex] = false;
        tree_.clear();
    }

    [[nodiscard]] const CyclePacking& packing() const { return packing_; }
    /// In slots read.
    [[nodiscard]] std::size_t work() const { return work_; }

private:
    static constexpr std::size_t row_cost = 4;

    struct Node {
        int vertex;
        /// A place in the tree, before this node's own, and the slot that leads from there to here.
        int parent;
        std::size_t slot;
        /// In a cut that suits every edge of the tree.
        bool side;
    };

    void prefetch_after(std::size_t place) const {
        if (place + 8 >= tree_.size()) return;
        __builtin_prefetch(&graph_->offsets[tree_[place + 8].vertex]);
        const std::size_t first = graph_->offsets[tree_[place + 4].vertex];
        __builtin_prefetch(&graph_->neighbors[first]);
        __builtin_prefetch(&residuals_[first]);
    }

    void visit(const Node& node) {
        seen_[node.vertex] = true;
        place_[node.vertex] = static_cast<int>(tree_.size());
        tree_.push_back(node);
    }

    /// The cycle of the tree's path between two places and the slot from `from` to `to`.
    void pack(int from, int to, std::size_t slot) {
        cycle_.assign(1, {tree_[from].vertex, slot});
        Value share = std::abs(residuals_[slot]);
        while (from != to) {
            int& later = from > to ? from : to;
            const Node& node = tree_[later];
            later = node.parent;
            share = std::min(share, std::abs(residuals_[node.slot]));
            ++work_;
            if (share == 0) return;
            cycle_.emplace_back(tree_[later].vertex, node.slot);
        }
        for (const auto& [v, s] : cycle_) {
            residuals_[s] -= residuals_[s] > 0 ? share : -share;
            residuals_[graph_->slot(graph_->neighbors[s], v)] = residuals_[s];
        }
        work_ += row_cost * cycle_.size();
        packing_.loss += share;
        packing_.weight += share * std::ssize(cycle_);
        ++packing_.cycles;
    }

    const WeightedGraph* graph_;
    /// The part of each slot's weight that no cycle has taken, with its sign.
    AlignedVector<Value> residuals_;
    std::vector<Node> tree_;
    AlignedVector<int> place_;
    /// Bits, which stay in the cache when nothing else does.
    std::vector<bool> seen_;
    std::vector<std::pair<int, std::size_t>> cycle_;
    CyclePacking packing_;
    std::size_t work_ = 0;
};

}  // namespace

CyclePacking pack_frustrated_cycles(const WeightedGraph& graph, double seconds,
                                    const Control& control) {
    const double affordable = seconds / (graph.size() > 100'000 ? 3e-8 : 8e-9);
    Packer packer{graph};
    std::vector<int> roots(graph.size());
    std::iota(roots.begin(), roots.end(), 0);
    Rng rng{control.seed, 3};
    std::size_t checked_at = 0;
    for (std::size_t reach = 32; reach < 16 * graph.slots(); reach += reach / 2) {
        const std::size_t before = packer.packing().cycles;
        // A tree closes cycles at a rate that grows with its size. So small trees, which find the
        // shortest cycles, are a luxury unless there is time to grow one at every root.
        const bool thorough = 4.0 * static_cast<double>(reach) * graph.size() < affordable;
        const double roots_per_cycle = thorough ? 8 : 0.5;
        for (std::size_t tried = 0; tried < roots.size(); ++tried) {
            // The roots so far are a random sample. If they found few cycles, look further.
            const auto found = static_cast<double>(packer.packing().cycles - before);
            if (static_cast<double>(tried) >= 64 + roots_per_cycle * found) break;
            std::swap(roots[tried], roots[tried + rng.below(roots.size() - tried)]);
            packer.search_from(roots[tried], reach);
            if (packer.work() < checked_at + 65'536) continue;
            checked_at = packer.work();
            if (static_cast<double>(checked_at) > affordable || control.stopped()) {
                return packer.packing();
            }
        }
    }
    return packer.packing();
}

}  // namespace reductio::internal
