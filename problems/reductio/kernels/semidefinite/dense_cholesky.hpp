#pragma once

#include <cstddef>

#include "reductio/core/control.hpp"
#include "reductio/kernels/simd/aligned.hpp"

namespace reductio::internal {

/// The lower triangle of a symmetric matrix, laid out for its Cholesky factorisation: strips of
/// twelve rows, each stored by columns, so that the inner loop reads two plain streams. Eigen picks
/// its instructions at compile time and stores the full square; this picks them at run time.
class DenseCholesky {
public:
    static constexpr std::size_t strip = 12;

    /// The zero matrix. Takes about `4 * size^2` bytes.
    explicit DenseCholesky(std::size_t size);

    /// For `column <= row`.
    double& at(std::size_t row, std::size_t column) {
        return entries_[strip_offset(row / strip) + column * strip + row % strip];
    }

    /// Overwrites the matrix with its factor. False if a pivot is not positive, or if stopped.
    /// `size^3 / 6` multiplications, with the same result on any number of threads.
    [[nodiscard]] bool factor(const Control& control);

    static constexpr std::size_t strip_offset(std::size_t index) {
        return index * (index + 1) / 2 * strip * strip;
    }

private:
    std::size_t strips_;
    AlignedVector<double> entries_;
};

}  // namespace reductio::internal
