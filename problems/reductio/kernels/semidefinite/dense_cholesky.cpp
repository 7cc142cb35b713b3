#include "reductio/kernels/semidefinite/dense_cholesky.hpp"

#include <algorithm>
#include <cmath>

#include "reductio/kernels/simd/simd.hpp"
#include "reductio/search/parallel.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "reductio/kernels/semidefinite/dense_cholesky.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace reductio::internal::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, 4>;
using Doubles = hn::Vec<Tag>;
constexpr Tag tag;
constexpr std::size_t lanes = hn::MaxLanes(tag);
constexpr std::size_t side = DenseCholesky::strip;

/// The square block in strip `row` and the columns of strip `column`.
double* block(double* matrix, std::size_t row, std::size_t column) {
    return matrix + DenseCholesky::strip_offset(row) + column * side * side;
}

/// Three vectors by four columns of `target -= left * right^T`, held in twelve registers.
HWY_INLINE void subtract_tile(double* target, const double* left, const double* right,
                              std::size_t depth) {
    Doubles sums[4][3];
    for (auto& column : sums) {
        for (Doubles& sum : column) sum = hn::Zero(tag);
    }
    for (std::size_t k = 0; k < depth; ++k, left += side, right += side) {
        const Doubles top = hn::Load(tag, left);
        const Doubles middle = hn::Load(tag, left + lanes);
        const Doubles bottom = hn::Load(tag, left + 2 * lanes);
        for (std::size_t j = 0; j < 4; ++j) {
            const Doubles factor = hn::Set(tag, right[j]);
            sums[j][0] = hn::MulAdd(top, factor, sums[j][0]);
            sums[j][1] = hn::MulAdd(middle, factor, sums[j][1]);
            sums[j][2] = hn::MulAdd(bottom, factor, sums[j][2]);
        }
    }
    for (std::size_t j = 0; j < 4; ++j) {
        for (std::size_t i = 0; i < 3; ++i) {
            double* place = target + j * side + i * lanes;
            hn::Store(hn::Sub(hn::Load(tag, place), sums[j][i]), tag, place);
        }
    }
}

/// Takes the columns of strips `first .. last - 1` out of one block.
void update_block(double* matrix, std::size_t row, std::size_t column, std::size_t first,
                  std::size_t last) {
    double* target = block(matrix, row, column);
    const double* left = block(matrix, row, first);
    const double* right = block(matrix, column, first);
    for (std::size_t j = 0; j < side; j += 4) {
        for (std::size_t i = 0; i < side; i += 3 * lanes) {
            subtract_tile(target + j * side + i, left + i, right + j, (last - first) * side);
        }
    }
}

/// Solves `X * pivots^T = target` in place.
void divide_block(double* target, const double* pivots) {
    for (std::size_t j = 0; j < side; ++j) {
        for (std::size_t i = 0; i < side; i += lanes) {
            Doubles rest = hn::Load(tag, target + j * side + i);
            for (std::size_t k = 0; k < j; ++k) {
                rest = hn::NegMulAdd(hn::Load(tag, target + k * side + i),
                                     hn::Set(tag, pivots[k * side + j]), rest);
            }
            hn::Store(hn::Div(rest, hn::Set(tag, pivots[j * side + j])), tag,
                      target + j * side + i);
        }
    }
}

bool factor_block(double* target) {
    for (std::size_t j = 0; j < side; ++j) {
        double* column = target + j * side;
        for (std::size_t k = 0; k < j; ++k) {
            const double* earlier = target + k * side;
            for (std::size_t i = j; i < side; ++i) column[i] -= earlier[i] * earlier[j];
        }
        if (!(column[j] > 0)) return false;
        column[j] = std::sqrt(column[j]);
        for (std::size_t i = j + 1; i < side; ++i) column[i] /= column[j];
    }
    return true;
}

/// Finishes strip `row` within the panel of strips `first .. last - 1`.
bool finish_strip(double* matrix, std::size_t row, std::size_t first, std::size_t last) {
    for (std::size_t column = first; column < last; ++column) {
        update_block(matrix, row, column, first, column);
        if (column == row) return factor_block(block(matrix, row, row));
        divide_block(block(matrix, row, column), block(matrix, column, column));
    }
    return true;
}

/// Takes a finished panel out of the rest of strip `row`.
void update_strip(double* matrix, std::size_t row, std::size_t first, std::size_t last) {
    for (std::size_t column = last; column <= row; ++column) {
        update_block(matrix, row, column, first, last);
    }
}

}  // namespace
}  // namespace reductio::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace reductio::internal {

HWY_EXPORT(finish_strip);
HWY_EXPORT(update_strip);

DenseCholesky::DenseCholesky(std::size_t size)
    : strips_{(size + strip - 1) / strip}, entries_(strip_offset(strips_)) {
    for (std::size_t row = size; row < strips_ * strip; ++row) at(row, row) = 1;
}

bool DenseCholesky::factor(const Control& control) {
    // Two strips of a panel this wide fit the first-level cache together.
    constexpr std::size_t panel = 10;
    double* matrix = entries_.data();
    for (std::size_t first = 0; first < strips_; first += panel) {
        const std::size_t last = std::min(strips_, first + panel);
        for (std::size_t row = first; row < last; ++row) {
            if (!HWY_DYNAMIC_DISPATCH(finish_strip)(matrix, row, first, last)) return false;
        }
        const std::size_t below = strips_ - last;
        const int threads = below > 40 ? control.threads : 1;
        parallel_for(below, threads, [&](std::size_t index) {
            HWY_DYNAMIC_DISPATCH(finish_strip)(matrix, last + index, first, last);
        });
        parallel_for(below, threads, [&](std::size_t index) {
            if (control.stopped()) return;
            HWY_DYNAMIC_DISPATCH(update_strip)(matrix, strips_ - 1 - index, first, last);
        });
        if (below > 0 && control.stopped()) return false;
    }
    return true;
}

}  // namespace reductio::internal
#endif
