#include "reductio/kernels/semidefinite/lanczos.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "reductio/search/rng.hpp"

namespace reductio::internal {
namespace {

struct Tridiagonal {
    std::vector<double> diagonal;
    /// `beside[i]` joins rows `i - 1` and `i`.
    std::vector<double> beside;

    [[nodiscard]] bool definite_with(double shift) const {
        double pivot = 1;
        for (std::size_t i = 0; i < diagonal.size(); ++i) {
            pivot = diagonal[i] + shift - beside[i] * beside[i] / pivot;
            if (!(pivot > 0)) return false;
        }
        return true;
    }

    /// To within one part in a hundred, between 1e-9 and 1e3.
    [[nodiscard]] double least_shift() const {
        double low = 1e-9;
        double high = 1e3;
        while (high > 1.01 * low) {
            const double middle = std::sqrt(low * high);
            (definite_with(middle) ? high : low) = middle;
        }
        return high;
    }
};

double dot(const std::vector<double>& a, const std::vector<double>& b) {
    return std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0);
}

}  // namespace

double estimate_shift(const WeightedGraph& graph, std::span<const double> diagonal,
                      std::span<const double> scale, int steps, const Control& control) {
    const int size = graph.size();
    std::vector<double> inverse_root(size);
    std::vector<double> current(size);
    Rng rng{control.seed, 1};
    for (int v = 0; v < size; ++v) {
        inverse_root[v] = 1 / std::sqrt(scale[v]);
        current[v] = rng.uniform() - 0.5;
    }
    std::vector<double> previous(size);
    std::vector<double> scaled(size);
    Tridiagonal projected;
    double length = std::sqrt(dot(current, current));
    for (int step = 0; step < steps && length > 1e-9; ++step) {
        if (step % 8 == 7 && control.stopped()) break;
        const double shrink = 1 / length;
        for (int v = 0; v < size; ++v) {
            current[v] *= shrink;
            scaled[v] = current[v] * inverse_root[v];
        }
        for (int v = 0; v < size; ++v) {
            double sum = diagonal[v] * scaled[v];
            for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
                sum += static_cast<double>(graph.weights[s]) * scaled[graph.neighbors[s]];
            }
            previous[v] = sum * inverse_root[v] - length * previous[v];
        }
        const double along = dot(previous, current);
        for (int v = 0; v < size; ++v) previous[v] -= along * current[v];
        projected.diagonal.push_back(along);
        projected.beside.push_back(step == 0 ? 0 : length);
        previous.swap(current);
        length = std::sqrt(dot(current, current));
    }
    return projected.least_shift();
}

}  // namespace reductio::internal
