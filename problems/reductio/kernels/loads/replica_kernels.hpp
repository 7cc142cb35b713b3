#pragma once

#include <cstddef>
#include <cstdint>

#include "reductio/search/rng.hpp"

/// The inner loops of `Replicas`, compiled for each instruction set and chosen at run time.
namespace reductio::internal {

inline constexpr std::size_t replica_lanes = 8;
inline constexpr int most_replica_machines = 32;

/// What a job is to one scenario.
struct Term {
    int scenario;
    float time;
    float weight;
};

/// Every array that is not const holds `replica_lanes` floats for each of its elements.
struct ReplicaView {
    /// The terms of job `j` are those from `starts[j]` to before `starts[j + 1]`.
    const std::size_t* starts;
    const Term* terms;
    int machines;
    /// The machine of each job.
    float* places;
    /// The loads of each scenario. On two machines, only the first less the second.
    float* loads;
    /// One for each job: the sweeps that it still sits out.
    std::uint8_t* rests;
};

/// Offers a move to the jobs from `first` to before `last`, in every replica, by Metropolis's rule.
/// Returns the entries that it visited.
std::size_t sweep_replicas(const ReplicaView& view, std::size_t first, std::size_t last,
                           float temperature, Rng& rng);

}  // namespace reductio::internal
