#include "reductio/max_cut/internal/search.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "reductio/max_cut/internal/explorer.hpp"
#include "reductio/max_cut/internal/single_annealer.hpp"
#include "reductio/search/parallel.hpp"

namespace reductio::internal {
namespace {

constexpr std::size_t most_elites = 16;
/// For the anneals of all threads together.
constexpr std::size_t most_bytes = 300'000'000;

/// Rounds of anneals, one on each island, whose results are merged into the best cut.
class Search {
public:
    /// `seconds` is the time up to the deadline if that is to be filled, and otherwise the work of
    /// all islands together.
    Search(const WeightedGraph& graph, Cut start, const Control& control, double seconds)
        : graph_{&graph},
          control_{&control},
          explorer_{graph, control, std::min(seconds, control.seconds_left())},
          threads_{static_cast<int>(std::clamp<std::size_t>(most_bytes / explorer_.bytes(), 1,
                                                            std::max(control.threads, 1)))},
          islands_{control.fills_time() ? threads_ : fixed_islands(seconds)},
          total_{control.fills_time() ? seconds : seconds / islands_},
          best_{std::move(start)} {}

    Cut run(Value ceiling, const std::function<void(Value)>& found) && {
        const int turns = (islands_ + threads_ - 1) / threads_;
        double unspent = total_;
        double length = 0;
        for (int round = 0; unspent > 0 && best_.value < ceiling && !control_->stopped(); ++round) {
            const double left = std::min(unspent, control_->seconds_left() / turns);
            length = next_length(round, length, left);
            if (!control_->fills_time()) unspent -= length;
            const Value before = best_.value;
            play(round, length);
            if (best_.value > before) found(best_.value);
        }
        return std::move(best_);
    }

private:
    /// Without a deadline the number of islands must not depend on the threads.
    [[nodiscard]] int fixed_islands(double seconds) const {
        const double anneals = seconds / std::max(0.005, 4000 * explorer_.sweep_seconds());
        return anneals >= 8 ? 8 : anneals >= 4 ? 4 : anneals >= 1 ? 2 : 1;
    }

    /// A short first round gives an early answer. Later ones grow to the length that pays best.
    [[nodiscard]] double next_length(int round, double last, double left) const {
        const double sweep = explorer_.sweep_seconds();
        const double sweeps = breeding_ == Breeding::select ? 100.0 * graph_->size() : 4000;
        const double longest = std::max(std::min(total_ / 3, sweeps * sweep), last);
        const double length = round == 0 ? 400 * sweep : std::min(8 * last, longest);
        return left < 1.5 * length ? left : length;
    }

    /// The first round guesses how to breed. Given the time, the second tries both ways and keeps
    /// the one that did better.
    void play(int round, double length) {
        const bool contest = round == 1 && 8 * length < total_;
        constexpr std::array ways{Breeding::select, Breeding::recombine};
        std::vector<Harvest> harvests(contest ? islands_ + islands_ % 2 : islands_);
        const auto stream = static_cast<std::uint64_t>(round) << 32;
        parallel_for(harvests.size(), length > 2e-4 ? threads_ : 1, [&](std::size_t island) {
            Rng rng{control_->seed, stream + island + 1};
            const bool reheats = round > 2 && rng.chance(0.4);
            harvests[island] =
                explorer_.explore(reheats ? best_.sides : Assignment{},
                                  contest ? ways[island % 2] : breeding_, length, rng);
        });
        if (round == 0) {
            const auto votes = std::ranges::count(harvests, Breeding::recombine, &Harvest::advice);
            breeding_ = ways[2 * votes > islands_ ? 1 : 0];
        } else if (contest) {
            const auto value = [](const Harvest& harvest) { return harvest.cut.value; };
            breeding_ =
                ways[(std::ranges::max_element(harvests, {}, value) - harvests.begin()) % 2];
        }
        for (Harvest& harvest : harvests) admit(std::move(harvest.cut));
        Rng rng{control_->seed, stream};
        explorer_.cross(best_, elites_, breeding_, length / 20, rng);
    }

    void admit(Cut cut) {
        Cut other = cut;
        if (other.value > best_.value) std::swap(other, best_);
        if (!control_->stopped()) absorb(*graph_, best_, other.sides);
        const auto place =
            std::ranges::upper_bound(elites_, cut.value, std::greater{}, &Cut::value);
        elites_.insert(place, std::move(cut));
        if (elites_.size() > most_elites) elites_.pop_back();
    }

    const WeightedGraph* graph_;
    const Control* control_;
    Explorer explorer_;
    int threads_;
    int islands_;
    /// The seconds of one island.
    double total_;

    Cut best_;
    /// The best results of single anneals, by falling value.
    std::vector<Cut> elites_;
    Breeding breeding_ = Breeding::recombine;
};

}  // namespace

double search_seconds(const WeightedGraph& graph, const Control& control) {
    if (control.fills_time()) return control.seconds_left();
    const double vertices = graph.size();
    const double sweep = single_sweep_seconds(vertices, static_cast<double>(graph.slots()));
    const double sweeps = 800 + (vertices * std::min(2 * vertices, 80.0));
    return control.scale() * std::min(sweeps * sweep, std::clamp(300 * sweep, 1.5, 4.0));
}

Cut search_cut(const WeightedGraph& graph, const Assignment& start, const Control& control,
               const std::function<void(Value)>& found, Value bound) {
    Cut first = descend(graph, start.empty() ? greedy_sides(graph) : start);
    if (first.value < 0) first = descend(graph, Assignment(graph.size()));
    found(first.value);
    const Value ceiling = std::min(bound, graph.positive_weight());
    if (first.value >= ceiling || control.stopped()) return first;
    return Search{graph, std::move(first), control, search_seconds(graph, control)}.run(ceiling,
                                                                                        found);
}

}  // namespace reductio::internal
