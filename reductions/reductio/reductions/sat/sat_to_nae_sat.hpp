#pragma once

#include <utility>
#include <vector>

#include "reductio/reductions/gadgets.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// SAT as not-all-equal satisfiability. Linear time.
///
/// One new variable joins every clause. While it is false, a clause has unequal literals exactly
/// when one of its own is true. Negating every variable keeps literals unequal, so it may be taken
/// as false.
///
/// Law: equisatisfiable.
struct SatToNaeSat : Between<Sat, NaeSat, "sat-to-nae-sat"> {
    Estimate estimate(const Shape& source) const {
        return {.target = {source.items + 1, 2, source.groups, source.entries + source.groups,
                           source.widest + 1}};
    }

    Reduced<Source, Target> apply(const Sat& source) const {
        const std::size_t variables = source.formula().variable_count();
        Rows clauses;
        std::vector<int> longer;
        for (const auto clause : source.formula().clauses()) {
            longer.assign(clause.begin(), clause.end());
            longer.push_back(static_cast<int>(variables) + 1);
            clauses.push_back(longer);
        }
        const auto lift = [](Assignment truth) {
            const int falsehood = truth.back();
            truth.pop_back();
            for (int& value : truth) value ^= falsehood;
            return truth;
        };
        return {NaeSat{Formula{variables + 1, std::move(clauses)}}, Equisatisfiable{}, lift,
                gadgets::resized_to(variables + 1)};
    }
};

}  // namespace reductio
