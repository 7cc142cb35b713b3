#pragma once

#include <algorithm>
#include <cmath>

#include "reductio/core/control.hpp"

namespace reductio::internal {

/// The course of one run of annealing. The temperature falls geometrically while `work` steps of
/// about a nanosecond are spent or, if the deadline comes sooner, by the clock.
class Cooling {
public:
    Cooling(double from, double to, double work, const Control& control)
        : from_{from}, to_{to}, work_{work}, control_{&control}, seconds_{control.seconds_left()} {}

    void spend(double work) {
        spent_ += work;
        if (spent_ < next_check_) return;
        next_check_ = spent_ + 1e5;
        stopped_ = control_->stopped();
        if (control_->deadline && !stopped_) by_clock_ = 1 - control_->seconds_left() / seconds_;
    }

    [[nodiscard]] bool stopped() const { return stopped_; }
    /// What was spent beyond `work`.
    [[nodiscard]] double overdraft() const { return spent_ - work_; }
    [[nodiscard]] bool done() const { return stopped_ || progress() >= 1; }
    [[nodiscard]] double temperature() const {
        return from_ * std::pow(to_ / from_, std::min(progress(), 1.0));
    }

    /// From 0 to 1 or a little beyond.
    [[nodiscard]] double progress() const { return std::max(spent_ / work_, 1.03 * by_clock_); }

private:
    double from_;
    double to_;
    double work_;
    const Control* control_;
    double seconds_;
    double spent_ = 0;
    double next_check_ = 0;
    double by_clock_ = 0;
    bool stopped_ = false;
};

}  // namespace reductio::internal
