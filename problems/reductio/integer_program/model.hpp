#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "reductio/core/law.hpp"
#include "reductio/integer_program/integer_program.hpp"

namespace reductio {

/// Writes an `IntegerProgram` as its model reads:
///
///     Model model;
///     const auto take = model.binaries("take", profits.size());
///     model.require(take.dot(weights) <= capacity, "capacity");
///     model.maximize(take.dot(profits));
///     const auto lift = [take](const Model::Values& values) { return take.read(values); };
///     return {model.program(), model.law(), lift};
///
/// Variables are plain numbers of the program, so they outlive the model. Arithmetic throws
/// `Overflow` beyond `max_total`, and an index that does not exist throws `InvalidArgument`.
class Model {
public:
    /// A solution of the program.
    using Values = IntegerProgram::Solution;

    struct Variable {
        /// Its place in `Values`.
        int index = 0;
    };

    /// A sum of multiples of variables, and a constant. Adding to it takes time linear in what is
    /// added.
    struct Linear {
        Linear(Value number = 0) : constant{number} {}
        Linear(Variable variable) : terms{{variable.index, 1}} {}

        Linear& operator+=(const Linear& other);
        Linear& operator-=(const Linear& other);
        Linear& operator*=(Value factor);
        [[nodiscard]] Value read(const Values& values) const;

        std::vector<IntegerProgram::Term> terms;
        Value constant = 0;
    };

    /// What comparing two `Linear` gives: `difference` stands in `relation` to 0.
    struct Condition {
        Linear difference;
        IntegerProgram::Relation relation;
    };

    /// A list of variables, or a table of them row by row.
    class Variables {
    public:
        Variables() = default;
        Variables(std::initializer_list<Variable> list) : all_{list}, rows_{list.size()} {}
        Variables(std::vector<Variable> list) : all_{std::move(list)}, rows_{all_.size()} {}

        [[nodiscard]] std::size_t size() const noexcept { return all_.size(); }
        [[nodiscard]] auto begin() const noexcept { return all_.begin(); }
        [[nodiscard]] auto end() const noexcept { return all_.end(); }

        [[nodiscard]] Variable operator[](std::size_t place) const;
        [[nodiscard]] Variable operator()(std::size_t row, std::size_t column) const;
        [[nodiscard]] Variables row(std::size_t row) const;
        [[nodiscard]] Variables column(std::size_t column) const;
        [[nodiscard]] Variables pick(std::span<const int> places) const;

        [[nodiscard]] Linear sum() const;
        /// The sum of each variable times its coefficient.
        [[nodiscard]] Linear dot(std::span<const Value> coefficients) const;

        /// For `lift`: the value of each variable.
        template <class T = int>
        [[nodiscard]] std::vector<T> read(const Values& values) const {
            std::vector<T> own;
            own.reserve(size());
            for (const Variable variable : all_) {
                own.push_back(static_cast<T>(values.at(variable.index)));
            }
            return own;
        }
        /// For `lift`: in each row, the first column of the largest value.
        [[nodiscard]] Assignment choices(const Values& values) const;

        /// For `embed`: the inverses of `read` and `choices`.
        template <class T>
        void write(Values& values, const std::vector<T>& own) const {
            for (std::size_t i = 0; i < size(); ++i) values.at(all_[i].index) = own.at(i);
        }
        void write_choices(Values& values, const Assignment& choices) const;

    private:
        friend Model;

        std::vector<Variable> all_;
        std::size_t rows_ = 0;
        std::size_t columns_ = 1;
    };

    Variable binary(std::string name) { return integer(std::move(name), 0, 1); }
    Variable integer(std::string name, Value lower, Value upper);
    Variables binaries(std::string name, std::size_t count) {
        return integers(std::move(name), count, 0, 1);
    }
    Variables binaries(std::string name, std::size_t rows, std::size_t columns);
    Variables integers(std::string name, std::size_t count, Value lower, Value upper);

    /// Each of these adds constraints under a name. Those that share one are numbered from 0.
    void require(Condition condition, const std::string& name = {});
    void at_most_one(const Variables& variables, const std::string& name = {});
    void at_least_one(const Variables& variables, const std::string& name = {});
    void exactly(Value count, const Variables& variables, const std::string& name = {});
    /// If `premise` is 1, so is `conclusion`. Both must be 0 or 1 by their bounds, as `1 - x` is.
    void implies(const Linear& premise, const Linear& conclusion, const std::string& name = {});
    /// If `premise` is 1, `conclusion` holds. The big M is the least that the bounds allow.
    void implies(const Linear& premise, const Condition& conclusion, const std::string& name = {});

    void minimize(Linear objective);
    void maximize(Linear objective);

    /// Its cost is the objective without the constant, negated if that is to be maximised.
    [[nodiscard]] IntegerProgram program() const;
    /// The law for a source whose value and sense are the objective's. Give `Fit::no_worse` if a
    /// solution of the program may look worse than the one that it lifts to.
    [[nodiscard]] Affine law(Fit lifted = Fit::exact) const;
    /// Every variable at its lower bound, for `embed` to write into.
    [[nodiscard]] Values lowest() const;

    /// Such as `x[2][0]`.
    [[nodiscard]] std::string name_of(Variable variable) const;
    /// In the order of the program, such as `capacity[3]`.
    [[nodiscard]] std::vector<std::string> constraint_names() const;
    /// The names of the constraints that `values` break.
    [[nodiscard]] std::vector<std::string> violated(const Values& values) const;

private:
    /// Variables, or constraints, that follow one another under one name.
    struct Run {
        std::string name;
        std::size_t first = 0;
        /// For variables: 0 for a lone one, and 1 for a list.
        int dimensions = 0;
        std::size_t columns = 1;
    };

    Variables add(Run run, std::size_t rows, Value lower, Value upper);
    /// The least and the most that `linear` can be within the bounds.
    [[nodiscard]] std::pair<Value, Value> range(const Linear& linear) const;
    void check(const Linear& linear) const;
    void check_binary(const Linear& linear) const;

    std::vector<IntegerProgram::Variable> variables_;
    std::vector<IntegerProgram::Constraint> constraints_;
    std::vector<Run> variable_runs_;
    std::vector<Run> constraint_runs_;
    Linear cost_;
    Value offset_ = 0;
};

/// The places of the constraints that `values` break. Throws as `IntegerProgram::evaluate` does.
[[nodiscard]] std::vector<int> violated_constraints(const IntegerProgram& program,
                                                    const IntegerProgram::Solution& values);

[[nodiscard]] Model::Linear operator+(Model::Linear a, const Model::Linear& b);
[[nodiscard]] Model::Linear operator-(Model::Linear a, const Model::Linear& b);
[[nodiscard]] Model::Linear operator-(Model::Linear a);
[[nodiscard]] Model::Linear operator*(Value factor, Model::Linear a);
[[nodiscard]] Model::Linear operator*(Model::Linear a, Value factor);
[[nodiscard]] Model::Condition operator<=(Model::Linear a, const Model::Linear& b);
[[nodiscard]] Model::Condition operator>=(Model::Linear a, const Model::Linear& b);
[[nodiscard]] Model::Condition operator==(Model::Linear a, const Model::Linear& b);

}  // namespace reductio
