#include "reductio/any/any_solver.hpp"

#include <cmath>
#include <span>

#include "reductio/any/internal/local_laws.hpp"
#include "reductio/any/internal/steps.hpp"

namespace reductio {
namespace internal {
namespace {

void raise(const std::string& step, const std::optional<Fault>& fault) {
    if (fault) throw Unsound{step, fault->claim, fault->evidence};
}

/// The context of the target: the start embedded, and progress mapped back.
Context<AnyInstance> forward(const std::string& step, const AnyInstance& source,
                             const AnyReduced& reduced, const Context<AnyInstance>& context) {
    Context<AnyInstance> inner{static_cast<const Control&>(context)};
    if (context.start && reduced.can_embed()) {
        if (const auto value = solution_value(source, *context.start)) {
            Mapped embedded = check_embed(source, reduced, {*context.start, *value});
            raise(step, embedded.fault);
            if (embedded.image) inner.start = std::move(embedded.image->solution);
        }
    }
    if (context.listener) {
        // A value that may not lift, or may lift to a rounding of itself, is not announced.
        const auto& law = reduced.law();
        const bool lifts = law.lifted != Fit::none && !law.partial;
        inner.listener = [&source, &law, lifts, &outer = context.listener](
                             const std::optional<AnyValue>& value,
                             const std::optional<AnyValue>& bound) {
            auto reached = value && lifts ? std::optional{law.value(*value)} : std::nullopt;
            if (reached && loosened(source, *reached) != *reached) reached.reset();
            outer(reached, bound && law.bound ? std::optional{loosened(source, law.bound(*bound))}
                                              : std::nullopt);
        };
    }
    return inner;
}

/// Checked mode: the embedded value, on a solution of the source and against the target's bound.
void check_round_trip(const std::string& step, const AnyInstance& source, const AnyReduced& reduced,
                      const Valued& lifted, const std::optional<AnyValue>& target_bound) {
    if (!reduced.can_embed()) return;
    const Mapped embedded = check_embed(source, reduced, lifted);
    raise(step, embedded.fault);
    const Sense sense = reduced.target().type().sense();
    if (embedded.image && target_bound && better(sense, embedded.image->value, *target_bound)) {
        throw Unsound{"the solver after " + step, Claim::bound,
                      "the solution " + solution_text(sense, *embedded.image) +
                          " beats the bound " + target_bound->to_cpp()};
    }
}

/// Checked mode: the size estimate, and both value claims on a few spread-out candidates.
void check_samples(const detail::ReductionTable& step, const AnyInstance& source,
                   const AnyReduced& reduced, std::uint64_t seed) {
    if (const auto estimate = prediction_of(step, source.shape(), &source)) {
        raise(step.name, check_size(estimate->target, reduced.target().shape()));
    }
    constexpr int samples = 8;
    Rng rng{seed};
    if (reduced.can_embed()) {
        for (const auto& solution : sample_solutions(source, samples, rng)) {
            raise(step.name, check_embed(source, reduced, solution).fault);
        }
    }
    if (reduced.can_lift()) {
        for (const auto& solution : sample_solutions(reduced.target(), samples, rng)) {
            raise(step.name, check_lift(source, reduced, solution).fault);
        }
    }
}

Step step_on(const std::string& name, const AnyInstance& instance, Clock::time_point start) {
    return {name, std::string{instance.type().name()}, instance.shape(), seconds_since(start)};
}

Outcome<AnyInstance> run_solver(const detail::SolverTable& solver, const AnyInstance& instance,
                                const Context<AnyInstance>& context) {
    detail::expect_problem(solver.input, instance.type(), solver.name);
    const auto start = Clock::now();
    Outcome<AnyInstance> outcome;
    try {
        if (const auto why = refusal_of(solver, instance.shape(), &instance)) {
            throw NotApplicable{solver.name, *why};
        }
        outcome = solver.run(instance, context);
    } catch (const Overflow& overflow) {
        throw NotApplicable{solver.name, overflow.what()};
    }
    if (outcome.trace.solution.empty()) {
        outcome.trace.solution = {step_on(solver.name, instance, start)};
    }
    settle(solver.name, instance, outcome);
    return outcome;
}

Outcome<AnyInstance> run_chain(std::span<const std::shared_ptr<const detail::ReductionTable>> steps,
                               const detail::SolverTable& solver, const AnyInstance& instance,
                               const Context<AnyInstance>& context) {
    if (steps.empty()) return run_solver(solver, instance, context);
    const auto start = Clock::now();
    const auto& step = *steps.front();
    const AnyReduced reduced = apply_step(step, instance, context);

    return solve_through(step, start, instance, reduced, context,
                         [&](const Context<AnyInstance>& inner) {
                             return run_chain(steps.subspan(1), solver, reduced.target(), inner);
                         });
}

/// The bound that a solution and a sure guarantee prove together, or else the outcome's own.
std::optional<AnyValue> implied_bound(const AnyInstance& instance,
                                      const Outcome<AnyInstance>& outcome) {
    const auto& promise = outcome.guarantee;
    if (!outcome.solution || !promise || promise->in_expectation || !(promise->ratio > 0)) {
        return outcome.bound;
    }
    const AnyValue value = instance.evaluate(*outcome.solution);
    if (!value.is_integer() || value.real() < 0) return outcome.bound;
    // The margin is wider than the rounding that `within_ratio` allows a guarantee.
    const Sense sense = instance.type().sense();
    const long double optimum = value.real() / promise->ratio;
    if (optimum > max_total) return outcome.bound;
    const AnyValue bound{static_cast<Value>(sense == Sense::minimize
                                                ? std::ceil(optimum * (1 - 1e-11L))
                                                : std::floor(optimum * (1 + 1e-11L)))};
    if (better(sense, value, bound)) return outcome.bound;
    return outcome.bound && better(sense, bound, *outcome.bound) ? outcome.bound : bound;
}

/// Where values are rounded, a law holds only to a tolerance, and so proves nothing optimal.
void allow_for_rounding(const AnyInstance& source, Outcome<AnyInstance>& outcome) {
    if (Access::table(source).from_real == nullptr) return;
    if (outcome.solution) {
        const AnyValue value = source.evaluate(*outcome.solution);
        if (loosened(source, value) != value) {
            if (outcome.complete) outcome.bound = value;
            outcome.complete = false;
            if (outcome.guarantee && outcome.guarantee->ratio == 1) outcome.guarantee.reset();
        }
    }
    if (outcome.bound) outcome.bound = loosened(source, *outcome.bound);
}

/// The first candidate of a problem in which every candidate is a solution.
std::optional<AnySolution> any_solution(const AnyInstance& instance) {
    if (instance.type().constrained() || instance.type().sense() == Sense::decide)
        return std::nullopt;
    const auto space = space_of(instance);
    if (!space) return std::nullopt;
    return space->decode(std::vector<Value>(space->radices.size()));
}

}  // namespace

void settle(const std::string& step, const AnyInstance& instance, Outcome<AnyInstance>& outcome) {
    const Sense sense = instance.type().sense();
    const bool solvable = sense != Sense::decide && !instance.type().constrained();
    if (!outcome.solution) {
        if (outcome.complete && solvable) {
            throw Unsound{step, Claim::optimality,
                          "it rules out every solution, but all are feasible"};
        }
        outcome.guarantee.reset();
        outcome.solution = any_solution(instance);
    }
    std::optional<AnyValue> value;
    if (outcome.solution) {
        try {
            value = solution_value(instance, *outcome.solution);
        } catch (const InvalidSolution& error) {
            throw Unsound{step, Claim::feasibility, error.what()};
        }
        if (!value && sense != Sense::decide) {
            throw Unsound{step, Claim::feasibility, "its solution is infeasible"};
        }
        if (!value) outcome.solution.reset();
    }
    if (value && outcome.bound && better(sense, *value, *outcome.bound)) {
        throw Unsound{step, Claim::bound,
                      "its own solution " + solution_text(sense, {*outcome.solution, *value}) +
                          " beats its bound " + value_text(sense, *outcome.bound)};
    }
    if (sense == Sense::decide) {
        outcome.complete = outcome.complete || value || outcome.bound == AnyValue{false};
        outcome.bound.reset();
        if (outcome.complete) outcome.bound = AnyValue{value.has_value()};
        outcome.guarantee.reset();
    } else if (outcome.complete) {
        outcome.bound = value;
        if (value) outcome.guarantee = Guarantee{};
    }
    if (const auto worst = Access::table(instance).worst_ratio;
        worst != nullptr && outcome.guarantee) {
        const double ratio = worst(Access::data(instance));
        if (better(sense, AnyValue{ratio}, AnyValue{outcome.guarantee->ratio})) {
            outcome.guarantee = Guarantee{ratio};
        }
    }
}

Outcome<AnyInstance> solve_through(
    const detail::ReductionTable& step, Clock::time_point start, const AnyInstance& source,
    const AnyReduced& reduced, const Context<AnyInstance>& context,
    const std::function<Outcome<AnyInstance>(const Context<AnyInstance>&)>& back) {
    const Step ran = step_on(step.name, source, start);
    const auto& law = reduced.law();
    if (context.checked) check_samples(step, source, reduced, context.seed);
    Outcome<AnyInstance> inner = back(forward(step.name, source, reduced, context));

    Outcome<AnyInstance> outcome{.trace = std::move(inner.trace)};
    outcome.trace.solution.insert(outcome.trace.solution.begin(), ran);
    if (!outcome.trace.bound.empty()) outcome.trace.bound.insert(outcome.trace.bound.begin(), ran);
    // Across a gap, a guarantee decides a yes/no source.
    const bool decides = source.type().sense() == Sense::decide;
    const auto bound = decides ? implied_bound(reduced.target(), inner) : inner.bound;
    if (bound && law.bound) outcome.bound = law.bound(*bound);
    if (inner.claimed_bound && law.bound) outcome.claimed_bound = law.bound(*inner.claimed_bound);
    if (inner.certificate) outcome.certificate = reduced.explain(*inner.certificate);

    if (inner.solution) {
        const Valued found{*inner.solution, reduced.target().evaluate(*inner.solution)};
        const bool optimal = found.value == inner.bound;
        // The lifted value costs nothing more to test, so it is tested in every mode.
        Mapped lifted = reduced.can_lift() ? check_lift(source, reduced, found) : Mapped{};
        raise(step.name, lifted.fault);
        if (lifted.image) {
            if (context.checked)
                check_round_trip(step.name, source, reduced, *lifted.image, inner.bound);
            if (optimal && law.optimality && !outcome.bound) outcome.bound = lifted.image->value;
            outcome.solution = std::move(lifted.image->solution);
        }
    }
    if (inner.solution) {
        outcome.complete =
            inner.complete && law.optimality && (outcome.solution || decides || law.partial);
    } else {
        outcome.complete = inner.complete && (law.optimality || law.embedded != Fit::none);
    }
    if (inner.guarantee && law.ratio) outcome.guarantee = law.ratio(*inner.guarantee);
    if (inner.guarantee == Guarantee{} && law.optimality) outcome.guarantee = Guarantee{};
    allow_for_rounding(source, outcome);
    settle(step.name, source, outcome);
    return outcome;
}

}  // namespace internal

void AnySolver::end_with(detail::SolverTable solver) {
    last_ = std::make_shared<const detail::SolverTable>(std::move(solver));
}

std::string AnySolver::name() const {
    return front_ ? front_->name() + "," + last_->name : last_->name;
}

Outcome<AnyInstance> AnySolver::run(const AnyInstance& instance,
                                    const Context<AnyInstance>& context) const {
    if (!front_) return internal::run_solver(*last_, instance, context);
    return internal::run_chain(detail::Access::steps(*front_), *last_, instance, context);
}

AnySolver operator|(const AnyReduction& reduction, AnySolver solver) {
    detail::expect_problem(solver.problem(), reduction.target(), solver.name());
    solver.front_ = solver.front_ ? reduction | *solver.front_ : reduction;
    return solver;
}

}  // namespace reductio
