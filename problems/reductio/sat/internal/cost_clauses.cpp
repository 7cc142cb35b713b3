#include "reductio/sat/internal/cost_clauses.hpp"

#include "reductio/sat/internal/clauses.hpp"

namespace reductio::internal {

CostClauses::CostClauses(const MaxSat& instance)
    : variables{static_cast<int>(instance.variable_count())}, beyond{instance.total_weight() + 1} {
    for (const auto clause : instance.hard()) {
        refuted = refuted || clause.empty();
        if (!clause.empty() && !is_tautology(clause)) clauses.push_back(clause);
    }
    hard = size();
    weights.resize(hard);
    for (std::size_t index = 0; index < instance.soft().size(); ++index) {
        const auto clause = instance.soft()[index];
        const Value weight = instance.weights()[index];
        if (clause.empty()) certain += weight;
        if (clause.empty() || weight == 0 || is_tautology(clause)) continue;
        clauses.push_back(clause);
        weights.push_back(weight);
    }
    by_literal = rows_by_literal(variables, clauses);
}

Propagation::Propagation(const CostClauses& clauses)
    : clauses_{&clauses},
      truth_(clauses.variables, -1),
      open_(clauses.hard),
      open_literals_(clauses.hard) {
    for (int clause = 0; clause < clauses.hard; ++clause) {
        for (const int literal : clauses.clauses[clause]) {
            ++open_[clause];
            open_literals_[clause] ^= literal;
        }
    }
    for (int clause = 0; clause < clauses.hard; ++clause) {
        if (clauses.clauses[clause].size() == 1) assign(clauses.clauses[clause][0]);
    }
}

void Propagation::set(int literal) {
    int& value = truth_[variable_of(literal)];
    if (value >= 0) return;
    value = literal > 0 ? 1 : 0;
    trail_.push_back(literal);
}

bool Propagation::assign(int literal) {
    bool consistent = true;
    std::size_t next = trail_.size();
    for (set(literal); next < trail_.size(); ++next) {
        const int falsified = -trail_[next];
        for (const int clause : clauses_->holding(falsified)) {
            if (clause >= clauses_->hard) break;
            ++work_;
            open_literals_[clause] ^= falsified;
            if (--open_[clause] == 1) set(open_literals_[clause]);
            consistent = consistent && open_[clause] > 0;
        }
    }
    return consistent;
}

void Propagation::undo(std::size_t kept) {
    for (; trail_.size() > kept; trail_.pop_back()) {
        const int falsified = -trail_.back();
        truth_[variable_of(falsified)] = -1;
        for (const int clause : clauses_->holding(falsified)) {
            if (clause >= clauses_->hard) break;
            open_literals_[clause] ^= falsified;
            ++open_[clause];
        }
    }
}

}  // namespace reductio::internal
