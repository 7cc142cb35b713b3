#include "reductio/integer_program/internal/path_cuts.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace reductio::internal {
namespace {

using Share = RoundingCuts::Share;

/// An equation in variables of 0 or more, each with its value at the point.
struct Mixture {
    struct Whole {
        int column;
        double coefficient;
        double value;
        double range;
        bool flipped = false;
    };

    std::vector<Whole> wholes;
    double side = 0;
    /// Of the continuous terms with negative coefficients, which are those that the cut keeps.
    double activity = 0;
    double squares = 0;

    void add_continuous(double coefficient, double value, double unit) {
        if (coefficient >= 0) return;
        activity += coefficient * value;
        squares += (coefficient * unit) * (coefficient * unit);
    }

    void flip(Whole& whole) {
        side -= whole.coefficient * whole.range;
        whole = {whole.column, -whole.coefficient, whole.range - whole.value, whole.range,
                 !whole.flipped};
    }

    /// How far the point lies beyond the rounding by `divisor`.
    [[nodiscard]] double depth(double divisor) const {
        const double rest = side - (std::floor(side / divisor) * divisor);
        if (rest < 0.001 * divisor || rest > 0.999 * divisor) return 0;
        const auto rounded = [&](double number) {
            const double times = std::floor(number / divisor);
            return (times * (divisor - rest)) + std::max(0.0, number - (times * divisor) - rest);
        };
        double excess = activity - rounded(side);
        double norm = squares;
        for (const Whole& whole : wholes) {
            const double coefficient = rounded(whole.coefficient);
            excess += coefficient * whole.value;
            norm += coefficient * coefficient;
        }
        return norm > 0 ? excess / std::sqrt(norm) : 0;
    }

    /// The divisor of the deepest cut, with the variables flipped to suit it, or 0.
    double best_divisor() {
        constexpr int most_trials = 8;
        double best = 0;
        double deepest = 1e-4;
        const auto improves = [&](double divisor) {
            const double own = depth(divisor);
            if (own <= deepest * (1 + 1e-9)) return false;
            deepest = own;
            best = divisor;
            return true;
        };
        const auto inner = [](const Whole& whole) {
            return whole.value > 1e-6 && whole.value < whole.range - 1e-6;
        };
        double largest = 0;
        for (int trials = 0; const Whole& whole : wholes) {
            largest = std::max(largest, std::abs(whole.coefficient));
            if (inner(whole) && trials++ < most_trials) improves(std::abs(whole.coefficient));
        }
        if (largest > 0) improves(largest);
        if (best == 0) return 0;
        for (const double first = best; const double parts : {2, 4, 8}) improves(first / parts);
        for (Whole& whole : wholes) {
            if (!inner(whole)) continue;
            flip(whole);
            if (!improves(best)) flip(whole);
        }
        return best;
    }
};

class Paths {
public:
    Paths(std::span<const IntegerRow> rows, std::span<const IntegerColumn> columns,
          std::span<const double> point, RoundingCuts& rounding)
        : rows_{rows},
          columns_{columns},
          point_{point},
          rounding_{&rounding},
          links_(columns.size()),
          nearest_(columns.size()),
          ceilings_(columns.size()) {
        for (std::size_t i = 0; i < columns.size(); ++i)
            nearest_[i].distance =
                std::min(point[i] - real(columns[i].lower), real(columns[i].upper) - point[i]);
        for (int i = 0; const IntegerRow& row : rows) {
            double slack = real(row.limit);
            for (const auto [column, coefficient] : row.terms)
                slack -= real(coefficient) * point[column];
            slacks_.push_back(row.equal ? 0 : std::max(slack, 0.0));
            for (const auto [column, coefficient] : row.terms) {
                if (!columns[column].continuous) continue;
                const Link link{i, real(coefficient), slacks_.back() / std::abs(real(coefficient))};
                if (!is_bound(row)) {
                    links_[column].push_back(link);
                    continue;
                }
                if (link.distance <= nearest_[column].distance + (1e-9 * columns[column].unit))
                    nearest_[column] = link;
                if (coefficient > 0 &&
                    (ceilings_[column].row < 0 || link.distance < ceilings_[column].distance))
                    ceilings_[column] = link;
            }
            ++i;
        }
    }

    /// A row of one continuous and one whole column.
    [[nodiscard]] bool is_bound(const IntegerRow& row) const {
        return row.terms.size() == 2 &&
               columns_[row.terms[0].column].continuous != columns_[row.terms[1].column].continuous;
    }

    /// Returns the work done.
    double follow(int first, std::vector<CuttingPlane>& cuts) {
        constexpr std::size_t longest = 8;
        double work = 0;
        for (const double side : {1, -1}) {
            Sum sum;
            add(sum, {first, 1});
            while ((side > 0 && work == 0) || (sum.shares.size() < longest && extend(sum, side))) {
                for (const double sign : {1, -1}) {
                    for (const bool bold : {false, true}) {
                        if (auto cut = cut_of(sum, sign, bold)) cuts.push_back(std::move(*cut));
                    }
                }
                work += 100 + (300 * real(sum.terms.size()));
            }
        }
        return work;
    }

private:
    /// A row of a column, and how far the column could move before that row binds.
    struct Link {
        int row = -1;
        double coefficient = 0;
        double distance = 0;
    };
    struct Sum {
        std::vector<Share> shares;
        std::map<int, double> terms;
    };

