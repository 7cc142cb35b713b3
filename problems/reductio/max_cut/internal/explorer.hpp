#pragma once

#include <optional>
#include <span>

#include "reductio/max_cut/internal/lane_annealer.hpp"
#include "reductio/max_cut/internal/recombine.hpp"

namespace reductio::internal {

/// How an anneal makes use of its replicas.
enum class Breeding {
    /// Copies of the best replace the worst as they cool. It suits random graphs.
    select,
    /// They stay unlike, and more time goes into taking each part of the graph from the replica
    /// that
    /// does it best. It suits meshes, whose distant parts hardly interact.
    recombine,
};

/// What one anneal and its recombination found.
struct Harvest {
    Cut cut;
    /// `recombine` if that gained more than the best replica led the median by.
    Breeding advice = Breeding::select;
};

/// The steps of a search, which several threads may take at once. Their `seconds` are turned into
/// work by estimates made from sizes, so without a deadline a result depends on `rng` alone.
class Explorer {
public:
    /// `graph` and `control` must outlive this object. `seconds` is the length of the whole search.
    Explorer(const WeightedGraph& graph, const Control& control, double seconds);

    [[nodiscard]] double sweep_seconds() const { return sweep_seconds_; }
    /// The memory of one anneal.
    [[nodiscard]] std::size_t bytes() const;

    /// One anneal: of random cuts, or of `start`, reheated so that it melts only in part.
    [[nodiscard]] Harvest explore(const Assignment& start, Breeding breeding, double seconds,
                                  Rng& rng) const;

    /// Improves `cut` by moving the clusters on which it agrees with about six of `others`.
    void cross(Cut& cut, std::span<const Cut> others, Breeding breeding, double seconds,
               Rng& rng) const;

private:
    [[nodiscard]] Harvest harvest(const LaneCuts& replicas, Breeding breeding, double seconds,
                                  Rng& rng) const;
    void anneal_clusters(Cut& cut, const Contraction& contraction, HeatSchedule schedule,
                         bool from_cut, double seconds, Rng& rng) const;
    void anneal_agreement(Cut& cut, std::span<const std::uint32_t> differences, Breeding breeding,
                          double seconds, Rng& rng) const;
    void descend_scales(Cut& cut, double seconds, Rng& rng) const;
    [[nodiscard]] Control within(double seconds) const;

    const WeightedGraph* graph_;
    const Control* control_;
    HeatSchedule range_;
    /// One scalar pass over the graph, as in `absorb`.
    double pass_seconds_;
    double sweep_seconds_;
    /// Absent where a single cut is annealed instead.
    std::optional<LaneAnnealer> lanes_;
    /// The largest absolute weight if it is far above most others, and otherwise 0.
    double top_scale_;
};

}  // namespace reductio::internal
