// Let `N` be the farthest that a solution goes in any open direction. Multipliers from a linear
// program show `t x <= B + r N` for an aim `t`, where `r` is what their rounding leaves on the open
// variables. With such a line for every open direction, `N <= B + r N`, so `N <= B / (1 - r)`.
// Variables that the rows do not hold are left out, and no line may then leave anything on them.

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/integer_program/internal/box.hpp"
#include "reductio/kernels/linear/simplex.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal::mixed {
namespace {

/// `base + rate * N`.
struct Ceiling {
    long double base = 0;
    long double rate = 0;
};

class Prober {
public:
    Prober(const std::vector<Row>& rows, const Ranges& ranges)
        : loose(ranges.size()),
          leaned_on(ranges.size()),
          ranges_{&ranges},
          simplex_{columns_for(ranges)} {
        for (const auto& [terms, relation, limit] : rows) {
            double largest = 0;
            for (const auto& term : terms) largest = std::max(largest, std::abs(term.coefficient));
            if (largest == 0) continue;
            const double unit = std::ldexp(
                relation == MixedProgram::Relation::at_least ? -1.0 : 1.0, std::ilogb(largest));
            Simplex::Row& row = rows_.emplace_back(Simplex::Row{
                .limit = limit / unit, .equal = relation == MixedProgram::Relation::equal});
            for (const auto [i, coefficient] : terms) {
                row.columns.push_back(i);
                row.coefficients.push_back(coefficient / unit);
            }
            size_ += static_cast<double>(terms.size());
        }
        simplex_.add_rows(rows_);
    }

    /// Nothing if the aim has no ceiling. The variables that ran away with it are then `loose`.
    std::optional<Ceiling> maximise(const std::vector<double>& aim, Allowance& allowance) {
        for (int i = 0; std::cmp_less(i, aim.size()); ++i) simplex_.set_cost(i, -aim[i]);
        const double pivot = 500 + size_ + static_cast<double>(aim.size());
        const auto result =
            simplex_.solve(HUGE_VAL, 1'000'000, [&] { return !allowance.spend(pivot / 8); });
        if (!allowance.spend(10 * pivot) || result != Simplex::Result::optimal) return std::nullopt;
        const std::vector<bool> before = leaned_on;
        if (const Ceiling ceiling = ceiling_of(aim); ceiling.rate < 0.01) return ceiling;
        leaned_on = before;
        for (std::size_t i = 0; i < aim.size(); ++i)
            loose[i] = loose[i] || aim[i] * simplex_.values()[i] > far / 1e3;
        return std::nullopt;
    }

    std::vector<bool> loose;
    /// The variables that some ceiling's rate is owed to.
    std::vector<bool> leaned_on;

private:
    static constexpr double far = 1e9;

    static std::vector<Simplex::Column> columns_for(const Ranges& ranges) {
        std::vector<Simplex::Column> columns;
        for (const auto& x : ranges) {
            columns.push_back({lacks_lower(x) ? std::min(x.upper, 0.0) - far : x.lower,
                               lacks_upper(x) ? std::max(x.lower, 0.0) + far : x.upper});
        }
        return columns;
    }

