#include "reductio/matching/blossom_matching.hpp"

#include <utility>

#include "reductio/kernels/lemon/algorithms.hpp"

namespace reductio {

Forecast BlossomMatching::forecast(const Shape& shape) const {
    return {.seconds = 1e-5 + (3e-6 * shape.items), .exact = true, .guarantee = Guarantee{}};
}

Outcome<PerfectMatching> BlossomMatching::run(const PerfectMatching& graph,
                                              const Context<PerfectMatching>& context) const {
    if (graph.vertex_count() % 2 != 0) return {.complete = true};
    auto matching = internal::lightest_perfect_matching(internal::arcs_of(graph),
                                                        [&] { return context.stopped(); });
    if (!matching) return {};
    return {.solution = std::move(matching->taken), .complete = true};
}

}  // namespace reductio
