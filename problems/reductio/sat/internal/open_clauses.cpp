#include "reductio/sat/internal/open_clauses.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/sat/internal/clauses.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {

OpenClauses::OpenClauses(const MaxNaeSat& instance)
    : variables{static_cast<int>(instance.formula().variable_count())} {
    for (std::size_t index = 0; index < instance.weights().size(); ++index) {
        const auto clause = instance.formula().clauses()[index];
        const Value weight = instance.weights()[index];
        if (clause.size() < 2 || weight == 0) continue;
        possible += weight;
        if (is_tautology(clause)) {
            certain += weight;
            continue;
        }
        shortest = clauses.empty() ? clause.size() : std::min(shortest, clause.size());
        clauses.push_back(clause);
        weights.push_back(weight);
    }
    by_literal = rows_by_literal(variables, clauses);
}

double violations_per_variable(const Shape& shape) {
    if (shape.entries == 0) return 0;
    return shape.groups * std::exp2(1 - std::max(2.0, shape.entries / shape.groups)) / shape.items;
}

FlipGains::FlipGains(const OpenClauses& open, Assignment truth)
    : open_{&open},
      truth_{std::move(truth)},
      sides_(open.clauses.size()),
      gains_(open.variables),
      value_{open.possible} {
    for (int clause = 0; std::cmp_less(clause, sides_.size()); ++clause) {
        auto& [count, variables] = sides_[clause];
        for (const int literal : open.clauses[clause]) {
            const int side = holds(literal, truth_) ? 1 : 0;
            ++count[side];
            variables[side] ^= variable_of(literal);
        }
        const Value weight = open.weights[clause];
        for (const int side : {0, 1}) {
            if (count[side] == 1) gains_[variables[side]] -= weight;
            if (count[side] > 0) continue;
            value_ -= weight;
            add_to_all(clause, weight);
        }
    }
}

void FlipGains::add_to_all(int clause, Value gain) {
    for (const int literal : open_->clauses[clause]) gains_[variable_of(literal)] += gain;
}

void FlipGains::flip(int variable) {
    value_ += gains_[variable];
    for (const int to : {0, 1}) {
        const int from = 1 - to;
        for (const int clause : open_->made_true(variable, truth_[variable] ^ to)) {
            auto& [count, variables] = sides_[clause];
            const Value weight = open_->weights[clause];
            if (count[to] == 0) {
                add_to_all(clause, -weight);
                gains_[variable] -= weight;
            } else if (count[to] == 1) {
                gains_[variables[to]] += weight;
            }
            ++count[to];
            --count[from];
            variables[to] ^= variable;
            variables[from] ^= variable;
            if (count[from] == 0) {
                add_to_all(clause, weight);
                gains_[variable] += weight;
            } else if (count[from] == 1) {
                gains_[variables[from]] -= weight;
            }
        }
    }
    truth_[variable] ^= 1;
}

void FlipGains::descend(const Control& control) {
    Allowance allowance{control};
    Value before = -1;
    for (int pass = 0; pass < 100 && value_ > before; ++pass) {
        before = value_;
        for (int variable = 0; variable < open_->variables; ++variable) {
            if (gains_[variable] <= 0) continue;
            flip(variable);
            if (!allowance.spend(static_cast<double>(degree(variable)))) return;
        }
    }
}

}  // namespace reductio::internal
