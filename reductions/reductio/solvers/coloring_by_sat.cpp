#include "reductio/solvers/coloring_by_sat.hpp"

#include "reductio/coloring/local_search.hpp"
#include "reductio/reductions/coloring/coloring_to_sat.hpp"
#include "reductio/sat/cadical.hpp"

namespace reductio {

Outcome<Coloring> ColoringBySat::run(const Problem& graph, const Context<Problem>& context) const {
    Context<Problem> brief = context;
    static_cast<Control&>(brief) = context.share(0.3);
    brief.effort = Effort::quick;
    Outcome<Problem> known = LocalSearch<Coloring>{}.run(graph, brief);
    try {
        return bisect(graph, context, ColoringToSat{} | Cadical{}, known);
    } catch (const NotApplicable&) {
        // The formulas are too large for the time or the work.
        return known;
    }
}

}  // namespace reductio
