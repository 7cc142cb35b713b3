#include "reductio/integer_program/internal/subproblem.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/integer_program/internal/linear_form.hpp"

namespace reductio::internal::integer {
namespace {

constexpr double tolerance = 1e-6;

double fraction_of(double value) { return std::abs(value - std::round(value)); }

}  // namespace

Subproblem::Subproblem(const IntegerProgram& program, const Standing& standing,
                       const Control& control, const Continuum* continuum)
    : program_{program},
      control_{&control},
      continuum_{continuum},
      trail_{trail_of(program, standing, control,
                      continuum != nullptr ? continuum->columns : std::vector<IntegerColumn>{})},
      relaxation_{continuum != nullptr ? continuum->columns : columns_of(program),
                  costs_of(program)} {
    Allowance allowance{control};
    std::vector<IntegerRow> rows;
    for (const Constraint& constraint : program.constraints()) {
        if (!allowance.spend(20 + static_cast<double>(constraint.terms.size()))) return;
        rows.push_back(row_of(constraint));
    }
    if (!control.stopped()) relaxation_.add_rows(std::move(rows));
}

bool Subproblem::lower_cap(Value cap) {
    pop_to(0);
    return assume(at_most(size(), cap));
}

bool Subproblem::enter(std::span<const Bound> path) {
    const auto same = [](Bound a, Bound b) { return a.view == b.view && a.least == b.least; };
    pop_to(std::ranges::mismatch(path_, path, same).in1 - path_.begin());
    return std::ranges::all_of(path.subspan(path_.size()), [&](Bound b) { return push(b); });
}

void Subproblem::deepen(Bound bound) {
    trail_.open_level();
    path_.push_back(bound);
    trail_.assume(bound);
}

bool Subproblem::push(Bound bound) {
    if (trail_.holds(~bound)) return false;
    deepen(bound);
    return consistent();
}

void Subproblem::pop_to(std::size_t depth) {
    trail_.backtrack(static_cast<int>(depth));
    path_.resize(std::min(depth, path_.size()));
}

bool Subproblem::consistent() {
    if (trail_.propagate()) return true;
    if (path_.empty()) {
        trail_.refute();
    } else {
        pop_to(path_.size() - 1);
    }
    return false;
}

bool Subproblem::assume(Bound bound) {
    if (trail_.holds(~bound)) return false;
    trail_.assume(bound);
    return consistent();
}

bool Subproblem::narrow(const DualProof& proof, Value cap) {
    const Wide room = proof.room(cap);
    if (room < 0) return false;
    bool possible = true;
    for (const auto& [variable, anchor, rate] : proof.penalties()) {
        const Value reach = rate > 0 ? upper(variable) - anchor : anchor - lower(variable);
        if (magnitude(rate) * reach <= room) continue;
        const Value steps = magnitude(rate) > room ? 0 : static_cast<Value>(room / magnitude(rate));
        const Bound bound = rate > 0
                                ? at_most(variable, anchor + steps)
                                : at_least(variable, anchor - steps - (whole(variable) ? 0 : 1));
        possible = !trail_.holds(~bound);
        if (!possible) break;
        trail_.assume(bound);
    }
    return consistent() && possible;
}

Simplex::Result Subproblem::relax(Value cap, int pivots, Allowance& allowance) {
    for (int i = 0; i < size(); ++i) relaxation_.set_bounds(i, lower(i), upper(i));
    const auto result = relaxation_.solve(cap, pivots, [&] { return control_->stopped(); });
    allowance.spend(take_work());
    return result;
}

double Subproblem::take_work() {
    const std::int64_t propagated = trail_.work() - std::exchange(counted_, trail_.work());
    return relaxation_.take_work() + static_cast<double>(propagated);
}

Value Subproblem::nearest(int variable, double real) const {
    return std::clamp<Value>(std::llround(real), lower(variable), upper(variable));
}

std::vector<int> Subproblem::fractional(std::span<const double> point) const {
    std::vector<int> variables;
    for (int i = 0; i < size(); ++i) {
        if (whole(i) && static_cast<double>(lower(i)) < point[i] &&
            point[i] < static_cast<double>(upper(i)) && fraction_of(point[i]) > tolerance) {
            variables.push_back(i);
        }
    }
    return variables;
}

bool Subproblem::decided() const {
    for (int i = 0; i < size(); ++i) {
        if (lower(i) < upper(i) && whole(i)) return false;
    }
    return true;
}

void Subproblem::finish(Standing& standing, Allowance& allowance) {
    if (continuum_ == nullptr) {
        Solution values(size());
        for (int i = 0; i < size(); ++i) values[i] = lower(i);
        standing.offer(program_, std::move(values));
        return;
    }
    const Simplex::Basis basis = relaxation_.simplex().basis();
    const auto pivots = static_cast<int>(1000 + (2 * relaxation_.rows().size()));
    if (relax(standing.cost - 1, pivots, allowance) == Simplex::Result::optimal)
        continuum_->offer(relaxation_.values(), standing);
    relaxation_.simplex().restore(basis);
}

bool Subproblem::fix(int variable, Value value) {
    if (value < lower(variable) || value > upper(variable)) return false;
    deepen(at_least(variable, value));
    trail_.assume(at_most(variable, value));
    return consistent();
}

void Subproblem::round(std::span<const double> point, Standing& standing, Allowance& allowance) {
    if (continuum_ != nullptr && fractional(point).empty()) continuum_->offer(point, standing);
    const std::size_t depth = path_.size();
    // The binaries that need no rounding go at once. Wide variables tend to follow from the others.
    std::vector<std::pair<double, int>> rest;
    deepen(at_least(size(), lower(size())));
    for (int i = 0; i < size(); ++i) {
        const Value range = whole(i) ? upper(i) - lower(i) : 0;
        if (range == 1 && fraction_of(point[i]) <= tolerance) {
            const Value value = nearest(i, point[i]);
            trail_.assume(value == lower(i) ? at_most(i, value) : at_least(i, value));
        } else if (range > 0) {
            rest.emplace_back(fraction_of(point[i]) + (range > 1 ? 1 : 0), i);
        }
    }
    std::ranges::sort(rest);
    Allowance limit{*control_, 1e6 + 50 * size_of(program_)};
    const auto place = [&](const std::pair<double, int>& next) {
        const int i = next.second;
        const Value value = nearest(i, point[i]);
        const Value other = value + (point[i] < static_cast<double>(value) ? -1 : 1);
        return lower(i) == upper(i) ||
               (limit.spend(take_work()) && (fix(i, value) || fix(i, other)));
    };
    if (consistent() && std::ranges::all_of(rest, place)) finish(standing, allowance);
    pop_to(depth);
    allowance.spend(limit.used() + take_work() + 5.0 * size());
}

void Subproblem::dive(Standing& standing, double work, Allowance& allowance) {
    const std::size_t depth = path_.size();
    Allowance limit{*control_, work};
    const auto pivots = static_cast<int>(std::clamp(work / relaxation_.pivot_work(), 10.0, 1e6));
    const auto descend = [&](Bound bound) {
        if (!push(bound)) return false;
        relax(standing.cost - 1, pivots, limit);
        if (relaxation_.bound() < standing.cost) return true;
        pop_to(path_.size() - 1);
        return false;
    };
    for (;;) {
        const std::vector<double> point = relaxation_.values();
        const std::vector<int> open = fractional(point);
        if (open.empty() || limit.over()) {
            round(point, standing, allowance);
            break;
        }
        // Rounding up decides more than rounding down, in covers, packings and assignments alike.
        const int i = std::ranges::max(open, {}, [&](int k) {
            return point[k] - std::floor(point[k]) - (upper(k) - lower(k) > 1 ? 1 : 0);
        });
        const Bound up = at_least(i, nearest(i, std::ceil(point[i])));
        if (!descend(up) && !descend(~up)) break;
    }
    pop_to(depth);
    allowance.spend(limit.used());
}

}  // namespace reductio::internal::integer
