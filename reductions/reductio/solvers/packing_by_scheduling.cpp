#include "reductio/solvers/packing_by_scheduling.hpp"

#include <cmath>
#include <utility>

#include "reductio/bin_packing/column_generation.hpp"
#include "reductio/bin_packing/internal/packings.hpp"
#include "reductio/reductions/bin_packing/bin_packing_to_vector_scheduling.hpp"
#include "reductio/vector_scheduling/bin_completion.hpp"
#include "reductio/vector_scheduling/local_search.hpp"

namespace reductio {
namespace {

template <class S>
Outcome<BinPacking> close_gap(const BinPacking& instance, const Context<BinPacking>& context,
                              const S& scheduler, const Outcome<BinPacking>& known) {
    if (known.complete || context.stopped()) return known;
    try {
        return bisect(instance, context, BinPackingToVectorScheduling{} | scheduler, known);
    } catch (const NotApplicable&) {
        return known;
    }
}

}  // namespace

Outcome<BinPacking> LocalSearch<BinPacking>::run(const BinPacking& instance,
                                                 const Context<BinPacking>& context) const {
    return close_gap(instance, context, LocalSearch<VectorScheduling>{},
                     internal::first_packing(instance, context));
}

Refusal BranchAndBound<BinPacking>::refusal(const Shape& shape) const {
    if (shape.items < 64) return std::nullopt;
    return "it takes 63 items at most";
}

Outcome<BinPacking> BranchAndBound<BinPacking>::run(const BinPacking& instance,
                                                    const Context<BinPacking>& context) const {
    const Context<BinPacking> first{context.share(0.5), context.start, context.listener};
    return close_gap(instance, context, BinCompletion{}, ColumnGeneration{}.run(instance, first));
}

}  // namespace reductio