    void add(Sum& sum, Share share) const {
        sum.shares.push_back(share);
        for (const auto [column, coefficient] : rows_[share.row].terms) {
            const double term = share.factor * real(coefficient);
            const double total = sum.terms[column] += term;
            if (std::abs(total) < 1e-12 * std::abs(term)) sum.terms.erase(column);
        }
    }

    /// Of the columns whose coefficient has the sign of `side`, cancels the one that is farthest
    /// from its bounds, by the tightest of its other rows. So a path follows a flow up or down its
    /// stream.
    bool extend(Sum& sum, double side) const {
        double farthest = 0;
        Share best{};
        for (const auto& [column, coefficient] : sum.terms) {
            if (side * coefficient < 0 || nearest_[column].distance < 1e-6 * columns_[column].unit)
                continue;
            for (const Link& link : links_[column]) {
                const double gain = side * coefficient *
                                    (nearest_[column].distance - link.distance) /
                                    (1 + (0.01 * real(rows_[link.row].terms.size())));
                if (gain <= farthest || std::ranges::count(sum.shares, link.row, &Share::row) > 0)
                    continue;
                farthest = gain;
                best = {link.row, -coefficient / link.coefficient};
            }
        }
        if (farthest > 0) add(sum, best);
        return farthest > 0;
    }

    /// A `bold` one also replaces a column that the cut would keep by a ceiling that is not near,
    /// since the slack of that is dropped. Nothing if that changes no column.
    std::optional<CuttingPlane> cut_of(const Sum& path, double sign, bool bold) {
        Sum sum = path;
        bool changed = false;
        for (const auto& [column, coefficient] : path.terms) {
            const bool far = bold && sign * coefficient < 0 && nearest_[column].row < 0 &&
                             ceilings_[column].row >= 0 &&
                             nearest_[column].distance > 1e-6 * columns_[column].unit;
            const Link& bound = far ? ceilings_[column] : nearest_[column];
            if (bound.row >= 0) add(sum, {bound.row, -coefficient / bound.coefficient});
            changed = changed || far;
        }
        if (bold && !changed) return std::nullopt;
        Mixture mixture;
        for (const auto [row, factor] : sum.shares) {
            mixture.side += sign * factor * real(rows_[row].limit);
            if (rows_[row].equal) continue;
            mixture.add_continuous(sign * factor, slacks_[row],
                                   std::abs(weight_of(rows_[row].terms[0], columns_)));
        }
        for (const auto& [column, term] : sum.terms) {
            const auto& [lower, upper, continuous, unit] = columns_[column];
            const bool top = rounding_->nearer_top(column);
            const double anchor = real(top ? upper : lower);
            const double coefficient = top ? -sign * term : sign * term;
            const double value = std::abs(point_[column] - anchor);
            mixture.side -= sign * term * anchor;
            if (lower == upper) continue;
            if (continuous) {
                mixture.add_continuous(coefficient, value, unit);
            } else {
                mixture.wholes.push_back({column, coefficient, value, real(upper - lower)});
            }
        }
        const double divisor = mixture.best_divisor();
        if (divisor == 0) return std::nullopt;
        for (Share& share : sum.shares) share.factor *= sign / divisor;
        std::vector<int> flipped;
        for (const Mixture::Whole& whole : mixture.wholes) {
            if (whole.flipped) flipped.push_back(whole.column);
        }
        return rounding_->from_sum(sum.shares, flipped);
    }

    std::span<const IntegerRow> rows_;
    std::span<const IntegerColumn> columns_;
    std::span<const double> point_;
    RoundingCuts* rounding_;
    std::vector<double> slacks_;
    /// For each continuous column: its rows that are no bounds, and its nearest bound, with a row
    /// of -1 for one of its own.
    std::vector<std::vector<Link>> links_;
    std::vector<Link> nearest_;
    /// The tightest of the bounds that hold it down.
    std::vector<Link> ceilings_;
};

}  // namespace

void add_path_cuts(std::span<const IntegerRow> rows, std::span<const IntegerColumn> columns,
                   std::span<const double> point, RoundingCuts& rounding, Allowance& allowance,
                   std::vector<CuttingPlane>& cuts) {
    if (std::ranges::none_of(rows, &IntegerRow::continuous)) return;
    Paths paths{rows, columns, point, rounding};
    for (int i = 0; std::cmp_less(i, rows.size()) && !allowance.over(); ++i) {
        if (rows[i].continuous && !paths.is_bound(rows[i]))
            allowance.spend(paths.follow(i, cuts) + rounding.take_work());
    }
}

}  // namespace reductio::internal
