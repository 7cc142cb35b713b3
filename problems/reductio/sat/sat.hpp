#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reductio/core/split.hpp"
#include "reductio/sat/formula.hpp"

// The problems over a formula. A solution makes each variable false (0) or true (1), and `evaluate`
// is linear in the formula.

namespace reductio {

class Generator;

namespace detail {

/// What the problems over one formula share.
class OverFormula {
public:
    using Solution = Assignment;

    explicit OverFormula(Formula formula) : formula_{std::move(formula)} {}

    [[nodiscard]] const Formula& formula() const noexcept { return formula_; }
    [[nodiscard]] Space<Assignment> solutions() const {
        return assignments(formula_.variable_count(), 2);
    }
    [[nodiscard]] Shape shape() const { return formula_.shape(); }

private:
    Formula formula_;
};

/// The question `P` of whether every clause can have a true literal, or else both kinds.
template <class P, bool both_kinds>
class EveryClause : public OverFormula {
public:
    static constexpr Sense sense = Sense::decide;

    using OverFormula::OverFormula;

    [[nodiscard]] bool evaluate(const Assignment& truth) const;
    /// A witness, by CaDiCaL. Throws `NotApplicable` if that takes too long.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static P generate(Generator& generator);

    bool operator==(const EveryClause& other) const { return formula() == other.formula(); }
};

}  // namespace detail

/// Can every clause have a true literal?
class Sat : public detail::EveryClause<Sat, false> {
public:
    static constexpr std::string_view name = "sat";
    using EveryClause::EveryClause;
    [[nodiscard]] static AnyDescription describe();
};

/// Not-all-equal satisfiability: can every clause have both a true and a false literal?
class NaeSat : public detail::EveryClause<NaeSat, true> {
public:
    static constexpr std::string_view name = "nae-sat";
    using EveryClause::EveryClause;
    [[nodiscard]] static AnyDescription describe();
};

/// Maximise the weight of the clauses that have both a true and a false literal.
class MaxNaeSat : public detail::OverFormula {
public:
    static constexpr std::string_view name = "max-nae-sat";
    static constexpr Sense sense = Sense::maximize;

    /// `weights` has one for each clause, and is all ones if left empty. Throws `InvalidInstance`
    /// for a negative weight, and `Overflow` if they add up to more than `max_total`.
    explicit MaxNaeSat(Formula formula, std::vector<Value> weights = {});

    [[nodiscard]] const std::vector<Value>& weights() const noexcept { return *weights_; }
    [[nodiscard]] Value total_weight() const noexcept { return total_weight_; }

    [[nodiscard]] Value evaluate(const Assignment& truth) const;
    /// The groups of clauses that share no variable.
    [[nodiscard]] Split<MaxNaeSat> split() const;
    /// For the verifier. Throws `NotApplicable` if a short search does not settle it.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static MaxNaeSat generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const MaxNaeSat& a, const MaxNaeSat& b) {
        return a.formula() == b.formula() && a.weights() == b.weights();
    }

private:
    std::shared_ptr<const std::vector<Value>> weights_;
    Value total_weight_ = 0;
};

}  // namespace reductio
