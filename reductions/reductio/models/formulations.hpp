#pragma once

#include "reductio/integer_program/model.hpp"
#include "reductio/knapsack/knapsack.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/qubo/qubo.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/set_cover/set_cover.hpp"
#include "reductio/spanning_tree/spanning_tree.hpp"
#include "reductio/tsp/tsp.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

// The models of built-in problems, for `constrained` and `over_scenarios`.

namespace reductio {

/// The decisions are a binary for each item, set, vertex, variable or edge.
Decisions<Assignment> formulate(Model& model, const Knapsack& instance);
Decisions<Assignment> formulate(Model& model, const SetCover& instance);
Decisions<Assignment> formulate(Model& model, const IndependentSet& instance);
Decisions<Assignment> formulate(Model& model, const VertexCover& instance);
Decisions<Assignment> formulate(Model& model, const MaxCut& instance);
Decisions<Assignment> formulate(Model& model, const Qubo& instance);
Decisions<Assignment> formulate(Model& model, const SpanningTree& instance);

/// The decisions are `next(a, b)`, and `model.circuit(next)` gives each city's place after city 0.
Decisions<Tsp::Solution> formulate(Model& model, const Tsp& instance);

/// The decisions are `on(job, machine)`.
Decisions<Assignment> formulate(Model& model, const Mm& instance);
Decisions<Assignment> formulate(Model& model, const Sm& instance);
Decisions<Assignment> formulate(Model& model, const Mm2& instance);
Decisions<Assignment> formulate(Model& model, const Sm2& instance);

}  // namespace reductio
