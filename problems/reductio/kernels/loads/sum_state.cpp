#include "reductio/kernels/loads/sum_state.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

namespace reductio::internal {

SumState::Layout::Layout(const WorkView& work, int machine_count)
    : scenarios{work}, by_job{work}, machines{machine_count}, first_cell{0} {
    first_cell.reserve(scenarios.size() + 1);
    for (const auto jobs : scenarios.rows()) {
        const bool kept =
            2 * jobs.size() >= static_cast<std::size_t>(machines) || !work.paces().empty();
        first_cell.push_back(first_cell.back() + cells_before_loads + (kept ? machines : 0));
    }
}

SumState::SumState(const Layout& layout)
    : layout_{&layout}, scratch_(layout.machines), prices_(layout.machines) {}

inline SumState::Record SumState::record_of(int scenario) {
    Value* const first = cells_.data() + layout_->first_cell[scenario];
    Value* const last = cells_.data() + layout_->first_cell[scenario + 1];
    return {first[0], first[1], {first + cells_before_loads, last}};
}

/// `entry` lies in `by_job`. Looking past the end of its row serves the next job of a sweep.
[[gnu::always_inline]] inline void SumState::prefetch_after(const int& entry) const {
    constexpr std::size_t cached_cells = 200'000;
    constexpr std::ptrdiff_t ahead = 12;
    const auto entries = layout_->by_job.scenarios().entries();
    if (cells_.size() < cached_cells || entries.data() + entries.size() - &entry <= 2 * ahead)
        return;
    __builtin_prefetch(&layout_->first_cell[(&entry)[2 * ahead]]);
    __builtin_prefetch(&cells_[layout_->first_cell[(&entry)[ahead]]]);
}

/// Leaves the loads of a scenario's placed jobs in `scratch_`, and returns the largest.
Value SumState::add_up(int scenario, int without) {
    Value makespan = floor_;
    layout_->scenarios.for_each(scenario, [&](int job, Value time) {
        if (job == without || assignment_[job] == nowhere) return;
        const int machine = assignment_[job];
        makespan = std::max(makespan, scratch_[machine] += time * layout_->scenarios.pace(machine));
    });
    work_ += static_cast<std::int64_t>(4 * layout_->scenarios[scenario].size()) + 8;
    return makespan;
}

void SumState::reset(const Assignment& assignment, Value floor) {
    const WorkView& scenarios = layout_->scenarios;
    assignment_ = assignment;
    floor_ = floor;
    cells_.resize(layout_->first_cell.back());
    value_ = 0;
    for (int scenario = 0; scenario < std::ssize(scenarios.weights()); ++scenario) {
        const auto [weight, makespan, loads] = record_of(scenario);
        weight = scenarios.weights()[scenario];
        makespan = add_up(scenario, nowhere);
        value_ += weight * (makespan - floor);
        std::copy_n(scratch_.begin(), loads.size(), loads.begin());
        for (const int job : scenarios[scenario]) {
            if (assignment_[job] != nowhere) scratch_[assignment_[job]] = 0;
        }
    }
}

void SumState::place_greedily(const Control& control) {
    const std::vector<int> order = layout_->by_job.longest_first();
    double pricing = 0;
    for (const auto jobs : layout_->scenarios.rows()) {
        const auto size = static_cast<double>(jobs.size());
        pricing += size * std::min<double>(size, layout_->machines);
    }
    const auto entries = static_cast<double>(layout_->by_job.scenarios().entries().size());
    reset(Assignment(order.size(), nowhere));
    auto job = order.begin();
    for (std::int64_t check = work_; job != order.end() && pricing < 2e8 + 64 * entries; ++job) {
        if (work_ >= check + 1'000'000) {
            if (control.stopped()) break;
            check = work_;
        }
        price_machines(*job);
        const int machine = cheapest_machine(nowhere);
        clear_prices();
        move(*job, machine);
    }
    if (job == order.end()) return;

    using Dealt = std::pair<double, int>;
    std::priority_queue<Dealt, std::vector<Dealt>, std::greater<>> machines;
    for (int machine = 0; machine < layout_->machines; ++machine) machines.emplace(0, machine);
    for (; job != order.end(); ++job) {
        const auto [time, machine] = machines.top();
        machines.pop();
        machines.emplace(time + static_cast<double>(layout_->by_job.longest(*job)), machine);
        assignment_[*job] = machine;
    }
    reset(Assignment{assignment_});
}

/// `own` is 1 if the job's own time counts as company, as it does where machines differ.
template <class Pace>
[[gnu::always_inline]] inline void SumState::price_at(int job, Pace pace, Value own) {
    const JobWork::Row times = layout_->by_job.work(job);
    std::size_t place = 0;
    const int from = assignment_[job];
    bool all_priced = false;
    for (const int& scenario : layout_->by_job.scenarios()[job]) {
        prefetch_after(scenario);
        const Value time = times[place++];
        const Record record = record_of(scenario);
        const auto loads = record.loads;
        if (loads.empty()) {
            price_by_members(scenario, job, time);
            continue;
        }
        const Value weight = record.weight;
        if (from != nowhere) loads[from] -= time * pace(from);
        Value makespan = std::max(time, floor_);
        for (const Value load : loads) makespan = std::max(makespan, load);
        for (std::size_t machine = 0; machine < loads.size(); ++machine) {
            const Value added = time * pace(machine);
            prices_[machine].makespan +=
                weight * std::max<Value>(loads[machine] + added - makespan, 0);
            prices_[machine].company += weight * (loads[machine] + own * added);
        }
        if (from != nowhere) loads[from] += time * pace(from);
        work_ += static_cast<std::int64_t>(2 * loads.size()) + 4;
        all_priced = true;
    }
    if (!all_priced) return;
    priced_.resize(prices_.size());
    for (int machine = 0; machine < layout_->machines; ++machine) priced_[machine] = machine;
}

/// Prices are what the job would add on each machine, but for an amount that is common to all.
void SumState::price_machines(int job) {
    const auto paces = layout_->scenarios.paces();
    if (paces.empty()) return price_at(job, [](std::size_t /*machine*/) { return Value{1}; }, 0);
    price_at(job, [paces](std::size_t machine) { return paces[machine]; }, 1);
}

void SumState::price_by_members(int scenario, int job, Value time) {
    const Value weight = layout_->scenarios.weights()[scenario];
    const Value makespan = std::max(time, add_up(scenario, job));
    for (const int member : layout_->scenarios[scenario]) {
        const int machine = assignment_[member];
        if (machine == nowhere || scratch_[machine] == 0) continue;
        if (prices_[machine].company == 0) priced_.push_back(machine);
        prices_[machine].makespan +=
            weight * std::max<Value>(scratch_[machine] + time - makespan, 0);
        prices_[machine].company += weight * scratch_[machine];
        scratch_[machine] = 0;
    }
}

/// Ends at the first free machine, so it looks at no more machines than were priced, plus two.
int SumState::cheapest_machine(int besides) {
    const int machines = layout_->machines;
    cursor_ = cursor_ + 1 < machines ? cursor_ + 1 : 0;
    int best = besides;
    for (int step = 0; step < machines; ++step) {
        const int machine = cursor_ + step - (cursor_ + step < machines ? 0 : machines);
        if (machine == besides) continue;
        if (best == besides || prices_[machine] < prices_[best]) best = machine;
        if (prices_[best].company == 0) break;
    }
    return best;
}

void SumState::clear_prices() {
    for (const int machine : priced_) prices_[machine] = {};
    work_ += static_cast<std::int64_t>(3 * priced_.size()) + 12;
    priced_.clear();
}

void SumState::move(int job, int to) {
    const JobWork::Row times = layout_->by_job.work(job);
    std::size_t place = 0;
    const int from = assignment_[job];
    assignment_[job] = to;
    const Value leaving = from == nowhere ? 0 : layout_->scenarios.pace(from);
    const Value arriving = layout_->scenarios.pace(to);
    for (const int& scenario : layout_->by_job.scenarios()[job]) {
        prefetch_after(scenario);
        const Value time = times[place++];
        const auto [weight, last_makespan, loads] = record_of(scenario);
        Value makespan = floor_;
        if (loads.empty()) {
            makespan = add_up(scenario, nowhere);
            for (const int member : layout_->scenarios[scenario]) {
                if (assignment_[member] != nowhere) scratch_[assignment_[member]] = 0;
            }
        } else {
            if (from != nowhere) loads[from] -= time * leaving;
            loads[to] += time * arriving;
            for (const Value load : loads) makespan = std::max(makespan, load);
            work_ += static_cast<std::int64_t>(loads.size()) + 4;
        }
        value_ += weight * (makespan - last_makespan);
        last_makespan = makespan;
    }
}

void SumState::price(int job, std::span<Value> growths) {
    price_machines(job);
    const Value here = prices_[assignment_[job]].makespan;
    for (std::size_t machine = 0; machine < growths.size(); ++machine) {
        growths[machine] = prices_[machine].makespan - here;
    }
    work_ += std::ssize(growths);
    clear_prices();
}

bool SumState::is_critical(int scenario, int job) {
    const Record record = record_of(scenario);
    work_ += 3;
    if (!record.loads.empty()) return record.loads[assignment_[job]] == record.makespan;
    add_up(scenario, nowhere);
    const bool critical = scratch_[assignment_[job]] == record.makespan;
    for (const int member : layout_->scenarios[scenario]) scratch_[assignment_[member]] = 0;
    return critical;
}

Value SumState::try_move(int job, Value allowance) {
    const int from = assignment_[job];
    price_machines(job);
    const int to = cheapest_machine(from);
    const Value growth = prices_[to].makespan - prices_[from].makespan;
    clear_prices();
    if (growth <= allowance) move(job, to);
    return growth;
}

void SumState::try_swap(int job, int other, Value allowance) {
    const Value before = value_;
    const int here = assignment_[job];
    const int there = assignment_[other];
    move(job, there);
    move(other, here);
    if (value_ - before <= allowance) return;
    move(other, there);
    move(job, here);
}

}  // namespace reductio::internal
