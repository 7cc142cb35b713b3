#include "reductio/allocation/internal/paced_bound.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/loads/scenario_bound.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {
namespace {

/// One scenario. Its times are positive and fall, and the paces rise.
class PacedBounder {
public:
    PacedBounder(std::span<const Value> times, std::span<const Value> paces)
        : times_{times},
          paces_{paces.first(std::min(paces.size(), times.size()))},
          loads_(paces_.size()),
          total_{std::reduce(times.begin(), times.end())},
          best_{total_ * paces.front()} {}

    Value bound(std::int64_t nodes, Allowance& allowance) {
        for (Value high = best_; floor_ < high;) {
            const Value middle = std::midpoint(floor_, high);
            if (has_room(middle)) {
                high = middle;
            } else {
                floor_ = middle + 1;
            }
            allowance.spend(static_cast<double>(times_.size() * paces_.size()));
        }
        constexpr std::size_t deepest = 64;
        if (times_.size() > deepest) return floor_;
        nodes_ = nodes;
        place(0, 0, total_);
        allowance.spend(static_cast<double>(nodes - nodes_));
        return nodes_ >= 0 ? best_ : floor_;
    }

private:
    /// The `k` longest jobs use `k` machines at most, and each is as long as the last of them.
    [[nodiscard]] bool has_room(Value makespan) const {
        Wide spare = 0;
        for (std::size_t k = 0; k < paces_.size(); ++k) {
            spare += (makespan / paces_[k]) - times_[k];
            if (spare < 0) return false;
        }
        if (spare < std::reduce(times_.begin() + std::ssize(paces_), times_.end())) return false;
        for (std::size_t k = 1; k <= times_.size(); ++k) {
            if (k < times_.size() && times_[k] == times_[k - 1]) continue;
            Wide places = 0;
            for (const Value pace : paces_) places += makespan / (pace * times_[k - 1]);
            if (places < k) return false;
        }
        return true;
    }

    void place(std::size_t job, Value makespan, Value rest) {
        if (job == times_.size()) {
            best_ = makespan;
            return;
        }
        Wide room = 0;
        for (std::size_t k = 0; k < paces_.size(); ++k) {
            const Value free = ((best_ - 1) / paces_[k]) - loads_[k];
            room += free >= times_.back() ? free : 0;
        }
        nodes_ -= std::ssize(paces_);
        for (std::size_t k = 0; k < paces_.size() && room >= rest; ++k) {
            if (makespan >= best_ || best_ == floor_ || nodes_ < 0) return;
            const Value end = (loads_[k] + times_[job]) * paces_[k];
            if (end >= best_ || (k > 0 && paces_[k] == paces_[k - 1] && loads_[k] == loads_[k - 1]))
                continue;
            loads_[k] += times_[job];
            place(job + 1, std::max(makespan, end), rest - times_[job]);
            loads_[k] -= times_[job];
        }
    }

    std::span<const Value> times_;
    std::span<const Value> paces_;
    std::vector<Value> loads_;
    Value total_;
    Value best_;
    Value floor_ = 0;
    std::int64_t nodes_ = 0;
};

}  // namespace

std::vector<Value> paced_bounds(const WorkView& scenarios, const Control& control) {
    std::vector<Value> paces(scenarios.paces().begin(), scenarios.paces().end());
    std::ranges::sort(paces);
    const auto entries = std::max<std::int64_t>(std::ssize(scenarios.rows().entries()), 1);
    const std::int64_t per_job = std::min<std::int64_t>(10 + (5'000'000 / entries), 5000);
    Allowance allowance{control};
    std::vector<Value> bounds;
    std::vector<Value> times;
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        times.clear();
        scenarios.for_each(scenario, [&](int /*job*/, Value work) {
            if (work > 0) times.push_back(work);
        });
        std::ranges::sort(times, std::greater{});
        bounds.push_back(
            times.size() < 2 || allowance.over()
                ? paces.front() *
                      mean_or_longest(scenarios, scenario, static_cast<int>(paces.size()))
                : PacedBounder{times, paces}.bound(per_job * std::ssize(times), allowance));
    }
    return bounds;
}

}  // namespace reductio::internal
