#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "reductio/core/control.hpp"

namespace reductio {

/// The work that the effort allows a search that can always go on, given that at standard effort.
/// It is infinite where only the deadline ends the search.
inline double search_work(const Control& control, double standard) {
    return control.fills_time() ? HUGE_VAL : standard * control.scale();
}

/// The same for a search that ends in a proof, and so needs no deadline to go on.
inline double proof_work(const Control& control, double standard) {
    return control.effort == Effort::unlimited ? HUGE_VAL : search_work(control, standard);
}

/// Counts a step's work against its effort, and polls its `Control` on the way. A unit is one pass
/// through an inner loop: a few nanoseconds.
class Allowance {
public:
    /// For a step that ends by itself: only the deadline or a stop request cuts it short.
    explicit Allowance(const Control& control, double most = HUGE_VAL)
        : control_{&control}, most_{most} {}

    /// With the limit of `search_work`, and of `proof_work`.
    static Allowance of_search(const Control& control, double standard) {
        return Allowance{control, search_work(control, standard)};
    }
    static Allowance of_proof(const Control& control, double standard) {
        return Allowance{control, proof_work(control, standard)};
    }

    /// Returns whether to go on. Once false, it stays so.
    bool spend(double work) {
        used_ += work;
        if (used_ >= next_poll_) {
            constexpr double between_polls = 5e4;
            next_poll_ = used_ + between_polls;
            over_ = over_ || used_ > most_ || control_->stopped();
        }
        return !over_;
    }

    [[nodiscard]] bool over() const { return over_; }
    [[nodiscard]] double used() const { return used_; }

private:
    const Control* control_;
    double most_;
    double used_ = 0;
    /// The first few microseconds are free, so a small instance is finished even past a deadline.
    double next_poll_ = 2e3;
    bool over_ = false;
};

/// A stable sort that can be cut short. It then returns false, and leaves the items in some order.
template <class T, class Less>
bool sort_within(std::vector<T>& items, const Less& less, Allowance& allowance) {
    constexpr std::size_t run = 1 << 14;
    const auto at = [&](std::size_t place) {
        return items.begin() + std::min(place, items.size());
    };
    for (std::size_t first = 0; first < items.size(); first += run) {
        if (first > 0 && !allowance.spend(20.0 * run)) return false;
        std::stable_sort(at(first), at(first + run), less);
    }
    for (std::size_t width = run; width < items.size(); width *= 2) {
        for (std::size_t first = 0; first + width < items.size(); first += 2 * width) {
            if (!allowance.spend(4.0 * width)) return false;
            std::inplace_merge(at(first), at(first + width), at(first + (2 * width)), less);
        }
    }
    return true;
}

}  // namespace reductio
