#pragma once

#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/core/problem.hpp"
#include "reductio/kernels/loads/work_view.hpp"
#include "reductio/scheduling/internal/pair_graph.hpp"
#include "reductio/scheduling/internal/pair_selection.hpp"

namespace reductio::internal {

struct TunedRelaxation {
    CutRelaxation relaxation;
    /// The job of each vertex, ascending.
    std::vector<int> jobs;
};

/// Selects scenarios, tunes their pair weights and rounds them, for a sum of makespans on two
/// machines or more. The work follows the effort. With a deadline it leaves about half of the time
/// for the proof that follows, and a graph that can be factored in it.
[[nodiscard]] TunedRelaxation tuned_relaxation(const WorkView& scenarios, int machines,
                                               const Control& control);

/// The same before it is rounded, under these two of the `PairLimits`.
[[nodiscard]] PairSelection tuned_selection(const WorkView& scenarios, int machines,
                                            const Control& control, std::size_t vertices,
                                            std::span<const Value> floors);

/// The bound that the semidefinite relaxation of that graph proves.
[[nodiscard]] Value tuned_bound(const WorkView& scenarios, int machines, const Control& control);

/// No graph of `tuned_relaxation` is larger, at any effort.
[[nodiscard]] Shape largest_relaxation(const Shape& shape);

/// Its time on one core at standard effort.
[[nodiscard]] double tuning_seconds(const Shape& shape);

}  // namespace reductio::internal
