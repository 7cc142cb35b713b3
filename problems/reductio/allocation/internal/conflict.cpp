#include "reductio/allocation/internal/conflict.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>
#include <set>
#include <utility>

#include "reductio/allocation/internal/groups.hpp"
#include "reductio/allocation/internal/views.hpp"

namespace reductio::internal {
namespace {

using Kind = RuleConflict::Kind;
using Found = std::optional<RuleConflict>;

/// Stops at `max_total`, which no sum of sizes exceeds.
Value room_in(const Allocation& instance, std::span<const int> machines) {
    Value room = 0;
    for (const int machine : machines)
        room = std::min(room + capacity_of(instance, machine), max_total);
    return room;
}

Found size_conflict(const Allocation& instance) {
    const Allocation::Data& data = instance.data();
    std::vector<int> all(data.machines);
    std::iota(all.begin(), all.end(), 0);
    const Value total = std::reduce(data.sizes.begin(), data.sizes.end());
    if (total > room_in(instance, all)) return {{Kind::total_size, total, room_in(instance, all)}};
    const Value largest = std::ranges::max(data.capacities);
    for (int job = 0; std::cmp_less(job, data.jobs); ++job) {
        if (data.sizes[job] > largest) return {{Kind::large_job, data.sizes[job], largest, {job}}};
    }
    return std::nullopt;
}

/// Hall's condition, on each set of machines that some job is pinned to.
Found pin_conflict(const Allocation& instance) {
    const Allocation::Data& data = instance.data();
    std::map<std::vector<int>, Value> demands;
    for (std::size_t job = 0; job < data.pins.size(); ++job) {
        const auto machines = data.pins[job];
        if (machines.empty()) continue;
        demands[{machines.begin(), machines.end()}] += data.sizes[job];
        Value largest = 0;
        for (const int machine : machines) largest = std::max(largest, data.capacities[machine]);
        if (data.sizes[job] > largest && machines.size() > 1) {
            return {{Kind::large_job, data.sizes[job], largest, {static_cast<int>(job)}}};
        }
    }
    const bool few = demands.size() <= 300;
    for (const auto& [machines, own] : demands) {
        Value needed = few ? 0 : own;
        for (auto other = demands.begin(); few && other != demands.end(); ++other) {
            if (std::ranges::includes(machines, other->first)) needed += other->second;
        }
        if (needed <= room_in(instance, machines)) continue;
        RuleConflict conflict{Kind::pins, 0, room_in(instance, machines), {}, machines};
        for (int job = 0; std::cmp_less(job, data.jobs); ++job) {
            const auto pins = data.pins[job];
            const auto within = [&](int pin) {
                return std::ranges::binary_search(conflict.machines, pin);
            };
            if (pins.empty() || !std::ranges::all_of(pins, within)) continue;
            conflict.jobs.push_back(job);
            conflict.needed += data.sizes[job];
        }
        return conflict;
    }
    return std::nullopt;
}

Found group_conflict(const Allocation& instance) {
    const Allocation::Data& data = instance.data();
    const auto blame = [](std::span<const int> jobs) {
        return Found{{Kind::groups, 0, 0, {jobs.begin(), jobs.end()}}};
    };
    const Bundles bundles{instance};
    const Value largest = data.capacities.empty() ? max_total : std::ranges::max(data.capacities);
    for (const auto jobs : bundles.jobs) {
        Value size = 0;
        for (const int job : jobs) size += data.sizes[job];
        const auto pins = common_pins(instance, jobs);
        if (size > largest || (pins && pins->empty())) return blame(jobs);
    }
    for (const auto jobs : data.apart) {
        if (std::ssize(jobs) > data.machines || machines_of(jobs, bundles.of_job) < jobs.size())
            return blame(jobs);
    }
    return std::nullopt;
}

bool bound_to_one(const Allocation& instance, std::size_t job) {
    return pinned(instance, job) && instance.data().pins[job].size() == 1;
}

/// Jobs that may not stay have to move, and an overfull machine sheds its largest jobs at best.
Found move_conflict(const Allocation& instance) {
    const Allocation::Data& data = instance.data();
    Value needed = 0;
    std::vector<Value> held(data.machines);
    std::vector<std::pair<Value, int>> movable;
    for (std::size_t job = 0; job < data.jobs; ++job) {
        const int home = data.start[job];
        const bool may_stay = home >= 0 && instance.allows(job, home);
        if (!may_stay && home != Allocation::new_job) ++needed;
        if (bound_to_one(instance, job)) {
            held[data.pins[job].front()] += data.sizes[job];
        } else if (may_stay) {
            held[home] += data.sizes[job];
            movable.emplace_back(data.sizes[job], home);
        }
    }
    std::ranges::sort(movable, std::greater{});
    for (const auto& [size, home] : movable) {
        if (held[home] <= capacity_of(instance, home)) continue;
        held[home] -= size;
        ++needed;
    }
    return needed > *data.max_moves ? Found{{Kind::moves, needed, *data.max_moves}} : std::nullopt;
}

}  // namespace

std::optional<RuleConflict> find_conflict(const Allocation& instance) {
    if (!instance.data().capacities.empty()) {
        if (Found found = size_conflict(instance)) return found;
        if (Found found = pin_conflict(instance)) return found;
    }
    if (Found found = has_groups(instance) ? group_conflict(instance) : std::nullopt) return found;
    return moves_bind(instance) ? move_conflict(instance) : std::nullopt;
}

Assignment pack_jobs(const Allocation& instance, const Assignment& wish) {
    const Allocation::Data& data = instance.data();
    std::vector<Value> room(data.machines);
    for (int machine = 0; machine < data.machines; ++machine)
        room[machine] = capacity_of(instance, machine);
    Assignment plan(data.jobs, -1);
    const auto place = [&](int job, int machine) { room[plan[job] = machine] -= data.sizes[job]; };

    // Pinned jobs choose first. The smallest are kept, and the largest placed, before the others.
    std::vector<int> order(data.jobs);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(
        order, {}, [&](int job) { return std::pair{!pinned(instance, job), data.sizes[job]}; });
    const auto unpinned =
        std::ranges::find_if(order, [&](int job) { return !pinned(instance, job); });
    for (const int job : order) {
        if (bound_to_one(instance, job)) place(job, data.pins[job].front());
    }
    const auto keep = [&](int job) {
        const int machine = wish.empty() ? -1 : wish[job];
        if (plan[job] < 0 && machine >= 0 && instance.allows(job, machine) &&
            data.sizes[job] <= room[machine]) {
            place(job, machine);
        }
    };
    std::for_each(order.begin(), unpinned, keep);
    for (auto job = std::reverse_iterator{unpinned}; job != order.rend(); ++job) {
        if (plan[*job] >= 0) continue;
        place(*job,
              std::ranges::max(data.pins[*job], {}, [&](int machine) { return room[machine]; }));
    }
    std::for_each(unpinned, order.end(), keep);

    std::set<std::pair<Value, int>> by_room;
    for (int machine = 0; machine < data.machines; ++machine)
        by_room.emplace(room[machine], machine);
    for (auto job = order.rbegin(); job.base() != unpinned; ++job) {
        if (plan[*job] >= 0) continue;
        const auto tightest = by_room.lower_bound({data.sizes[*job], 0});
        auto node = by_room.extract(tightest == by_room.end() ? std::prev(tightest) : tightest);
        place(*job, node.value().second);
        node.value().first -= data.sizes[*job];
        by_room.insert(std::move(node));
    }
    return plan;
}

}  // namespace reductio::internal
