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

/// Can every clause have a true literal?
class Sat {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "sat";
    static constexpr Sense sense = Sense::decide;

    explicit Sat(Formula formula) : formula_{std::move(formula)} {}

    [[nodiscard]] const Formula& formula() const noexcept { return formula_; }

    [[nodiscard]] bool evaluate(const Assignment& truth) const;
    [[nodiscard]] Space<Assignment> solutions() const;
    /// A witness, by CaDiCaL. Throws `NotApplicable` if that takes too long.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] Shape shape() const { return formula_.shape(); }
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static Sat generate(Generator& generator);

    bool operator==(const Sat&) const = default;

private:
    Formula formula_;
};

/// Not-all-equal satisfiability: can every clause have both a true and a false literal?
class NaeSat {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "nae-sat";
    static constexpr Sense sense = Sense::decide;

    explicit NaeSat(Formula formula) : formula_{std::move(formula)} {}

    [[nodiscard]] const Formula& formula() const noexcept { return formula_; }

    [[nodiscard]] bool evaluate(const Assignment& truth) const;
    [[nodiscard]] Space<Assignment> solutions() const;
    /// A witness, by CaDiCaL. Throws `NotApplicable` if that takes too long.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] Shape shape() const { return formula_.shape(); }
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static NaeSat generate(Generator& generator);

    bool operator==(const NaeSat&) const = default;

private:
    Formula formula_;
};

/// Maximise the weight of the clauses that have both a true and a false literal.
class MaxNaeSat {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "max-nae-sat";
    static constexpr Sense sense = Sense::maximize;

    /// `weights` has one for each clause, and is all ones if left empty. Throws `InvalidInstance`
    /// for a negative weight, and `Overflow` if they add up to more than `max_total`.
    explicit MaxNaeSat(Formula formula, std::vector<Value> weights = {});

    [[nodiscard]] const Formula& formula() const noexcept { return formula_; }
    [[nodiscard]] const std::vector<Value>& weights() const noexcept { return *weights_; }
    [[nodiscard]] Value total_weight() const noexcept { return total_weight_; }

    [[nodiscard]] Value evaluate(const Assignment& truth) const;
    [[nodiscard]] Space<Assignment> solutions() const;
    [[nodiscard]] Shape shape() const { return formula_.shape(); }
    /// The groups of clauses that share no variable.
    [[nodiscard]] Split<MaxNaeSat> split() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static MaxNaeSat generate(Generator& generator);

    friend bool operator==(const MaxNaeSat& a, const MaxNaeSat& b) {
        return a.formula_ == b.formula_ && a.weights() == b.weights();
    }

private:
    Formula formula_;
    std::shared_ptr<const std::vector<Value>> weights_;
    Value total_weight_ = 0;
};

}  // namespace reductio
