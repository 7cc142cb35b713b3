#include "reductio/integer_program/internal/neighbourhood_search.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace reductio::internal::integer {
namespace {

constexpr int cut_rounds = 3;

Solution rounded(const IntegerProgram& program, const Guide& guide) {
    Solution values;
    for (const auto& [lower, upper, cost] : program.variables()) {
        values.push_back(
            std::clamp<Value>(std::llround(guide.values[values.size()]), lower, upper));
    }
    return values;
}

}  // namespace

NeighbourhoodSearch::NeighbourhoodSearch(const IntegerProgram& program, const Control& control)
    : program_{program}, control_{&control}, rng_{control.seed, 1} {
    Rows supports;
    std::vector<int> support;
    for (Allowance allowance{control}; const Constraint& constraint : program.constraints()) {
        if (!allowance.spend(10 + static_cast<double>(constraint.terms.size()))) return;
        support.clear();
        for (const Term& term : constraint.terms) support.push_back(term.variable);
        supports.push_back(support);
    }
    holders_ = supports.transposed(program.variables().size());
    const auto binaries = std::ranges::count_if(
        program.variables(), [](const Variable& x) { return x.upper - x.lower == 1; });
    mostly_binary_ = std::cmp_greater(2 * binaries, program.variables().size());
}

void NeighbourhoodSearch::advance(Standing& standing, const std::optional<Guide>& guide,
                                  Allowance& allowance) {
    while ((standing.solution || guide) && !standing.settled() && !control_->stopped() &&
           allowance.spend(1000)) {
        if (!search_) {
            kind_ = standing.solution ? (kind_ + 1) % kinds : guided;
            if (kind_ == guided && !guide) kind_ = connected;
            const Solution centre =
                standing.solution ? *standing.solution : rounded(program_, *guide);
            search_.emplace(program_, ranges_around(centre, guide), cut_rounds, *control_);
            inner_ = standing;
            work_left_ = effort_ + 30 * size_of(program_);
            allowance.spend(size_of(program_) + 30 * static_cast<double>(centre.size()));
        }
        inner_->merge(standing);
        Allowance slice{*control_, std::min(work_left_, 1e6)};
        search_->advance(*inner_, slice);
        allowance.spend(slice.used());
        work_left_ -= std::max(slice.used(), 1e5);
        if (inner_->cost < standing.cost) {
            standing.cost = inner_->cost;
            standing.solution = inner_->solution;
            effort_ = std::max(0.8 * effort_, 3e6);
        }
        if (inner_->settled() || work_left_ <= 0) finish(inner_->settled());
    }
}

void NeighbourhoodSearch::finish(bool solved) {
    const double factor = 1.1 + 0.6 / std::sqrt(++turns_[kind_]);
    shares_[kind_] =
        std::clamp(solved ? shares_[kind_] * factor : shares_[kind_] / factor, 1e-5, 0.95);
    effort_ = std::min(1.02 * effort_, 3e8);
    search_.reset();
}

/// A neighbourhood of the support leaves free all variables at their lower bound, and presolve then
/// removes those that the others rule out. That suits assignments and covers, where few are set.
std::vector<Variable> NeighbourhoodSearch::ranges_around(const Solution& centre,
                                                         const std::optional<Guide>& guide) {
    std::vector<Variable> ranges = program_.variables();
    std::vector<int> order(ranges.size());
    if (kind_ == random_support) {
        std::iota(order.begin(), order.end(), 0);
        rng_.shuffle(order);
    } else {
        order = kind_ == guided ? guided_order(centre, *guide) : connected_order();
    }
    const bool of_support = kind_ == connected_support || kind_ == random_support;
    std::erase_if(order, [&](int i) {
        const bool follows_others = mostly_binary_ && ranges[i].upper - ranges[i].lower > 1;
        return follows_others || (of_support && centre[i] == ranges[i].lower);
    });
    const auto free = static_cast<std::size_t>(shares_[kind_] * static_cast<double>(order.size()));
    for (std::size_t place = free + 2; place < order.size(); ++place) {
        ranges[order[place]].lower = ranges[order[place]].upper = centre[order[place]];
    }
    return ranges;
}

/// First the variables on which the relaxation disagrees, then those that it finds cheap to move.
std::vector<int> NeighbourhoodSearch::guided_order(const Solution& centre, const Guide& guide) {
    std::vector<std::pair<double, int>> keys;
    for (int i = 0; std::cmp_less(i, centre.size()); ++i) {
        const double distance = std::abs(guide.values[i] - static_cast<double>(centre[i]));
        const double noise = 0.01 + rng_.uniform();
        keys.emplace_back(distance > 1e-4 ? -distance * noise : (guide.penalties[i] + 1e-6) * noise,
                          i);
    }
    std::ranges::sort(keys);
    std::vector<int> order;
    order.reserve(keys.size());
    for (const auto& [key, variable] : keys) order.push_back(variable);
    return order;
}

/// Grows from a random variable, by one random constraint of those reached at a time.
std::vector<int> NeighbourhoodSearch::connected_order() {
    const auto count = static_cast<int>(holders_.size());
    std::vector<int> order;
    std::vector<bool> seen(count);
    std::vector<bool> reached(program_.constraints().size());
    std::vector<int> frontier;
    const auto visit = [&](int variable) {
        if (seen[variable]) return;
        seen[variable] = true;
        order.push_back(variable);
        for (const int row : holders_[variable]) {
            if (!reached[row]) frontier.push_back(row);
            reached[row] = true;
        }
    };
    for (int next = rng_.below(count); std::cmp_less(order.size(), count);) {
        if (frontier.empty()) {
            visit(next);
            next = (next + 1) % count;
            continue;
        }
        std::swap(frontier[rng_.below(frontier.size())], frontier.back());
        const std::vector<Term>& terms = program_.constraints()[frontier.back()].terms;
        frontier.pop_back();
        const std::size_t first = rng_.below(terms.size());
        for (std::size_t i = 0; i < terms.size(); ++i)
            visit(terms[(first + i) % terms.size()].variable);
    }
    return order;
}

}  // namespace reductio::internal::integer
