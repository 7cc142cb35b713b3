#include "reductio/internal/clause_learning.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>
#include <vector>

#include "reductio/integer_program/integer_search.hpp"
#include "reductio/internal/load_program.hpp"
#include "reductio/internal/load_search.hpp"
#include "reductio/scheduling/internal/scenario_amounts.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/vector_scheduling/internal/vector_amounts.hpp"

namespace reductio::internal {
namespace {

/// A term takes about 100 bytes, in the program and the search together.
constexpr double most_terms = 2e6;

Amounts by_dimension(const Mm2& instance) { return internal::by_dimension(instance.scenarios()); }
Amounts by_dimension(const Mm& instance) { return internal::by_dimension(instance.scenarios()); }

/// The heaviest dimensions whose rows fit in `most_terms`.
Amounts heaviest(const Workload& workload) {
    const Amounts& all = workload.by_dimension;
    std::vector<std::pair<Value, std::size_t>> order;
    for (std::size_t row = 0; row < all.size(); ++row) order.emplace_back(all.total(row), row);
    std::ranges::sort(order, std::greater{});
    Amounts kept{all.column_count()};
    for (const auto& [total, row] : order) {
        const std::size_t entries = kept.entry_count() + all.columns(row).size();
        if (static_cast<double>(entries) * workload.machines > most_terms) break;
        kept.push_back(all.columns(row), all.values(row));
    }
    return kept;
}

Outcome<LargestLoad> prove_loads(const Workload& workload, const Context<LargestLoad>& context) {
    auto [first, value] = first_solution(workload, context);
    Outcome<LargestLoad> outcome{std::move(first), workload.bound};
    outcome.complete = value == workload.bound;
    if (outcome.complete || context.stopped()) return outcome;

    Amounts rows = heaviest(workload);
    const bool whole = rows.size() == workload.by_dimension.size();
    const Encoding encoding = excess_program(std::move(rows), workload.machines, workload.bound);
    Context<IntegerProgram> inner{context, encoding.embed(*outcome.solution)};
    inner.listener = [&](std::optional<Value> excess, std::optional<Value> least) {
        if (excess && whole) context.found(encoding.ideal + *excess);
        if (least) context.proved(encoding.ideal + *least);
    };
    const auto searched = IntegerSearch{}.run(encoding.program, inner);
    const Value excess = encoding.program.evaluate(*searched.solution);
    outcome.bound = encoding.ideal + (searched.complete ? excess : searched.bound.value_or(0));
    if (whole) outcome.solution = encoding.lift(*searched.solution);
    outcome.complete = (whole && searched.complete) || outcome.bound == value;
    return outcome;
}

}  // namespace

template <class P>
Forecast ClauseLearning<P>::forecast(const Shape& shape) const {
    // The proof is short if the jobs are few, or if scenarios are so small that some few conflict.
    const double bits = std::log2(std::clamp(shape.items, 1.0, shape.choices));
    const double width = shape.entries / std::max(shape.groups, 1.0);
    const double by_jobs = 2e-5 * std::exp2(std::min(shape.items * bits / 6, 800.0));
    const double by_scenarios = 0.5 + 1e-6 * std::exp2(std::min(width * bits / 2, 800.0));
    return {.seconds = 2e-7 * shape.entries + std::min(by_jobs, by_scenarios), .exact = true};
}

template <class P>
Outcome<P> ClauseLearning<P>::run(const P& instance, const Context<P>& context) const {
    return solve_loads(prove_loads, by_dimension(instance), instance.machines(), context);
}

template struct ClauseLearning<Mm2>;
template struct ClauseLearning<Mm>;
template struct ClauseLearning<VectorScheduling>;

}  // namespace reductio::internal
