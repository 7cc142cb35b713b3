#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <vector>

namespace reductio::internal::exact {

/// Follows a relaxation's estimate over the rounds of a cutting-plane loop.
class Progress {
public:
    explicit Progress(std::size_t window) : window_{window} {}

    void record(double estimate) {
        lowest_.push_back(lowest_.empty() ? estimate : std::min(estimate, lowest_.back()));
    }

    [[nodiscard]] std::size_t rounds() const { return lowest_.size(); }

    /// The mean fall in each of the last `window` rounds; infinite until there are that many.
    [[nodiscard]] double pace() const {
        if (rounds() <= window_) return std::numeric_limits<double>::infinity();
        return (lowest_[rounds() - 1 - window_] - lowest_.back()) / static_cast<double>(window_);
    }

    /// Whether the estimate still falls, and at this pace gets below `goal` in so many rounds.
    [[nodiscard]] bool reaches(double goal, double more_rounds) const {
        return pace() > 0 && lowest_.back() - goal < pace() * more_rounds;
    }

private:
    std::size_t window_;
    std::vector<double> lowest_;
};

}  // namespace reductio::internal::exact
