#include "reductio/max_cut/internal/search.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "reductio/internal/parallel.hpp"
#include "reductio/max_cut/internal/lane_annealer.hpp"
#include "reductio/max_cut/internal/recombine.hpp"
#include "reductio/max_cut/internal/single_annealer.hpp"

// Lengths of time in this file are estimates made from sizes. Only under a deadline is the clock
// read, so without one the result depends on the seed alone.
namespace reductio::internal {
namespace {

constexpr std::size_t most_elites = 16;
/// For the replicas of all threads together.
constexpr std::size_t most_bytes = 300'000'000;

/// The control of a step that should end within `seconds`, if there is a deadline at all.
Control within(const Control& control, double seconds) {
    return control.share(seconds / std::max(control.seconds_left(), 1e-9));
}

/// What one anneal and its recombination found.
struct Harvest {
    Cut cut;
    /// Recombining the replicas gained more than the best of them led the median by.
    bool separable = false;
};

class Search {
public:
    Search(const WeightedGraph& graph, const Control& control)
        : graph_{&graph},
          control_{&control},
          range_{freezing_range(graph)},
          single_seconds_{single_sweep_seconds(graph.size(), static_cast<double>(graph.slots()))},
          pass_seconds_{1e-7 + 1.5e-8 * graph.size() + 3e-9 * static_cast<double>(graph.slots())} {}

    Cut run(const Assignment& start, const std::function<void(Value)>& found);

private:
    void choose_annealer(double seconds);
    [[nodiscard]] double next_length(int round, double last, double total, double left) const;
    [[nodiscard]] Harvest explore(int round, double seconds, Rng& rng) const;
    [[nodiscard]] Harvest harvest(const Replicas& replicas, double seconds, Rng& rng) const;
    void anneal_clusters(Cut& cut, std::span<const std::uint32_t> differences, double seconds,
                         Rng& rng) const;
    void admit(Cut cut);
    void cross_elites(double seconds, Rng& rng);

    const WeightedGraph* graph_;
    const Control* control_;
    Schedule range_;
    double single_seconds_;
    /// One scalar pass over the graph, as in `absorb`.
    double pass_seconds_;
    std::optional<LaneAnnealer> lanes_;
    double sweep_seconds_ = 0;

