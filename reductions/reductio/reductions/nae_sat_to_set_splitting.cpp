#include "reductio/reductions/nae_sat_to_set_splitting.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/internal/resized.hpp"

namespace reductio {

Estimate NaeSatToSetSplitting::estimate(const Shape& source) const {
    return {.target = {2 * source.items, 2, source.groups + source.items,
                       source.entries + (2 * source.items), std::max(source.widest, 2.0)}};
}

Reduced<NaeSat, SetSplitting> NaeSatToSetSplitting::apply(const NaeSat& source) const {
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
            internal::resized_to(variables), embed};
}

}  // namespace reductio
