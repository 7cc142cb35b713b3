#include "reductio/steiner_tree/steiner_tree.hpp"

#include <algorithm>
#include <utility>

#include "reductio/kernels/graphs/parity_forest.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/steiner_tree/branch_and_bound.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

SteinerTree::SteinerTree(std::size_t vertex_count, std::vector<Edge> edges,
                         std::vector<int> terminals)
    : Multigraph{vertex_count, std::move(edges)}, terminals_{std::move(terminals)} {
    check_total_weight();
    check_each_weight();
    for (const int terminal : terminals_) {
        if (terminal >= 0 && std::cmp_less(terminal, vertex_count)) continue;
        throw InvalidInstance{"the terminal " + std::to_string(terminal) + " is outside the " +
                              std::to_string(vertex_count) + " vertices"};
    }
    std::ranges::sort(terminals_);
    terminals_.erase(std::unique(terminals_.begin(), terminals_.end()), terminals_.end());
}

bool SteinerTree::feasible(const Assignment& taken) const {
    check_assignment(taken, edges().size(), 2);
    internal::ParityForest forest{vertex_count()};
    for (std::size_t e = 0; e < taken.size(); ++e) {
        if (taken[e] == 1) forest.unite(edges()[e].u, edges()[e].v);
    }
    return std::ranges::all_of(terminals(), [&](int terminal) {
        return forest.find(terminal).root == forest.find(terminals().front()).root;
    });
}

std::optional<Assignment> SteinerTree::find_optimum() const {
    return quick_optimum(BranchAndBound<SteinerTree>{}, *this);
}

Shape SteinerTree::shape() const {
    const auto items = static_cast<double>(edges().size());
    return {items, 2, static_cast<double>(vertex_count()), 2 * items,
            static_cast<double>(terminals().size())};
}

SteinerTree SteinerTree::generate(Generator& generator) {
    const int vertices = generator.items(1, 6);
    std::vector<Edge> edges = generator.multigraph(vertices, 4, 0, max_total);
    // Most instances get a spanning tree as well, and so a solution.
    if (generator.index(6) < 5) {
        for (int v = 1; v < vertices; ++v)
            edges.push_back({generator.index(v), v, generator.number()});
    }
    const int fewest = generator.index(4) < 3 ? 3 : 0;
    return {static_cast<std::size_t>(vertices), std::move(edges),
            generator.subset(vertices, fewest, vertices + fewest)};
}

}  // namespace reductio
