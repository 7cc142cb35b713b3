#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "reductio/kernels/clauses/focused_walk.hpp"
#include "reductio/sat/max_sat.hpp"

namespace reductio::internal {

/// The clauses of a MaxSAT instance that some assignments satisfy and others do not, the hard ones
/// first. Soft clauses that weigh nothing are left out.
struct CostClauses {
    explicit CostClauses(const MaxSat& instance);

    /// The clauses that hold `literal`, ascending.
    [[nodiscard]] std::span<const int> holding(int literal) const {
        return by_literal[literal_index(variable_of(literal), literal > 0 ? 1 : 0)];
    }
    [[nodiscard]] int size() const { return static_cast<int>(clauses.size()); }

    int variables;
    Rows clauses;
    int hard = 0;
    /// 0 for a hard clause.
    std::vector<Value> weights;
    Rows by_literal;
    /// The weight of the empty soft clauses, which every assignment pays.
    Value certain = 0;
    /// A cost that no assignment reaches. It stands for "no solution".
    Value beyond;
    /// A hard clause is empty.
    bool refuted = false;
};

/// Unit propagation over the hard clauses. A clause that it falsifies is noted and passed over.
class Propagation {
public:
    /// Begins with the hard clauses of one literal. `clauses` must outlive this object.
    explicit Propagation(const CostClauses& clauses);

    /// Makes a literal true unless its variable has a value, and all that follow. Returns false if
    /// that falsifies a clause.
    bool assign(int literal);
    /// Keeps the first literals of the trail.
    void undo(std::size_t kept);

    [[nodiscard]] const std::vector<int>& trail() const { return trail_; }
    /// -1 where a variable has no value.
    [[nodiscard]] const Assignment& truth() const { return truth_; }
    /// Visits to a clause or a literal so far.
    [[nodiscard]] double work() const { return work_; }

private:
    void set(int literal);

    const CostClauses* clauses_;
    Assignment truth_;
    std::vector<int> trail_;
    /// For each hard clause, how many of its literals are not false, and their XOR.
    std::vector<int> open_;
    std::vector<int> open_literals_;
    double work_ = 0;
};

}  // namespace reductio::internal
