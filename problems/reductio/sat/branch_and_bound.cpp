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
namespace {}  // namespace

Outcome<MaxNaeSat> BranchAndBound<MaxNaeSat>::run(const MaxNaeSat& instance,
                                                  const Context<MaxNaeSat>& context) const {
    if (auto early = internal::settle_early(*this, instance, context)) return std::move(*early);
    const internal::OpenClauses open{instance};
    internal::BestTruth best{instance, open, context};
    // Steps are slower in a formula that misses the cache.
    const double step = 5e-9 * std::min(8.0, 1 + (instance.shape().entries / 5e4));
    const double most_work = proof_work(context, 2) / step;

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
