#pragma once

#include <utility>
#include <vector>

#include "reductio/cycles/cycles.hpp"
#include "reductio/reductions/sat/gadgets.hpp"

namespace reductio {

/// SAT as a directed Hamiltonian cycle (Sipser, "Introduction to the theory of computation").
/// Linear time.
///
/// Each variable has a row of vertices between two hubs, which the cycle walks forwards for true or
/// backwards for false. The row has a pair of vertices for each occurrence, and spacers around the
/// pairs. A clause is a detour between the two of a pair, in the direction that makes the literal
/// true. A detour that came back elsewhere would strand a vertex of the row.
///
/// Law: equisatisfiable.
struct SatToDirectedHamiltonianCycle
    : gadgets::FromSat<DirectedHamiltonianCycle, "sat-to-directed-hamiltonian-cycle"> {
    Estimate estimate(const Shape& source) const {
        const double vertices = 2 * source.items + 3 * source.entries + source.groups + 1;
        return {.target = gadgets::graph_shape(vertices, 4 * source.items + 8 * source.entries + 1,
                                               vertices)};
    }

    Reduced<Source, Target> apply(const Sat& source) const {
        // The clauses come first. Each row lies between its hub and the next.
        const Rows& clauses = source.formula().clauses();
        const std::vector<int> clause_of = gadgets::owners(clauses);
        std::vector<int> hubs{static_cast<int>(clauses.size())};
        std::vector<int> leaves_at(clause_of.size());
        std::vector<Edge> arcs;
        for (const auto own : gadgets::occurrences(clauses, variables_of(source), variable_of)) {
            const int hub = hubs.back();
            int last = hub + 1;
            for (const int occurrence : own) {
                const bool forwards = clauses.entries()[occurrence] > 0;
                leaves_at[occurrence] = last + (forwards ? 1 : 2);
                arcs.push_back({leaves_at[occurrence], clause_of[occurrence]});
                arcs.push_back({clause_of[occurrence], last + (forwards ? 2 : 1)});
                last += 3;
            }
            for (int v = hub + 1; v < last; ++v) arcs.insert(arcs.end(), {{v, v + 1}, {v + 1, v}});
            for (const int end : {hub + 1, last})
                arcs.insert(arcs.end(), {{hub, end}, {end, last + 1}});
            hubs.push_back(last + 1);
        }
        arcs.push_back({hubs.back(), hubs.front()});
        const int vertices = hubs.back() + 1;

        const auto lift = [=](const std::vector<int>& order) {
            const std::vector<int> places = gadgets::places_in(order, vertices);
            Assignment truth(hubs.size() - 1);
            for (std::size_t v = 0; v < truth.size(); ++v)
                truth[v] = order[(places[hubs[v]] + 1) % vertices] == hubs[v] + 1 ? 1 : 0;
            return truth;
        };
        const auto embed = [=, formula = source.formula()](const Assignment& truth) {
            std::vector<int> detours(vertices, -1);
            for (const int occurrence : witnesses(formula.clauses(), truth))
                detours[leaves_at[occurrence]] = clause_of[occurrence];
            std::vector<int> order;
            for (std::size_t v = 0; v < truth.size(); ++v) {
                order.push_back(hubs[v]);
                for (int step = 1; step < hubs[v + 1] - hubs[v]; ++step) {
                    order.push_back(truth[v] == 1 ? hubs[v] + step : hubs[v + 1] - step);
                    if (const int clause = detours[order.back()]; clause >= 0)
                        order.push_back(clause);
                }
            }
            order.push_back(hubs.back());
            return order;
        };
        return {DirectedHamiltonianCycle(vertices, std::move(arcs)), Equisatisfiable{}, lift,
                embed};
    }
};

}  // namespace reductio
