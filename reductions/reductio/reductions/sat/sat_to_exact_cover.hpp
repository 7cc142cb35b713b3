#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/reductions/sat/gadgets.hpp"
#include "reductio/set_systems/set_systems.hpp"

namespace reductio {

/// SAT as exact cover (Lewis and Papadimitriou, "Elements of the theory of computation"). Linear
/// time.
///
/// The elements are the variables, clauses and occurrences. A variable is covered together with the
/// occurrences that one of its values makes false. A clause is covered together with one of its
/// occurrences, which must then be true. The other occurrences are covered alone.
///
/// Law: equisatisfiable.
struct SatToExactCover : gadgets::FromSat<ExactCover, "sat-to-exact-cover"> {
    Estimate estimate(const Shape& source) const {
        return {.target = {2 * (source.items + source.entries), 2,
                           source.items + source.groups + source.entries,
                           2 * source.items + 4 * source.entries, std::max(source.widest, 3.0)}};
    }

    Reduced<Source, Target> apply(const Sat& source) const {
        // The elements are the occurrences, then the variables, then the clauses.
        const int n = variables_of(source);
        const Rows& clauses = source.formula().clauses();
        const auto occurrences = static_cast<int>(clauses.entries().size());
        Rows sets;
        for (const auto denied :
             gadgets::occurrences(clauses, 2 * n, [](int l) { return item_of(-l); })) {
            std::vector<int> set(denied.begin(), denied.end());
            set.push_back(occurrences + static_cast<int>(sets.size() / 2));
            sets.push_back(set);
        }
        for (int occurrence = 0; const int clause : gadgets::owners(clauses)) {
            sets.push_back({occurrence});
            sets.push_back({occurrence++, occurrences + n + clause});
        }
        const auto embed = [formula = source.formula(), n](const Assignment& truth) {
            Assignment taken = take_values(truth, 2 * n);
            for (const int literal : formula.clauses().entries())
                taken.insert(taken.end(), {holds(literal, truth) ? 1 : 0, 0});
            for (const int occurrence : witnesses(formula.clauses(), truth))
                std::swap(taken[2 * (n + occurrence)], taken[2 * (n + occurrence) + 1]);
            return taken;
        };
        return {ExactCover{occurrences + n + clauses.size(), std::move(sets)}, Equisatisfiable{},
                values_taken(n), embed};
    }
};

}  // namespace reductio
