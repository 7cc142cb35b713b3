#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/kernels/loads/work_view.hpp"
#include "reductio/scheduling/internal/pair_graph.hpp"

namespace reductio::internal {

/// How large a model may be.
struct PairLimits {
    /// No selection has more vertices than this.
    static constexpr double most_vertices = 50'000;

    std::size_t widest;
    /// Counted once for each scenario, and once in all.
    double pairs;
    double edges;
    /// Estimated seconds for one Cholesky factorisation of the graph.
    double factorization;
    /// Steps of about a nanosecond for one step of the tuner. Groups of three are listed anyway.
    double step_work;
    /// For a proof that others check: fewer vertices, and the floors that they can work out.
    std::size_t vertices = SIZE_MAX;
    std::span<const Value> floors{};
};

struct PairSelection {
    PairModel model;
    PairGraph graph;
    /// The job of each vertex, ascending.
    std::vector<int> jobs;
    /// The scenario of each group of the model.
    std::vector<std::size_t> scenarios;
};

/// The model of as many scenarios as the limits allow, the smallest first. Each of the others
/// counts with its own optimum, so the model's objective never exceeds the sum of makespans. If the
/// graph cannot be factored, only scenarios among the most frequent jobs are taken. Once stopped,
/// none is.
[[nodiscard]] PairSelection select_pairs(const WorkView& scenarios, int machines,
                                         const PairLimits& limits, const Control& control);

}  // namespace reductio::internal
