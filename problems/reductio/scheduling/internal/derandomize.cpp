#include "reductio/scheduling/internal/derandomize.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <numeric>
#include <vector>

#include "reductio/kernels/graphs/components.hpp"
#include "reductio/kernels/graphs/weighted_graph.hpp"

namespace reductio::internal {
namespace {

/// Adds an edge between each two jobs that lie opposite on the scenario's circle, weighted by twice
/// the length of the stretch. There are at most as many as jobs.
void add_opposite_pairs(const Scenarios& scenarios, std::size_t scenario,
                        std::vector<Edge>& edges) {
    const auto jobs = scenarios[scenario];
    const Value half = scenarios.total(scenario);
    if (half == 0) return;
    /// A place on the circle: the job there, and where that job ends.
    struct Hand {
        std::size_t job = 0;
        Value end = 0;
    };
    const auto length = [&](std::size_t job) { return 2 * scenarios.times()[jobs[job]]; };
    const auto turn = [&](Hand& hand, Value place) {
        while (hand.end <= place) hand.end += length(++hand.job);
    };
    Hand near{0, length(0)};
    Hand far = near;
    for (Value place = 0; place < half;) {
        turn(near, place);
        turn(far, place + half);
        const Value next = std::min(near.end, far.end - half);
        edges.push_back(
            {jobs[near.job], jobs[far.job], (next - place) * scenarios.weights()[scenario]});
        place = next;
    }
}

/// The load of machine 1 less that of machine 0 in one scenario, while its free jobs are random.
class Imbalance {
public:
    /// Subset counts must fit 64 bits. With more free jobs, their sum is taken to be normal.
    static constexpr std::size_t most_counted = 62;

    /// `free` holds the times in the reverse order of fixing. They are rounded to have about `sums`
    /// subset sums at most.
    Imbalance(std::vector<Value> free, double sums) : free_{std::move(free)} {
        unit_ = std::max(1.0, static_cast<double>(std::reduce(free_.begin(), free_.end())) / sums);
        for (Value& time : free_) {
            time = std::llround(static_cast<double>(time) / unit_);
            variance_ += std::pow(time, 2);
        }
    }

    /// Takes the next job out of the random ones. Returns how much higher the expected makespan is
    /// with it on machine 1 than on machine 0. Linear in the sums.
    double open_next() {
        if (counts_.empty() && free_.size() <= most_counted) count_subsets();
        time_ = free_.back();
        free_.pop_back();
        variance_ -= std::pow(time_, 2);
        if (counts_.empty()) {
            const double spread = std::sqrt((2 * std::abs(variance_)) + std::pow(time_, 2) + 1);
            return unit_ * static_cast<double>(time_) *
                   std::erf(static_cast<double>(fixed_) / spread);
        }
        if (time_ == 0) return 0;

        // Undoes this job's convolution. Half of |d + t| - |d - t| is d, clamped to within t.
        counts_.resize(counts_.size() - time_);
        for (std::size_t sum = time_; sum < counts_.size(); ++sum)
            counts_[sum] -= counts_[sum - time_];
        Value difference = fixed_ - static_cast<Value>(counts_.size() - 1);
        double pull = 0;
        double subsets = 0;
        for (const std::int64_t count : counts_) {
            pull += static_cast<double>(count) *
                    static_cast<double>(std::clamp(difference, -time_, time_));
            subsets += static_cast<double>(count);
            difference += 2;
        }
        return unit_ * pull / subsets;
    }

    /// Puts the job that `open_next` took on `machine`.
    void fix(int machine) {
        fixed_ += machine == 1 ? time_ : -time_;
        if (free_.empty()) counts_ = std::vector<std::int64_t>{};
    }

private:
    void count_subsets() {
        counts_.assign(std::reduce(free_.begin(), free_.end()) + 1, 0);
        counts_[0] = 1;
        Value reach = 0;
        for (const Value time : free_) {
            if (time == 0) continue;
            for (Value sum = reach; sum >= 0; --sum) counts_[sum + time] += counts_[sum];
            reach += time;
        }
    }

