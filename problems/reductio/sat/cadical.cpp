#include "reductio/sat/cadical.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/kernels/clauses/cdcl.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio {

Outcome<Sat> Cadical::run(const Sat& instance, const Context<Sat>& context) const {
    if (context.start && instance.evaluate(*context.start)) return {.solution = context.start};
    // A large formula needs longer for as many conflicts.
    const double seconds = proof_work(context, 2) * (1 + (instance.shape().entries / 5e6));
    internal::Verdict verdict = internal::run_cdcl(instance.formula().variable_count(),
                                                   instance.formula().clauses(), context, seconds);
    return {.solution = std::move(verdict.model), .complete = verdict.decided};
}

}  // namespace reductio
