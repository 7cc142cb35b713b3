#pragma once

#include <algorithm>
#include <vector>

#include "reductio/cycles/cycles.hpp"
#include "reductio/integer_program/model.hpp"
#include "reductio/reductions/gadgets.hpp"

namespace reductio {

/// Miller, Tucker and Zemlin's model (1960): a binary for each arc, one arc into and out of each
/// vertex, and places that rise along every chosen arc but that into vertex 0. Nearly linear time.
///
/// Law: equisatisfiable.
struct DirectedHamiltonianCycleToIntegerProgram
    : Between<DirectedHamiltonianCycle, IntegerProgram,
              "directed-hamiltonian-cycle-to-integer-program"> {
    Estimate estimate(const Shape& source) const {
        return {.target = {source.items + source.groups, std::max(source.items, 2.0),
                           2 * source.items + source.groups + 1, 5 * source.groups,
                           std::max(source.items, 3.0)}};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        const Rows& successors = source.successors();
        const auto n = static_cast<Value>(source.vertex_count());
        const std::vector<int> tails = gadgets::owners(successors);
        const std::vector<int> heads(successors.entries().begin(), successors.entries().end());
        Model model;
        const auto use = model.binaries("use", heads.size());
        const auto place = model.integers("place", n, 0, std::max<Value>(n - 1, 0));
        if (n == 0) model.at_least_one(use);
        for (const auto* ends : {&tails, &heads}) {
            std::vector<Model::Linear> degrees(n);
            for (std::size_t arc = 0; arc < heads.size(); ++arc) degrees[(*ends)[arc]] += use[arc];
            for (const Model::Linear& degree : degrees) model.require(degree == 1);
        }
        for (std::size_t arc = 0; arc < heads.size(); ++arc) {
            if (heads[arc] != 0)
                model.require(place[tails[arc]] + 1 <= place[heads[arc]] + n * (1 - use[arc]));
        }
        // All n places differ, so they are the order.
        const auto lift = [place](const Model::Values& values) {
            return gadgets::places_in(place.read(values), place.size());
        };
        const auto embed = [=, lowest = model.lowest()](std::vector<int> order) {
            std::ranges::rotate(order, std::ranges::find(order, 0));
            const std::vector<int> places = gadgets::places_in(order, n);
            Model::Values values = lowest;
            place.write(values, places);
            for (std::size_t arc = 0; arc < heads.size(); ++arc)
                values[use[arc].index] = (places[tails[arc]] + 1) % n == places[heads[arc]] ? 1 : 0;
            return values;
        };
        return {model.program(), Equisatisfiable{}, lift, embed};
    }
};

}  // namespace reductio
