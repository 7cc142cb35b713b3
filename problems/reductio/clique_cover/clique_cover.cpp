#include "reductio/clique_cover/clique_cover.hpp"

#include <algorithm>
#include <numeric>

#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

std::vector<int> sizes_of(const Assignment& cliques, std::size_t vertices) {
    check_assignment(cliques, vertices, static_cast<int>(vertices));
    std::vector<int> sizes(vertices);
    for (const int clique : cliques) ++sizes[clique];
    return sizes;
}

}  // namespace

bool CliqueCover::feasible(const Assignment& cliques) const {
    const std::vector<int> sizes = sizes_of(cliques, vertex_count());
    for (std::size_t v = 0; v < cliques.size(); ++v) {
        const auto with_v = [&](int u) { return cliques[u] == cliques[v]; };
        if (std::ranges::count_if(neighbors()[v], with_v) != sizes[cliques[v]] - 1) return false;
    }
    return true;
}

Value CliqueCover::evaluate(const Assignment& cliques) const {
    return std::ssize(cliques) - std::ranges::count(sizes_of(cliques, vertex_count()), 0);
}

Space<Assignment> CliqueCover::solutions() const {
    std::vector<Value> radices(vertex_count());
    std::iota(radices.begin(), radices.end(), 1);
    return {std::move(radices),
            [](std::span<const Value> digits) { return Assignment(digits.begin(), digits.end()); }};
}

CliqueCover CliqueCover::generate(Generator& generator) {
    const int vertices = generator.items(0, 6);
    return {static_cast<std::size_t>(vertices),
            generator.flip() ? generator.multigraph(vertices, 12) : generator.graph(vertices, 15)};
}

}  // namespace reductio
