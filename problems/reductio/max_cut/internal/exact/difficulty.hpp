#pragma once

#include "reductio/max_cut/max_cut.hpp"

/// How long a proof takes on one core. The formulas are fitted to measured runs, and graphs of one
/// family scatter around them by a factor of ten.
namespace reductio::internal::exact {

/// Whether odd cycles may bound such a graph better than the SDP does.
bool suits_cycles(double vertices, double edges);

double random_graph_seconds(double vertices, double edges);

/// The same, or less for a graph with narrow breadth-first layers. Linear time.
double expected_seconds(const MaxCut& graph);

}  // namespace reductio::internal::exact
