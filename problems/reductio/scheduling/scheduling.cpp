#include "reductio/scheduling/scheduling.hpp"

#include <algorithm>

#include "reductio/core/cpp_text.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/scheduling/internal/like.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

int checked_machines(int machines) {
    if (machines < 1 || machines > max_machines) {
        throw InvalidInstance{"the number of machines must be from 1 to " +
                              std::to_string(max_machines)};
    }
    return machines;
}

template <class Visit>
void for_each_makespan(const Scenarios& scenarios, int machines, const Assignment& assignment,
                       const Visit& visit) {
    check_assignment(assignment, scenarios.job_count(), machines);
    const auto& times = scenarios.times();
    if (machines == 2) {
        // Two loads stay in registers, which is several times faster than the table below.
        for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
            Value total = 0;
            Value second = 0;
            for (const int job : scenarios[scenario]) {
                total += times[job];
                second += times[job] * assignment[job];
            }
            visit(scenario, std::max(total - second, second));
        }
        return;
    }
    std::vector<Value> loads(machines);
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        Value makespan = 0;
        for (const int job : scenarios[scenario]) {
            makespan = std::max(makespan, loads[assignment[job]] += times[job]);
        }
        for (const int job : scenarios[scenario]) loads[assignment[job]] = 0;
        visit(scenario, makespan);
    }
}

template <class P>
Value value_of(const P& instance, const Assignment& assignment) {
    const auto& weights = instance.scenarios().weights();
    Value value = 0;
    for_each_makespan(instance.scenarios(), instance.machines(), assignment,
                      [&](std::size_t scenario, Value makespan) {
                          value = P::objective == Combine::sum
                                      ? value + weights[scenario] * makespan
                                      : std::max(value, makespan);
                      });
    return value;
}

template <class P>
Shape shape_of(const P& instance) {
    return internal::shape_of(instance.scenarios().rows(), instance.scenarios().job_count(),
                              instance.machines());
}

template <class P>
Split<P> split_of(const P& instance) {
    const Scenarios& scenarios = instance.scenarios();
    std::vector<P> parts;
    std::vector<std::vector<int>> jobs;
    for (auto& component : internal::components(scenarios.rows(), scenarios.job_count())) {
        parts.push_back(internal::like(
            instance,
            Scenarios{internal::pick(scenarios.times(), component.items), std::move(component.rows),
                      internal::pick(scenarios.weights(), component.groups)}));
        jobs.push_back(std::move(component.items));
    }
    return split_by_items(std::move(parts), std::move(jobs), scenarios.job_count(), P::objective);
}

Scenarios generate_scenarios(Generator& generator, int most_jobs) {
    std::vector<Value> times = generator.numbers(most_jobs);
    const auto jobs = static_cast<int>(times.size());
    Rows rows;
    const auto weights = generator.list(0, 7, [&] {
        rows.push_back(generator.subset(jobs, 0, jobs));
        return generator.flip() ? generator.number(2, 3) : Value{1};
    });
    return {std::move(times), std::move(rows), weights};
}

template <class P>
P generated(Generator& generator) {
    if constexpr (std::constructible_from<P, Scenarios>) {
        return P{generate_scenarios(generator, 7)};
    } else {
        const int machines = generator.count(1, 4);
        return P{generate_scenarios(generator, std::min(7, 9 - machines)), machines};
    }
}

}  // namespace

std::vector<Value> makespans(const Scenarios& scenarios, int machines,
                             const Assignment& assignment) {
    std::vector<Value> result(scenarios.size());
    for_each_makespan(scenarios, checked_machines(machines), assignment,
                      [&](std::size_t scenario, Value makespan) { result[scenario] = makespan; });
    return result;
}

Value Mm2::evaluate(const Assignment& assignment) const { return value_of(*this, assignment); }
Space<Assignment> Mm2::solutions() const { return assignments(scenarios_.job_count(), machines()); }
Shape Mm2::shape() const { return shape_of(*this); }
Split<Mm2> Mm2::split() const { return split_of(*this); }
std::string Mm2::to_cpp() const { return cpp_text("Mm2", scenarios_); }
Mm2 Mm2::generate(Generator& generator) { return generated<Mm2>(generator); }

Value Sm2::evaluate(const Assignment& assignment) const { return value_of(*this, assignment); }
Space<Assignment> Sm2::solutions() const { return assignments(scenarios_.job_count(), machines()); }
Shape Sm2::shape() const { return shape_of(*this); }
Split<Sm2> Sm2::split() const { return split_of(*this); }
std::string Sm2::to_cpp() const { return cpp_text("Sm2", scenarios_); }
Sm2 Sm2::generate(Generator& generator) { return generated<Sm2>(generator); }

Mm::Mm(Scenarios scenarios, int machines)
    : scenarios_{std::move(scenarios)}, machines_{checked_machines(machines)} {}
Value Mm::evaluate(const Assignment& assignment) const { return value_of(*this, assignment); }
Space<Assignment> Mm::solutions() const { return assignments(scenarios_.job_count(), machines()); }
Shape Mm::shape() const { return shape_of(*this); }
Split<Mm> Mm::split() const { return split_of(*this); }
std::string Mm::to_cpp() const { return cpp_text("Mm", scenarios_, machines_); }
Mm Mm::generate(Generator& generator) { return generated<Mm>(generator); }

Sm::Sm(Scenarios scenarios, int machines)
    : scenarios_{std::move(scenarios)}, machines_{checked_machines(machines)} {}
Value Sm::evaluate(const Assignment& assignment) const { return value_of(*this, assignment); }
Space<Assignment> Sm::solutions() const { return assignments(scenarios_.job_count(), machines()); }
Shape Sm::shape() const { return shape_of(*this); }
Split<Sm> Sm::split() const { return split_of(*this); }
std::string Sm::to_cpp() const { return cpp_text("Sm", scenarios_, machines_); }
Sm Sm::generate(Generator& generator) { return generated<Sm>(generator); }

}  // namespace reductio
