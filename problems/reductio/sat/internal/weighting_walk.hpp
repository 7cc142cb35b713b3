#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "reductio/sat/internal/annealing.hpp"
#include "reductio/sat/internal/cost_clauses.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {

/// A MaxSAT assignment with the gain of each flip, and the best feasible one that it has been.
///
/// `walk` trades penalties on hard clauses against a price on the cost. At each local optimum the
/// falsified hard clauses get heavier, and the price rises unless the cost is below the best (after
/// Zheng, Chen, Li and He, 2024). So it keeps close to a cost just below the best.
class WeightingWalk {
public:
    /// `clauses` must outlive this object. With no start, it begins where unit propagation leads
    /// from the heaviest soft clauses.
    WeightingWalk(const CostClauses& clauses, const std::optional<Assignment>& start, Rng rng);

    /// Moves to `truth`, and forgets the penalties.
    void reset(Assignment truth);
    /// Each takes about `work` visits to a clause.
    void walk(double work, const Control& control);
    /// From the best assignment, by flips that falsify no hard clause.
    void anneal(double work, const Control& control);

    [[nodiscard]] bool has_best() const { return best_cost_ < clauses_->beyond; }
    [[nodiscard]] Value best_cost() const { return best_cost_; }
    [[nodiscard]] const Assignment& best() const { return best_; }

    // The state that `sweep_flips` asks for.
    [[nodiscard]] const Assignment& truth() const { return truth_; }
    [[nodiscard]] Value gain(int variable) const {
        return variables_[variable].penalty < 0 ? forbidden_flip : variables_[variable].cost;
    }
    [[nodiscard]] std::size_t degree(int variable) const {
        return clauses_->holding(variable + 1).size() + clauses_->holding(-variable - 1).size();
    }
    void flip(int variable);

private:
    struct Clause {
        /// Its penalty if it is hard, and its weight if it is soft.
        Value weight = 0;
        int true_count = 0;
        /// The XOR of the variables of its true literals, which names a lone one.
        int true_variables = 0;
        /// In `falsified_`.
        int place = 0;
    };

    struct Variable {
        /// What a flip saves of each.
        Value penalty = 0;
        Value cost = 0;
        std::int64_t flipped_at = 0;
        bool listed = false;
    };

    [[nodiscard]] bool is_hard(int clause) const { return clause < clauses_->hard; }
    [[nodiscard]] double score(int variable) const {
        const Variable& own = variables_[variable];
        return static_cast<double>(own.penalty) + (price_ * static_cast<double>(own.cost));
    }
    [[nodiscard]] bool better(int variable, int other) const;
    void list(int variable);
    void credit(int variable, int clause, Value amount);
    void credit_all(int clause, Value amount);
    void falsify(int clause);
    void satisfy(int clause);
    void recount();
    void keep_if_best();
    void raise_weights();
    int gaining_flip();
    int escaping_flip();

    const CostClauses* clauses_;
    Rng rng_;
    Assignment truth_;
    std::vector<Clause> states_;
    std::vector<Variable> variables_;
    /// The hard clauses, and the soft ones.
    std::array<std::vector<int>, 2> falsified_;
    /// Holds the variables with a positive score, and some that have lost it.
    std::vector<int> gaining_;
    Value cost_ = 0;
    double mean_weight_ = 1;
    double price_ = 0;
    double growth_ = 1.001;
    double work_ = 0;
    double relisted_at_ = 0;
    std::int64_t flips_ = 0;

    Assignment best_;
    Value best_cost_;
    /// The flips that lead from `best_` to `truth_`, unless there are as many as variables.
    std::vector<int> since_best_;
};

}  // namespace reductio::internal
