#pragma once

#include <cstddef>
#include <span>

#include "reductio/max_cut/internal/exact/hypermetric.hpp"

/// The inner loops of the SDP bound, compiled for each instruction set and chosen at run time.
/// Arrays of floats are aligned and their lengths are multiples of eight. A matrix of vectors has
/// one row of `rank` floats a vertex, and `rank` is 16, 32, 48 or 64.
namespace reductio::internal::exact {

/// The augmented Lagrangian of the energy, the sum over the edges of `weight * dot(u, v)`.
struct Lagrangian {
    int vertices;
    int rank;
    /// The graph in compressed rows.
    const std::size_t* offsets;
    const int* neighbors;
    const float* weights;
    std::span<const Hypermetric> inequalities;
    /// For each inequality, how fast its multiplier grows with its violation.
    const float* penalties;
};

struct Energy {
    /// What the inner iterations minimise.
    double augmented = 0;
    /// The plain Lagrangian at the updated multipliers.
    double plain = 0;
};

/// Scales each row of `vectors` to unit length. Then writes the gradient along the spheres, and
/// the updated multiplier of each inequality.
Energy evaluate_lagrangian(const Lagrangian& lagrangian, float* vectors, float* gradient,
                           float* multipliers);

float inner_product(const float* a, const float* b, std::size_t length);

/// `result = a + factor * b`; the arrays may coincide.
void add_scaled(float* result, const float* a, float factor, const float* b, std::size_t length);

/// `result = a * b`, entry by entry; the arrays may coincide.
void multiply_entries(float* result, const float* a, const float* b, std::size_t length);

/// The most entries that `largest_entry` takes.
inline constexpr int max_sdp_vertices = 1024;

/// The place where `|a + factor * b| * mask` is largest, as far as 13 bits tell.
int largest_entry(const float* a, float factor, const float* b, const float* mask,
                  std::size_t length);

}  // namespace reductio::internal::exact
