#include "reductio/solvers/coloring_by_sat.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/coloring/local_search.hpp"
#include "reductio/reductions/coloring/coloring_to_sat.hpp"
#include "reductio/sat/cadical.hpp"

namespace reductio {

Forecast ColoringBySat::forecast(const Shape& shape) const {
    // Size says little about graphs with structure, so the forecast stops at what is worth a try.
    const double search = std::min(10.0, 2e-4 * std::exp2(shape.items / 5));
    return {.seconds = (3e-5 * shape.entries) + search, .exact = true};
}

Outcome<Coloring> ColoringBySat::run(const Problem& graph, const Context<Problem>& context) const {
    Context<Problem> brief = context;
    static_cast<Control&>(brief) = context.share(0.3);
    brief.effort = Effort::quick;
    Outcome<Problem> known = LocalSearch<Coloring>{}.run(graph, brief);
    return bisect(graph, context, ColoringToSat{} | Cadical{}, std::move(known));
}

}  // namespace reductio
