#include "reductio/steiner_tree/steiner_tree.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "reductio/core/cpp_text.hpp"
#include "reductio/kernels/graphs/parity_forest.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

SteinerTree::SteinerTree(std::size_t vertex_count, std::vector<Edge> edges,
                         std::vector<int> terminals) {
    if (std::max(vertex_count, edges.size()) > std::numeric_limits<int>::max() / 2) {
        throw InvalidInstance{"a Steiner tree takes fewer than 2^30 vertices and edges"};
    }
    const auto outside = [&](int v) { return v < 0 || std::cmp_greater_equal(v, vertex_count); };
    const std::string range = " outside the " + std::to_string(vertex_count) + " vertices";
    Value total = 0;
    for (const Edge& edge : edges) {
        if (outside(edge.u) || outside(edge.v)) {
            throw InvalidInstance{"the edge " + edge.to_cpp() + " has an end" + range};
        }
        if (edge.weight < 0) {
            throw InvalidInstance{"the edge " + edge.to_cpp() + " has a negative weight"};
        }
        total = checked_add(total, edge.weight);
    }
    if (const auto stray = std::ranges::find_if(terminals, outside); stray != terminals.end()) {
        throw InvalidInstance{"the terminal " + std::to_string(*stray) + " is" + range};
    }
    std::ranges::sort(terminals);
    terminals.erase(std::unique(terminals.begin(), terminals.end()), terminals.end());
    data_ =
        std::make_shared<const Data>(Data{vertex_count, std::move(edges), std::move(terminals)});
}

bool SteinerTree::feasible(const Assignment& taken) const {
    check_assignment(taken, edges().size(), 2);
    internal::ParityForest forest{vertex_count()};
    for (std::size_t e = 0; e < taken.size(); ++e) {
        if (taken[e] == 1) forest.join(edges()[e].u, edges()[e].v, false);
    }
    return std::ranges::all_of(terminals(), [&](int terminal) {
        return forest.find(terminal).root == forest.find(terminals().front()).root;
    });
}

Value SteinerTree::evaluate(const Assignment& taken) const {
    check_assignment(taken, edges().size(), 2);
    Value total = 0;
    for (std::size_t e = 0; e < taken.size(); ++e) total += taken[e] * edges()[e].weight;
    return total;
}

Shape SteinerTree::shape() const {
    const auto items = static_cast<double>(edges().size());
    return {items, 2, static_cast<double>(vertex_count()), 2 * items,
            static_cast<double>(terminals().size())};
}

std::string SteinerTree::to_cpp() const {
    return cpp_text("SteinerTree", vertex_count(), edges(), terminals());
}

SteinerTree SteinerTree::generate(Generator& generator) {
    const int vertices = generator.count(1, 6);
    std::vector<Edge> edges = generator.list(0, 4, [&] {
        return Edge{generator.index(vertices), generator.index(vertices), generator.number()};
    });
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
