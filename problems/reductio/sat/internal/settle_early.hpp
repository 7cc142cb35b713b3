#pragma once

#include <optional>

#include "reductio/core/solver.hpp"
#include "reductio/kernels/clauses/focused_walk.hpp"
#include "reductio/kernels/clauses/renumbering.hpp"
#include "reductio/sat/max_sat.hpp"
#include "reductio/sat/sat.hpp"

/// How every solver of weighted clauses begins.
namespace reductio::internal {

template <class S, class P>
Outcome<P> run_renumbered(const S& solver, const Renumbering& dense, const P& renumbered,
                          const Context<P>& context) {
    Context<P> inner{static_cast<const Control&>(context), {}, context.listener};
    if (context.start) inner.start = dense.apply(*context.start);
    Outcome<P> outcome = solver.run(renumbered, inner);
    if (outcome.solution) outcome.solution = dense.undo(*outcome.solution);
    return outcome;
}

/// The solver's outcome on the variables that occur, if those are few. The start, if there is no
/// time even to index the clauses. Otherwise nothing.
template <class S>
std::optional<Outcome<MaxNaeSat>> settle_early(const S& solver, const MaxNaeSat& instance,
                                               const Context<MaxNaeSat>& context) {
    const std::size_t variables = instance.formula().variable_count();
    const Rows& clauses = instance.formula().clauses();
    if (!has_time_to_index(clauses, context)) {
        return {{.solution = context.start.value_or(Assignment(variables)),
                 .bound = instance.total_weight()}};
    }
    if (!Renumbering::pays(variables, clauses.entries().size())) return std::nullopt;
    const Renumbering dense{variables, {&clauses}};
    return run_renumbered(solver, dense,
                          MaxNaeSat{{dense.size(), dense.apply(clauses)}, instance.weights()},
                          context);
}

template <class S>
std::optional<Outcome<MaxSat>> settle_early(const S& solver, const MaxSat& instance,
                                            const Context<MaxSat>& context) {
    const Rows& hard = instance.hard();
    const Rows& soft = instance.soft();
    if (!has_time_to_index(hard.entries().size() > soft.entries().size() ? hard : soft,
                           context.share(0.5))) {
        Outcome<MaxSat> outcome{.solution = context.start, .bound = 0};
        if (!context.start && hard.empty()) outcome.solution.emplace(instance.variable_count());
        return outcome;
    }
    const std::size_t literals = hard.entries().size() + soft.entries().size();
    if (!Renumbering::pays(instance.variable_count(), literals)) return std::nullopt;
    const Renumbering dense{instance.variable_count(), {&hard, &soft}};
    return run_renumbered(
        solver, dense,
        MaxSat{dense.size(), dense.apply(hard), dense.apply(soft), instance.weights()}, context);
}

}  // namespace reductio::internal
