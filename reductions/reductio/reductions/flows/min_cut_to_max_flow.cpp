#include "reductio/reductions/flows/min_cut_to_max_flow.hpp"

#include <vector>

namespace reductio {
namespace {

Assignment residual_cut(const MinCut& network, const std::vector<Value>& flow) {
    Assignment sides(network.vertex_count(), 1);
    sides[network.source()] = 0;
    Assignment next_to_source = sides;
    const Rows arcs_at = network.incidence();
    std::vector<int> reached{network.source()};
    for (std::size_t next = 0; next < reached.size(); ++next) {
        const int from = reached[next];
        for (const int a : arcs_at[from]) {
            const auto [u, v, capacity] = network.arcs()[a];
            const int to = u == from ? v : u;
            if (sides[to] == 0 || flow[a] == (u == from ? capacity : 0)) continue;
            if (to == network.sink()) return next_to_source;
            sides[to] = 0;
            reached.push_back(to);
        }
    }
    return sides;
}

}  // namespace

Estimate MinCutToMaxFlow::estimate(const Shape& source) const {
    return {.target = {source.groups, static_cast<double>(max_total) + 1, source.items,
                       source.entries, source.entries}};
}

Reduced<MinCut, MaxFlow> MinCutToMaxFlow::apply(const Source& source) const {
    Law<MinCut, MaxFlow> law;
    law.optimality = true;
    return {MaxFlow{source}, law,
            [source](const std::vector<Value>& flow) { return residual_cut(source, flow); }};
}

}  // namespace reductio
