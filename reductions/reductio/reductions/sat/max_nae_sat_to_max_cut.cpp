#include "reductio/reductions/sat/max_nae_sat_to_max_cut.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/sat/internal/clauses.hpp"

namespace reductio {

Refusal MaxNaeSatToMaxCut::refusal(const Shape& source) const {
    if (source.widest <= 3) return std::nullopt;
    return "a clause has " + count_text(source.widest) +
           " literals, and three is the most it takes";
}

Estimate MaxNaeSatToMaxCut::estimate(const Shape& source) const {
    return {.target = {source.items, 2, source.entries, 2 * source.entries, 2},
            .ratio = same_ratio()};
}

Reduced<MaxNaeSat, MaxCut> MaxNaeSatToMaxCut::apply(const MaxNaeSat& source) const {
    const Rows& clauses = source.formula().clauses();
    std::vector<Edge> edges;
    Value offset = 0;
    Value satisfiable = 0;
    for (std::size_t index = 0; index < clauses.size(); ++index) {
        const auto clause = clauses[index];
        const Value weight = source.weights()[index];
        if (clause.size() < 2 || weight == 0) continue;
        satisfiable += weight;
        if (clause.front() < 0 && clause.back() > 0) offset += weight;
        if (internal::is_tautology(clause)) continue;
        const Value pair_weight = clause.size() == 2 ? checked_multiply(2, weight) : weight;
        for (std::size_t j = 0; j < clause.size(); ++j) {
            for (const int earlier : clause.first(j)) {
                const bool same_sign = (earlier > 0) == (clause[j] > 0);
                edges.push_back({variable_of(earlier), variable_of(clause[j]),
                                 same_sign ? pair_weight : -pair_weight});
            }
        }
    }
    Law<MaxNaeSat, MaxCut> law = Affine{.offset = offset, .scale = 2};
    law.bound = [value = law.value, satisfiable](Value cut) {
        return std::min(value(cut), satisfiable);
    };
    return {MaxCut{source.formula().variable_count(), std::move(edges)}, std::move(law),
            same_solution, same_solution};
}

MaxNaeSat MaxNaeSatToMaxCut::generate(Generator& generator) {
    return internal::generate_max_nae_sat(generator, 3);
}

}  // namespace reductio
