#include "reductio/sat/cadical.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/kernels/clauses/cdcl.hpp"

namespace reductio {

Forecast Cadical::forecast(const Shape& shape) const {
    // Random formulas at the threshold double their time with every 12 variables or so. Size says
    // little about the others, which mostly fall in seconds, so the forecast stops there.
    const double search = std::min(3.0, 2e-5 * std::exp2(std::min(shape.items, shape.groups) / 14));
    return {.seconds = 2e-4 + (2e-7 * shape.entries) + search, .exact = true};
}

Outcome<Sat> Cadical::run(const Sat& instance, const Context<Sat>& context) const {
    if (context.start && instance.evaluate(*context.start)) return {.solution = context.start};
    // A conflict costs more the more there is to propagate.
    const double standard = 2000 + (1.5e5 / (1 + (instance.shape().entries / 1e5)));
    const double conflicts = context.effort == Effort::quick ? standard / 20 : standard;
    internal::Verdict verdict = internal::run_cdcl(
        instance.formula().variable_count(), instance.formula().clauses(), context,
        context.effort == Effort::unlimited ? -1 : static_cast<int>(conflicts));
    return {.solution = std::move(verdict.model), .complete = verdict.decided};
}

}  // namespace reductio
