#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/decisions.hpp"
#include "reductio/integer_program/mixed_program.hpp"

namespace reductio {

/// Writes a program as its model reads, and the reduction to it:
///
///     Model model;
///     const auto take = model.binaries("take", profits.size());
///     model.require(take.dot(weights) <= capacity, "capacity");
///     model.maximize(take.dot(profits));
///     return model.reduced(take);
///
/// What is not linear gets helper variables, each defined by those before it. A mistake throws
/// `InvalidArgument` or `InvalidInstance`, and names the variable or the constraint.
class Model {
public:
    using Values = modelling::Values;
    using Real = modelling::Real;
    using Variable = modelling::Variable;
    using Variables = modelling::Variables;
    using Linear = modelling::Linear;
    using Condition = modelling::Condition;
    using List = modelling::List;
    template <class Chosen>
    struct Reducing;

    Variable binary(std::string name) { return integer(std::move(name), 0, 1); }
    Variable integer(std::string name, Real lower, Real upper);
    Variables binaries(std::string name, std::size_t count) {
        return integers(std::move(name), count, 0, 1);
    }
    Variables binaries(std::string name, std::size_t rows, std::size_t columns);
    Variables integers(std::string name, std::size_t count, Real lower, Real upper);
    /// Their bounds may be infinite. They make it a mixed program.
    Variable continuous(std::string name, double lower = 0, double upper = MixedProgram::infinity);
    Variables continuous(std::string name, std::size_t count, double lower, double upper);

    /// Each of these adds constraints under a name. Those that share one are numbered from 0.
    void require(Condition condition, const std::string& name = {});
    void at_most_one(const Variables& variables, const std::string& name = {});
    void at_least_one(const Variables& variables, const std::string& name = {});
    void exactly(Value count, const Variables& variables, const std::string& name = {});
    /// If `premise` is 1, so is `conclusion`. Both must be 0 or 1 by their bounds, as `1 - x` is.
    void implies(const Linear& premise, const Linear& conclusion, const std::string& name = {});
    /// If `premise` is 1, `conclusion` holds. The big M is the least that the bounds allow.
    void implies(const Linear& premise, const Condition& conclusion, const std::string& name = {});
    /// A binary for each variable and value or, if the values are many, for each pair.
    void all_different(const Variables& variables, const std::string& name = "all_different");
    /// Of any two tasks, one ends by the time that the other starts. A binary for each pair.
    void no_overlap(const List& starts, const List& lengths,
                    const std::string& name = "no_overlap");
    /// The ones of a square table of binaries make one round trip. Returns each row's place on it,
    /// with row 0 at place 0. Asked again, it only returns those.
    Variables circuit(const Variables& next, const std::string& name = "circuit");

    /// A maximum needs a binary for each entry only if something gains from its being high. If
    /// nothing does, it may lie above the entries in a solution that is not optimal.
    Linear maximum(const List& entries);
    Linear minimum(const List& entries);
    Linear abs(const Linear& sum) { return maximum({sum, -sum}); }
    /// The entry at `index`, which is thereby held within the list.
    Linear element(Variable index, const List& entries, const std::string& name = "element");
    /// `a * b` in variables of its own, so that it can be multiplied again. In each product of two
    /// variables, one must be whole and both must be bounded.
    Linear product(const Linear& a, const Linear& b) { return linear(a * b); }

    void minimize(Linear objective);
    void maximize(Linear objective);

    /// What `apply` returns, for a target of `IntegerProgram` or `MixedProgram`. The source's value
    /// is the objective, and its solution the list of these variables' values. There is no `embed`
    /// if other variables were declared.
    [[nodiscard]] Reducing<Variables> reduced(const Variables& decisions) const;
    /// The same for a solution of another form, and a target of `IntegerProgram`.
    template <class Solution>
    [[nodiscard]] Reducing<Decisions<Solution>> reduced(Decisions<Solution> decisions) const {
        return {this, std::move(decisions)};
    }

    /// Its cost is the objective without the constant, negated if that is to be maximised. Throws
    /// for a continuous variable, or a number that is not whole.
    [[nodiscard]] IntegerProgram program() const;
    /// Its cost is the objective, negated if that is to be maximised.
    [[nodiscard]] MixedProgram mixed_program() const;
    /// The law for a source whose value and sense are the objective's. Give `Fit::no_worse` if a
    /// solution of the program may look worse than the one that it lifts to.
    [[nodiscard]] Affine law(Fit lifted = Fit::exact) const;
    /// Every variable at its lower bound, for `embed` to write into.
    [[nodiscard]] Values lowest() const;
    /// Sets the helper variables from the others.
    void complete(Values& values) const;

