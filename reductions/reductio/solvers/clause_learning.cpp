#include "reductio/solvers/clause_learning.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>
#include <vector>

#include "reductio/integer_program/integer_search.hpp"
#include "reductio/kernels/loads/load_search.hpp"
#include "reductio/reductions/scheduling/internal/load_program.hpp"
#include "reductio/scheduling/internal/scenario_amounts.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/search/allowance.hpp"
#include "reductio/vector_scheduling/internal/vector_amounts.hpp"

namespace reductio {
namespace {

using namespace internal;

/// A term takes about 150 bytes, in the program and the search together.
constexpr double most_terms = 2e6;
/// Above this many, a search of all rows is too slow to make up for a poor first solution.
constexpr double few_terms = 5e4;

Amounts by_dimension(const Mm2& instance) { return internal::by_dimension(instance.scenarios()); }
Amounts by_dimension(const Mm& instance) { return internal::by_dimension(instance.scenarios()); }

/// The heaviest dimensions whose rows fit in this many terms.
Amounts heaviest(const Workload& workload, double terms) {
    const Amounts& all = workload.by_dimension;
    std::vector<std::pair<Value, std::size_t>> order;
    order.reserve(all.size());
    for (std::size_t row = 0; row < all.size(); ++row) order.emplace_back(all.total(row), row);
    std::ranges::sort(order, std::greater{});
    Amounts kept{all.column_count()};
    for (const auto& [total, row] : order) {
        const std::size_t entries = kept.entry_count() + all.columns(row).size();
        if (static_cast<double>(entries) * workload.machines > terms) break;
        kept.push_back(all.columns(row), all.values(row));
    }
    return kept;
}

/// Raises `bound` by a search of the heaviest dimensions, and improves `best` if those are all.
void search_rows(const Workload& workload, double terms, const Context<LargestLoad>& context,
                 Effort effort, Value& bound, LoadSchedule& best) {
    if (best.value == bound || context.stopped()) return;
    Amounts rows = heaviest(workload, terms);
    const bool whole = rows.size() == workload.by_dimension.size();
    const Encoding encoding = excess_program(std::move(rows), workload.machines, bound);
    Context<IntegerProgram> inner{context, encoding.embed(best.machines)};
    inner.effort = effort;
    inner.listener = [&](std::optional<Value> excess, std::optional<Value> least) {
        if (excess && whole) context.found(encoding.ideal + *excess);
        if (least) context.proved(encoding.ideal + *least);
    };
    const auto searched = IntegerSearch{}.run(encoding.program, inner);
    bound += searched.complete ? encoding.program.evaluate(*searched.solution)
                               : searched.bound.value_or(0);
    if (!whole) return;
    best.machines = encoding.lift(*searched.solution);
    best.value = value_of(workload, best.machines);
}

Outcome<LargestLoad> prove_loads(const Workload& workload, const Context<LargestLoad>& context) {
    LoadSchedule best = first_schedule(workload, context);
    Value bound = workload.bound;
    const auto terms = static_cast<double>(workload.by_job.entry_count()) * workload.machines;
    if (terms > few_terms && !context.start && context.effort != Effort::quick) {
        search_rows(workload, few_terms, context, Effort::quick, bound, best);
        improve(workload, context, Effort::standard, bound, best);
    }
    // Writing and loading the largest program takes as long as a standard search of it.
    const double share = std::min(proof_work(context, 1), context.seconds_left() / 3);
    search_rows(workload, std::clamp(share * most_terms / 2, few_terms, most_terms), context,
                context.effort, bound, best);
    return {.solution = std::move(best.machines), .bound = bound, .complete = best.value == bound};
}

}  // namespace

template <class P>
Outcome<P> ClauseLearning<P>::run(const P& instance, const Context<P>& context) const {
    return solve_loads(prove_loads, by_dimension(instance), instance.machines(), context);
}

template struct ClauseLearning<Mm2>;
template struct ClauseLearning<Mm>;
template struct ClauseLearning<VectorScheduling>;

}  // namespace reductio
