#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "reductio/max_cut/internal/cut_state.hpp"

/// Ways to make a better cut out of several good ones.
namespace reductio::internal {

/// Flips in `cut` each connected set on which `other` differs from it, if that loses nothing; then
/// the same for the mirror image of `other`. No edge joins two such sets, so their gains add up and
/// the result is at least as good as both. Linear time.
void absorb(const WeightedGraph& graph, Cut& cut, const Assignment& other);

/// The graph that is left when every edge on which some cuts all agree is fixed as they have it.
/// Each of those cuts is a cut of this smaller graph, and one move in it flips a whole cluster.
class Contraction {
public:
    /// Each bit of `differences[v]` says whether `v` changes sides between `base` and one other
    /// cut.
    Contraction(const WeightedGraph& graph, const Assignment& base,
                std::span<const std::uint32_t> differences);
    /// Fixes instead the edges that `base` suits and whose absolute weight is above `threshold`.
    Contraction(const WeightedGraph& graph, const Assignment& base, double threshold);

    /// A cut of it is what flipping the clusters on side 1 gains over `base`.
    [[nodiscard]] const WeightedGraph& graph() const { return graph_; }
    /// Applies such flips to a copy of `base`.
    void flip(const Cut& flips, Cut& base) const;

private:
    template <class Joins>
    void contract(const WeightedGraph& graph, const Assignment& base, const Joins& joins);

    std::vector<int> cluster_of_;
    WeightedGraph graph_;
};

}  // namespace reductio::internal
