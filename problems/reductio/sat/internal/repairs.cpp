#include "reductio/sat/internal/repairs.hpp"

#include <utility>

#include "reductio/kernels/graphs/components.hpp"
#include "reductio/sat/internal/clauses.hpp"
#include "reductio/sat/internal/core_search.hpp"

namespace reductio::internal {

Repairs::Repairs(const CostClauses& clauses, const Control& control)
    : clauses_{&clauses},
      cdcl_{static_cast<std::size_t>(clauses.variables), control},
      rng_{control.seed, ~std::uint64_t{0}},
      selectors_{add_with_selectors(clauses, cdcl_)} {}

Verdict Repairs::find_first(double seconds) {
    return cdcl_.solve({}, -1, cdcl_.seconds() + seconds);
}

Value Repairs::cost_of(const Assignment& truth) const {
    Value cost = 0;
    for (int clause = clauses_->hard; clause < clauses_->size(); ++clause) {
        if (!some_true(clauses_->clauses[clause], truth)) cost += clauses_->weights[clause];
    }
    return cost;
}

void Repairs::move_to(const Assignment& truth) {
    for (int variable = 1; variable <= clauses_->variables; ++variable) {
        cdcl_.prefer(truth[variable - 1] != 0 ? variable : -variable);
    }
    satisfied_.clear();
    falsified_.clear();
    for (int soft = 0; std::cmp_less(soft, selectors_.size()); ++soft) {
        cdcl_.prefer(selectors_[soft]);
        const bool holds = some_true(clauses_->clauses[clauses_->hard + soft], truth);
        (holds ? satisfied_ : falsified_).push_back(soft);
    }
}

std::optional<Assignment> Repairs::force(int soft, double until) {
    constexpr int most_given_up = 8;
    const auto weight = [&](int place) { return clauses_->weights[clauses_->hard + place]; };
    std::vector<int> kept = satisfied_;
    rng_.shuffle(kept);
    kept.insert(kept.begin(), soft);
    for (int given_up = 0; given_up <= most_given_up; ++given_up) {
        Verdict verdict = cdcl_.solve(pick(selectors_, kept), 200, until);
        if (!verdict.refuted()) return std::move(verdict.model);
        auto lightest = kept.end();
        for (auto other = kept.begin() + 1; other != kept.end(); ++other) {
            if (!cdcl_.needed(selectors_[*other])) continue;
            if (lightest == kept.end() || weight(*other) < weight(*lightest)) lightest = other;
        }
        if (lightest == kept.end()) break;
        kept.erase(lightest);
    }
    return std::nullopt;
}

std::optional<Assignment> Repairs::improve(Assignment truth, double seconds) {
    const double until = cdcl_.seconds() + seconds;
    const Value before = cost_of(truth);
    Value cost = before;
    move_to(truth);
    while (!falsified_.empty() && cdcl_.seconds() < until && !cdcl_.late()) {
        auto model = force(falsified_[rng_.below(falsified_.size())], until);
        if (!model || cost_of(*model) > cost) continue;
        truth = std::move(*model);
        cost = cost_of(truth);
        move_to(truth);
    }
    if (cost == before) return std::nullopt;
    return truth;
}

}  // namespace reductio::internal
