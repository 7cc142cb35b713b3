#include "reductio/scheduling/scheduling.hpp"

#include <algorithm>

#include "reductio/core/cpp_text.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/kernels/loads/work_view.hpp"
#include "reductio/scheduling/internal/like.hpp"
#include "reductio/scheduling/internal/small_optimum.hpp"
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
    const internal::WorkView work{scenarios};
    std::vector<Value> loads(machines);
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        visit(scenario, work.makespan(scenario, assignment, loads));
    }
}

Scenarios generate_scenarios(Generator& generator, int most_jobs) {
    std::vector<Value> times = generator.numbers(generator.scaled(most_jobs));
    const auto jobs = static_cast<int>(times.size());
    Rows rows;
    const auto weights = generator.list(0, generator.scaled(7, 2), [&] {
        rows.push_back(generator.subset(jobs, 0, jobs));
        return generator.flip() ? generator.number(2, 3) : Value{1};
    });
    return {std::move(times), std::move(rows), weights};
}

}  // namespace

std::vector<Value> makespans(const Scenarios& scenarios, int machines,
                             const Assignment& assignment) {
    std::vector<Value> result(scenarios.size());
    for_each_makespan(scenarios, checked_machines(machines), assignment,
                      [&](std::size_t scenario, Value makespan) { result[scenario] = makespan; });
    return result;
}

namespace detail::scheduling {

template <class P, Combine Objective>
OnMachines<P, Objective>::OnMachines(Scenarios scenarios, int machines)
    : scenarios_{std::move(scenarios)}, machines_{checked_machines(machines)} {}

template <class P, Combine Objective>
Value OnMachines<P, Objective>::evaluate(const Assignment& assignment) const {
    const auto& weights = scenarios_.weights();
    Value value = 0;
    for_each_makespan(scenarios_, machines_, assignment, [&](std::size_t scenario, Value makespan) {
        value = Objective == Combine::sum ? value + weights[scenario] * makespan
                                          : std::max(value, makespan);
    });
    return value;
}

template <class P, Combine Objective>
Space<Assignment> OnMachines<P, Objective>::solutions() const {
    return assignments(scenarios_.job_count(), machines_);
}

template <class P, Combine Objective>
Shape OnMachines<P, Objective>::shape() const {
    return internal::shape_of(scenarios_.rows(), scenarios_.job_count(), machines_);
}

template <class P, Combine Objective>
Split<P> OnMachines<P, Objective>::split() const {
    std::vector<P> parts;
    std::vector<std::vector<int>> jobs;
    for (auto& component : internal::components(scenarios_.rows(), scenarios_.job_count())) {
        parts.push_back(
            internal::like(static_cast<const P&>(*this),
                           Scenarios{internal::pick(scenarios_.times(), component.items),
                                     std::move(component.rows),
                                     internal::pick(scenarios_.weights(), component.groups)}));
        jobs.push_back(std::move(component.items));
    }
    return split_by_items(std::move(parts), std::move(jobs), scenarios_.job_count(), Objective);
}

template <class P, Combine Objective>
std::optional<Assignment> OnMachines<P, Objective>::find_optimum() const {
    return internal::small_optimum(scenarios_, machines_, Objective);
}

template <class P, Combine Objective>
std::string OnMachines<P, Objective>::to_cpp() const {
    const std::string type = Objective == Combine::sum ? "Sm" : "Mm";
    return std::constructible_from<P, Scenarios> ? cpp_text(type + "2", scenarios_)
                                                 : cpp_text(type, scenarios_, machines_);
}

template <class P, Combine Objective>
P OnMachines<P, Objective>::generate(Generator& generator) {
    if constexpr (std::constructible_from<P, Scenarios>) {
        return P{generate_scenarios(generator, 7)};
    } else {
        const int machines = generator.count(1, 4);
        Scenarios scenarios = generate_scenarios(generator, std::min(7, 9 - machines));
        const bool many = generator.size() > 0 && generator.index(3) == 2;
        return P{std::move(scenarios), many ? generator.count(1, generator.size()) : machines};
    }
}

template class OnMachines<Mm2, Combine::worst>;
template class OnMachines<Sm2, Combine::sum>;
template class OnMachines<Mm, Combine::worst>;
template class OnMachines<Sm, Combine::sum>;

}  // namespace detail::scheduling
}  // namespace reductio
