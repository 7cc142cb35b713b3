#include "reductio/steiner_tree/dual_ascent.hpp"

#include "reductio/search/rng.hpp"
#include "reductio/steiner_tree/internal/cut_packing.hpp"

namespace reductio {

Outcome<SteinerTree> DualAscent::run(const SteinerTree& instance,
                                     const Context<SteinerTree>& context) const {
    const internal::TerminalGraph graph{instance};
    Outcome<SteinerTree> outcome = internal::starting_tree(graph, context);
    if (outcome.complete) return outcome;
    outcome.bound = 0;
    Value weight = instance.evaluate(*outcome.solution);
    // The bound depends on the root, so several are tried.
    std::vector<int> roots = instance.terminals();
    Rng{context.seed}.shuffle(roots);
    roots.resize(std::min<std::size_t>(roots.size(), 16));
    auto allowance = Allowance::of_search(context, 5e8 + (500.0 * instance.edges().size()));
    for (const int root : roots) {
        if (outcome.bound == weight || allowance.over() || context.stopped()) break;
        const internal::CutPacking packing{graph, root, allowance};
        context.proved(*(outcome.bound = std::max(*outcome.bound, packing.bound)));
        if (auto tree = packing.tree(graph, allowance); tree && instance.evaluate(*tree) < weight) {
            context.found(weight = instance.evaluate(*tree));
            outcome.solution = std::move(tree);
        }
    }
    return outcome;
}

}  // namespace reductio
