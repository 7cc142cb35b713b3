#include "reductio/scheduling/internal/small_optimum.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace reductio::internal {
namespace {

constexpr std::size_t most_jobs = 32;
constexpr std::size_t most_work = 2'000'000;

[[noreturn]] void give_up() { throw NotApplicable{"find_optimum", "the search is too long"}; }

class DepthFirst {
public:
    DepthFirst(const Scenarios& scenarios, int machines, Combine objective)
        : scenarios_{&scenarios},
          occurs_{scenarios.rows().transposed(scenarios.job_count())},
          objective_{objective},
          machines_{std::clamp(static_cast<int>(scenarios.job_count()), 1, machines)},
          order_(scenarios.job_count()),
          loads_(scenarios.size() * machines_),
          current_(order_.size()) {
        std::iota(order_.begin(), order_.end(), 0);
        std::erase_if(order_, [&](int job) { return occurs_[job].empty(); });
        std::ranges::stable_sort(order_, std::greater{},
                                 [&](int job) { return scenarios.times()[job]; });
    }

    Assignment run() && {
        place(0, 0);
        return std::move(best_);
    }

private:
    /// No completion is better, and with every job placed this is the value.
    Value bound() {
        work_ += 1 + loads_.size();
        if (work_ > most_work) give_up();
        Value value = 0;
        for (std::size_t s = 0; s < scenarios_->size(); ++s) {
            Value makespan = (scenarios_->total(s) + machines_ - 1) / machines_;
            for (int m = 0; m < machines_; ++m) {
                makespan = std::max(makespan, loads_[s * machines_ + m]);
            }
            value = objective_ == Combine::sum ? value + scenarios_->weights()[s] * makespan
                                               : std::max(value, makespan);
        }
        return value;
    }

    void place(std::size_t placed, int used) {
        const Value least = bound();
        if (least >= value_) return;
        if (placed == order_.size()) {
            value_ = least;
            best_ = current_;
            return;
        }
        const int job = order_[placed];
        // Machines are alike, so a job tries only one of the empty ones.
        for (int m = 0; m < std::min(used + 1, machines_) && least < value_; ++m) {
            current_[job] = m;
            for (const int s : occurs_[job]) loads_[s * machines_ + m] += scenarios_->times()[job];
            place(placed + 1, std::max(used, m + 1));
            for (const int s : occurs_[job]) loads_[s * machines_ + m] -= scenarios_->times()[job];
        }
    }

    const Scenarios* scenarios_;
    Rows occurs_;
    Combine objective_;
    int machines_;
    std::vector<int> order_;
    std::vector<Value> loads_;
    Assignment current_;
    Assignment best_;
    Value value_ = std::numeric_limits<Value>::max();
    std::size_t work_ = 0;
};

}  // namespace

Assignment small_optimum(const Scenarios& scenarios, int machines, Combine objective) {
    if (scenarios.job_count() > most_jobs || scenarios.size() > most_work) give_up();
    return DepthFirst{scenarios, machines, objective}.run();
}

}  // namespace reductio::internal
