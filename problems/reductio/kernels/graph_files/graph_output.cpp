#include "reductio/kernels/graph_files/graph_output.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <string>
#include <utility>

namespace reductio::internal {

Names edge_names(const std::vector<Edge>& edges, const Names& vertices, std::string_view link) {
    // An open table of hashes. Two names that only share theirs cost a needless suffix.
    std::vector<std::size_t> seen(std::bit_ceil(edges.size() + (edges.size() / 4) + 1));
    const auto is_new = [&](const std::string& name) {
        const std::size_t hash = std::hash<std::string>{}(name) | 1;
        for (std::size_t slot = hash / 2;; ++slot) {
            std::size_t& held = seen[slot & (seen.size() - 1)];
            if (held == 0 || held == hash) return std::exchange(held, hash) == 0;
        }
    };
    Names names;
    std::string name;
    for (const Edge& edge : edges) {
        name.assign(vertices[edge.u]).append(link).append(vertices[edge.v]);
        while (!is_new(name)) name.append("#").append(std::to_string(names.size() + 1));
        names.push_back(name);
    }
    return names;
}

void write_col(Output& out, std::size_t vertices, const std::vector<Edge>& edges,
               const std::vector<Value>& weights) {
    out << "p edge " << vertices << ' ' << edges.size() << '\n';
    if (std::ranges::any_of(weights, [](Value weight) { return weight != 1; })) {
        for (std::size_t v = 0; v < vertices; ++v)
            out << "n " << v + 1 << ' ' << weights[v] << '\n';
    }
    for (const Edge& edge : edges) out << "e " << edge.u + 1 << ' ' << edge.v + 1 << '\n';
}

std::vector<std::size_t> leading(const std::vector<double>& amounts) {
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < amounts.size(); ++place) {
        if (amounts[place] > 0) places.push_back(place);
    }
    const auto count = std::min<std::ptrdiff_t>(20, std::ssize(places));
    std::ranges::partial_sort(places, places.begin() + count, {},
                              [&](std::size_t place) { return std::pair{-amounts[place], place}; });
    places.resize(count);
    return places;
}

}  // namespace reductio::internal
