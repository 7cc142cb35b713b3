#include "reductio/hypergraph/local_search.hpp"

#include "reductio/kernels/clauses/focused_walk.hpp"

namespace reductio {
namespace {

template <class P>
Outcome<P> recolor(const P& instance, internal::AllowedCounts allowed, const Context<P>& context) {
    const Hypergraph& hypergraph = instance.hypergraph();
    return internal::run_walk(hypergraph.element_count(),
                              internal::positive_clauses(hypergraph.sets()), allowed, context);
}

}  // namespace

Outcome<SetSplitting> LocalSearch<SetSplitting>::run(const Problem& instance,
                                                     const Context<Problem>& context) const {
    return recolor(instance, [](int size) { return std::pair{1, size - 1}; }, context);
}

Outcome<HypergraphBalancing> LocalSearch<HypergraphBalancing>::run(
    const Problem& instance, const Context<Problem>& context) const {
    return recolor(instance, [](int size) { return std::pair{size / 2, (size + 1) / 2}; }, context);
}

}  // namespace reductio
