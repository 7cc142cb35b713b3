#include "reductio/scheduling/internal/replicas.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <numeric>
#include <utility>

#include "reductio/internal/aligned.hpp"

namespace reductio::internal {
namespace {

double loads_per_scenario(double machines) { return machines == 2 ? 1 : machines; }

double work_of(double jobs, double entries, double machines) {
    return (6 * jobs + 2 * entries) * loads_per_scenario(machines);
}

/// Calls `visit(block, term)` for the terms of all scenarios that some move can change.
template <class Visit>
void for_each_term(const Scenarios& scenarios, const std::vector<int>& block_of,
                   const std::vector<int>& opposed, const Visit& visit) {
    std::vector<Value> times(block_of.size());
    std::vector<std::pair<int, Value>> found;
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        for (const int job : scenarios[scenario]) {
            times[block_of[job]] += (1 - 2 * opposed[job]) * scenarios.times()[job];
        }
        found.clear();
        for (const int job : scenarios[scenario]) {
            const int block = block_of[job];
            if (times[block] != 0) found.emplace_back(block, std::exchange(times[block], 0));
        }
        if (found.size() < 2) continue;
        for (const auto& [block, time] : found) {
            visit(block, Term{static_cast<int>(scenario), static_cast<float>(time),
                              static_cast<float>(scenarios.weights()[scenario])});
        }
    }
}

}  // namespace

bool Replicas::suit(const Shape& shape) {
    constexpr double most_bytes = 2e8;
    const double loads = shape.groups * loads_per_scenario(shape.choices);
    return shape.choices >= 2 && shape.choices <= most_replica_machines &&
           loads <= 8 * shape.entries &&
           (loads + shape.items) * replica_lanes * sizeof(float) <= most_bytes;
}

double Replicas::sweep_work(const Shape& shape) {
    return work_of(shape.items, shape.entries, shape.choices);
}

Replicas::Replicas(const Scenarios& scenarios, int machines)
    : machines_{machines},
      scenario_count_{scenarios.size()},
      block_of_(scenarios.job_count()),
      opposed_(scenarios.job_count()) {
    std::iota(block_of_.begin(), block_of_.end(), 0);
    build(scenarios, block_of_.size());
}

Replicas::Replicas(const Scenarios& scenarios, std::span<const Assignment> models)
    : machines_{2},
      scenario_count_{scenarios.size()},
      block_of_(scenarios.job_count()),
      opposed_{models.front()} {
    const std::size_t jobs = block_of_.size();
    std::vector<unsigned> patterns(jobs);
    for (const Assignment& model : models) {
        for (std::size_t job = 0; job < jobs; ++job) {
            patterns[job] = 2 * patterns[job] + (model[job] ^ opposed_[job]);
        }
    }
    boost::disjoint_sets_with_storage<> blocks{jobs};
    std::vector<int> members;
    for (const auto row : scenarios.rows()) {
        members.assign(row.begin(), row.end());
        std::ranges::sort(members, {}, [&](int job) { return patterns[job]; });
        for (std::size_t i = 1; i < members.size(); ++i) {
            if (patterns[members[i - 1]] != patterns[members[i]]) continue;
            blocks.union_set(members[i - 1], members[i]);
        }
    }
    std::vector<int> number(jobs, -1);
    int count = 0;
    for (std::size_t job = 0; job < jobs; ++job) {
        int& own = number[blocks.find_set(job)];
        if (own < 0) own = count++;
        block_of_[job] = own;
    }
    build(scenarios, count);
}

void Replicas::build(const Scenarios& scenarios, std::size_t blocks) {
    std::vector<std::size_t> degrees(blocks);
    for_each_term(scenarios, block_of_, opposed_,
                  [&](int block, const Term&) { ++degrees[block]; });
    // Runs of one degree let the processor predict the loops over a block's terms.
    std::vector<int> order(blocks);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int block) { return degrees[block]; });
    std::vector<int> rank(blocks);
    starts_.assign(1, 0);
    std::size_t batched = 0;
    for (std::size_t i = 0; i < blocks; ++i) {
        rank[order[i]] = static_cast<int>(i);
        starts_.push_back(starts_.back() + degrees[order[i]]);
        batched += degrees[order[i]] + 1;
        if (batched < 100'000) continue;
        batch_ends_.push_back(i + 1);
        batched = 0;
    }
    batch_ends_.push_back(blocks);
    for (int& block : block_of_) block = rank[block];
    terms_.resize(starts_.back());
    std::vector<std::size_t> next = starts_;
    for_each_term(scenarios, block_of_, opposed_,
                  [&](int block, const Term& term) { terms_[next[block]++] = term; });
}

void Replicas::anneal(Assignments& assignments, Cooling cooling, Rng& rng) const {
    const std::size_t blocks = starts_.size() - 1;
    AlignedVector<float> places(blocks * replica_lanes);
    for (std::size_t job = 0; job < block_of_.size(); ++job) {
        for (std::size_t lane = 0; lane < replica_lanes; ++lane) {
            places[block_of_[job] * replica_lanes + lane] =
                static_cast<float>(assignments[lane][job] ^ opposed_[job]);
        }
    }
    const auto stride = static_cast<std::size_t>(loads_per_scenario(machines_)) * replica_lanes;
    AlignedVector<float> loads(scenario_count_ * stride);
    for (std::size_t block = 0; block < blocks; ++block) {
        const float* place = &places[block * replica_lanes];
        for (std::size_t i = starts_[block]; i < starts_[block + 1]; ++i) {
            float* own = &loads[terms_[i].scenario * stride];
            const float time = terms_[i].time;
            for (std::size_t lane = 0; lane < replica_lanes; ++lane) {
                if (machines_ == 2) {
                    own[lane] += time * (1 - 2 * place[lane]);
                } else {
                    own[static_cast<int>(place[lane]) * replica_lanes + lane] += time;
                }
            }
        }
    }

    std::vector<std::uint8_t> rests(blocks);
    const ReplicaView view{starts_.data(), terms_.data(), machines_,
                           places.data(),  loads.data(),  rests.data()};
    const auto sweep = [&](double chill) {
        std::size_t first = 0;
        for (const std::size_t last : batch_ends_) {
            if (cooling.stopped()) return;
            const auto temperature = static_cast<float>(chill * cooling.temperature());
            const std::size_t visited = sweep_replicas(view, first, last, temperature, rng);
            cooling.spend(20 + work_of(static_cast<double>(last - first),
                                       static_cast<double>(visited), machines_));
            first = last;
        }
    };
    while (!cooling.done()) sweep(1);
    sweep(0.3);
    sweep(0.01);

    for (std::size_t job = 0; job < block_of_.size(); ++job) {
        for (std::size_t lane = 0; lane < replica_lanes; ++lane) {
            const float place = places[block_of_[job] * replica_lanes + lane];
            assignments[lane][job] = static_cast<int>(place) ^ opposed_[job];
        }
    }
}

}  // namespace reductio::internal
