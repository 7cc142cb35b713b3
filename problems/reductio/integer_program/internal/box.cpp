#include "reductio/integer_program/internal/box.hpp"

#include <algorithm>
#include <cmath>
#include <deque>

#include "reductio/integer_program/internal/standing.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal::mixed {
namespace {

/// Narrows each range to what one row allows, given the other ranges.
///
/// The sums are in `long double`, and each gets a margin of 2e-7 of its terms. That is far above
/// their rounding, and above the last digit of any number that `looks_rounded`.
class Narrowing {
public:
    Narrowing(const std::vector<Row>& rows, Ranges& ranges)
        : rows_{&rows}, ranges_{&ranges}, holders_(ranges.size()), queued_(rows.size(), true) {
        for (int i = 0; const Row& row : rows) {
            for (const auto& term : row.terms) holders_[term.variable].push_back(i);
            work_ += 40 * (1 + static_cast<double>(row.terms.size()));
            queue_.push_back(i++);
        }
    }

    void run(const Control& control) {
        for (Allowance allowance{control, 1e5 + work_}; !queue_.empty() && !allowance.over();
             queue_.pop_front()) {
            const Row& row = (*rows_)[queue_.front()];
            queued_[queue_.front()] = false;
            for (const Value sign : integer::signs_of(row.relation))
                follow(row, static_cast<double>(sign));
            allowance.spend(1 + static_cast<double>(row.terms.size()));
        }
    }

private:
    /// The least that a term can be.
    [[nodiscard]] long double least(int variable, double coefficient) const {
        const auto& x = (*ranges_)[variable];
        if (coefficient > 0 ? lacks_lower(x) : lacks_upper(x)) return -HUGE_VALL;
        return static_cast<long double>(coefficient) * (coefficient > 0 ? x.lower : x.upper);
    }

    void follow(const Row& row, double sign) {
        long double slack =
            (sign * row.limit) + MixedProgram::margin + (2e-7 * std::abs(row.limit));
        int open = 0;
        for (const auto [i, coefficient] : row.terms) {
            const long double own = least(i, sign * coefficient);
            if (std::isinf(own) && ++open > 1) return;
            if (!std::isinf(own)) slack += (2e-7 * std::abs(own)) - own;
        }
        for (const auto [i, coefficient] : row.terms) {
            const long double own = least(i, sign * coefficient);
            if (std::isinf(own) != (open == 1)) continue;
            const long double most = (slack + (open == 1 ? 0 : own)) / std::abs(coefficient);
            limit(i, sign * coefficient > 0 ? 1 : -1,
                  static_cast<double>(most + (2e-7 * std::abs(most))));
        }
    }

    /// Keeps `direction * x <= most` if it is a real gain. A range never gets empty: the search
    /// finds out if there is no solution in it.
    void limit(int variable, double direction, double most) {
        auto& x = (*ranges_)[variable];
        double& bound = direction > 0 ? x.upper : x.lower;
        const double other = direction * (direction > 0 ? x.lower : x.upper);
        // Towards an open end, two rows could push each other's bounds for ever.
        if (std::isinf(other) && std::isfinite(bound)) return;
        most = std::max({x.whole ? std::floor(most) : most, other, -farthest_bound});
        const double gain = (direction * bound) - most;
        const double size = std::isinf(other) ? 0 : most - other;
        if (most > farthest_bound || !(gain > (x.whole ? 0 : 1e-3) + (0.01 * size))) return;
        bound = direction * most;
        for (const int row : holders_[variable]) {
            if (!queued_[row]) queue_.push_back(row);
            queued_[row] = true;
        }
    }

    const std::vector<Row>* rows_;
    Ranges* ranges_;
    std::vector<std::vector<int>> holders_;
    std::vector<bool> queued_;
    std::deque<int> queue_;
    double work_ = 0;
};

Row cost_row(const MixedProgram& program, double cap) {
    Row row{.limit = cap - program.constant() +
                     (1e-6 * (1 + std::abs(cap) + std::abs(program.constant())))};
    for (int i = 0; const auto& x : program.variables()) {
        if (x.cost != 0) row.terms.push_back({i, x.cost});
        ++i;
    }
    return row;
}

void make_up_bounds(const MixedProgram& program, Ranges& ranges) {
    double far = 1e6;
    for (const Row& row : program.constraints())
        far = std::max(far, std::min(100 * std::abs(row.limit), 1e12));
    for (auto& x : ranges) {
        if (lacks_lower(x)) x.lower = std::floor(std::min(x.upper, 0.0) - far);
        if (lacks_upper(x)) x.upper = std::ceil(std::max(x.lower, 0.0) + far);
    }
}

}  // namespace

Box enclose(const MixedProgram& program, std::optional<double> cap, bool no_ray,
            const Control& control) {
    Box box{program.variables()};
    std::vector<Row> rows = program.constraints();
    if (cap) rows.push_back(cost_row(program, *cap));
    const auto open = [&] { return std::ranges::any_of(box.ranges, is_open); };
    Narrowing{rows, box.ranges}.run(control);
    if (!open()) return box;
    bound_by_multipliers(rows, control, box.ranges);
    if (open()) {
        const Ranges before = box.ranges;
        bound_by_corners(program.constraints(), no_ray, box.ranges);
        if (open() && box.ranges != before) bound_by_multipliers(rows, control, box.ranges);
    }
    box.proven = !open();
    if (box.proven) Narrowing{rows, box.ranges}.run(control);
    for (const auto& x : box.ranges) box.made_up.push_back(is_open(x));
    make_up_bounds(program, box.ranges);
    return box;
}

}  // namespace reductio::internal::mixed
