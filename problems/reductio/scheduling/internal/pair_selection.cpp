#include "reductio/scheduling/internal/pair_selection.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <numeric>
#include <utility>

#include "reductio/kernels/loads/scenario_bound.hpp"
#include "reductio/kernels/semidefinite/graph_cholesky.hpp"
#include "reductio/scheduling/internal/pair_tuner.hpp"

namespace reductio::internal {
namespace {

/// Counts distinct pairs while a bit for each is cheap, and otherwise all.
class EdgeCounter {
public:
    explicit EdgeCounter(std::size_t vertices)
        : seen_(vertices <= 16'384 ? pair_count(vertices) : 0) {}

    double add_clique(std::span<const int> vertices) {
        if (seen_.empty()) return count_ += static_cast<double>(pair_count(vertices.size()));
        for (std::size_t i = 1; i < vertices.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                auto seen = seen_[pair_number(vertices[i], vertices[j])];
                count_ += seen ? 0 : 1;
                seen = true;
            }
        }
        return count_;
    }

private:
    std::vector<bool> seen_;
    double count_ = 0;
};

class Selector {
public:
    Selector(const WorkView& scenarios, int machines, const PairLimits& limits,
             const Control& control)
        : scenarios_{scenarios},
          machines_{machines},
          limits_{limits},
          control_{&control},
          floors_{limits.floors.empty()
                      ? scenario_bounds(scenarios, machines, control.share(0.3))
                      : std::vector<Value>(limits.floors.begin(), limits.floors.end())},
          by_size_(std::min(limits.widest, scenarios.rows().widest()) + 1),
          rank_(scenarios.job_count()) {
        std::vector<double> frequency(scenarios.job_count());
        for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
            const auto jobs = scenarios[scenario];
            if (jobs.size() > limits.widest || floors_[scenario] == scenarios.total(scenario))
                continue;
            by_size_[jobs.size()].push_back(scenario);
            for_each_busy(scenario, [&](int job, Value /*time*/) {
                frequency[job] += static_cast<double>(scenarios.weights()[scenario]);
            });
        }
        for (int job = 0; job < std::ssize(frequency); ++job) {
            if (frequency[job] > 0) ranked_.push_back(job);
        }
        std::ranges::stable_sort(ranked_, std::greater{}, [&](int job) { return frequency[job]; });
        for (int rank = 0; rank < std::ssize(ranked_); ++rank) rank_[ranked_[rank]] = rank;
    }

    [[nodiscard]] PairSelection run() const {
        const auto dense =
            static_cast<std::size_t>(std::cbrt(std::min(limits_.factorization, 10.0) / 1.5e-11));
        if (ranked_.size() > dense && ranked_.size() <= limits_.vertices &&
            static_cast<double>(ranked_.size()) <= PairLimits::most_vertices) {
            PairSelection whole = build(choose(ranked_.size()));
            const auto graph = WeightedGraph::from_edges(whole.jobs.size(), whole.graph.edges());
            if (GraphCholesky::plan(graph, limits_.factorization, *control_)) return whole;
        }
        return build(choose(std::min({dense, ranked_.size(), limits_.vertices})));
    }

private:
    struct Choice {
        std::vector<std::size_t> scenarios;
        /// How many have each number of jobs that take time.
        std::vector<double> counts;
        double vertices = 0;
        double edges = 0;
    };

    /// The jobs that take time in a scenario.
    template <class Visit>
    void for_each_busy(std::size_t scenario, const Visit& visit) const {
        scenarios_.for_each(scenario, [&](int job, Value time) {
            if (time > 0) visit(job, time);
        });
    }

    /// Scenarios among the `core` most frequent jobs.
    [[nodiscard]] Choice choose(std::size_t core) const {
        Choice choice{{}, std::vector<double>(by_size_.size()), static_cast<double>(core)};
        EdgeCounter counter{core};
        double pairs = 0;
        std::vector<int> ranks;
        for (const auto& same_size : by_size_) {
            if (control_->stopped()) return {};
            for (const std::size_t scenario : same_size) {
                ranks.clear();
                for_each_busy(scenario,
                              [&](int job, Value /*time*/) { ranks.push_back(rank_[job]); });
                if (std::cmp_greater_equal(std::ranges::max(ranks), core)) continue;
                pairs += static_cast<double>(pair_count(ranks.size()));
                const double edges = counter.add_clique(ranks);
                if (pairs > limits_.pairs || edges > limits_.edges) return choice;
                choice.scenarios.push_back(scenario);
                ++choice.counts[ranks.size()];
                choice.edges = edges;
            }
        }
        return choice;
    }

    /// Where the sweeps use up a step's work, tables may still take as long again.
    [[nodiscard]] std::size_t most_listed(const Choice& choice) const {
        constexpr double most_for_one = 1e5;
        const double sweeps = PairTuner::sweep_work(choice.vertices, choice.edges);
        double left = std::max(limits_.step_work - sweeps, sweeps / 2);
        int size = 2;
        for (; size < std::ssize(choice.counts) && size <= Partitions::most_jobs; ++size) {
            const double each = PairTuner::listed_work(size, machines_);
            left -= std::ceil(choice.counts[size] / pair_lanes) * pair_lanes * each;
            if (size > 3 && (left < 0 || each > most_for_one)) break;
        }
        return size - 1;
    }

    [[nodiscard]] PairSelection build(const Choice& choice) const {
        const WorkView& scenarios = scenarios_;
        Value rest = weighted_sum(scenarios, floors_);
        std::vector<int> vertex_of(scenarios.job_count(), -1);
        for (const std::size_t scenario : choice.scenarios) {
            rest -= scenarios.weights()[scenario] * floors_[scenario];
            for_each_busy(scenario, [&](int job, Value /*time*/) { vertex_of[job] = 0; });
        }
        std::vector<int> jobs;
        for (int job = 0; job < std::ssize(vertex_of); ++job) {
            if (vertex_of[job] < 0) continue;
            vertex_of[job] = static_cast<int>(jobs.size());
            jobs.push_back(job);
        }
        PairModel model{static_cast<int>(jobs.size()), machines_, most_listed(choice), rest};
        std::vector<PairModel::Member> members;
        for (const std::size_t scenario : choice.scenarios) {
            members.clear();
            for_each_busy(scenario, [&](int job, Value time) {
                members.push_back({vertex_of[job], false, time});
            });
            model.add(members, scenarios.weights()[scenario], floors_[scenario]);
        }
        PairGraph graph{model};
        return {std::move(model), std::move(graph), std::move(jobs), choice.scenarios};
    }

    WorkView scenarios_;
    int machines_;
    PairLimits limits_;
    const Control* control_;
    std::vector<Value> floors_;
    /// The scenarios whose makespan is not a constant.
    std::vector<std::vector<std::size_t>> by_size_;
    /// Their jobs that take time, the most frequent first, and the inverse.
    std::vector<int> ranked_;
    std::vector<int> rank_;
};

}  // namespace

PairSelection select_pairs(const WorkView& scenarios, int machines, const PairLimits& limits,
                           const Control& control) {
    return Selector{scenarios, machines, limits, control}.run();
}

}  // namespace reductio::internal
