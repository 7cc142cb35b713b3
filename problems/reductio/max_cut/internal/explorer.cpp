#include "reductio/max_cut/internal/explorer.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "reductio/max_cut/internal/single_annealer.hpp"

namespace reductio::internal {
namespace {

double top_scale(const WeightedGraph& graph) {
    Value heaviest = 0;
    for (const Value weight : graph.weights) heaviest = std::max(heaviest, std::abs(weight));
    const std::size_t light =
        std::ranges::count_if(graph.weights, [&](Value w) { return std::abs(w) < heaviest / 4; });
    return 2 * light > graph.slots() ? static_cast<double>(heaviest) : 0;
}

}  // namespace

Explorer::Explorer(const WeightedGraph& graph, const Control& control, double seconds)
    : graph_{&graph},
      control_{&control},
      range_{freezing_range(graph)},
      pass_seconds_{1e-7 + 1.5e-8 * graph.size() + 3e-9 * static_cast<double>(graph.slots()) +
                    2e-8 * graph.distant_slots(8)},
      sweep_seconds_{single_sweep_seconds(graph.size(), static_cast<double>(graph.slots()))},
      top_scale_{top_scale(graph)} {
    // Lanes, unless they would get too few sweeps and a single cut would get many more.
    if (graph.slots() > (1U << 30) || seconds < 20 * pass_seconds_) return;
    const double each = lanes_.emplace(graph).sweep_seconds();
    if (each > 3 * sweep_seconds_ && seconds < 2000 * each) {
        lanes_.reset();
    } else {
        sweep_seconds_ = each;
    }
}

std::size_t Explorer::bytes() const {
    return std::size_t{24} * graph_->size() + (lanes_ ? lanes_->bytes_per_run() : 0);
}

/// The control of a step that should end within `seconds`, if there is a deadline at all.
Control Explorer::within(double seconds) const {
    return control_->share(seconds / std::max(control_->seconds_left(), 1e-9));
}

void Explorer::anneal_clusters(Cut& cut, const Contraction& contraction, HeatSchedule schedule,
                               bool from_cut, double seconds, Rng& rng) const {
    const WeightedGraph& small = contraction.graph();
    if (small.positive_weight() == 0 || control_->stopped()) return;
    const LaneAnnealer annealer{small};
    schedule.sweeps = std::min(seconds / annealer.sweep_seconds(), 2.0 * small.size());
    Cut flips{Assignment(small.size()), 0};
    const LaneCuts replicas =
        annealer.anneal(schedule, from_cut ? flips.sides : Assignment{}, rng, within(2 * seconds));
    for (std::size_t place = 0; place < 8 && !control_->stopped(); ++place) {
        absorb(small, flips, replicas.sides(replicas.ranking[place]));
    }
    contraction.flip(flips, cut);
}

void Explorer::anneal_agreement(Cut& cut, std::span<const std::uint32_t> differences,
                                Breeding breeding, double seconds, Rng& rng) const {
    const HeatSchedule schedule{
        .hot = 1.2 * range_.hot, .cold = range_.cold, .selective = breeding == Breeding::select};
    anneal_clusters(cut, {*graph_, cut.sides, differences}, schedule, false, seconds, rng);
}

/// A heavy edge freezes while light ones are still molten, and then its ends can only move
/// together. So each rung of a falling threshold fixes the heavier edges and anneals the rest.
void Explorer::descend_scales(Cut& cut, double seconds, Rng& rng) const {
    const double octaves = std::log2(top_scale_ / (4 * range_.cold));
    const double rungs = std::min(std::ceil(octaves), std::floor(seconds / (8 * pass_seconds_)));
    const double offset = rng.uniform();
    for (int rung = 0; rung < rungs && !control_->stopped(); ++rung) {
        const double threshold = top_scale_ / std::exp2((rung + offset) * octaves / rungs);
        const Contraction contraction{*graph_, cut.sides, threshold};
        if (contraction.graph().size() > 0.9 * graph_->size()) continue;
        const HeatSchedule schedule{.hot = 0.6 * threshold, .cold = 0.05 * threshold};
        anneal_clusters(cut, contraction, schedule, true, seconds / rungs, rng);
    }
}

/// Takes the best replica, the better parts of the others, and then moves of whole clusters.
Harvest Explorer::harvest(const LaneCuts& replicas, Breeding breeding, double seconds,
                          Rng& rng) const {
    Cut cut = descend(*graph_, replicas.sides(replicas.ranking[0]));
    if (control_->stopped()) return {std::move(cut), breeding};
    const Value leader = cut.value;
    const Value lead = leader - graph_->cut(replicas.sides(replicas.ranking[replica_count / 2]));
    const auto affordable = static_cast<std::size_t>(seconds / pass_seconds_);
    const std::size_t donors = std::clamp<std::size_t>(affordable / 2, 3, replica_count - 1);
    for (std::size_t place = 1; place <= donors && !control_->stopped(); ++place) {
        absorb(*graph_, cut, replicas.sides(replicas.ranking[place]));
    }
    const Breeding advice = cut.value - leader > lead ? Breeding::recombine : Breeding::select;

    // Few replicas agree on large clusters and many on small ones, so the groups vary in size.
    const std::size_t groups =
        std::min<std::size_t>(affordable / 8, breeding == Breeding::select ? 2 : 8);
    std::vector<std::uint32_t> differences(groups > 0 ? graph_->size() : 0);
    for (std::size_t group = 0; group < groups && !control_->stopped(); ++group) {
        std::uint32_t chosen = 0;
        for (int draw = group % 2 == 0 ? 12 : 4; draw > 0; --draw) chosen |= 1U << rng.below(32);
        for (int v = 0; v < graph_->size(); ++v) {
            const auto own = -static_cast<std::uint32_t>(cut.sides[v]);
            differences[v] = (replicas.bits[v] ^ own) & chosen;
        }
        anneal_agreement(cut, differences, breeding, seconds / 2 / static_cast<double>(groups),
                         rng);
    }
    return {std::move(cut), advice};
}

Harvest Explorer::explore(const Assignment& start, Breeding breeding, double seconds,
                          Rng& rng) const {
    const double descending = top_scale_ > 0 && lanes_ ? seconds / 4 : 0;
    const double share = !lanes_ ? 0.95 : breeding == Breeding::select ? 0.9 : 0.55;
    const double annealing = share * (seconds - descending);
    HeatSchedule schedule = range_;
    schedule.sweeps = annealing / sweep_seconds_;
    schedule.selective = breeding == Breeding::select;
    if (!start.empty())
        schedule.hot = std::lerp(range_.cold, range_.hot, 0.35 * (1 + rng.uniform()));

    // Each anneal ends with a few passes that cannot be cut short.
    const double left = std::max(0.0, control_->seconds_left() - 4 * pass_seconds_);
    const Control control = within(annealing * std::min(2.0, left / seconds));
    if (!lanes_) return {anneal_single(*graph_, schedule, start, rng, control)};
    Harvest result = harvest(lanes_->anneal(schedule, start, rng, control), breeding,
                             seconds - descending - annealing, rng);
    if (descending > 0) descend_scales(result.cut, descending, rng);
    return result;
}

void Explorer::cross(Cut& cut, std::span<const Cut> others, Breeding breeding, double seconds,
                     Rng& rng) const {
    if (others.size() < 2 || seconds < 4 * pass_seconds_ || control_->stopped()) return;
    std::vector<std::uint32_t> differences(graph_->size());
    for (const Cut& other : others) {
        if (!rng.chance(6.0 / static_cast<double>(others.size()))) continue;
        for (int v = 0; v < graph_->size(); ++v) {
            differences[v] = 2 * differences[v] + (other.sides[v] ^ cut.sides[v]);
        }
    }
    anneal_agreement(cut, differences, breeding, seconds, rng);
}

}  // namespace reductio::internal
