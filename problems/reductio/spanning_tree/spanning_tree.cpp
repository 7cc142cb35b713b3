#include "reductio/spanning_tree/spanning_tree.hpp"

#include <utility>

#include "reductio/core/cpp_text.hpp"
#include "reductio/kernels/graphs/parity_forest.hpp"
#include "reductio/spanning_tree/kruskal.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

SpanningTree::SpanningTree(std::size_t vertex_count, std::vector<Edge> edges)
    : Multigraph{vertex_count, std::move(edges)} {
    check_total_weight();
}

bool SpanningTree::feasible(const Assignment& taken) const {
    check_assignment(taken, edges().size(), 2);
    internal::ParityForest forest{vertex_count()};
    std::size_t trees = vertex_count();
    for (std::size_t e = 0; e < taken.size(); ++e) {
        if (taken[e] == 0) continue;
        if (!forest.unite(edges()[e].u, edges()[e].v)) return false;
        --trees;
    }
    return trees <= 1;
}

std::optional<Assignment> SpanningTree::find_optimum() const {
    return Kruskal{}.run(*this, {}).solution;
}

std::string SpanningTree::to_cpp() const {
    return cpp_text("SpanningTree", vertex_count(), edges());
}

SpanningTree SpanningTree::generate(Generator& generator) {
    const int vertices = generator.items(0, 5);
    std::vector<Edge> edges = generator.multigraph(vertices, 6, -max_total, max_total);
    // Few sparse graphs are connected, so many get a tree.
    if (generator.flip()) {
        for (int v = 1; v < vertices; ++v) {
            edges.push_back({generator.index(v), v, generator.number(-max_total)});
        }
    }
    return {static_cast<std::size_t>(vertices), std::move(edges)};
}

}  // namespace reductio
