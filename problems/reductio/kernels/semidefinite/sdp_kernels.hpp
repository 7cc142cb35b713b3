#pragma once

#include <cstddef>
#include <span>

/// The inner loops of `LowRankSdp`, compiled for each instruction set and chosen at run time.
namespace reductio::internal {

struct SdpRows {
    const std::size_t* offsets;
    const int* neighbors;
    const float* weights;
    int rank;
    bool beyond_cache = false;
};

/// Moves the given vertices, and returns the energy that plain steps would have saved.
double move_vectors(const SdpRows& rows, float* vectors, std::span<const int> vertices,
                    float momentum);

/// Writes the pull on each of the given vertices, and returns twice their share of the energy.
double measure_pulls(const SdpRows& rows, const float* vectors, std::span<const int> vertices,
                     float* pulls);

/// Writes the dot product of each slot of the given vertices.
void multiply_ends(const SdpRows& rows, const float* vectors, std::span<const int> vertices,
                   float* products);

}  // namespace reductio::internal
