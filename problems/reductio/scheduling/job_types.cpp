#include "reductio/scheduling/job_types.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/loads/scenario_bound.hpp"
#include "reductio/scheduling/internal/like.hpp"
#include "reductio/scheduling/internal/load_lattice.hpp"
#include "reductio/scheduling/internal/type_search.hpp"
#include "reductio/search/allowance.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

using internal::JobType;
using internal::TypedJobs;
using internal::TypedSchedule;

constexpr double most_scenarios = 64;
constexpr double most_loads = 1e5;

/// No schedule uses more machines than there are jobs.
double useful_machines(const Shape& shape) { return std::clamp(shape.items, 1.0, shape.choices); }

/// The jobs of each type that every machine has if no two differ by more than the type's radius.
std::vector<Value> shares_within(const TypedJobs& jobs, const std::vector<Value>& radii) {
    std::vector<Value> shares;
    for (std::size_t t = 0; t < radii.size(); ++t) {
        const Value spare =
            static_cast<Value>(jobs.types[t].jobs.size()) - (radii[t] * (jobs.machines - 1));
        shares.push_back(std::max<Value>(0, ceil_div<Value>(spare, jobs.machines)));
    }
    return shares;
}

Assignment deal_in_turn(const TypedJobs& jobs) {
    Assignment machines(jobs.scenarios.job_count());
    int next = 0;
    for (const JobType& type : jobs.types) {
        for (const int job : type.jobs) machines[job] = next++ % jobs.machines;
    }
    return machines;
}

/// Improves `best` and `bound`, and returns whether `best` is proven optimal. Rounds of growing
/// work each try a guessed radius, which finds good schedules soon and proves nothing, and then the
/// proven one. Until the Graver basis is affordable, that is no radius at all.
bool optimize(const TypedJobs& jobs, Value& bound, const Control& control,
              const std::function<void(Value)>& found, TypedSchedule& best) {
    const double most_work = proof_work(control, 6e8);
    const std::size_t types = jobs.types.size();
    Rng rng{control.seed};
    const auto exhausts = [&](const std::vector<Value>& shares, double work) {
        const bool exhausted = internal::search_types(jobs, shares, work, rng, control, best);
        found(best.value);
        return exhausted;
    };

    std::vector<Value> proven(types);
    bool wants_radii = proven != shares_within(jobs, std::vector<Value>(types, 1));
    bool wants_lattice = jobs.machines == 2;
    Value guess = 1;
    for (double work = 3e4; work <= most_work && best.value > bound && !control.stopped();
         work *= 4) {
        const auto guessed = shares_within(jobs, std::vector<Value>(types, guess));
        if (!std::ranges::equal(guessed, proven, std::less_equal{}) && exhausts(guessed, work))
            ++guess;
        if (wants_lattice && best.value > bound) {
            const auto raised = internal::lattice_bound(jobs, best.value, work, control);
            bound = raised.value_or(bound);
            wants_lattice = !raised;
        }
        if (best.value == bound) break;
        if (wants_radii) {
            if (const auto radii = proven_radii(jobs.types, jobs.bounds.size(), work, control)) {
                proven = shares_within(jobs, *radii);
                wants_radii = false;
            }
        }
        if (exhausts(proven, work)) return true;
    }
    return best.value == bound;
}

Forecast forecast_of(double states, const Shape& shape) {
    const double node = 1.5e-7 + (1.2e-8 * useful_machines(shape) * shape.groups);
    return {.seconds = 2e-5 + (1e-7 * (shape.items + shape.entries)) + (states * node),
            .exact = true};
}

}  // namespace

template <class P>
Refusal JobTypes<P>::refusal(const Shape& shape) const {
    if (shape.groups > most_scenarios) {
        return "there are " + count_text(shape.groups) + " scenarios, and " +
               count_text(most_scenarios) + " is the most it takes";
    }
    if (useful_machines(shape) * shape.groups > most_loads) {
        return "machines times scenarios may be " + count_text(most_loads) + " at most";
    }
    return std::nullopt;
}

template <class P>
Forecast JobTypes<P>::forecast(const Shape& shape) const {
    // A shape hides the times, so every job may be a type of its own.
    return forecast_of(std::pow(useful_machines(shape), shape.items), shape);
}

template <class P>
Forecast JobTypes<P>::forecast(const P& instance) const {
    const Shape shape = instance.shape();
    if (refusal(shape)) return forecast(shape);
    // Two counts of the states, in logarithms: the ways to spread each type within a radius of 2,
    // and the loads that the open jobs can give, which mostly stay near even.
    const double machines = useful_machines(shape);
    double spreads = -std::lgamma(machines + 1) / 2;
    double open = 1;
    std::vector<double> variances(instance.scenarios().size());
    for (const JobType& type : internal::job_types_of(instance.scenarios())) {
        const double jobs = std::min(static_cast<double>(type.jobs.size()), 2 * (machines - 1));
        spreads += std::lgamma(jobs + machines) - std::lgamma(jobs + 1) - std::lgamma(machines);
        open += jobs;
        for (const int s : type.scenarios) variances[s] += jobs * std::pow(type.time, 2) / machines;
    }
    double loads = std::log(open);
    for (const double variance : variances)
        loads += (machines - 1) * std::log1p(std::sqrt(variance));
    return forecast_of(std::exp(std::min(spreads, loads)), shape);
}

template <class P>
Outcome<P> JobTypes<P>::run(const P& instance, const Context<P>& context) const {
    if (const auto why = refusal(instance.shape())) throw NotApplicable{std::string{name}, *why};
    const Scenarios& scenarios = instance.scenarios();
    const TypedJobs jobs{scenarios, static_cast<int>(useful_machines(instance.shape())),
                         P::objective, internal::job_types_of(scenarios),
                         internal::scenario_bounds(scenarios, instance.machines(), context)};
    Value bound = 0;
    for (std::size_t s = 0; s < scenarios.size(); ++s)
        bound = jobs.combine(bound, s, jobs.bounds[s]);
    context.proved(bound);

    TypedSchedule best{deal_in_turn(jobs), 0};
    best.value = instance.evaluate(best.machines);
    if (context.start) {
        const Value given = instance.evaluate(*context.start);
        if (given < best.value) best = {*context.start, given};
    }
    const bool complete =
        optimize(jobs, bound, context, [&](Value value) { context.found(value); }, best);
    context.proved(bound);
    return {.solution = std::move(best.machines), .bound = bound, .complete = complete};
}

template <class P>
P JobTypes<P>::generate(Generator& generator) {
    // Jobs come in twins and triplets, or else none would be dealt out.
    const P model = P::generate(generator);
    const Scenarios& original = model.scenarios();
    const Rows scenarios_of = original.rows().transposed(original.job_count());
    Rows copied;
    std::vector<Value> times;
    std::size_t source = 0;
    for (std::size_t job = 0; job < original.job_count(); ++job) {
        if (!generator.flip()) source = job;
        copied.push_back(scenarios_of[source]);
        times.push_back(original.times()[source]);
    }
    return internal::like(
        model, Scenarios{std::move(times), copied.transposed(original.size()), original.weights()});
}

template struct JobTypes<Mm2>;
template struct JobTypes<Sm2>;
template struct JobTypes<Mm>;
template struct JobTypes<Sm>;

}  // namespace reductio
