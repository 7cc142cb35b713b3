#include "reductio/integer_program/internal/implied_bounds.hpp"

#include <algorithm>
#include <cstdlib>

#include "reductio/core/arithmetic.hpp"
#include "reductio/integer_program/internal/standing.hpp"

namespace reductio::internal {
namespace {

using namespace integer;

/// `sign` times a constraint's terms are at most `sign` times its limit.
struct Side {
    const Constraint* constraint;
    Value sign;
    /// The terms that have no least value. With one it bounds that variable, and with none all.
    int open = 0;
};

/// The bound at which a term is least.
Value& anchor(Variable& variable, Value coefficient) {
    return coefficient > 0 ? variable.lower : variable.upper;
}

/// Calls `found(variable, is_upper)` for each bound that was missing.
template <class Found>
void bound_by(const Side& side, std::vector<Variable>& variables, const Found& found) {
    Wide slack = Wide{side.sign} * side.constraint->limit;
    for (const auto [i, coefficient] : side.constraint->terms) {
        const Value least = anchor(variables[i], side.sign * coefficient);
        if (std::abs(least) != no_bound) slack -= Wide{side.sign * coefficient} * least;
        if (slack > Wide{1} << 124 || slack < -(Wide{1} << 124)) return;
    }
    const bool any_open = side.open > 0;
    for (const auto [i, coefficient] : side.constraint->terms) {
        const Value direction = side.sign * coefficient > 0 ? 1 : -1;
        const Value least = anchor(variables[i], direction);
        const bool open = std::abs(least) == no_bound;
        if (open != any_open) continue;
        // Where a bound would cross the other, there is no solution whichever is taken.
        const Wide steps = floor_div<Wide>(slack, std::abs(coefficient));
        const Wide implied =
            open ? direction * steps : least + direction * std::max<Wide>(steps, 0);
        Value& bound = anchor(variables[i], -direction);
        if (std::abs(bound) != no_bound || implied > max_total || implied < -max_total) continue;
        bound = static_cast<Value>(implied);
        found(i, direction > 0);
    }
}

}  // namespace

void derive_bounds(std::vector<Variable>& variables, const std::vector<Constraint>& constraints) {
    std::vector<Side> sides;
    // For each missing bound, the sides that wait for it.
    std::vector<std::vector<std::size_t>> waiting(2 * variables.size());
    std::vector<std::size_t> ready;
    for (const Constraint& constraint : constraints) {
        for (const Value sign : signs_of(constraint.relation)) {
            Side side{&constraint, sign};
            for (const auto [i, coefficient] : constraint.terms) {
                if (std::abs(anchor(variables[i], sign * coefficient)) != no_bound) continue;
                ++side.open;
                waiting[2 * i + (sign * coefficient > 0 ? 0 : 1)].push_back(sides.size());
            }
            if (side.open <= 1) ready.push_back(sides.size());
            sides.push_back(side);
        }
    }
    for (std::size_t next = 0; next < ready.size(); ++next) {
        bound_by(sides[ready[next]], variables, [&](int variable, bool upper) {
            for (const std::size_t side : waiting[2 * variable + (upper ? 1 : 0)]) {
                if (--sides[side].open <= 1) ready.push_back(side);
            }
        });
    }
}

void tighten_bounds(std::vector<Variable>& variables, const std::vector<Constraint>& constraints) {
    // How far from its cheap end each variable may have to go for some constraint.
    std::vector<Wide> needed(variables.size());
    const auto each_side = [&](const auto& visit) {
        for (const Constraint& constraint : constraints) {
            for (const Value sign : signs_of(constraint.relation)) {
                // What is left below the limit when all terms are least, and above it when most.
                Wide slack = Wide{sign} * constraint.limit;
                Wide excess = -slack;
                for (const auto [i, coefficient] : constraint.terms) {
                    slack -= Wide{sign * coefficient} * anchor(variables[i], sign * coefficient);
                    excess += Wide{sign * coefficient} * anchor(variables[i], -sign * coefficient);
                }
                for (const auto [i, coefficient] : constraint.terms)
                    visit(i, sign * coefficient, slack, excess);
            }
        }
    };
    const auto narrow = [](Variable& x, Value direction, Wide steps) {
        const Wide reach = std::clamp<Wide>(steps, 0, x.upper - x.lower);
        anchor(x, -direction) =
            anchor(x, direction) + static_cast<Value>(direction > 0 ? reach : -reach);
    };
    each_side([&](int i, Value coefficient, Wide slack, Wide /*excess*/) {
        narrow(variables[i], coefficient, slack / std::abs(coefficient));
    });
    each_side([&](int i, Value coefficient, Wide /*slack*/, Wide excess) {
        if ((coefficient < 0) == (variables[i].cost > 0))
            needed[i] = std::max(needed[i], ceil_div<Wide>(excess, std::abs(coefficient)));
    });
    for (std::size_t i = 0; i < variables.size(); ++i) {
        if (variables[i].cost != 0) narrow(variables[i], variables[i].cost, needed[i]);
    }
}

}  // namespace reductio::internal
