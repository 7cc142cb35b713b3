#include "reductio/sat/branch_and_bound.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "reductio/sat/internal/exact_search.hpp"
#include "reductio/sat/internal/partial_assignment.hpp"
#include "reductio/sat/internal/settle_early.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio {
namespace {

/// Fitted to random formulas. `tension` tends to 1 as they grow dense.
Forecast forecast_of(const Shape& shape, double tension) {
    const double length = shape.entries / std::max(shape.groups, 1.0);
    const double levels = shape.items * tension * std::min(1.0, 0.02 + (0.15 * length));
    return {.seconds = 1e-4 + (1e-7 * shape.entries * std::exp2(levels)), .exact = true};
}

}  // namespace

Forecast BranchAndBound<MaxNaeSat>::forecast(const Shape& shape) const {
    // The clauses that a reduction writes conflict by design, however few they are.
    return forecast_of(shape, 1);
}

Forecast BranchAndBound<MaxNaeSat>::forecast(const MaxNaeSat& instance) const {
    const double density = internal::violations_per_variable(instance.shape());
    return forecast_of(instance.shape(), std::max(0.1, (density - 0.25) / (density + 0.6)));
}

Outcome<MaxNaeSat> BranchAndBound<MaxNaeSat>::run(const MaxNaeSat& instance,
                                                  const Context<MaxNaeSat>& context) const {
    if (auto early = internal::settle_early(*this, instance, context)) return std::move(*early);
    const internal::OpenClauses open{instance};
    internal::BestTruth best{instance, open, context};
    const double most_work = proof_work(context, 2) / 5e-9;

    internal::PartialAssignment node{open, context};
    std::vector<int> forced;
    const Value root_loss = node.least_loss(best.loss(), forced);
    context.proved(open.possible - root_loss);
    /// The branches that are still to search: how many choices each keeps, and its next one.
    std::vector<std::pair<std::size_t, int>> pending;
    while (best.loss() > root_loss) {
        if (node.work() > most_work || context.stopped()) {
            return {.solution = best.truth(), .bound = open.possible - root_loss};
        }
        if (node.least_loss(best.loss(), forced) < best.loss()) {
            for (const int choice : forced) node.choose(choice);
            if (!forced.empty()) continue;
            if (const auto choice = node.branch()) {
                // Negating all variables keeps the value, so the first needs only one branch.
                if (node.size() > 0) pending.emplace_back(node.size(), *choice ^ 1);
                node.choose(*choice);
                continue;
            }
            best.offer(node.truth());
        }
        if (pending.empty()) break;
        node.undo(pending.back().first);
        node.choose(pending.back().second);
        pending.pop_back();
    }
    return {.solution = best.truth(), .complete = true};
}

}  // namespace reductio
