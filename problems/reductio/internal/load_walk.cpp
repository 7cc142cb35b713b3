#include "reductio/internal/load_walk.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace reductio::internal {
namespace {

/// The most machines that a step prices a job on.
constexpr int most_machines = 256;
/// The most jobs that a step tries, and the cells that it may read for the swaps of each.
constexpr std::size_t most_jobs = 16;
constexpr std::int64_t swap_work = 4096;
/// The steps without progress after which a far target is given up for a nearer one.
constexpr std::int64_t patience = 300;

}  // namespace

LoadWalk::LoadWalk(const Workload& workload, Assignment start, Rng rng)
    : workload_{&workload},
      rng_{rng},
      table_{workload.by_dimension, workload.machines},
      machine_of_{std::move(start)},
      best_{machine_of_},
      listed_(table_.cells().size()),
      free_at_(machine_of_.size()),
      prices_(workload.machines),
      leaving_(workload.by_dimension.size()) {
    double total = 0;
    for (std::size_t job = 0; job < machine_of_.size(); ++job) {
        table_.add(workload.by_job, job, machine_of_[job]);
        for (const Value amount : workload.by_job.values(job)) total += static_cast<double>(amount);
    }
    value_ = ceiling_ = std::max(table_.largest(), workload.bound);
    stride_ = std::max<Value>(1, (value_ - workload.bound) / 8);
    surcharge_ = 0.1 * total / static_cast<double>(workload.by_job.entry_count() + 1);
    aim();
}

void LoadWalk::run(double work, Value rival, const Control& control) {
    constexpr std::int64_t between_checks = 200'000;
    const std::int64_t end = work_ + static_cast<std::int64_t>(work);
    if (rival < ceiling_) {
        ceiling_ = rival;
        aim();
    }
    for (std::int64_t check = work_ + between_checks; ceiling_ > workload_->bound && work_ < end;) {
        if (at_ceiling_ == 0) {
            record();
        } else if (stride_ > 1 && steps_ - progress_at_ > patience) {
            stride_ = std::max<Value>(1, stride_ / 4);
            aim();
        } else {
            step();
        }
        if (work_ >= check) {
            if (control.stopped()) break;
            check = work_ + between_checks;
        }
    }
}

double LoadWalk::penalty(Value load) const {
    return load > target_ ? static_cast<double>(load - target_) + surcharge_ : 0;
}

/// Sets the target, and lists the loads above it.
void LoadWalk::aim() {
    stride_ = std::max<Value>(1, std::min(stride_, ceiling_ - workload_->bound));
    target_ = ceiling_ - stride_;
    overloads_.clear();
    at_ceiling_ = 0;
    for (std::size_t dimension = 0; dimension < leaving_.size(); ++dimension) {
        for (Cell& cell : table_.row(dimension)) {
            listed_[table_.index(cell)] = cell.load > target_;
            if (cell.load > target_) overloads_.push_back({static_cast<int>(dimension), &cell});
            at_ceiling_ += cell.load >= ceiling_ ? 1 : 0;
        }
    }
    fewest_overloads_ = overload_count_ = overloads_.size();
    progress_at_ = steps_;
    work_ += static_cast<std::int64_t>(table_.cells().size());
}

/// Keeps the present assignment, in which every load is below the ceiling.
void LoadWalk::record() {
    if (moved_.size() >= best_.size()) best_ = machine_of_;
    for (const int job : moved_) best_[job] = machine_of_[job];
    moved_.clear();
    if (overload_count_ == 0) {
        value_ = ceiling_ = std::max(table_.largest(), workload_->bound);
        stride_ *= 2;
        aim();
        return;
    }
    ceiling_ = 0;
    for (const auto [dimension, cell] : overloads_) {
        if (cell->load > ceiling_) at_ceiling_ = 0;
        ceiling_ = std::max(ceiling_, cell->load);
        at_ceiling_ += cell->load == ceiling_ ? 1 : 0;
    }
    value_ = ceiling_;
    progress_at_ = steps_;
    work_ += static_cast<std::int64_t>(overloads_.size());
}

void LoadWalk::step() {
    ++steps_;
    work_ += 40;
    const Overload overload = draw_overload();
    draw_jobs(overload);
    const int count = std::min(workload_->machines, most_machines);
    // Clamping a longer range gives the outer machines their share of the draws.
    const int first =
        std::clamp(rng_.below(workload_->machines + count) - count, 0, workload_->machines - count);

    Change best{std::numeric_limits<double>::infinity()};
    for (const int job : jobs_) {
        price_moves(job, first, count);
        for (int machine = first; machine < first + count; ++machine) {
            if (machine != machine_of_[job]) consider({prices_[machine], job, machine}, best);
        }
        if (best.delta >= 0) try_swaps(job, overload.dimension, first, count, best);
    }
    if (best.delta >= 0) raise_weight(*overload.cell);
    if (best.delta > 0) return;
    if (best.partner >= 0) move(best.partner, machine_of_[best.job]);
    move(best.job, best.machine);
    if (overload_count_ < fewest_overloads_) {
        fewest_overloads_ = overload_count_;
        progress_at_ = steps_;
    }
}

LoadWalk::Overload LoadWalk::draw_overload() {
    while (true) {
        Overload& drawn = overloads_[rng_.below(overloads_.size())];
        if (drawn.cell->load > target_) return drawn;
        listed_[table_.index(*drawn.cell)] = false;
        drawn = overloads_.back();
        overloads_.pop_back();
    }
}

