#include "reductio/max_cut/internal/exact/dual_proof.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "reductio/kernels/semidefinite/cut_bound.hpp"

namespace reductio::internal::exact {
namespace {

/// The exponent that brings the absolute weights of the tilted graph to just below 2^50.
int fitting_exponent(const WeightedGraph& graph, const std::vector<Hypermetric>& inequalities) {
    double magnitude = 1;
    for (const Value weight : graph.weights) magnitude += std::abs(static_cast<double>(weight));
    for (const Hypermetric& inequality : inequalities) {
        magnitude += std::abs(double{inequality.multiplier}) * inequality.size * inequality.size;
    }
    return std::isfinite(magnitude) ? 49 - std::ilogb(magnitude) : std::numeric_limits<int>::min();
}

WeightedGraph from_matrix(const std::vector<Value>& matrix, int size) {
    WeightedGraph graph;
    graph.neighbors.reserve(matrix.size());
    graph.weights.reserve(matrix.size());
    for (int u = 0; u < size; ++u) {
        for (int v = 0; v < size; ++v) {
            if (u == v || matrix[(u * size) + v] == 0) continue;
            graph.neighbors.push_back(v);
            graph.weights.push_back(matrix[(u * size) + v]);
        }
        graph.offsets.push_back(graph.neighbors.size());
    }
    return graph;
}

/// Takes the clique of `inequality`, `times` over, from `matrix`. Returns the most that a cut
/// loses.
Value subtract_clique(const Hypermetric& inequality, Value times, std::vector<Value>& matrix,
                      int size) {
    Value sum = 0;
    for (const Literal a : inequality.used()) {
        sum += (a & 1) != 0 ? -1 : 1;
        for (const Literal b : inequality.used()) {
            matrix[((a / 2) * size) + (b / 2)] -= ((a ^ b) & 1) != 0 ? -times : times;
        }
    }
    return times * (sum * sum / 4);
}

/// The diagonal at which the vectors are stationary. Rescaling them in double precision makes it
/// far more accurate than they are when they nearly form a cut, where accuracy counts most.
std::vector<double> stationary_diagonal(const WeightedGraph& graph, const SdpPoint& point) {
    const int rank = point.rank;
    std::vector<double> vectors(point.vectors.begin(), point.vectors.end());
    for (auto row = vectors.begin(); row != vectors.end(); row += rank) {
        const double length = std::sqrt(std::inner_product(row, row + rank, row, 0.0));
        for (int i = 0; i < rank; ++i) row[i] /= length;
    }
    std::vector<double> diagonal(graph.size());
    std::vector<double> pull(rank);
    for (int v = 0; v < graph.size(); ++v) {
        std::ranges::fill(pull, 0);
        for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
            const double* other = &vectors[graph.neighbors[s] * rank];
            const auto weight = static_cast<double>(graph.weights[s]);
            for (int i = 0; i < rank; ++i) pull[i] -= weight * other[i];
        }
        diagonal[v] = std::inner_product(pull.begin(), pull.end(), &vectors[v * rank], 0.0);
    }
    return diagonal;
}

}  // namespace

DualProof::DualProof(const WeightedGraph& graph, const SdpPoint& point, const Control& control)
    : exponent_{fitting_exponent(graph, point.inequalities)}, diagonal_(graph.size(), 1) {
    if (exponent_ < -30) return;  // The multipliers have diverged.
    const int size = graph.size();
    std::vector<Value> matrix(static_cast<std::size_t>(size) * size);
    for (int v = 0; v < size; ++v) {
        for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
            // Rounding a weight up makes no cut lighter.
            matrix[(v * size) + graph.neighbors[s]] =
                exponent_ >= 0 ? graph.weights[s] * (Value{1} << exponent_)
                               : ceil_div(graph.weights[s], Value{1} << -exponent_);
        }
    }
    const double scale = std::ldexp(1.0, exponent_);
    for (const Hypermetric& inequality : point.inequalities) {
        const auto times = static_cast<Value>(inequality.multiplier * scale);
        if (times > 0) constant_ += subtract_clique(inequality, times, matrix, size);
    }
    tilted_ = from_matrix(matrix, size);
    diagonal_ = stationary_diagonal(tilted_, point);

    const double trace = std::accumulate(diagonal_.begin(), diagonal_.end(), 0.0);
    estimate_ =
        (static_cast<double>((2 * constant_) + tilted_.total_weight()) + (trace / 2)) / 2 / scale;
    for (const double entry : diagonal_) {
        shares_.push_back(std::sqrt(std::max(entry, 0.0) + (0.01 * std::abs(trace) / size) + 1));
    }
    const double all = std::accumulate(shares_.begin(), shares_.end(), 0.0);
    for (double& share : shares_) share *= 4 * scale / all;
    cholesky_ = GraphCholesky::plan(tilted_, std::numeric_limits<double>::max(), control);
}

std::optional<Value> DualProof::bound_with(double slack, const Control& control) const {
    if (!cholesky_ || !(slack > 0)) return std::nullopt;
    std::vector<double> raised = diagonal_;
    for (std::size_t v = 0; v < raised.size(); ++v) raised[v] += slack * shares_[v];
    const auto tilted = certify_cut_bound(tilted_, *cholesky_, raised, control);
    if (!tilted) return std::nullopt;
    const Wide scaled = *tilted + constant_;
    const Wide bound = exponent_ >= 0 ? scaled >> exponent_ : scaled * (Wide{1} << -exponent_);
    return static_cast<Value>(std::min<Wide>(bound, max_total));
}

bool DualProof::proves(Value limit, const Control& control) const {
    const double room = static_cast<double>(limit) + 1 - estimate_;
    const auto bound = bound_with(0.995 * room, control);
    return bound && *bound <= limit;
}

Value DualProof::least_bound(Value known, const Control& control) const {
    // Bisects the logarithm of the slack, until the bound would no longer change by much.
    double enough = static_cast<double>(known) - estimate_;
    double too_little = std::max(0.05, 1e-9 * enough);
    while (enough > 1.2 * too_little && enough - too_little > 0.25 && !control.stopped()) {
        const double slack = std::sqrt(enough * too_little);
        const auto bound = bound_with(slack, control);
        (bound ? enough : too_little) = slack;
        known = std::min(known, bound.value_or(known));
    }
    return known;
}

}  // namespace reductio::internal::exact
