#include "reductio/integer_program/internal/written_program.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/integer_program/internal/decimals.hpp"
#include "reductio/integer_program/internal/implied_bounds.hpp"
#include "reductio/integer_program/internal/standing.hpp"
#include "reductio/integer_program/internal/whole_search.hpp"

namespace reductio::internal {
namespace {

using Amount = WrittenProgram::Amount;
using Constraint = IntegerProgram::Constraint;
using Relation = IntegerProgram::Relation;
using Variable = IntegerProgram::Variable;

Wide scaled(const Decimal& number, int places) {
    return Wide{number.digits} * power_of_ten(places - number.places);
}

/// A long number may have been rounded when it was printed. This moves it that far, up or down.
bool nudge(Decimal& number, Value direction) {
    if (number.rounded || !looks_rounded(number.all_digits())) return false;
    number.digits += direction * (1 + (std::abs(number.digits) / 1'000'000'000'000'000));
    return true;
}

class Converter {
public:
    Converter(Input& input, WrittenProgram program) : input_{input}, file_{std::move(program)} {}

    Document<IntegerProgram> run() {
        refuse_continuous();
        for (const WrittenProgram::Column& column : file_.columns) add_variable(column);
        std::size_t entries = 0;
        for (const WrittenProgram::Row& row : file_.rows) {
            input_.check_limit(row.line, constraints_.size() + 1, input_.limits().groups,
                               "constraint");
            input_.check_limit(row.line, entries += row.terms.size(), input_.limits().entries,
                               "term");
            constraints_.push_back(constraint_of(row));
            groups_.push_back(row.name);
        }
        loosen();
        complete_bounds();
        check_sums();
        Value constant = 0;
        const Unit unit = set_costs(constant);
        std::optional<Leeway> leeway;
        if (!loose_.empty())
            leeway = {AnyInstance{IntegerProgram{variables_, std::move(loose_)}}, true};
        std::vector<int> columns;
        columns.reserve(file_.objective.terms.size());
        for (const auto& term : file_.objective.terms) columns.push_back(term.column);
        const auto counts = [columns](const IntegerProgram& /*program*/,
                                      const std::vector<Value>& values) {
            std::vector<Value> factors;
            factors.reserve(columns.size());
            for (const int column : columns) factors.push_back(column < 0 ? 1 : values[column]);
            return factors;
        };
        auto document = adding_up(std::move(costs_), unit, counts,
                                  IntegerProgram{std::move(variables_), std::move(constraints_)},
                                  file_.column_names(), std::move(groups_));
        document.leeway = std::move(leeway);
        document.constant = constant;
        document.sign = file_.maximize ? -1 : 1;
        return document;
    }

private:
    [[nodiscard]] std::string mixed_command() const {
        return "; use `reductio solve mixed-program " + input_.name() + "`";
    }

    [[noreturn]] void fail_at(std::size_t column, const std::string& cause) const {
        input_.fail(file_.columns[column].line,
                    "the variable " + quote(file_.names[column]) + cause);
    }

    /// One that is fixed at a whole number does no harm. Modelling tools write constants so.
    void refuse_continuous() const {
        const auto continuous = [](const WrittenProgram::Column& x) {
            const bool fixed = x.lower.infinite == 0 && x.upper.infinite == 0 &&
                               x.lower.number.same_value(x.upper.number) &&
                               x.lower.number.places == 0 && !x.lower.number.rounded;
            return !x.integer && !fixed;
        };
        const auto first = std::ranges::find_if(file_.columns, continuous);
        if (first == file_.columns.end()) return;
        const auto others = std::count_if(first + 1, file_.columns.end(), continuous);
        fail_at(first - file_.columns.begin(),
                " is continuous" + (others > 0 ? ", like " + counted(others, "other") : "") +
                    mixed_command());
    }

    /// `numerator / unit`, rounded to the side on which integers meet it. A number that has lost
    /// digits rounds the same way unless what is left of it is whole.
    Wide whole(Wide numerator, Wide unit, bool up, bool rounded, std::size_t line) const {
        if (rounded && numerator % unit == 0) {
            input_.fail(line, "a bound or limit has more digits than can be kept exactly");
        }
        return up ? ceil_div(numerator, unit) : floor_div(numerator, unit);
    }

    void add_variable(const WrittenProgram::Column& column) {
        const auto bound = [&](const Amount& amount, bool up) {
            if (amount.infinite != 0) return amount.infinite * no_bound;
            return static_cast<Value>(whole(amount.number.digits,
                                            power_of_ten(amount.number.places), up,
                                            amount.number.rounded, column.line));
        };
        const Variable variable{bound(column.lower, true), bound(column.upper, false)};
        if (variable.lower > variable.upper || variable.lower == no_bound ||
            variable.upper == -no_bound) {
            fail_at(variables_.size(), " has no integer between its bounds");
        }
        variables_.push_back(variable);
    }

    [[noreturn]] void fail_too_large(const WrittenProgram::Row& row) const {
        input_.fail(
            row.line,
            "the constraint " + quote(row.name) +
                " does not fit: in whole numbers, its terms could add up to more than 2^61" +
                mixed_command() + ", fewer digits or narrower bounds");
    }

    Constraint constraint_of(const WrittenProgram::Row& row) const {
        Constraint never{{}, Relation::at_most, -1};
        if (row.limit.infinite != 0) {
            const Relation open = row.limit.infinite > 0 ? Relation::at_most : Relation::at_least;
            return row.relation == open ? Constraint{} : never;
        }
        int places = 0;
        int finest = row.limit.number.places;
        for (const auto& [column, coefficient] : row.terms) {
            if (coefficient.rounded) fail_too_large(row);
            finest = std::max(finest, coefficient.places);
            if (column >= 0) places = std::max(places, coefficient.places);
        }
        Constraint constraint{{}, row.relation};
        Wide limit = scaled(row.limit.number, finest);
        for (const auto& [column, coefficient] : row.terms) {
            if (column < 0) {
                limit -= scaled(coefficient, finest);
                if (limit > Wide{1} << 124 || limit < -(Wide{1} << 124)) fail_too_large(row);
                continue;
            }
            const Wide factor = scaled(coefficient, places);
            if (factor > max_total || factor < -max_total) fail_too_large(row);
            constraint.terms.push_back({column, static_cast<Value>(factor)});
        }
        const Value unit = power_of_ten(finest - places);
        const Wide side = whole(limit, unit, row.relation == Relation::at_least,
                                row.limit.number.rounded, row.line);
        if (row.relation == Relation::equal && side * unit != limit) return never;
        if (side > max_total || side < -max_total) fail_too_large(row);
        constraint.limit = static_cast<Value>(side);
        if (!add_up_repeats(constraint.terms)) fail_too_large(row);
        return constraint;
    }

    /// If there are long numbers: the constraints with each of them given the benefit of the doubt.
    void loosen() {
        const auto is_long = [](Decimal number) { return nudge(number, 1); };
        const auto has_long = [&](const WrittenProgram::Row& row) {
            return is_long(row.limit.number) ||
                   std::ranges::any_of(row.terms, is_long, &WrittenProgram::Term::coefficient);
        };
        if (std::ranges::none_of(file_.rows, has_long)) return;
        for (std::size_t i = 0; i < file_.rows.size(); ++i) {
            if (!has_long(file_.rows[i])) {
                loose_.push_back(constraints_[i]);
                continue;
            }
            for (const Value sign : integer::signs_of(file_.rows[i].relation)) {
                WrittenProgram::Row row = file_.rows[i];
                row.relation = sign > 0 ? Relation::at_most : Relation::at_least;
                nudge(row.limit.number, sign);
                for (auto& [column, coefficient] : row.terms) {
                    if (column < 0 || variables_[column].lower >= 0) nudge(coefficient, -sign);
                }
                loose_.push_back(constraint_of(row));
            }
        }
    }

    static bool add_up_repeats(std::vector<IntegerProgram::Term>& terms) {
        std::ranges::stable_sort(terms, {}, &IntegerProgram::Term::variable);
        for (std::size_t i = 1; i < terms.size(); ++i) {
            if (terms[i].variable != terms[i - 1].variable) continue;
            terms[i].coefficient += std::exchange(terms[i - 1].coefficient, 0);
            if (std::abs(terms[i].coefficient) > max_total) return false;
        }
        std::erase_if(terms,
                      [](const IntegerProgram::Term& term) { return term.coefficient == 0; });
        return true;
    }

    void complete_bounds() {
        const auto open = [](const Variable& x) {
            return x.lower == -no_bound || x.upper == no_bound;
        };
        const auto missing = std::ranges::count_if(variables_, open);
        if (missing == 0) return;
        derive_bounds(variables_, loose_.empty() ? constraints_ : loose_);
        const auto first = std::ranges::find_if(variables_, open);
        if (first == variables_.end()) {
            input_.note(0, "the missing bounds of " + counted(missing, "variable") +
                               " were derived from the constraints");
            return;
        }
        const auto ranges = mixed::whole_ranges(whole_program(), {});
        if (!ranges) {
            fail_at(first - variables_.begin(),
                    std::string{" is unbounded: it has no "} +
                        (first->upper == no_bound ? "upper" : "lower") +
                        " bound, and neither the constraints nor the cost of a solution imply one" +
                        mixed_command());
        }
        // With room to spare, so that a poorer solution can still be evaluated.
        const auto roomy = [](double bound) {
            return static_cast<Value>(16 * (std::abs(bound) + 1));
        };
        for (std::size_t i = 0; Variable & x : variables_) {
            const auto& range = (*ranges)[i++];
            if (x.lower == -no_bound) x.lower = std::min(x.upper, -roomy(range.lower));
            if (x.upper == no_bound) x.upper = std::max(x.lower, roomy(range.upper));
        }
        input_.note(0, "the missing bounds of " + counted(missing, "variable") +
                           " were set wide enough to hold an optimum");
    }

    [[nodiscard]] MixedProgram whole_program() const {
        const MixedProgram stated = to_mixed_document(input_, file_).instance;
        auto variables = stated.variables();
        for (auto& x : variables) x.whole = true;
        return {std::move(variables), stated.constraints(), stated.constant()};
    }

    [[nodiscard]] Value farthest(int column) const {
        return column < 0 ? 1 : std::max(-variables_[column].lower, variables_[column].upper);
    }

    void check_sums() const {
        for (std::size_t i = 0; i < constraints_.size(); ++i) {
            Wide sum = 0;
            for (const auto [column, coefficient] : constraints_[i].terms) {
                sum += Wide{std::abs(coefficient)} * farthest(column);
                if (sum > max_total) fail_too_large(file_.rows[i]);
            }
        }
    }

    /// A bound that is merely "large" would cost the objective its last digits.
    void tighten() {
        std::vector<int> terms(variables_.size());
        for (const auto& [column, cost] : file_.objective.terms) {
            if (column < 0 || cost.is_zero()) continue;
            // The sign of a cost that is written in several terms is not worked out.
            variables_[column].cost =
                ++terms[column] > 1 ? 0 : (cost.is_negative() == file_.maximize ? 1 : -1);
        }
        tighten_bounds(variables_, constraints_);
        for (Variable& variable : variables_) variable.cost = 0;
    }

    Unit set_costs(Value& constant) {
        const auto& terms = file_.objective.terms;
        Numbers& costs = costs_;
        int places = 0;
        for (const auto& term : terms) {
            costs.push_back(term.coefficient, file_.objective.line);
            places = std::max(places, term.coefficient.places);
        }
        const auto weighted = [&](long double (Numbers::*size)(std::size_t) const) {
            long double sum = 0;
            for (std::size_t i = 0; i < terms.size(); ++i) {
                sum += (costs.*size)(i)*std::max<Value>(farthest(terms[i].column), 1);
            }
            return sum;
        };
        if (loose_.empty() && weighted(&Numbers::magnitude) * power_of_ten(places) > max_total)
            tighten();
        const Unit unit = Numbers::scale_all(input_, weighted(&Numbers::magnitude), {&costs},
                                             [&] { return weighted(&Numbers::deviation); });
        for (std::size_t i = 0; const Value cost : costs.take()) {
            if (const int column = terms[i++].column; column < 0) {
                constant += cost;
            } else {
                variables_[column].cost += file_.maximize ? -cost : cost;
            }
        }
        return unit;
    }

    Input& input_;
    WrittenProgram file_;
    std::vector<Variable> variables_;
    std::vector<Constraint> constraints_;
    std::vector<Constraint> loose_;
    Numbers costs_{"cost"};
    Names groups_;
};

}  // namespace

Document<IntegerProgram> to_document(Input& input, WrittenProgram program) {
    return Converter{input, std::move(program)}.run();
}

}  // namespace reductio::internal
