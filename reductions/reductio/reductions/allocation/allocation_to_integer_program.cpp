#include "reductio/reductions/allocation/allocation_to_integer_program.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <memory>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "reductio/allocation/internal/floors.hpp"
#include "reductio/allocation/internal/objective.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/integer_program/model.hpp"

namespace reductio {
namespace {

using Linear = Model::Linear;

/// The binaries that say where the jobs are.
class Places {
public:
    Places(const Allocation& source, Model& model) : machines_{source.machines()} {
        const Allocation::Data& data = source.data();
        if (!internal::pins_bind(source) && !internal::moves_bind(source) && data.paces.empty() &&
            std::ranges::adjacent_find(data.capacities, std::not_equal_to{}) ==
                data.capacities.end()) {
            order_ = internal::JobWork{internal::work_of(source)}.longest_first();
        }
        std::vector<std::size_t> counts(data.jobs, machines_);
        for (std::size_t rank = 0; rank < order_.size(); ++rank) {
            counts[order_[rank]] = std::min(counts[order_[rank]], rank + 1);
        }
        std::vector<int> all(machines_);
        std::iota(all.begin(), all.end(), 0);
        for (std::size_t job = 0; job < data.jobs; ++job) {
            const bool own = order_.empty() && internal::pinned(source, job);
            options_.push_back(own ? data.pins[job] : std::span<const int>{all}.first(counts[job]));
        }
        binaries_ = model.binaries("on", options_.entries().size() - data.jobs);
        for (std::size_t job = 0; job < data.jobs; ++job) {
            std::vector<Model::Variable> own;
            for (std::size_t i = 1; i < options_[job].size(); ++i) own.push_back(binary(job, i));
            if (own.size() > 1) model.at_most_one(std::move(own), "one machine");
        }
    }

    /// Adds `amount` times "the job is there" to `sum_of(machine)`, for each machine it may use.
    template <class SumOf>
    void add(std::size_t job, Value amount, const SumOf& sum_of) const {
        const auto machines = options_[job];
        sum_of(machines[0]).constant += amount;
        for (std::size_t i = 1; i < machines.size(); ++i) {
            sum_of(machines[0])
                .terms.push_back({binary(job, i).index, -1, -static_cast<Model::Real>(amount)});
            sum_of(machines[i])
                .terms.push_back({binary(job, i).index, -1, static_cast<Model::Real>(amount)});
        }
    }

    [[nodiscard]] Linear pace_of(std::size_t job, const internal::WorkView& work) const {
        const auto machines = options_[job];
        Linear pace{work.pace(machines[0])};
        for (std::size_t i = 1; i < machines.size(); ++i)
            pace += (work.pace(machines[i]) - work.pace(machines[0])) * binary(job, i);
        return pace;
    }

    [[nodiscard]] Assignment read(const Model::Values& values) const {
        Assignment plan;
        for (std::size_t job = 0; job < options_.size(); ++job) {
            std::size_t option = options_[job].size() - 1;
            while (option > 0 && values[binary(job, option).index] == 0) --option;
            plan.push_back(options_[job][option]);
        }
        return plan;
    }

    void write(Model::Values& values, Assignment plan) const {
        std::vector<int> new_name(machines_, -1);
        int used = 0;
        for (const int job : order_) {
            if (new_name[plan[job]] < 0) new_name[plan[job]] = used++;
            plan[job] = new_name[plan[job]];
        }
        for (std::size_t job = 0; job < plan.size(); ++job) {
            for (std::size_t i = 1; i < options_[job].size(); ++i) {
                values[binary(job, i).index] = options_[job][i] == plan[job] ? 1 : 0;
            }
        }
    }

private:
    [[nodiscard]] Model::Variable binary(std::size_t job, std::size_t option) const {
        return binaries_[options_.offset(job) - job + option - 1];
    }

