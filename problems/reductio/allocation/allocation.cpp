#include "reductio/allocation/allocation.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>

#include "reductio/allocation/internal/groups.hpp"
#include "reductio/allocation/internal/objective.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/core/cpp_text.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

using Data = Allocation::Data;

void expect_length(std::size_t length, std::size_t wanted, const std::string& list) {
    if (length == 0 || length == wanted) return;
    throw InvalidInstance{list + " has " + std::to_string(length) + " entries, not " +
                          std::to_string(wanted)};
}

void expect_within(std::span<const int> numbers, int least, std::size_t end,
                   const std::string& naming) {
    for (const int number : numbers) {
        if (number >= least && std::cmp_less(number, end)) continue;
        throw InvalidInstance{naming + " " + std::to_string(number) + ", but there are " +
                              std::to_string(end)};
    }
}

void expect_amounts(const std::vector<Value>& numbers, std::size_t count, Value least,
                    const std::string& list) {
    expect_length(numbers.size(), count, list);
    for (const Value number : numbers) {
        if (number < least) throw InvalidInstance{list + " holds " + std::to_string(number)};
        if (number > max_total) throw Overflow{list + " holds a number above 2^61"};
    }
}

void check(const Data& data) {
    constexpr std::size_t most = std::numeric_limits<int>::max();
    if (data.jobs > most || data.scenarios.size() > most) {
        throw InvalidInstance{"there are more jobs or scenarios than an int can number"};
    }
    if (data.machines < 1 || data.machines > max_machines) {
        throw InvalidInstance{"the number of machines must be from 1 to " +
                              std::to_string(max_machines)};
    }
    expect_within(data.scenarios.entries(), 0, data.jobs, "a scenario names job");
    expect_amounts(data.work, data.scenarios.entries().size(), 0, "the list of work");
    expect_amounts(data.weights, data.scenarios.size(), 1, "the list of weights");
    expect_amounts(data.capacities, data.machines, 0, "the list of capacities");
    expect_amounts(data.sizes, data.jobs, 0, "the list of sizes");
    expect_length(data.pins.size(), data.jobs, "the list of pins");
    expect_within(data.pins.entries(), 0, data.machines, "a pin names machine");
    expect_length(data.start.size(), data.jobs, "the start");
    expect_within(data.start, Allocation::elsewhere, data.machines, "the start names machine");
    if (data.max_moves && (*data.max_moves < 0 || data.start.size() != data.jobs)) {
        throw InvalidInstance{"a limit on moves needs a start, and must not be negative"};
    }
    expect_amounts(data.paces, data.machines, 1, "the list of paces");
    expect_within(data.apart.entries(), 0, data.jobs, "a group names job");
    expect_within(data.together.entries(), 0, data.jobs, "a group names job");
    expect_amounts({data.shift}, 1, 0, "the shift");
    expect_amounts({data.tail.value_or(1)}, 1, 1, "the tail");
    if (data.objective == Combine::worst ? data.shift > 0 || data.tail
                                         : data.shift > 0 && data.tail)
        throw InvalidInstance{"the objective is only one of the worst case, a tail and overtime"};
}

/// Sorts each scenario, and adds up the work of its repeats.
void merge_lines(Data& data) {
    const auto ascending = [](std::span<const int> jobs) {
        return std::ranges::adjacent_find(jobs, std::greater_equal{}) == jobs.end();
    };
    std::size_t sorted = 0;
    while (sorted < data.scenarios.size() && ascending(data.scenarios[sorted])) ++sorted;
    if (sorted == data.scenarios.size()) return;

    Rows merged;
    merged.reserve(data.scenarios.size(), data.work.size());
    std::vector<std::pair<int, Value>> lines;
    std::vector<int> jobs;
    std::size_t read = 0;
    std::size_t written = 0;
    for (const auto scenario : data.scenarios) {
        lines.clear();
        jobs.clear();
        for (const int job : scenario) lines.emplace_back(job, data.work[read++]);
        std::ranges::sort(lines);
        for (const auto& [job, work] : lines) {
            if (!jobs.empty() && jobs.back() == job) {
                data.work[written - 1] = checked_add(data.work[written - 1], work);
            } else {
                jobs.push_back(job);
                data.work[written++] = work;
            }
        }
        merged.push_back(jobs);
    }
    data.work.resize(written);
    data.scenarios = std::move(merged);
}

}  // namespace

Allocation::Allocation(Data data) {
    check(data);
    if (data.work.empty()) data.work.assign(data.scenarios.entries().size(), 1);
    if (data.weights.empty()) data.weights.assign(data.scenarios.size(), 1);
    if (data.sizes.empty()) data.sizes.assign(data.jobs, 1);
    merge_lines(data);
    data.pins.make_sets();
    data.apart.make_sets();
    data.together.make_sets();
    const Value slowest = data.paces.empty() ? 1 : std::ranges::max(data.paces);

    Value weighted = 0;
    auto work = data.work.begin();
    for (std::size_t scenario = 0; scenario < data.scenarios.size(); ++scenario) {
        const auto first = std::exchange(work, work + std::ssize(data.scenarios[scenario]));
        const Value total = std::accumulate(first, work, Value{0}, checked_add);
        weighted = checked_add(weighted, checked_multiply(total, data.weights[scenario]));
    }
    // These throw on overflow.
    static_cast<void>(checked_multiply(weighted, slowest));
    static_cast<void>(std::accumulate(data.sizes.begin(), data.sizes.end(), Value{0}, checked_add));
    if (std::ranges::count(data.paces, slowest) == data.machines) {
        for (Value& amount : data.work) amount *= slowest;
        data.paces.clear();
    }
    data_ = std::make_shared<const Data>(std::move(data));
}

