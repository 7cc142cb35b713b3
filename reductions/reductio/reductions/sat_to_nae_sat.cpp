#include "reductio/reductions/sat_to_nae_sat.hpp"

#include <utility>
#include <vector>

#include "reductio/internal/resized.hpp"

namespace reductio {

Estimate SatToNaeSat::estimate(const Shape& source) const {
    return {.target = {source.items + 1, 2, source.groups, source.entries + source.groups,
                       source.widest + 1}};
}

Reduced<Sat, NaeSat> SatToNaeSat::apply(const Sat& source) const {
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
            internal::resized_to(variables + 1)};
}

}  // namespace reductio
