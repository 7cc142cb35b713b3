#pragma once

#include "reductio/max_cut/internal/cooling.hpp"
#include "reductio/max_cut/internal/cut_state.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {

/// Anneals one cut with exact, cached gains, from `start` or from a random cut if that is empty.
/// Only the moves that are taken read their edges, which suits dense graphs and short runs.
Cut anneal_single(const WeightedGraph& graph, const HeatSchedule& schedule, Assignment start,
                  Rng& rng, const Control& control);

/// An estimate from the size of the graph.
double single_sweep_seconds(double vertices, double slots);

}  // namespace reductio::internal
