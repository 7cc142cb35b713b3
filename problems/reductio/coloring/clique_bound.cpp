#include "reductio/coloring/clique_bound.hpp"

#include <algorithm>
#include <utility>

#include "reductio/coloring/internal/colors.hpp"

namespace reductio {

Outcome<Coloring> CliqueBound::run(const Problem& graph, const Context<Problem>& context) const {
    auto clique = internal::large_clique(
        graph.neighbors(), context, context.work * (context.effort == Effort::quick ? 1e7 : 4e8));
    std::ranges::sort(clique.members);
    return {.bound = clique.weight,
            .certificate = Certificate{"clique", std::move(clique.members)}};
}

}  // namespace reductio
