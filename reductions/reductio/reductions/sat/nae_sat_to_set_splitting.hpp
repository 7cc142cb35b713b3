#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/reductions/gadgets.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// Not-all-equal satisfiability as set splitting. Linear time.
///
/// Literals become elements and truth values colours: of `n` variables, `v` is element `v` and its
/// negation element `n + v`. Those two form a set, which makes them opposite, and each clause is
/// the set of its literals.
///
/// Law: equisatisfiable.
struct NaeSatToSetSplitting : Between<NaeSat, SetSplitting, "nae-sat-to-set-splitting"> {
    Estimate estimate(const Shape& source) const {
        return {.target = {2 * source.items, 2, source.groups + source.items,
                           source.entries + (2 * source.items), std::max(source.widest, 2.0)}};
    }

    Reduced<Source, Target> apply(const NaeSat& source) const {
        const std::size_t variables = source.formula().variable_count();
        const auto negated = static_cast<int>(variables);
        Rows sets;
        for (int variable = 0; variable < negated; ++variable) {
            sets.push_back({variable, negated + variable});
        }
        std::vector<int> set;
        for (const auto clause : source.formula().clauses()) {
            set.clear();
            for (const int literal : clause) {
                set.push_back(variable_of(literal) + (literal < 0 ? negated : 0));
            }
            sets.push_back(set);
        }
        const auto embed = [variables](Assignment truth) {
            for (std::size_t i = 0; i < variables; ++i) truth.push_back(1 - truth[i]);
            return truth;
        };
        return {SetSplitting{Hypergraph{2 * variables, std::move(sets)}}, Equisatisfiable{},
                gadgets::resized_to(variables), embed};
    }
};

}  // namespace reductio
