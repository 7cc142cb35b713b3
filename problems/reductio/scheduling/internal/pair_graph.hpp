#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/graphs/weighted_graph.hpp"
#include "reductio/scheduling/internal/pair_model.hpp"

namespace reductio::internal {

/// The pairs of vertices that share a group of a model. Linear in the pairs of all groups.
class PairGraph {
public:
    explicit PairGraph(const PairModel& model);

    /// Distinct, and of weight 1.
    [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }

    /// For each pair of a group: twice the number of its edge, plus 1 if the two members are apart
    /// just when their vertices are together.
    [[nodiscard]] std::span<const std::int32_t> links(std::size_t group) const {
        return std::span{links_}.subspan(starts_[group], starts_[group + 1] - starts_[group]);
    }

private:
    std::vector<Edge> edges_;
    std::vector<std::size_t> starts_{0};
    std::vector<std::int32_t> links_;
};

/// In every assignment, `scale * objective >= offset - cut`, where `cut` is the weight of the edges
/// between different machines.
struct CutRelaxation {
    std::vector<Edge> edges;
    Value offset = 0;
    Value scale = 1;
    /// A bound that holds whatever is cut.
    Value floor = 0;

    /// What the objective is at least, where the cut is at most `cut`.
    [[nodiscard]] Value bound(Wide cut) const {
        return static_cast<Value>(std::max<Wide>(floor, ceil_div<Wide>(offset - cut, scale)));
    }
};

/// Rounds the model's proposals to integers, and then finds each group's share of the offset in
/// exact arithmetic: for a listed group, by trying all its partitions. Where the numbers are too
/// large for that, the result has no edges and its offset is `model.floor()`. `shown`
/// gets each group's integers: its pair weights or, unless it is listed, their rate as a fraction.
[[nodiscard]] CutRelaxation relax(const PairModel& model, const PairGraph& graph,
                                  std::vector<std::vector<Value>>* shown = nullptr);

}  // namespace reductio::internal
