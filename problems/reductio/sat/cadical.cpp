#include "reductio/sat/cadical.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/kernels/clauses/cdcl.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio {

Forecast Cadical::forecast(const Shape& shape) const {
    // Random formulas at the threshold double their time with every 12 variables or so. Size says
    // little about the others, which mostly fall in seconds, so the forecast stops there.
    const double search = std::min(3.0, 2e-5 * std::exp2(std::min(shape.items, shape.groups) / 14));
    return {.seconds = 2e-4 + (2e-7 * shape.entries) + search, .exact = true};
}

Outcome<Sat> Cadical::run(const Sat& instance, const Context<Sat>& context) const {
    if (context.start && instance.evaluate(*context.start)) return {.solution = context.start};
    // Reading a large formula in must leave something for the search.
    const double seconds = proof_work(context, 2) * (1 + (instance.shape().entries / 2e6));
    internal::Verdict verdict = internal::run_cdcl(instance.formula().variable_count(),
                                                   instance.formula().clauses(), context, seconds);
    return {.solution = std::move(verdict.model), .complete = verdict.decided};
}

}  // namespace reductio
