#include "reductio/scheduling/internal/load_lattice.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "reductio/core/arithmetic.hpp"

namespace reductio::internal {
namespace {

using Loads = std::vector<Value>;

void add_multiple(Loads& loads, Value factor, const Loads& other) {
    for (std::size_t s = 0; s < loads.size(); ++s) {
        loads[s] = checked_add(loads[s], checked_multiply(factor, other[s]));
    }
}

/// Depth-first over the scenarios. The basis is in echelon form: row `s` is zero before entry `s`,
/// and is all zero unless that entry is positive. So the first rows fix the first loads.
class LatticeSearch {
public:
    LatticeSearch(const TypedJobs& jobs, Value known, double work, const Control& control)
        : jobs_{&jobs},
          control_{&control},
          basis_(jobs.bounds.size(), Loads(jobs.bounds.size())),
          best_{known},
          steps_left_{work / (100 + (10 * static_cast<double>(basis_.size())))} {}

    std::optional<Value> run() {
        for (const JobType& type : jobs_->types) {
            Loads loads(basis_.size());
            for (const int s : type.scenarios) loads[s] = type.time;
            insert(std::move(loads));
            if (steps_left_ < 0) return std::nullopt;
        }
        Value least = 0;
        for (std::size_t s = 0; s < basis_.size(); ++s) {
            totals_.push_back(jobs_->scenarios.total(s));
            least = jobs_->combine(least, s, jobs_->bounds[s]);
        }
        descend(0, Loads(basis_.size()), least);
        return steps_left_ < 0 ? std::nullopt : std::optional{best_};
    }

private:
    bool step() {
        if (++steps_ % 4096 == 0 && control_->stopped()) steps_left_ = 0;
        return --steps_left_ >= 0;
    }

    /// Euclid's algorithm on one entry after another.
    void insert(Loads loads) {
        for (std::size_t s = 0; s < basis_.size(); ++s) {
            Loads& row = basis_[s];
            while (loads[s] != 0 && step()) {
                add_multiple(row, -(row[s] / loads[s]), loads);
                std::swap(row, loads);
            }
            if (row[s] < 0) add_multiple(row, -2, Loads{row});
        }
    }

    /// `value` counts the scenarios from `s` on at their own bounds.
    void descend(std::size_t s, const Loads& loads, Value value) {
        if (s == basis_.size()) {
            best_ = value;
            return;
        }
        const Loads& row = basis_[s];
        if (row[s] == 0) {
            visit(s, loads, value);
            return;
        }
        // From the even split outwards, the makespan only rises.
        const Value even = floor_div((totals_[s] / 2) - loads[s], row[s]);
        for (const Value direction : {1, -1}) {
            Loads next = loads;
            add_multiple(next, direction > 0 ? even + 1 : even, row);
            while (visit(s, next, value)) add_multiple(next, direction, row);
        }
    }

    /// False if the load of scenario `s` is too uneven to beat the best.
    bool visit(std::size_t s, const Loads& loads, Value value) {
        if (!step() || loads[s] < 0 || loads[s] > totals_[s]) return false;
        const Value makespan = std::max({loads[s], totals_[s] - loads[s], jobs_->bounds[s]});
        const Value counted = jobs_->objective == Combine::sum ? jobs_->bounds[s] : 0;
        value = jobs_->combine(value, s, makespan - counted);
        if (value >= best_) return false;
        descend(s + 1, loads, value);
        return true;
    }

    const TypedJobs* jobs_;
    const Control* control_;
    std::vector<Loads> basis_;
    Loads totals_;
    Value best_;
    double steps_left_;
    std::uint64_t steps_ = 0;
};

}  // namespace

std::optional<Value> lattice_bound(const TypedJobs& jobs, Value known, double work,
                                   const Control& control) {
    try {
        return LatticeSearch{jobs, known, work, control}.run();
    } catch (const Overflow&) {
        return std::nullopt;
    }
}

}  // namespace reductio::internal
