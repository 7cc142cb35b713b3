#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/core/space.hpp"

namespace reductio {

class Generator;

/// Gives the names of a program's variables and of its constraints, for files that other solvers
/// read. It may be empty.
using ProgramNames = std::function<std::pair<std::vector<std::string>, std::vector<std::string>>()>;

/// Give each variable an integer within its bounds, so that all linear constraints hold and the
/// total cost is least. All arithmetic is exact. Immutable; copies share the program.
class IntegerProgram {
public:
    using Solution = std::vector<Value>;
    static constexpr std::string_view name = "integer-program";
    static constexpr Sense sense = Sense::minimize;

    struct Variable {
        Value lower = 0;
        Value upper = 1;
        /// Its coefficient in the objective.
        Value cost = 0;

        [[nodiscard]] std::string to_cpp() const;
        bool operator==(const Variable&) const = default;
    };

    struct Term {
        int variable = 0;
        Value coefficient = 1;

        [[nodiscard]] std::string to_cpp() const;
        bool operator==(const Term&) const = default;
    };

    enum class Relation { at_most, equal, at_least };

    /// The sum of `terms` stands in `relation` to `limit`.
    struct Constraint {
        std::vector<Term> terms{};
        Relation relation = Relation::at_most;
        Value limit = 0;

        [[nodiscard]] std::string to_cpp() const;
        bool operator==(const Constraint&) const = default;
    };

    /// Variables are numbered from 0. A constraint's terms are sorted by variable, those of one
    /// variable are added up, and zeros are dropped, which may leave it with none.
    ///
    /// Throws `InvalidInstance` for an unknown variable or a lower bound above its upper bound.
    /// Throws `Overflow` if a number is beyond `max_total`, or if the absolute values of the terms
    /// of a constraint or of the objective could add up to more.
    IntegerProgram(std::vector<Variable> variables, std::vector<Constraint> constraints,
                   ProgramNames names = {});

    [[nodiscard]] const std::vector<Variable>& variables() const noexcept {
        return data_->variables;
    }
    [[nodiscard]] const std::vector<Constraint>& constraints() const noexcept {
        return data_->constraints;
    }

    [[nodiscard]] const ProgramNames& names() const noexcept { return data_->names; }

    /// The total cost. Throws `InvalidSolution` unless there is one value a variable, each within
    /// its bounds.
    [[nodiscard]] Value evaluate(const Solution& values) const;
    /// Whether all constraints hold. Linear in the program. Throws as `evaluate` does.
    [[nodiscard]] bool feasible(const Solution& values) const;
    [[nodiscard]] Space<Solution> solutions() const;
    /// An exact search for small programs. Throws `NotApplicable` after about a tenth of a second's
    /// work.
    [[nodiscard]] std::optional<Solution> find_optimum() const;
    /// `choices` is the number of values of the widest variable, and a group is a constraint.
    [[nodiscard]] Shape shape() const { return data_->shape; }
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static IntegerProgram generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const IntegerProgram& a, const IntegerProgram& b) {
        return a.variables() == b.variables() && a.constraints() == b.constraints();
    }

private:
    struct Data {
        std::vector<Variable> variables;
        std::vector<Constraint> constraints;
        Shape shape;
        ProgramNames names;
    };

    std::shared_ptr<const Data> data_;
};

}  // namespace reductio
