#include "reductio/sat/core_guided.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "reductio/sat/internal/core_search.hpp"
#include "reductio/sat/internal/exact_search.hpp"
#include "reductio/sat/internal/settle_early.hpp"

namespace reductio {
namespace {

/// Each clause gets a soft variable that implies it and its negation. Cores are smaller so than
/// with two soft clauses for each.
MaxSat with_selectors(const internal::OpenClauses& open) {
    Rows hard;
    Rows soft;
    std::vector<int> guarded;
    int selector = open.variables;
    for (const auto clause : open.clauses) {
        soft.push_back({++selector});
        for (const int sign : {1, -1}) {
            guarded.assign(1, -selector);
            for (const int literal : clause) guarded.push_back(sign * literal);
            hard.push_back(guarded);
        }
    }
    // Negating all variables keeps the value, so one of them may be fixed.
    hard.push_back({open.clauses[0][0]});
    return {static_cast<std::size_t>(selector), std::move(hard), std::move(soft), open.weights};
}

}  // namespace

Outcome<MaxNaeSat> CoreGuided::run(const MaxNaeSat& instance,
                                   const Context<MaxNaeSat>& context) const {
    if (auto early = internal::settle_early(*this, instance, context)) return std::move(*early);
    const internal::OpenClauses open{instance};
    internal::BestTruth best{instance, open, context};
    Value loss = 0;
    if (best.loss() > 0 && internal::has_time_to_index(open.clauses, context.share(0.2))) {
        const auto offer = [&](Assignment model) {
            model.resize(open.variables);
            best.offer(std::move(model));
            return best.loss();
        };
        loss = internal::search_cores(internal::CostClauses{with_selectors(open)}, context,
                                      best.loss(), offer,
                                      [&](Value least) { context.proved(open.possible - least); });
    }
    return {
        .solution = best.truth(), .bound = open.possible - loss, .complete = loss == best.loss()};
}

}  // namespace reductio
