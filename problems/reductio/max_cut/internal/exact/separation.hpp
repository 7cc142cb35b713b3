#pragma once

#include <cstddef>
#include <vector>

#include "reductio/max_cut/internal/exact/relaxation.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal::exact {

/// The dot products of a point's vectors, in rows that are padded with zeros for the kernels.
class Gram {
public:
    explicit Gram(const SdpPoint& point);

    [[nodiscard]] int size() const { return size_; }
    [[nodiscard]] std::size_t stride() const { return stride_; }
    [[nodiscard]] const float* row(int v) const { return entries_.data() + (v * stride_); }

private:
    int size_;
    std::size_t stride_;
    AlignedVector<float> entries_;
};

/// Up to `most` inequalities that `point` violates and does not hold yet, the worst first. It finds
/// triangles by completing pairs, and longer ones by local search from those that the point holds.
std::vector<Hypermetric> violated_inequalities(const SdpPoint& point, std::size_t most, Rng& rng);

}  // namespace reductio::internal::exact