/// Some of the jobs behind an overload that did not move just now.
void LoadWalk::draw_jobs(const Overload& overload) {
    const auto members = workload_->by_dimension.columns(overload.dimension);
    jobs_.clear();
    std::size_t place = rng_.below(members.size());
    for (std::size_t seen = 0; seen < members.size() && jobs_.size() < most_jobs; ++seen) {
        const int job = members[place];
        if (machine_of_[job] == overload.cell->machine && free_at_[job] <= steps_) {
            jobs_.push_back(job);
        }
        if (++place == members.size()) place = 0;
        ++work_;
    }
}

/// The change of the penalty if `job` goes to each machine of a range.
void LoadWalk::price_moves(int job, int first, int count) {
    std::fill_n(prices_.begin() + first, count, 0);
    double relief = 0;
    auto amounts = workload_->by_job.values(job).begin();
    for (const int dimension : workload_->by_job.columns(job)) {
        const Value amount = *amounts++;
        const auto row = table_.row(dimension, first, count);
        for (const Cell& cell : row) {
            prices_[cell.machine] +=
                cell.weight * (penalty(cell.load + amount) - penalty(cell.load));
        }
        const Cell& own = *table_.find(dimension, machine_of_[job]);
        relief += own.weight * (penalty(own.load) - penalty(own.load - amount));
        work_ += static_cast<std::int64_t>(row.size()) + 3;
    }
    for (int machine = first; machine < first + count; ++machine) prices_[machine] -= relief;
    work_ += count;
}

/// Tries `job`, whose moves are priced, against jobs that add less to `dimension`.
void LoadWalk::try_swaps(int job, int dimension, int first, int count, Change& best) {
    const auto dimensions = workload_->by_job.columns(job);
    auto amount = workload_->by_job.values(job).begin();
    for (const int own : dimensions) leaving_[own] = *amount++;

    const auto members = workload_->by_dimension.columns(dimension);
    const auto amounts = workload_->by_dimension.values(dimension);
    const std::int64_t end = work_ + swap_work;
    std::size_t place = rng_.below(members.size());
    for (std::size_t seen = 0; seen < members.size() && work_ < end; ++seen, ++work_) {
        if (++place == members.size()) place = 0;
        const int partner = members[place];
        const int machine = machine_of_[partner];
        if (amounts[place] >= leaving_[dimension] || machine == machine_of_[job] ||
            machine < first || machine >= first + count || free_at_[partner] > steps_) {
            continue;
        }
        const double delta = prices_[machine] + swap_surcharge(partner, machine_of_[job]);
        consider({delta, job, machine, partner}, best);
    }
    for (const int own : dimensions) leaving_[own] = 0;
}

/// The change of the penalty if `partner` goes to `from`, once the `leaving_` amounts have gone
/// from there to the partner's machine.
double LoadWalk::swap_surcharge(int partner, int from) {
    double delta = 0;
    auto amounts = workload_->by_job.values(partner).begin();
    for (const int dimension : workload_->by_job.columns(partner)) {
        const Value amount = *amounts++;
        const Cell& own = *table_.find(dimension, machine_of_[partner]);
        const Value fuller = own.load + leaving_[dimension];
        delta += own.weight * (penalty(fuller - amount) - penalty(fuller));
        if (const Cell* const other = table_.find(dimension, from)) {
            const Value emptier = other->load - leaving_[dimension];
            delta += other->weight * (penalty(emptier + amount) - penalty(emptier));
        }
        work_ += 3;
    }
    return delta;
}

/// Keeps the least change, and one at random among equals.
void LoadWalk::consider(const Change& change, Change& best) {
    if (change.delta > best.delta) return;
    ties_ = change.delta < best.delta ? 1 : ties_ + 1;
    if (ties_ == 1 || rng_.below(ties_) == 0) best = change;
}

/// Weights also fade, so that old plateaus are forgotten.
void LoadWalk::raise_weight(Cell& cell) {
    cell.weight += 1;
    if (++raises_ < 10 * table_.cells().size()) return;
    raises_ = 0;
    for (Cell& any : table_.cells()) any.weight = 1 + (any.weight - 1) / 2;
}

void LoadWalk::move(int job, int machine) {
    const int from = std::exchange(machine_of_[job], machine);
    auto amounts = workload_->by_job.values(job).begin();
    for (const int dimension : workload_->by_job.columns(job)) {
        const Value amount = *amounts++;
        Cell& left = *table_.find(dimension, from);
        set_load(dimension, left, left.load - amount);
        Cell& joined = table_.claim(dimension, machine);
        set_load(dimension, joined, joined.load + amount);
        work_ += 6;
    }
    free_at_[job] = steps_ + 1 + rng_.below(3);
    if (moved_.size() < best_.size()) moved_.push_back(job);
}

void LoadWalk::set_load(int dimension, Cell& cell, Value load) {
    at_ceiling_ += static_cast<std::size_t>(load >= ceiling_) - (cell.load >= ceiling_ ? 1 : 0);
    overload_count_ += static_cast<std::size_t>(load > target_) - (cell.load > target_ ? 1 : 0);
    cell.load = load;
    if (load > target_ && !listed_[table_.index(cell)]) {
        listed_[table_.index(cell)] = true;
        overloads_.push_back({dimension, &cell});
    }
}

}  // namespace reductio::internal
