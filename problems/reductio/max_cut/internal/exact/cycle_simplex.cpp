#include "reductio/max_cut/internal/exact/cycle_simplex.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/kernels/linear/simplex.hpp"

namespace reductio::internal::exact {
namespace {

/// Minimises the negated weights, with each cycle's row negated too.
class CycleSimplex {
public:
    explicit CycleSimplex(std::size_t edges) : simplex_{std::vector<Simplex::Column>(edges)} {}

    bool update(const std::vector<std::int64_t>& weights, CyclePoint& point,
                const std::function<bool()>& stopped) {
        if (stopped()) return false;
        const double unit = set_columns(weights, point.ranges);
        set_rows(point.cycles);
        const auto pivots =
            static_cast<int>(std::min<std::size_t>(20 * (rows_.size() + weights.size()), 1 << 30));
        if (simplex_.solve(HUGE_VAL, pivots, stopped) != Simplex::Result::optimal) return false;
        for (std::size_t e = 0; e < weights.size(); ++e) {
            point.shares[e] = std::clamp(simplex_.values()[e], 0.0, 1.0);
        }
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            if (OddCycle* const cycle = find(point.cycles, rows_[row])) {
                cycle->multiplier = std::max(0.0, -unit * simplex_.duals()[row]);
            }
        }
        return true;
    }

private:
    static OddCycle* find(std::vector<OddCycle>& cycles, const std::vector<int>& terms) {
        const auto cycle = std::ranges::lower_bound(cycles, terms, {}, &OddCycle::terms);
        return cycle != cycles.end() && cycle->terms == terms ? &*cycle : nullptr;
    }

    /// Returns the weight that counts as 1 in the objective.
    double set_columns(const std::vector<std::int64_t>& weights, const std::vector<Range>& ranges) {
        double unit = 1e-3;
        for (std::size_t e = 0; e < weights.size(); ++e) {
            if (ranges[e].free())
                unit = std::max(unit, 1e-3 * std::abs(static_cast<double>(weights[e])));
        }
        for (int e = 0; std::cmp_less(e, weights.size()); ++e) {
            simplex_.set_bounds(e, ranges[e].least, ranges[e].most);
            simplex_.set_cost(e, ranges[e].free() ? -static_cast<double>(weights[e]) / unit : 0);
        }
        return unit;
    }

    void set_rows(std::vector<OddCycle>& cycles) {
        std::vector<bool> present(cycles.size());
        std::vector<int> gone;
        std::vector<std::vector<int>> kept;
        for (int row = 0; std::cmp_less(row, rows_.size()); ++row) {
            const OddCycle* const cycle = find(cycles, rows_[row]);
            if (cycle != nullptr) present[cycle - cycles.data()] = true;
            if (cycle == nullptr && simplex_.is_slack(row)) {
                gone.push_back(row);
            } else {
                kept.push_back(std::move(rows_[row]));
            }
        }
        rows_ = std::move(kept);
        simplex_.remove_rows(gone);

        std::vector<Simplex::Row> added;
        for (std::size_t i = 0; i < cycles.size(); ++i) {
            if (present[i]) continue;
            Simplex::Row& row = added.emplace_back(Simplex::Row{.limit = -1});
            for (const int term : cycles[i].terms) {
                if (row.columns.empty() || row.columns.back() != term / 2) {
                    row.columns.push_back(term / 2);
                    row.coefficients.push_back(0);
                }
                row.coefficients.back() += term % 2 == 0 ? -1 : 1;
                row.limit += term % 2;
            }
            rows_.push_back(cycles[i].terms);
        }
        simplex_.add_rows(added);
    }

    Simplex simplex_;
    /// The terms of each row's cycle.
    std::vector<std::vector<int>> rows_;
};

}  // namespace

void pivot_cycles(const std::vector<std::int64_t>& weights, CyclePoint& point,
                  const std::function<bool()>& stopped, const std::function<bool()>& go_on) {
    CycleSimplex simplex{weights.size()};
    while (simplex.update(weights, point, stopped) && go_on()) {
    }
}

}  // namespace reductio::internal::exact
