#pragma once

#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/integer_program/integer_program.hpp"

namespace reductio {

/// Give each variable a value within its bounds, and a whole one where that is asked, so that all
/// linear constraints hold and the cost is least.
///
/// Each number stands for the shortest decimal that gives it, so `0.1` is a tenth. A solution may
/// miss each constraint and bound by `margin`. Bounds on the cost are proven for the program as it
/// is stated. Immutable; copies share the program.
class MixedProgram {
public:
    static constexpr std::string_view name = "mixed-program";
    static constexpr Sense sense = Sense::minimize;
    static constexpr double optimal_within = 1e-6;
    static constexpr double margin = 1e-6;
    static constexpr double infinity = std::numeric_limits<double>::infinity();

    struct Solution {
        std::vector<double> values{};
        /// Empty, or a step that can be added to the values any number of times and lowers the
        /// cost.
        std::vector<Value> ray{};

        [[nodiscard]] std::string to_cpp() const;
        bool operator==(const Solution&) const = default;
    };

    /// A bound of 1e20 or more in size is infinite.
    struct Variable {
        double lower = 0;
        double upper = infinity;
        double cost = 0;
        bool whole = false;

        [[nodiscard]] std::string to_cpp() const;
        bool operator==(const Variable&) const = default;
    };

    struct Term {
        int variable = 0;
        double coefficient = 1;

        [[nodiscard]] std::string to_cpp() const;
        bool operator==(const Term&) const = default;
    };

    using Relation = IntegerProgram::Relation;

    /// The sum of `terms` stands in `relation` to `limit`.
    struct Constraint {
        std::vector<Term> terms{};
        Relation relation = Relation::at_most;
        double limit = 0;

        [[nodiscard]] std::string to_cpp() const;
        bool operator==(const Constraint&) const = default;
    };

    /// Terms are sorted and added up as in `IntegerProgram`. Throws `InvalidInstance` for an
    /// unknown variable, for bounds that leave it no value, and for another number of 1e20 or more
    /// in size.
    MixedProgram(std::vector<Variable> variables, std::vector<Constraint> constraints,
                 double constant = 0, ProgramNames names = {});

    [[nodiscard]] const std::vector<Variable>& variables() const noexcept {
        return data_->variables;
    }
    [[nodiscard]] const std::vector<Constraint>& constraints() const noexcept {
        return data_->constraints;
    }
    /// What every solution costs besides.
    [[nodiscard]] double constant() const noexcept { return data_->constant; }
    [[nodiscard]] const ProgramNames& names() const noexcept { return data_->names; }

    /// The `double` nearest to the exact cost, or minus infinity for a solution with a ray. Throws
    /// `InvalidSolution` unless there is a finite value for each variable, and any ray is one.
    [[nodiscard]] double evaluate(const Solution& solution) const;
    /// Throws as `evaluate` does.
    [[nodiscard]] bool feasible(const Solution& solution) const;
    /// The places of the variables with a value that they may not have, and of the broken
    /// constraints.
    [[nodiscard]] std::pair<std::vector<int>, std::vector<int>> violated(
        const std::vector<double>& values) const;
    /// Costs are added up exactly.
    [[nodiscard]] static double tolerance() noexcept { return 0; }

    /// Tries every corner. Throws `NotApplicable` beyond two continuous variables and a few
    /// thousand choices of the others.
    [[nodiscard]] std::optional<Solution> find_optimum() const;
    [[nodiscard]] Shape shape() const { return data_->shape; }
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static MixedProgram generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const MixedProgram& a, const MixedProgram& b) {
        return a.variables() == b.variables() && a.constraints() == b.constraints() &&
               a.constant() == b.constant();
    }

private:
    struct Data {
        std::vector<Variable> variables;
        std::vector<Constraint> constraints;
        double constant;
        Shape shape;
        ProgramNames names;
    };

    std::shared_ptr<const Data> data_;
};

}  // namespace reductio
