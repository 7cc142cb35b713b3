#include "reductio/kernels/loads/replicas.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "reductio/kernels/simd/aligned.hpp"

namespace reductio::internal {
namespace {

double loads_per_scenario(double machines) { return machines == 2 ? 1 : machines; }

double work_of(double jobs, double entries, double machines) {
    return (6 * jobs + 2 * entries) * loads_per_scenario(machines);
}

void copy_lane(std::span<float> cells, std::ptrdiff_t from, std::ptrdiff_t to) {
    for (std::size_t row = 0; row < cells.size(); row += replica_lanes) {
        cells[row + to] = cells[row + from];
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

Replicas::Replicas(const WorkView& scenarios, int machines)
    : machines_{machines},
      weights_(scenarios.weights().begin(), scenarios.weights().end()),
      rank_(scenarios.job_count()),
      starts_{0} {
    const JobWork jobs{scenarios};
    const Rows& by_job = jobs.scenarios();
    // Runs of one degree let the processor predict the loops over a job's terms.
    std::vector<int> order(rank_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int job) { return by_job[job].size(); });

    terms_.reserve(by_job.entries().size());
    std::size_t batched = 0;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        const int job = order[rank];
        rank_[job] = static_cast<int>(rank);
        std::size_t place = 0;
        for (const int scenario : by_job[job]) {
            const auto time = static_cast<float>(jobs.work(job)[place++]);
            if (time > 0) terms_.push_back({scenario, time, weights_[scenario]});
        }
        starts_.push_back(terms_.size());
        batched += by_job[job].size() + 1;
        if (batched < 100'000) continue;
        batch_ends_.push_back(rank + 1);
        batched = 0;
    }
    batch_ends_.push_back(order.size());
}

void Replicas::place(const Assignments& assignments, std::span<float> places,
                     std::span<float> loads) const {
    const auto stride = static_cast<std::size_t>(loads_per_scenario(machines_)) * replica_lanes;
    for (std::size_t job = 0; job < rank_.size(); ++job) {
        const std::size_t rank = rank_[job];
        float* const machine = &places[rank * replica_lanes];
        for (std::size_t lane = 0; lane < replica_lanes; ++lane) {
            machine[lane] = static_cast<float>(assignments[lane][job]);
        }
        for (std::size_t i = starts_[rank]; i < starts_[rank + 1]; ++i) {
            float* const own = &loads[terms_[i].scenario * stride];
            const float time = terms_[i].time;
            for (std::size_t lane = 0; lane < replica_lanes; ++lane) {
                if (machines_ == 2) {
                    own[lane] += time * (1 - 2 * machine[lane]);
                } else {
                    own[static_cast<int>(machine[lane]) * replica_lanes + lane] += time;
                }
            }
        }
    }
}

void Replicas::add_values(std::span<const float> loads, Scores& scores) const {
    const auto count = static_cast<int>(loads_per_scenario(machines_));
    const float* load = loads.data();
    for (const float weight : weights_) {
        std::array<float, replica_lanes> largest{};
        for (int machine = 0; machine < count; ++machine, load += replica_lanes) {
            for (std::size_t lane = 0; lane < replica_lanes; ++lane) {
                largest[lane] = std::max(largest[lane], std::abs(load[lane]));
            }
        }
        for (std::size_t lane = 0; lane < replica_lanes; ++lane) {
            scores[lane] += weight * largest[lane];
        }
    }
}

void Replicas::anneal(Assignments& assignments, Cooling cooling, Rng& rng) const {
    AlignedVector<float> places(rank_.size() * replica_lanes);
    AlignedVector<float> loads(weights_.size() * replica_lanes *
                               static_cast<std::size_t>(loads_per_scenario(machines_)));
    place(assignments, places, loads);

    std::vector<std::uint8_t> rests(rank_.size());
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

    // One value is mostly thermal noise, so replicas are judged by several.
    constexpr int sweeps_per_sample = 4;
    constexpr double between_selections = 0.012;
    constexpr double last_selection = 0.7;
    double next_selection = 0.25;
    Scores scores{};
    for (int sweeps = 1; !cooling.done(); ++sweeps) {
        sweep(1);
        const double progress = cooling.progress();
        const bool judging =
            progress >= next_selection - between_selections && progress <= last_selection;
        if (!judging || sweeps % sweeps_per_sample != 0) continue;
        add_values(loads, scores);
        if (progress < next_selection) continue;
        next_selection = progress + between_selections;
        const auto [best, worst] = std::ranges::minmax_element(scores);
        copy_lane(places, best - scores.begin(), worst - scores.begin());
        copy_lane(loads, best - scores.begin(), worst - scores.begin());
        scores = {};
    }
    sweep(0.3);
    sweep(0.01);

    for (std::size_t job = 0; job < rank_.size(); ++job) {
        for (std::size_t lane = 0; lane < replica_lanes; ++lane) {
            assignments[lane][job] = static_cast<int>(places[rank_[job] * replica_lanes + lane]);
        }
    }
}

}  // namespace reductio::internal
