#pragma once

#include <algorithm>
#include <utility>

#include "reductio/reductions/gadgets.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// SAT with at most three literals a clause (Cook, 1971; Karp, 1972). Linear time.
///
/// A longer clause becomes a row of clauses, linked by new variables that each say "no literal so
/// far is true". The last clause denies that, so some literal must be true.
///
/// Law: equisatisfiable.
struct SatTo3Sat : Between<Sat, Sat, "sat-to-3-sat"> {
    Estimate estimate(const Shape& source) const {
        const double links =
            source.widest > 3 ? source.entries * (source.widest - 3) / source.widest : 0;
        return {.target = {source.items + links, 2, source.groups + links,
                           source.entries + 2 * links, std::min(source.widest, 3.0)}};
    }

    Reduced<Source, Target> apply(const Sat& source) const {
        const std::size_t own = source.formula().variable_count();
        auto variables = static_cast<int>(own);
        Rows triples;
        for (const auto clause : source.formula().clauses()) {
            if (clause.size() <= 3) {
                triples.push_back(clause);
                continue;
            }
            int carried = clause[0];
            for (const int literal : clause.subspan(1, clause.size() - 3)) {
                triples.push_back({carried, literal, ++variables});
                carried = -variables;
            }
            triples.push_back({carried, clause[clause.size() - 2], clause.back()});
        }
        const auto embed = [formula = source.formula()](Assignment truth) {
            for (const auto clause : formula.clauses()) {
                bool none = true;
                for (std::size_t i = 0; i + 2 < clause.size(); ++i) {
                    none = none && !holds(clause[i], truth);
                    if (i > 0) truth.push_back(none ? 1 : 0);
                }
            }
            return truth;
        };
        return {Sat{Formula(variables, std::move(triples))}, Equisatisfiable{},
                gadgets::resized_to(own), embed};
    }
};

}  // namespace reductio