    /// Every product gets a margin of 1e-10, which is far above the rounding of it and of its sum.
    Ceiling ceiling_of(const std::vector<double>& aim) {
        constexpr long double doubt = 1e-10;
        Ceiling ceiling;
        std::vector<long double> left(aim.begin(), aim.end());
        std::vector<long double> error(aim.size());
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const Simplex::Row& row = rows_[i];
            const long double factor =
                row.equal ? -simplex_.duals()[i] : std::max(0.0, -simplex_.duals()[i]);
            if (std::abs(factor) < 1e-11) continue;
            ceiling.base += (factor * row.limit) + (doubt * std::abs(factor * row.limit));
            for (std::size_t k = 0; k < row.columns.size(); ++k) {
                left[row.columns[k]] -= factor * row.coefficients[k];
                error[row.columns[k]] += doubt * std::abs(factor * row.coefficients[k]);
            }
        }
        for (std::size_t i = 0; i < aim.size(); ++i) {
            const auto& x = (*ranges_)[i];
            const long double most = left[i] + error[i];
            const long double least = left[i] - error[i];
            // On an open side the term is at most its rate times N, and on a closed one it is
            // known.
            const long double rate =
                std::max({0.0L, lacks_upper(x) ? most : 0, lacks_lower(x) ? -least : 0});
            ceiling.rate += rate;
            if (rate > 0) leaned_on[i] = true;
            long double known = is_open(x) ? 0 : -HUGE_VALL;
            if (!lacks_lower(x)) known = std::max({known, most * x.lower, least * x.lower});
            if (!lacks_upper(x)) known = std::max({known, most * x.upper, least * x.upper});
            ceiling.base += known + (doubt * std::abs(known));
        }
        return ceiling;
    }

    const Ranges* ranges_;
    Simplex simplex_;
    std::vector<Simplex::Row> rows_;
    double size_ = 0;
};

struct Side {
    std::size_t variable;
    double direction;
    Ceiling ceiling{};
};

/// One program serves all variables with one open side, since none can make up for another.
std::vector<Side> lone_sides(Prober& prober, const Ranges& ranges, Allowance& allowance) {
    std::vector<Side> sides;
    std::vector<double> aim(ranges.size());
    for (std::optional<Ceiling> together; !together;) {
        const std::size_t before = std::exchange(sides, {}).size();
        long double nearest = 0;
        for (std::size_t i = 0; i < ranges.size(); ++i) {
            aim[i] = prober.loose[i] ? 0
                                     : static_cast<int>(lacks_upper(ranges[i])) -
                                           static_cast<int>(lacks_lower(ranges[i]));
            if (aim[i] == 0) continue;
            nearest += std::abs(aim[i] > 0 ? ranges[i].lower : ranges[i].upper);
            sides.push_back({i, aim[i]});
        }
        if (sides.empty()) break;
        if (sides.size() == before) return {};
        together = prober.maximise(aim, allowance);
        for (Side& side : sides)
            side.ceiling = together ? Ceiling{together->base + nearest, together->rate} : Ceiling{};
    }
    return sides;
}

}  // namespace

void bound_by_multipliers(const std::vector<Row>& rows, const Control& control, Ranges& ranges) {
    Prober prober{rows, ranges};
    Allowance allowance = Allowance::of_proof(control, 3e8);
    std::vector<Side> sides = lone_sides(prober, ranges, allowance);
    std::vector<double> aim(ranges.size());
    for (std::size_t i = 0; i < ranges.size() && !allowance.over(); ++i) {
        if (!lacks_lower(ranges[i]) || !lacks_upper(ranges[i])) continue;
        std::ranges::fill(aim, 0);
        aim[i] = 1;
        const auto up = prober.maximise(aim, allowance);
        aim[i] = -1;
        const auto down = up ? prober.maximise(aim, allowance) : up;
        if (down) sides.insert(sides.end(), {{i, 1, *up}, {i, -1, *down}});
    }
    for (const Side& side : sides) prober.leaned_on[side.variable] = false;
    if (std::ranges::count(prober.leaned_on, true) > 0) return;
    long double farthest = 0;
    for (const Side& side : sides) farthest = std::max(farthest, side.ceiling.base);
    if (!(farthest < farthest_bound / 2)) return;
    for (const auto& [i, direction, ceiling] : sides) {
        const auto most =
            static_cast<double>(std::ceil(std::max(ceiling.base, 0.0L) + (0.02 * farthest) + 1));
        if (direction > 0) ranges[i].upper = std::max(most, ranges[i].lower);
        if (direction < 0) ranges[i].lower = std::min(-most, ranges[i].upper);
    }
}

}  // namespace reductio::internal::mixed