    Cut best_;
    /// The best results of single anneals, by falling value.
    std::vector<Cut> elites_;
    /// Distant parts of the graph hardly interact, as on a mesh. Then unlike replicas are worth
    /// more than selected ones, since each part can be taken from the replica that does it best.
    bool separable_ = false;
};

/// Lanes, unless they would get too few sweeps and a single cut would get many more.
void Search::choose_annealer(double seconds) {
    sweep_seconds_ = single_seconds_;
    if (graph_->slots() > (1U << 30) || seconds < 10 * pass_seconds_) return;
    lanes_.emplace(*graph_);
    const double each = lanes_->sweep_seconds();
    if (each > 3 * single_seconds_ && seconds < 2000 * each) {
        lanes_.reset();
    } else {
        sweep_seconds_ = each;
    }
}

/// A short first round gives an early answer and tells whether the graph is separable.
double Search::next_length(int round, double last, double total, double left) const {
    const double sweeps = separable_ ? 4000 : 100.0 * graph_->size();
    const double longest = std::max(std::min(total / 3, sweeps * sweep_seconds_), last);
    const double length = round == 0 ? 400 * sweep_seconds_ : std::min(8 * last, longest);
    return left < 1.5 * length ? left : length;
}

void Search::anneal_clusters(Cut& cut, std::span<const std::uint32_t> differences, double seconds,
                             Rng& rng) const {
    const Contraction contraction{*graph_, cut.sides, differences};
    const WeightedGraph& small = contraction.graph();
    if (small.positive_weight() == 0 || control_->stopped()) return;
    const LaneAnnealer annealer{small};
    const Schedule schedule{
        .hot = 1.2 * range_.hot,
        .cold = range_.cold,
        .sweeps = std::min(seconds / annealer.sweep_seconds(), 2.0 * small.size()),
        .selective = !separable_};
    const Replicas replicas = annealer.anneal(schedule, {}, rng, within(*control_, 2 * seconds));
    Cut flips{Assignment(small.size()), 0};
    for (std::size_t place = 0; place < 8 && !control_->stopped(); ++place) {
        absorb(small, flips, replicas.sides(replicas.ranking[place]));
    }
    contraction.flip(flips, cut);
}

/// Takes the best replica, the better parts of the others, and then moves of whole clusters.
Harvest Search::harvest(const Replicas& replicas, double seconds, Rng& rng) const {
    Cut cut = descend(*graph_, replicas.sides(replicas.ranking[0]));
    const Value leader = cut.value;
    const Value lead = leader - graph_->cut(replicas.sides(replicas.ranking[replica_count / 2]));
    const auto affordable = static_cast<std::size_t>(seconds / pass_seconds_);
    const std::size_t donors = std::clamp<std::size_t>(affordable / 2, 3, replica_count - 1);
    for (std::size_t place = 1; place <= donors && !control_->stopped(); ++place) {
        absorb(*graph_, cut, replicas.sides(replicas.ranking[place]));
    }
    const bool separable = cut.value - leader > lead;

    // Few replicas agree on large clusters and many on small ones, so the groups vary in size.
    const std::size_t groups =
        std::min<std::size_t>(affordable / 8, separable_ || separable ? 8 : 2);
    std::vector<std::uint32_t> differences(groups > 0 ? graph_->size() : 0);
    for (std::size_t group = 0; group < groups && !control_->stopped(); ++group) {
        std::uint32_t chosen = 0;
        for (int draw = group % 2 == 0 ? 12 : 4; draw > 0; --draw) chosen |= 1U << rng.below(32);
        for (int v = 0; v < graph_->size(); ++v) {
            differences[v] =
                (replicas.bits[v] ^ -static_cast<std::uint32_t>(cut.sides[v])) & chosen;
        }
        anneal_clusters(cut, differences, seconds / 2 / static_cast<double>(groups), rng);
    }
    return {std::move(cut), separable};
}

/// One anneal: from scratch, or from the best cut, reheated so that it melts only in part.
Harvest Search::explore(int round, double seconds, Rng& rng) const {
    const double annealing = seconds * (!lanes_ ? 0.95 : separable_ || round == 0 ? 0.55 : 0.9);
    Schedule schedule = range_;
    schedule.sweeps = annealing / sweep_seconds_;
    schedule.selective = round > 0 && !separable_;
    const bool reheats = round > 2 && rng.chance(0.4);
    if (reheats) schedule.hot = std::lerp(range_.cold, range_.hot, 0.35 + 0.35 * rng.uniform());
    const Assignment start = reheats ? best_.sides : Assignment{};

    const Control control =
        within(*control_, std::min(2 * annealing, annealing / seconds * control_->seconds_left()));
    if (!lanes_) return {anneal_single(*graph_, schedule, start, rng, control)};
    return harvest(lanes_->anneal(schedule, start, rng, control), seconds - annealing, rng);
}

void Search::admit(Cut cut) {
    Cut other = cut;
    if (other.value > best_.value) std::swap(other, best_);
    if (!control_->stopped()) absorb(*graph_, best_, other.sides);
    const auto place = std::ranges::upper_bound(elites_, cut.value, std::greater{}, &Cut::value);
    elites_.insert(place, std::move(cut));
    if (elites_.size() > most_elites) elites_.pop_back();
}

void Search::cross_elites(double seconds, Rng& rng) {
    if (elites_.size() < 2 || seconds < 4 * pass_seconds_ || control_->stopped()) return;
    std::vector<std::uint32_t> differences(graph_->size());
    for (const Cut& elite : elites_) {
        if (!rng.chance(6.0 / static_cast<double>(elites_.size()))) continue;
        for (int v = 0; v < graph_->size(); ++v) {
            differences[v] = 2 * differences[v] + (elite.sides[v] ^ best_.sides[v]);
        }
    }
    anneal_clusters(best_, differences, seconds, rng);
}

Cut Search::run(const Assignment& start, const std::function<void(Value)>& found) {
    const Control& control = *control_;
    const Value ceiling = graph_->positive_weight();
    best_ = descend(*graph_, start.empty() ? greedy_sides(*graph_) : start);
    if (best_.value < 0) best_ = descend(*graph_, Assignment(graph_->size()));
    found(best_.value);
    if (best_.value == ceiling || control.stopped()) return best_;

    const double work =
        search_seconds(graph_->size(), static_cast<double>(graph_->slots()), control.effort);
    choose_annealer(control.fills_time() ? control.seconds_left()
                                         : std::min(work, control.seconds_left()));
    const std::size_t fitting = lanes_ ? most_bytes / lanes_->bytes_per_run() : control.threads;
    const int threads =
        static_cast<int>(std::clamp<std::size_t>(fitting, 1, std::max(control.threads, 1)));
    // Without a deadline the number of islands must not depend on the threads.
    const double worthwhile = work / std::max(0.005, 4000 * sweep_seconds_);
    const int islands = control.fills_time() ? threads
                        : worthwhile >= 8    ? 8
                        : worthwhile >= 4    ? 4
                        : worthwhile >= 1    ? 2
                                             : 1;
    const int turns = (islands + threads - 1) / threads;
    const double total = control.fills_time() ? control.seconds_left() : work / islands;

    double unspent = total;
    double length = 0;
    for (int round = 0; unspent > 0 && best_.value < ceiling && !control.stopped(); ++round) {
        length =
            next_length(round, length, total, std::min(unspent, control.seconds_left() / turns));
        if (!control.fills_time()) unspent -= length;
        std::vector<Harvest> harvests(islands);
        const auto stream = static_cast<std::uint64_t>(round) << 32;
        parallel_for(islands, length > 2e-4 ? threads : 1, [&](std::size_t island) {
            Rng rng{control.seed, stream + island + 1};
            harvests[island] = explore(round, length, rng);
        });
        if (round == 0) {
            separable_ = 2 * std::ranges::count(harvests, true, &Harvest::separable) > islands;
        }
        for (Harvest& result : harvests) admit(std::move(result.cut));
        Rng rng{control.seed, stream};
        cross_elites(length / 20, rng);
        found(best_.value);
    }
    return best_;
}

}  // namespace

double search_seconds(double vertices, double slots, Effort effort) {
    const double sweep = single_sweep_seconds(vertices, slots);
    const double sweeps = 800 + vertices * std::min(2 * vertices, 80.0);
    const double standard = std::min(sweeps * sweep, std::clamp(300 * sweep, 1.5, 4.0));
    return effort == Effort::quick ? standard / 20 : standard;
}

Cut search_cut(const WeightedGraph& graph, const Assignment& start, const Control& control,
               const std::function<void(Value)>& found) {
    return Search{graph, control}.run(start, found);
}

}  // namespace reductio::internal
