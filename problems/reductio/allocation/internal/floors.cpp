#include "reductio/allocation/internal/floors.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "reductio/allocation/internal/objective.hpp"
#include "reductio/allocation/internal/paced_bound.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/kernels/loads/scenario_bound.hpp"

namespace reductio::internal {
namespace {

struct Busiest {
    int machine = 0;
    Value load = 0;
};

/// The busiest machine of a scenario, if each machine sheds its `shed` longest jobs. Jobs with a
/// negative place count nowhere.
class PartialLoads {
public:
    Busiest busiest(const WorkView& work, std::size_t scenario, const Assignment& places,
                    Value shed) {
        lines_.clear();
        work.for_each(scenario, [&](int job, Value amount) {
            if (places[job] >= 0) lines_.emplace_back(places[job], amount * work.pace(places[job]));
        });
        Busiest best;
        if (std::ssize(lines_) <= shed) return best;
        std::ranges::sort(lines_, std::greater{});
        Busiest current{-1};
        Value seen = 0;
        for (const auto& [machine, amount] : lines_) {
            if (machine != current.machine) {
                current = {machine};
                seen = 0;
            }
            if (++seen > shed) current.load += amount;
            if (current.load > best.load) best = current;
        }
        return best;
    }

private:
    std::vector<std::pair<int, Value>> lines_;
};

void raise(std::vector<Value>& floors, const WorkView& work, const Assignment& places, Value shed,
           const Control& control) {
    PartialLoads loads;
    for (std::size_t scenario = 0; scenario < floors.size(); ++scenario) {
        if (scenario % 256 == 0 && control.stopped()) return;
        floors[scenario] =
            std::max(floors[scenario], loads.busiest(work, scenario, places, shed).load);
    }
}

/// How much of the makespans above their floors must stay. A scenario's busiest machine of today
/// keeps all the work that does not move off it.
Value lasting_excess(const Allocation& instance, const std::vector<Value>& floors,
                     const Control& control) {
    const Allocation::Data& data = instance.data();
    const WorkView work = work_of(instance);
    PartialLoads loads;
    Value excess = 0;
    std::vector<Value> savings(data.jobs);
    for (std::size_t scenario = 0; scenario < floors.size(); ++scenario) {
        if (scenario % 256 == 0 && control.stopped()) break;
        const Busiest today = loads.busiest(work, scenario, data.start, 0);
        const Value above = today.load - floors[scenario];
        if (above <= 0) continue;
        excess += data.weights[scenario] * above;
        work.for_each(scenario, [&](int job, Value amount) {
            if (data.start[job] != today.machine) return;
            savings[job] +=
                data.weights[scenario] * std::min(amount * work.pace(today.machine), above);
        });
    }
    const Value forced = std::ranges::count(data.start, Allocation::elsewhere);
    const auto last = savings.begin() + std::max<Value>(*data.max_moves - forced, 0);
    std::nth_element(savings.begin(), last, savings.end(), std::greater{});
    return std::max<Value>(excess - std::reduce(savings.begin(), last), 0);
}

}  // namespace

std::vector<Value> allocation_floors(const Allocation& instance, const Control& control) {
    const Allocation::Data& data = instance.data();
    const WorkView work = work_of(instance);
    std::vector<Value> floors = data.paces.empty()
                                    ? scenario_bounds(work, data.machines, control.share(0.7))
                                    : paced_bounds(work, control.share(0.7));
    if (pins_bind(instance)) {
        Assignment fixed;
        for (const auto machines : data.pins)
            fixed.push_back(machines.size() == 1 ? machines[0] : -1);
        raise(floors, work, fixed, 0, control);
    }
    if (moves_bind(instance)) raise(floors, work, data.start, *data.max_moves, control);
    return floors;
}

Value allocation_bound(const Allocation& instance, std::vector<Value> floors,
                       const Control& control) {
    const Allocation::Data& data = instance.data();
    const Value bound = objective_of(instance, floors);
    if (data.objective == Combine::worst || data.tail || !moves_bind(instance)) return bound;
    for (Value& floor : floors) floor = std::max(floor, data.shift);
    return bound + lasting_excess(instance, floors, control);
}

}  // namespace reductio::internal
