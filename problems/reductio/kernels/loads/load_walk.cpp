#include "reductio/kernels/loads/load_walk.hpp"

#include <algorithm>

namespace reductio::internal {

LoadWalk::LoadWalk(const Workload& workload, Assignment start, Rng rng)
    : workload_{&workload},
      rng_{rng},
      table_{workload.by_dimension, workload.machines, start},
      machine_of_{std::move(start)},
      best_{machine_of_},
      listed_(table_.cells().size()) {
    for (std::size_t dimension = 0; dimension < workload.by_dimension.size(); ++dimension) {
        mean_amount_ += static_cast<double>(workload.by_dimension.total(dimension)) /
                        static_cast<double>(workload.by_dimension.entry_count());
    }
    value_ = ceiling_ = std::max(table_.largest(), workload.bound);
    stride_ = (value_ - workload.bound) / 8;
}

void LoadWalk::run(double work, Value rival, const Control& control) {
    constexpr std::int64_t between_checks = 200'000;
    // The steps without progress after which a far target is given up for a nearer one.
    constexpr std::int64_t patience = 100;
    const std::int64_t end = work_ + static_cast<std::int64_t>(work);
    if (target_ == 0 || rival <= target_) {
        ceiling_ = std::min(ceiling_, rival);
        aim();
    } else if (rival < ceiling_) {
        set_ceiling(rival);
    }
    for (std::int64_t check = work_ + between_checks; ceiling_ > workload_->bound && work_ < end;) {
        if (at_ceiling_ == 0) {
            record();
        } else if (stride_ > 1 && steps_ - progress_at_ > patience && work_ > next_aim_) {
            stride_ /= 4;
            aim();
        } else {
            ++steps_;
            step();
            if (overload_count_ < fewest_overloads_) {
                fewest_overloads_ = overload_count_;
                progress_at_ = steps_;
            }
        }
        if (work_ >= check) {
            if (control.stopped()) break;
            check = work_ + between_checks;
        }
    }
}

/// Sets the target, and lists the loads above it.
void LoadWalk::aim() {
    if (ceiling_ == workload_->bound) return;
    stride_ = std::clamp<Value>(stride_, 1, ceiling_ - workload_->bound);
    target_ = ceiling_ - stride_;
    overloads_.clear();
    at_ceiling_ = 0;
    for (std::size_t dimension = 0; dimension < workload_->by_dimension.size(); ++dimension) {
        for (Cell& cell : table_.row(dimension)) {
            listed_[table_.index(cell)] = cell.load > target_;
            if (cell.load > target_) overloads_.push_back({static_cast<int>(dimension), &cell});
            at_ceiling_ += cell.load >= ceiling_ ? 1 : 0;
        }
    }
    fewest_overloads_ = overload_count_ = std::ssize(overloads_);
    progress_at_ = steps_;
    const std::int64_t before = std::exchange(work_, work_ + 2 * std::ssize(table_.cells()));
    retarget();
    next_aim_ = work_ + 2 * (work_ - before);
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
    value_ = 0;
    for (const Overload& overload : overloads_) value_ = std::max(value_, overload.cell->load);
    set_ceiling(value_);
    progress_at_ = steps_;
}

/// For a ceiling above the target.
void LoadWalk::set_ceiling(Value ceiling) {
    ceiling_ = ceiling;
    at_ceiling_ = std::ranges::count_if(
        overloads_, [&](const Overload& one) { return one.cell->load >= ceiling; });
    work_ += 2 * std::ssize(overloads_);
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

}  // namespace reductio::internal
