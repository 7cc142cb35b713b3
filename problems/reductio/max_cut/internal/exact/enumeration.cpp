#include "reductio/max_cut/internal/exact/enumeration.hpp"

#include <bit>
#include <cstdint>

namespace reductio::internal::exact {

Cut heaviest_cut(const WeightedGraph& graph) {
    CutState state{graph, Assignment(graph.size())};
    Cut best = state.cut();
    // The last vertex stays on side 0.
    const std::uint64_t cuts = (std::uint64_t{1} << graph.size()) / 2;
    for (std::uint64_t step = 1; step < cuts; ++step) {
        state.flip(std::countr_zero(step));
        if (state.cut().value > best.value) best = state.cut();
    }
    return best;
}

}  // namespace reductio::internal::exact
