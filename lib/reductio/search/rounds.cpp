#include "reductio/search/rounds.hpp"

#include <algorithm>

#include "reductio/search/allowance.hpp"

namespace reductio {

Rounds::Rounds(const Control& control, const RoundPlan& plan)
    : control_{&control}, plan_{plan}, left_{search_work(control, plan.standard)} {}

std::optional<double> Rounds::next() {
    if (last_ && control_->fills_time()) {
        const std::chrono::duration<double> taken = Clock::now() - began_;
        left_ = std::max(1.0, *last_ * control_->seconds_left() / std::max(taken.count(), 1e-7));
    }
    if (last_ && (left_ <= 0 || control_->stopped())) return std::nullopt;
    double work = std::min(last_ ? plan_.growth * *last_ : plan_.first, plan_.longest);
    work = std::max(work, 1.0);
    if (left_ < work + std::min(plan_.growth * work, plan_.longest)) work = left_;
    left_ -= work;
    began_ = Clock::now();
    return last_ = work;
}

}  // namespace reductio
