#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "reductio/reductions/gadgets.hpp"
#include "reductio/sat/sat.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio::gadgets {

/// The base of the first steps of the hardness proofs, which take clauses of any length. Their
/// targets have an item for each value of each variable, at `2 * variable + value`. An occurrence
/// is one literal of one clause.
template <class T, detail::Name Name>
struct FromSat : Between<Sat, T, Name> {
    /// Few enough clauses for the targets to be searched, and short ones, so that many have no
    /// model.
    static Sat generate(Generator& generator) {
        const int variables = generator.items(0, 3);
        const int narrowest = generator.index(8) == 7 ? 0 : 1;
        return Sat{Formula(variables, generator.clauses(variables, 4, narrowest, 3))};
    }

protected:
    static int item_of(int literal) { return 2 * variable_of(literal) + (literal > 0 ? 1 : 0); }

    /// The lift of a target whose solution says which items are taken.
    static auto values_taken(int variables) {
        return [variables](const Assignment& taken) {
            Assignment truth(variables);
            for (int v = 0; v < variables; ++v) truth[v] = taken[2 * v + 1];
            return truth;
        };
    }

    static Assignment take_values(const Assignment& truth, std::size_t items) {
        Assignment taken(items);
        for (std::size_t v = 0; v < truth.size(); ++v) taken[2 * v + truth[v]] = 1;
        return taken;
    }

    /// The first true occurrence of each clause that has one.
    static std::vector<int> witnesses(const Rows& clauses, const Assignment& truth) {
        std::vector<int> found;
        for (std::size_t c = 0; c < clauses.size(); ++c) {
            const auto clause = clauses[c];
            const auto first = std::ranges::find_if(clause, [&](int l) { return holds(l, truth); });
            if (first != clause.end())
                found.push_back(clauses.offset(c) + (first - clause.begin()));
        }
        return found;
    }

    static int variables_of(const Sat& source) {
        return static_cast<int>(source.formula().variable_count());
    }
};

}  // namespace reductio::gadgets
