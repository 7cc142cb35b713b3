#include "reductio/kernels/graphs/arcs.hpp"

#include "reductio/kernels/graphs/orders.hpp"

namespace reductio::internal {

Rows arcs_leaving(std::size_t vertices, const std::vector<Edge>& arcs) {
    Rows tails;
    tails.reserve(arcs.size(), arcs.size());
    for (const Edge& arc : arcs) tails.push_back({arc.u});
    return tails.transposed(vertices);
}

std::optional<std::vector<int>> forward_places(std::size_t vertices, const std::vector<Edge>& arcs,
                                               const Assignment& removed) {
    std::vector<int> entering(vertices);
    for (std::size_t arc = 0; arc < arcs.size(); ++arc) entering[arcs[arc].v] += 1 - removed[arc];
    std::vector<int> order;
    for (int v = 0; v < std::ssize(entering); ++v) {
        if (entering[v] == 0) order.push_back(v);
    }
    const Rows leaving = arcs_leaving(vertices, arcs);
    for (std::size_t next = 0; next < order.size(); ++next) {
        for (const int arc : leaving[order[next]]) {
            if (removed[arc] == 0 && --entering[arcs[arc].v] == 0) order.push_back(arcs[arc].v);
        }
    }
    if (order.size() < vertices) return std::nullopt;
    return places_in(order, vertices);
}

}  // namespace reductio::internal
