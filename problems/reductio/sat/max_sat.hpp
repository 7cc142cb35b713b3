#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "reductio/sat/formula.hpp"

namespace reductio {

class Generator;

/// Weighted partial MaxSAT: give every hard clause a true literal, and minimise the weight of the
/// soft clauses that have none. Clauses are written as for `Formula`. Immutable; copies share them.
class MaxSat {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "max-sat";
    static constexpr Sense sense = Sense::minimize;

    /// `weights` has one for each soft clause, and is all ones if left empty. Throws
    /// `InvalidInstance` for a literal that names no variable or a negative weight, and `Overflow`
    /// if the weights add up to more than `max_total`.
    MaxSat(std::size_t variable_count, Rows hard, Rows soft, std::vector<Value> weights = {});

    [[nodiscard]] std::size_t variable_count() const noexcept { return hard_.variable_count(); }
    /// The literals of each clause, ascending.
    [[nodiscard]] const Rows& hard() const noexcept { return hard_.clauses(); }
    [[nodiscard]] const Rows& soft() const noexcept { return soft_.clauses(); }
    [[nodiscard]] const std::vector<Value>& weights() const noexcept { return *weights_; }
    [[nodiscard]] Value total_weight() const noexcept { return total_weight_; }

    /// Both are linear in the clauses.
    [[nodiscard]] Value evaluate(const Assignment& truth) const;
    [[nodiscard]] bool feasible(const Assignment& truth) const;
    /// The places of the hard clauses that it falsifies.
    [[nodiscard]] std::vector<int> violated(const Assignment& truth) const;
    /// By a core-guided search. Throws `NotApplicable` after about a tenth of a second's work.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(variable_count(), 2); }
    /// A group is a clause of either kind.
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] static MaxSat generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const MaxSat& a, const MaxSat& b) {
        return a.hard_ == b.hard_ && a.soft_ == b.soft_ && a.weights() == b.weights();
    }

private:
    Formula hard_;
    Formula soft_;
    Value total_weight_;
    std::shared_ptr<const std::vector<Value>> weights_;
};

}  // namespace reductio
