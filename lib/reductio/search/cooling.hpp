#pragma once

#include <algorithm>
#include <cmath>

#include "reductio/core/control.hpp"
#include "reductio/search/rng.hpp"

namespace reductio {

/// The range of a run of annealing, in the unit of the objective. Both ends are positive.
struct Temperatures {
    double hot = 1;
    double cold = 1;
    /// At 1 the temperature falls geometrically. Above, more of the time is spent near `hot`.
    double lingering = 1;

    /// For a `progress` from 0 to 1.
    [[nodiscard]] double at(double progress) const {
        return hot *
               std::pow(cold / hot, lingering == 1 ? progress : std::pow(progress, lingering));
    }
};

/// Metropolis's rule: a move is taken if it loses no more than this draw.
inline double tolerated_loss(double temperature, Rng& rng) {
    return -temperature * std::log(1 - rng.uniform());
}

/// The course of one run of annealing. The temperature falls while `work` steps of a nanosecond or
/// a few are spent or, if the deadline comes sooner, by the clock. So a run ends cold and in time.
class Cooling {
public:
    /// `control` must outlive this object.
    Cooling(const Temperatures& range, double work, const Control& control)
        : range_{range},
          work_{std::max(work, 1.0)},
          control_{&control},
          seconds_{control.seconds_left()} {}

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
    [[nodiscard]] double temperature() const { return range_.at(progress()); }

    /// From 0 to 1.
    [[nodiscard]] double progress() const {
        return std::min(std::max(spent_ / work_, 1.03 * by_clock_), 1.0);
    }

private:
    Temperatures range_;
    double work_;
    const Control* control_;
    double seconds_;
    double spent_ = 0;
    double next_check_ = 0;
    double by_clock_ = 0;
    bool stopped_ = false;
};

}  // namespace reductio
