#pragma once

#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio::gadgets {

/// A graph with one more vertex, the apex, joined to each of the others by its `spokes`. A variable
/// has `choice` if it is on the side of the apex.
template <class Source>
Reduced<Source, MaxCut> with_apex(std::vector<Edge> edges, const std::vector<Value>& spokes,
                                  int choice, Law<Source, MaxCut> law) {
    const auto apex = static_cast<int>(spokes.size());
    for (int variable = 0; variable < apex; ++variable) {
        if (spokes[variable] != 0) edges.push_back({variable, apex, spokes[variable]});
    }
    const auto lift = [choice](Assignment sides) {
        const int flip = sides.back() ^ choice;
        sides.pop_back();
        for (int& side : sides) side ^= flip;
        return sides;
    };
    const auto embed = [choice](Assignment choices) {
        choices.push_back(choice);
        return choices;
    };
    return {MaxCut{spokes.size() + 1, std::move(edges)}, std::move(law), lift, embed};
}

/// The size of that graph.
inline Estimate apex_estimate(const Shape& source) {
    const double edges = source.groups + source.items;
    return {.target = {source.items + 1, 2, edges, 2 * edges, 2}};
}

}  // namespace reductio::gadgets