    /// Such as `x[2][0]`.
    [[nodiscard]] std::string name_of(Variable variable) const;
    /// In the order of the program, such as `capacity[3]`.
    [[nodiscard]] std::vector<std::string> constraint_names() const;
    /// The names of the constraints that `values` break.
    [[nodiscard]] std::vector<std::string> violated(const Values& values) const;

    // For those who make problems or reductions from any model.

    [[nodiscard]] const Linear& objective() const noexcept { return objective_; }
    /// Nothing before there is an objective.
    [[nodiscard]] std::optional<Sense> sense() const noexcept { return sense_; }
    /// Throws if the objective runs against a problem of this sense.
    void expect_sense(Sense sense) const;
    /// The variables that were declared and not made as helpers, and the number of constraints.
    [[nodiscard]] std::vector<Variable> declared() const;
    [[nodiscard]] std::size_t constraint_count() const noexcept { return constraints_.size(); }
    /// Declaring these again, under the same names and in the same order, gives the same variables.
    void share(const Variables& variables);
    /// Takes the products out of the objective, and returns them as the cost has them.
    std::vector<Edge> take_products();
    /// The map of a solution to all values of the program. It keeps no constraints.
    template <class Solution>
    [[nodiscard]] std::function<Values(const Solution&)> embedding(
        const Decisions<Solution>& decisions) const {
        return [write = decisions.write, filling = filling()](const Solution& solution) {
            Values values(filling.lowest.begin(), filling.lowest.end());
            write(solution, values);
            filling.complete(values);
            return values;
        };
    }
    /// By how much, in all, the constraints from `first` on are broken once `write` has set the
    /// declared variables.
    [[nodiscard]] Real excess(const std::function<void(Values&)>& write, std::size_t first) const;

private:
    using Point = std::vector<Real>;
    using Definition = std::function<void(Point&)>;

    /// Variables, or constraints, that follow one another under one name.
    struct Run {
        std::string name;
        std::size_t first = 0;
        /// For variables: 0 for a lone one, and 1 for a list.
        int dimensions = 0;
        std::size_t columns = 1;
        std::size_t size = 0;
        bool helper = false;
    };
    struct Range {
        Real lower = 0;
        Real upper = 0;
        bool whole = true;
    };
    /// A maximum that is only held above its entries so far.
    struct Ceiling {
        Variable top;
        List entries;
        /// The place of the first of those rows.
        std::size_t first;
    };
    struct Filling {
        Values lowest;
        std::vector<Definition> definitions;

        template <class Number>
        void complete(std::vector<Number>& values) const {
            if (definitions.empty()) return;
            Point point(values.begin(), values.end());
            for (const Definition& define : definitions) define(point);
            for (std::size_t i = 0; i < values.size(); ++i)
                values[i] = static_cast<Number>(point[i]);
        }
    };

    Variables add(Run run, std::size_t rows, Range range);
    Variable helper(const std::string& name, Range range, std::function<Real(const Point&)> value);
    [[nodiscard]] Range range(Variable variable) const;
    /// The least and the most that a sum without products can be within the bounds.
    [[nodiscard]] Range range(const Linear& sum) const;
    /// The same, or an error that names a variable without the bound that `name` needs.
    [[nodiscard]] Range finite_range(const Linear& sum, const std::string& name) const;
    void check(const Linear& sum) const;
    void check_binary(const Linear& sum, const std::string& name) const;
    void add_row(Linear sum, IntegerProgram::Relation relation, const std::string& name);
    [[nodiscard]] Condition row(std::size_t place) const;
    /// The condition holds where `off` is 0, and need not where that is 1 or more.
    void enforce(const Linear& off, Condition condition, const std::string& name);

    void tie(Variable top, const List& entries);
    Linear linear(Linear sum);
    Linear pair_product(Variable a, Variable b);
    Linear switched(const Linear& bit, Variable factor);
    const List& bits(Variable variable);
    const Variables& indicators(Variable variable, const std::string& name);

    /// With the objective linear, and each maximum that needs it tied to an entry.
    [[nodiscard]] Model finished(const Variables& read = {}) const;
    [[nodiscard]] bool is_finished() const;
    [[nodiscard]] Filling filling() const;
    [[nodiscard]] ProgramNames names() const;
    /// Whether each declared variable is among these.
    [[nodiscard]] bool covers(const Variables& decisions) const;

