#include "reductio/reductions/sat/max_nae_sat_to_max_sat.hpp"

#include <utility>
#include <vector>

#include "reductio/kernels/clauses/cdcl.hpp"

namespace reductio {

Estimate MaxNaeSatToMaxSat::estimate(const Shape& source) const {
    return {.target = {source.items, 2, 2 * source.groups, 2 * source.entries, source.widest},
            .ratio = flipped_ratio(2)};
}

Reduced<MaxNaeSat, MaxSat> MaxNaeSatToMaxSat::apply(const Source& source) const {
    Rows kept;
    std::vector<Value> weights;
    Value possible = 0;
    for (std::size_t index = 0; index < source.weights().size(); ++index) {
        const auto clause = source.formula().clauses()[index];
        if (clause.size() < 2) continue;
        kept.push_back(clause);
        weights.insert(weights.end(), 2, source.weights()[index]);
        possible += source.weights()[index];
    }
    return {MaxSat{source.formula().variable_count(),
                   {},
                   internal::with_negations(kept),
                   std::move(weights)},
            Affine{.offset = possible, .kappa = 2}, same_solution, same_solution};
}

}  // namespace reductio