    std::vector<Value> free_;
    double unit_;
    double variance_ = 0;
    /// For each sum, the subsets of the free jobs that have it. Jobs of no time are not counted.
    std::vector<std::int64_t> counts_;
    Value fixed_ = 0;
    Value time_ = 0;
};

/// The most sums for each job of a scenario that the limits on time and memory allow.
double affordable_sums(const Scenarios& scenarios, const Control& control) {
    const double most_steps = 2e8 * control.scale();
    constexpr double most_held = 2e7;
    std::vector<double> totals(scenarios.size());
    for (std::size_t s = 0; s < totals.size(); ++s)
        totals[s] = static_cast<double>(scenarios.total(s));
    double each = std::min(64 / control.epsilon, 1e6);
    while (each >= 1) {
        double steps = 0;
        double held = 0;
        for (std::size_t s = 0; s < totals.size(); ++s) {
            const auto jobs = static_cast<double>(scenarios[s].size());
            const double counted = std::min<double>(jobs, Imbalance::most_counted);
            const double sums = std::min(totals[s], each * jobs);
            steps += sums * counted;
            held += sums;
        }
        if (steps <= most_steps && held <= most_held) break;
        each /= 2;
    }
    return each;
}

}  // namespace

Assignment follow_opposite_pairs(const Scenarios& scenarios) {
    std::vector<Edge> edges;
    edges.reserve(scenarios.rows().entries().size());
    for (std::size_t s = 0; s < scenarios.size(); ++s) add_opposite_pairs(scenarios, s, edges);
    const auto graph = WeightedGraph::from_edges(scenarios.job_count(), edges);

    // An edge to a later job is cut half of the time wherever this one goes.
    Assignment machines(graph.size());
    for (int job = 0; job < graph.size(); ++job) {
        Value lead = 0;
        for (std::size_t slot = graph.offsets[job]; slot < graph.offsets[job + 1]; ++slot) {
            const int other = graph.neighbors[slot];
            if (other < job)
                lead += machines[other] == 0 ? graph.weights[slot] : -graph.weights[slot];
        }
        machines[job] = lead > 0 ? 1 : 0;
    }
    return machines;
}

std::optional<Assignment> follow_expected_makespan(const Scenarios& scenarios,
                                                   const Control& control) {
    const double sums_each = affordable_sums(scenarios, control);
    if (sums_each < 1 || control.stopped()) return std::nullopt;

    // The jobs that carry the most load go first, so that the light ones can even it out.
    const Rows scenarios_of = scenarios.rows().transposed(scenarios.job_count());
    std::vector<Value> loads(scenarios.job_count());
    for (std::size_t job = 0; job < loads.size(); ++job) {
        for (const int s : scenarios_of[job])
            loads[job] += scenarios.times()[job] * scenarios.weights()[s];
    }
    const auto earlier = [&](int a, int b) {
        return std::pair{loads[a], a} > std::pair{loads[b], b};
    };
    std::vector<int> order(loads.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, earlier);

    std::vector<Imbalance> imbalances;
    imbalances.reserve(scenarios.size());
    std::vector<int> own;
    for (const auto jobs : scenarios.rows()) {
        own.assign(jobs.begin(), jobs.end());
        std::sort(own.rbegin(), own.rend(), earlier);
        imbalances.emplace_back(
            pick(scenarios.times(), own),
            sums_each * static_cast<double>(std::max<std::size_t>(own.size(), 1)));
    }

    Assignment machines(order.size());
    for (const int job : order) {
        if (control.stopped()) return std::nullopt;
        double pull = 0;
        for (const int s : scenarios_of[job]) {
            pull += static_cast<double>(scenarios.weights()[s]) * imbalances[s].open_next();
        }
        machines[job] = pull < 0 ? 1 : 0;
        for (const int s : scenarios_of[job]) imbalances[s].fix(machines[job]);
    }
    return machines;
}

}  // namespace reductio::internal