    std::vector<IntegerProgram::Variable> variables_;
    std::vector<IntegerProgram::Constraint> constraints_;
    /// By place, what those two cannot hold.
    std::map<int, Range> continuous_;
    std::map<std::size_t, Condition> fractional_;
    std::vector<Run> variable_runs_;
    std::vector<Run> constraint_runs_;
    Linear objective_;
    std::optional<Sense> sense_;

    std::vector<Definition> definitions_;
    std::vector<Ceiling> ceilings_;
    /// Whether a maximum may lie above its entries.
    bool loose_ = false;
    /// Those that something outside the program depends on.
    std::vector<Variable> watched_;
    std::deque<Run> shared_;
    std::map<std::pair<int, int>, Linear> products_;
    std::map<int, List> bits_;
    std::map<int, Variables> indicators_;
    std::vector<std::pair<Variables, Variables>> circuits_;
};

/// Becomes the `Reduced` that is asked for. Convert it before the model is gone.
template <class Chosen>
struct Model::Reducing {
    const Model* model;
    Chosen chosen;

    template <class Source, class Target>
    operator Reduced<Source, Target>() const {
        using Solution = typename Source::Solution;
        model->expect_sense(Source::sense);
        if constexpr (std::same_as<Target, MixedProgram>) {
            static_assert(std::same_as<Chosen, Variables>,
                          "for a mixed program, give reduced() the variables themselves");
            return as_mixed<Source>(model->finished(chosen));
        } else if constexpr (std::same_as<Chosen, Variables>) {
            return as_integer<Source>(as_values<Solution>(chosen), model->covers(chosen));
        } else {
            return as_integer<Source>(chosen, true);
        }
    }

private:
    /// Where the decisions leave a variable free, the program may make a solution look worse.
    template <class Source, class Target>
    static Law<Source, Target> law_of(const Model& whole, Fit lifted) {
        using Own = ValueOf<Source>;
        const double sign = Source::sense == Sense::maximize ? -1 : 1;
        if constexpr (Source::sense == Sense::decide) {
            return Equisatisfiable{};
        } else if constexpr (std::is_floating_point_v<Own>) {
            const Real offset = std::same_as<Target, MixedProgram> ? 0 : whole.objective_.constant;
            return Monotone{[=](ValueOf<Target> cost) {
                                return static_cast<Own>(offset + (sign * static_cast<Real>(cost)));
                            },
                            false, lifted};
        } else if constexpr (std::same_as<Target, MixedProgram>) {
            // The source's values are whole, and the program's may miss them by its margins.
            return Monotone{[=](double cost) {
                                return static_cast<Own>(
                                    sign * std::clamp(std::ceil(cost - 1e-3), -0x1p61, 0x1p61));
                            },
                            false, lifted};
        } else {
            return whole.law(lifted);
        }
    }

    template <class Source, class Solution>
    Reduced<Source, IntegerProgram> as_integer(const Decisions<Solution>& decisions,
                                               bool embeds) const {
        const auto copy = model->is_finished()
                              ? std::nullopt
                              : std::optional{model->finished(decisions.variables)};
        const Model& whole = copy ? *copy : *model;
        const bool objective_follows = !whole.loose_ && whole.covers(decisions.variables);
        return {
            whole.program(),
            law_of<Source, IntegerProgram>(whole, objective_follows ? Fit::exact : Fit::no_worse),
            decisions.lift, embeds ? whole.embedding(decisions) : nullptr};
    }

    template <class Source>
    Reduced<Source, MixedProgram> as_mixed(const Model& whole) const {
        using Solution = typename Source::Solution;
        const auto lift = [own = chosen](const MixedProgram::Solution& found) {
            return own.template read<typename Solution::value_type>(found.values);
        };
        typename Reduced<Source, MixedProgram>::Embed embed =
            [own = chosen, filling = whole.filling()](const Solution& solution) {
                std::vector<double> values(filling.lowest.begin(), filling.lowest.end());
                own.write(values, solution);
                filling.complete(values);
                return MixedProgram::Solution{std::move(values)};
            };
        const bool covered = whole.covers(chosen);
        return {whole.mixed_program(),
                law_of<Source, MixedProgram>(whole,
                                             covered && !whole.loose_ ? Fit::exact : Fit::no_worse),
                lift, covered ? embed : nullptr};
    }
};

/// The places of the constraints that `values` break. Throws as `IntegerProgram::evaluate` does.
[[nodiscard]] std::vector<int> violated_constraints(const IntegerProgram& program,
                                                    const IntegerProgram::Solution& values);

}  // namespace reductio
