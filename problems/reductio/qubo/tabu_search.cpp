#include "reductio/qubo/tabu_search.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "reductio/kernels/graphs/weighted_graph.hpp"
#include "reductio/search/allowance.hpp"
#include "reductio/search/parallel.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/search/rounds.hpp"

namespace reductio {
namespace {

using internal::WeightedGraph;

/// Work is counted in looks at a variable, of about a nanosecond.
double standard_looks(const Shape& shape) {
    return std::min(1.5e9, 200 * shape.items * shape.items * (1 + (shape.items / 20)));
}

bool is_dense(const Shape& shape) { return 25 * shape.entries >= shape.items * shape.items; }

class TabuWalk {
public:
    TabuWalk(const Qubo& instance, const WeightedGraph& graph, const Assignment& start, Rng rng)
        : graph_{&graph},
          rng_{rng},
          bits_(start.size()),
          changes_{instance.linear()},
          free_at_(start.size()) {
        move_to(start);
        keep();
    }

    void advance(double looks, const Control& control) {
        const auto size = static_cast<int>(bits_.size());
        const std::int64_t patience = 50 + (2 * std::int64_t{size});
        Allowance allowance{control};
        for (; looks > 0 && allowance.spend(size); looks -= size) {
            if (step_ - gained_at_ > patience) restart();
            const int variable = best_flip();
            flip(variable);
            free_at_[variable] = ++step_ + std::min(size / 4, (size / 100) + 1 + rng_.below(10));
            if (energy_ >= least_of_run_) continue;
            least_of_run_ = energy_;
            gained_at_ = step_;
            if (energy_ < least_) keep();
        }
    }

    [[nodiscard]] Value least() const { return least_; }
    [[nodiscard]] const Assignment& best() const { return best_; }

private:
    /// At most a quarter are forbidden, and one that beats the best is allowed anyway.
    [[nodiscard]] int best_flip() const {
        int best = 0;
        Value least = std::numeric_limits<Value>::max();
        for (std::size_t i = 0; i < changes_.size(); ++i) {
            if (changes_[i] >= least) [[likely]]
                continue;
            if (free_at_[i] > step_ && energy_ + changes_[i] >= least_) continue;
            least = changes_[i];
            best = static_cast<int>(i);
        }
        return best;
    }

    void flip(int variable) {
        energy_ += changes_[variable];
        changes_[variable] = -changes_[variable];
        const int bit = bits_[variable] ^= 1;
        for (std::size_t slot = graph_->offsets[variable]; slot < graph_->offsets[variable + 1];
             ++slot) {
            const int other = graph_->neighbors[slot];
            changes_[other] += graph_->weights[slot] * ((2 * (bit ^ bits_[other])) - 1);
        }
    }

    void move_to(const Assignment& bits) {
        for (int i = 0; std::cmp_less(i, bits.size()); ++i) {
            if (bits_[i] != bits[i]) flip(i);
        }
    }

    void keep() {
        least_ = energy_;
        best_ = bits_;
    }

    /// Draws up to all of the variables anew.
    void restart() {
        Assignment bits = best_;
        const double share = 0.2 + (0.8 * rng_.uniform());
        for (int& bit : bits) bit = rng_.chance(share) ? rng_.below(2) : bit;
        move_to(bits);
        least_of_run_ = energy_;
        gained_at_ = step_;
    }

    const WeightedGraph* graph_;
    Rng rng_;
    Assignment bits_;
    /// What each flip would add to the energy.
    std::vector<Value> changes_;
    std::vector<std::int64_t> free_at_;
    std::int64_t step_ = 0;
    std::int64_t gained_at_ = 0;
    Value energy_ = 0;
    Value least_of_run_ = max_total;
    Value least_ = 0;
    Assignment best_;
};

}  // namespace

Refusal TabuSearch::refusal(const Shape& shape) const {
    if (shape.items <= 400 || is_dense(shape)) return std::nullopt;
    return "fewer than 4% of the pairs are coupled, and the MAX-CUT solvers do better then";
}

Outcome<Qubo> TabuSearch::run(const Qubo& instance, const Context<Qubo>& context) const {
    const Shape shape = instance.shape();
    const Assignment start = context.start.value_or(Assignment(instance.variable_count()));
    if (2e-8 * shape.entries > context.seconds_left() + 0.1) return {.solution = start};
    const auto graph = WeightedGraph::from_edges(start.size(), instance.couplings());
    std::vector<TabuWalk> walks;
    while (walks.size() < walk_count(context)) {
        walks.emplace_back(instance, graph, start, Rng{context.seed, walks.size()});
    }
    const auto leader = [&] { return std::ranges::min_element(walks, {}, &TabuWalk::least); };
    Rounds rounds{context, {.standard = standard_looks(shape), .first = 1e7, .growth = 1}};
    while (const auto looks = start.empty() ? std::nullopt : rounds.next()) {
        parallel_for(walks.size(), context.threads,
                     [&](std::size_t i) { walks[i].advance(*looks, context); });
        context.found(leader()->least());
    }
    return {.solution = leader()->best()};
}

}  // namespace reductio
