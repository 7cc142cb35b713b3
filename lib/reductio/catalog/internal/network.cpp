#include "reductio/catalog/internal/network.hpp"

#include <algorithm>
#include <string>

namespace reductio::internal {

Network::Network(const Catalog& catalog) : vertices_{std::make_shared<std::vector<Vertex>>()} {
    for (const ProblemType problem : catalog.problems()) vertices_->push_back({problem});
    for (const AnyReduction& step : catalog.reductions())
        (*vertices_)[index_of(step.source())].arcs.push_back({step, index_of(step.target())});
    for (const AnySolver& solver : catalog.solvers())
        (*vertices_)[index_of(solver.problem())].solvers.push_back(solver);
}

std::size_t Network::index_of(ProblemType problem) const {
    const auto named = std::ranges::equal_range(
        *vertices_, problem.name(), {}, [](const Vertex& vertex) { return vertex.problem.name(); });
    const auto found = std::ranges::find(named, problem, &Vertex::problem);
    if (found == named.end()) {
        throw InvalidArgument{"the catalogue lacks the problem " + std::string{problem.name()} +
                              "; add it, or a reduction from it, to a copy"};
    }
    return found - vertices_->begin();
}

}  // namespace reductio::internal
