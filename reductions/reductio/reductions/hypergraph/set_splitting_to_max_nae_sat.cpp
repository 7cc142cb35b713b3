#include "reductio/reductions/hypergraph/set_splitting_to_max_nae_sat.hpp"

#include "reductio/kernels/clauses/cdcl.hpp"

namespace reductio {

Estimate SetSplittingToMaxNaeSat::estimate(const Shape& source) const { return {.target = source}; }

Reduced<SetSplitting, MaxNaeSat> SetSplittingToMaxNaeSat::apply(const SetSplitting& source) const {
    const Hypergraph& hypergraph = source.hypergraph();
    return {MaxNaeSat{
                Formula{hypergraph.element_count(), internal::positive_clauses(hypergraph.sets())}},
            Threshold{static_cast<Value>(hypergraph.sets().size())}, same_solution, same_solution};
}

}  // namespace reductio