bool Allocation::allows(std::size_t job, int machine) const {
    return !internal::pinned(*this, job) || std::ranges::binary_search(data_->pins[job], machine);
}

std::vector<Value> Allocation::makespans(const Assignment& plan) const {
    check_assignment(plan, job_count(), machines());
    const internal::WorkView work = internal::work_of(*this);
    std::vector<Value> loads(machines());
    std::vector<Value> each(work.size());
    for (std::size_t scenario = 0; scenario < each.size(); ++scenario) {
        each[scenario] = work.makespan(scenario, plan, loads);
    }
    return each;
}

std::vector<Value> Allocation::fills(const Assignment& plan) const {
    check_assignment(plan, job_count(), machines());
    std::vector<Value> held(machines());
    for (std::size_t job = 0; job < plan.size(); ++job) held[plan[job]] += data_->sizes[job];
    return held;
}

Value Allocation::moves(const Assignment& plan) const {
    check_assignment(plan, job_count(), machines());
    Value count = 0;
    for (std::size_t job = 0; job < plan.size(); ++job) count += is_move(job, plan[job]) ? 1 : 0;
    return count;
}

Value Allocation::evaluate(const Assignment& plan) const {
    return internal::objective_of(*this, makespans(plan));
}

bool Allocation::feasible(const Assignment& plan) const {
    const std::vector<Value> held = fills(plan);
    for (std::size_t job = 0; job < plan.size(); ++job) {
        if (!allows(job, plan[job])) return false;
    }
    for (const auto group : data_->apart) {
        if (internal::machines_of(group, plan) < group.size()) return false;
    }
    for (const auto group : data_->together) {
        if (internal::machines_of(group, plan) > 1) return false;
    }
    return (data_->capacities.empty() ||
            std::ranges::equal(held, data_->capacities, std::less_equal{})) &&
           (!data_->max_moves || moves(plan) <= *data_->max_moves);
}

Shape Allocation::shape() const { return internal::work_of(*this).shape(machines()); }

std::string Allocation::to_cpp() const {
    std::string text = ".jobs = " + std::to_string(job_count());
    const auto add = [&](const std::string& member, const auto& value, bool shown) {
        if (shown) text += ", ." + member + " = " + detail::literal(value);
    };
    const auto varies = [](const std::vector<Value>& numbers) {
        return std::ranges::count(numbers, 1) != std::ssize(numbers);
    };
    const Data& data = *data_;
    add("machines", data.machines, true);
    add("scenarios", data.scenarios, true);
    add("work", data.work, varies(data.work));
    add("weights", data.weights, varies(data.weights));
    if (data.objective == Combine::worst) text += ", .objective = Combine::worst";
    add("capacities", data.capacities, !data.capacities.empty());
    add("sizes", data.sizes, varies(data.sizes));
    add("pins", data.pins, !data.pins.empty());
    add("start", data.start, !data.start.empty());
    add("max_moves", data.max_moves.value_or(0), data.max_moves.has_value());
    add("paces", data.paces, !data.paces.empty());
    add("apart", data.apart, !data.apart.empty());
    add("together", data.together, !data.together.empty());
    add("shift", data.shift, data.shift > 0);
    add("tail", data.tail.value_or(0), data.tail.has_value());
    return "Allocation{{" + text + "}}";
}

Allocation Allocation::generate(Generator& generator) {
    Data data{.machines = generator.count(1, 3)};
    const int jobs = generator.items(0, 8 - data.machines);
    data.jobs = jobs;
    data.scenarios = generator.sets(jobs, 5);
    const auto draw = [&](std::vector<Value>& list, std::size_t count, Value least, Value most) {
        while (list.size() < count) list.push_back(generator.number(least, most));
    };
    if (generator.flip()) draw(data.work, data.scenarios.entries().size(), 0, max_total >> 14);
    if (generator.flip()) draw(data.weights, data.scenarios.size(), 1, 3);
    data.objective = generator.flip() ? Combine::worst : Combine::sum;
    if (generator.flip()) {
        // Around an even share, so that they often bind and can mostly be met.
        draw(data.sizes, data.jobs, 0, 3);
        const Value share = std::reduce(data.sizes.begin(), data.sizes.end()) / data.machines;
        draw(data.capacities, data.machines, std::max<Value>(share - 1, 0), 2 * share + 3);
    }
    if (generator.flip()) {
        for (int job = 0; job < jobs; ++job)
            data.pins.push_back(generator.subset(data.machines, 0, 2));
    }
    if (generator.flip()) {
        for (int job = 0; job < jobs; ++job) {
            const int place = generator.index(data.machines + 2);
            data.start.push_back(place < data.machines ? place : data.machines - 1 - place);
        }
        if (generator.flip()) data.max_moves = generator.number(0, jobs);
    }
    if (generator.flip()) draw(data.paces, data.machines, 1, 4);
    if (generator.flip()) data.apart = generator.sets(jobs, 2, 0, data.machines);
    if (generator.flip()) data.together = generator.sets(jobs, 2, 0, 3);
    if (data.objective == Combine::sum && !data.scenarios.entries().empty() && generator.flip()) {
        if (generator.flip()) {
            data.tail = generator.count(1, static_cast<int>(data.scenarios.size()) + 1);
        } else {
            const Value most = data.work.empty() ? 1 : std::ranges::max(data.work);
            data.shift = most / generator.count(1, 3) * generator.count(1, 3);
        }
    }
    return Allocation{std::move(data)};
}

}  // namespace reductio