    int machines_;
    /// If machines are alike, they are numbered by their first job in this order.
    std::vector<int> order_;
    Rows options_;
    Model::Variables binaries_;
};

void add_rules(const Allocation& source, const Places& places, Model& model) {
    const Allocation::Data& data = source.data();
    std::vector<Linear> fills(data.capacities.size());
    Linear moves;
    Linear stays;
    const bool counts_moves = internal::moves_bind(source);
    for (std::size_t job = 0; job < data.jobs; ++job) {
        if (!fills.empty())
            places.add(job, data.sizes[job],
                       [&](int machine) -> Linear& { return fills[machine]; });
        if (counts_moves) {
            places.add(job, 1, [&](int machine) -> Linear& {
                return source.is_move(job, machine) ? moves : stays;
            });
        }
    }
    for (std::size_t machine = 0; machine < fills.size(); ++machine) {
        model.require(std::move(fills[machine]) <= data.capacities[machine], "capacity");
    }
    if (counts_moves) model.require(std::move(moves) <= *data.max_moves, "moves");
}

void add_groups(const Allocation& source, const Places& places, Model& model) {
    std::map<int, Linear> present;
    const auto on = [&](int machine) -> Linear& { return present[machine]; };
    for (const auto group : source.data().apart) {
        for (const int job : group) places.add(job, 1, on);
        for (auto& [machine, count] : std::exchange(present, {}))
            model.require(std::move(count) <= 1, "apart");
    }
    for (const auto group : source.data().together) {
        for (std::size_t i = 1; i < group.size(); ++i) {
            places.add(group[i], 1, on);
            places.add(group[0], -1, on);
            for (auto& [machine, count] : std::exchange(present, {}))
                model.require(std::move(count) == 0, "together");
        }
    }
}

/// No load of the scenario is above `limit`, which is at least `floor`.
void add_loads(const Allocation& source, const Places& places, std::size_t scenario, Value floor,
               const Linear& limit, Model& model) {
    const internal::WorkView work = internal::work_of(source);
    const Value slowest = work.paces().empty() ? 0 : std::ranges::max(work.paces());
    std::vector<Linear> loads(source.machines());
    work.for_each(scenario, [&](int job, Value amount) {
        places.add(job, amount, [&](int machine) -> Linear& { return loads[machine]; });
        if (amount * slowest > floor)
            model.require(amount * places.pace_of(job, work) <= limit, "own time");
    });
    for (int machine = 0; machine < source.machines(); ++machine)
        model.require(work.pace(machine) * std::move(loads[machine]) <= limit, "load");
}

}  // namespace

Estimate AllocationToIntegerProgram::estimate(const Allocation& instance) const {
    const Shape source = instance.shape();
    const auto members = static_cast<double>(instance.data().apart.entries().size() +
                                             instance.data().together.entries().size());
    const double binaries = source.items * (source.choices - 1);
    const double paced = instance.data().paces.empty() ? 0 : source.entries;
    const double loads = (source.groups * (source.choices + 1)) + paced;
    return {
        .target = {.items = binaries + source.groups + 1,
                   .choices = 2.0 * max_total,
                   .groups = source.items + loads + (members + 1) * source.choices + 1,
                   .entries = 4 * binaries +
                              (2 * source.entries + 4 * members + paced) * (source.choices - 1) +
                              2 * loads,
                   .widest = binaries + 2},
        .ratio = same_ratio()};
}

Reduced<Allocation, IntegerProgram> AllocationToIntegerProgram::apply(
    const Allocation& source, const Control& control) const {
    Model model;
    const auto places = std::make_shared<const Places>(source, model);
    add_rules(source, *places, model);
    add_groups(source, *places, model);

    const internal::WorkView work = internal::work_of(source);
    const std::vector<Value> floors = internal::allocation_floors(source, control.share(0.3));
    const std::vector<Value> ceilings = internal::ceilings(source);
    const Allocation::Data& data = source.data();
    const bool worst = data.objective == Combine::worst;
    const bool moving = worst || data.tail;
    const Value lowest = internal::level_of(source, floors);
    const Model::Variable top = moving ? model.integer(worst ? "makespan" : "level", lowest,
                                                       internal::level_of(source, ceilings))
                                       : Model::Variable{};

    Linear objective = moving ? data.tail.value_or(1) * top : Linear{};
    std::vector<std::pair<std::size_t, Model::Variable>> spans;
    for (std::size_t scenario = 0; scenario < work.size(); ++scenario) {
        if (scenario % 64 == 63 && control.stopped())
            throw NotApplicable{std::string{name}, "the time is up"};
        const Value highest = ceilings[scenario];

        const Value weight = work.weights()[scenario];
        if (highest <= lowest) continue;
        if (!moving && highest == floors[scenario]) {
            objective += weight * (highest - lowest);
            continue;
        }
        Linear limit = moving ? Linear{top} : Linear{lowest};
        if (!worst) {
            const Value least = moving ? 0 : std::max<Value>(floors[scenario] - lowest, 0);
            const Model::Variable span = model.integer(
                internal::is_plain_sum(source) ? "makespan" : "excess", least, highest - lowest);
            spans.emplace_back(scenario, span);
            objective += weight * span;
            limit += span;
            if (moving && floors[scenario] > lowest)
                model.require(limit >= floors[scenario], "floor");
        }
        add_loads(source, *places, scenario, std::max(floors[scenario], lowest), limit, model);
    }
    model.minimize(std::move(objective));

    const auto embed = [source, places, spans, moving, top,
                        least = model.lowest()](const Assignment& plan) {
        Model::Values values = least;
        places->write(values, plan);
        const std::vector<Value> makespans = source.makespans(plan);
        const Value level = internal::level_of(source, makespans);
        if (moving) values[top.index] = std::max(values[top.index], level);
        for (const auto& [scenario, span] : spans)
            values[span.index] = std::max(values[span.index], makespans[scenario] - level);
        return values;
    };
    return {model.program(), model.law(Fit::no_worse),
            [places](const Model::Values& values) { return places->read(values); }, embed};
}

}  // namespace reductio
