#include "reductio/reductions/integer_program/internal/limit_clauses.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <map>
#include <memory>
#include <utility>

#include "reductio/sat/internal/clauses.hpp"

namespace reductio::internal {
namespace {

enum class Method { clause, pairs, counter, adders };

/// The most sums that a counter tells apart after any term.
double counter_width(const WeightLimit& row) {
    return std::min(static_cast<double>(std::min(row.limit, row.total() - row.limit)),
                    std::exp2(static_cast<double>(row.terms.size())));
}

Method method_for(const WeightLimit& row) {
    if (row.is_clause()) return Method::clause;
    if (row.limit == 1 && row.terms.size() <= 16) return Method::pairs;
    return counter_width(row) <= 100 ? Method::counter : Method::adders;
}

double most_entries(const WeightLimit& row) {
    const auto terms = static_cast<double>(row.terms.size());
    switch (method_for(row)) {
        case Method::clause: return terms;
        case Method::pairs: return terms * (terms - 1);
        case Method::counter: return terms * (2 + (5 * counter_width(row)));
        case Method::adders: break;
    }
    double ones = 0;
    for (const auto& term : row.terms)
        ones += std::popcount(static_cast<std::uint64_t>(term.weight));
    const auto bits =
        static_cast<double>(std::bit_width(static_cast<std::uint64_t>(row.total())) + 1);
    return (22 * ones) + (bits * (bits + 22));
}

/// Writes limits as clauses. A new variable is only ever forced true, by clauses in which it is the
/// newest, and these come before any that use it.
class Encoder {
public:
    explicit Encoder(std::size_t variables) : variables_{static_cast<int>(variables)} {}

    void add(const WeightLimit& row) {
        switch (method_for(row)) {
            case Method::clause: add_clause(row); break;
            case Method::pairs: add_pairs(row); break;
            case Method::counter: add_counter(row); break;
            case Method::adders: add_adders(row); break;
        }
    }

    [[nodiscard]] std::size_t variables() const { return variables_; }
    Rows take() { return std::move(clauses_); }

private:
    int fresh() {
        if (variables_ == std::numeric_limits<int>::max()) {
            throw Overflow{"an int cannot number so many variables"};
        }
        return ++variables_;
    }

    /// Zeros stand for literals that are never true.
    void emit(std::initializer_list<int> literals) {
        clause_.assign(literals);
        std::erase(clause_, 0);
        clauses_.push_back(clause_);
    }

    void add_clause(const WeightLimit& row) {
        clause_.clear();
        for (const auto& term : row.terms) clause_.push_back(-term.literal);
        clauses_.push_back(clause_);
    }

    void add_pairs(const WeightLimit& row) {
        for (std::size_t j = 0; j < row.terms.size(); ++j) {
            for (std::size_t i = 0; i < j; ++i)
                emit({-row.terms[i].literal, -row.terms[j].literal});
        }
    }

    /// After each term, a variable for each sum so far that the rest could take past the limit.
    void add_counter(const WeightLimit& row) {
        std::map<Value, int> sums;
        Value rest = row.total();
        for (const auto& term : row.terms) {
            rest -= term.weight;
            std::map<Value, int> next;
            const auto reach = [&](Value sum, int before, int literal) {
                if (sum > row.limit) return emit({-before, -literal});
                if (sum == 0 || sum + rest <= row.limit) return;
                int& reached = next[sum];
                if (reached == 0) reached = fresh();
                emit({-before, -literal, reached});
            };
            reach(term.weight, 0, term.literal);
            for (const auto& [sum, variable] : sums) {
                reach(sum, variable, 0);
                reach(sum + term.weight, variable, term.literal);
            }
            sums = std::move(next);
        }
    }

    /// A carry and a sum bit that are worth at least the true ones of two or three inputs.
    std::pair<int, int> add_adder(std::span<const int> inputs) {
        const int carry = fresh();
        const int sum = fresh();
        for (std::size_t j = 0; j < inputs.size(); ++j) {
            for (std::size_t i = 0; i < j; ++i) emit({-inputs[i], -inputs[j], carry});
        }
        for (const int input : inputs) emit({-input, carry, sum});
        if (inputs.size() == 3) emit({-inputs[0], -inputs[1], -inputs[2], sum});
        return {carry, sum};
    }

    /// Adds the weights up in binary (Warners, 1998), and compares the sum with the limit.
    void add_adders(const WeightLimit& row) {
        std::vector<int> digits;
        std::vector<int> column;
        for (int bit = 0; bit < 62 || !column.empty(); ++bit) {
            for (const auto& [literal, weight] : row.terms) {
                if (bit < 62 && (weight >> bit & 1) != 0) column.push_back(literal);
            }
            std::vector<int> carries;
            for (std::size_t first = 0; first + 1 < column.size();) {
                const std::size_t count = std::min<std::size_t>(3, column.size() - first);
                const auto [carry, sum] = add_adder(std::span{column}.subspan(first, count));
                first += count;
                carries.push_back(carry);
                column.push_back(sum);
            }
            digits.push_back(column.empty() ? 0 : column.back());
            column = std::move(carries);
        }
        // A digit where the limit has none needs a higher one of the limit to be missing.
        std::vector<int> missing;
        for (std::size_t bit = digits.size(); bit-- > 0;) {
            const bool allowed = bit < 62 && (row.limit >> bit & 1) != 0;
            if (digits[bit] == 0 && allowed) return;
            if (digits[bit] == 0) continue;
            missing.push_back(-digits[bit]);
            if (allowed) continue;
            clauses_.push_back(missing);
            missing.pop_back();
        }
    }

    int variables_;
    Rows clauses_;
    std::vector<int> clause_;
};

}  // namespace

Reduced<IntegerProgram, MaxSat> program_as_clauses(const IntegerProgram& program) {
    const auto binary = std::make_shared<const BinaryProgram>(program);
    Encoder encoder{binary->bit_count()};
    binary->for_each_limit(false, [&](const WeightLimit& row) { encoder.add(row); });
    Rows soft;
    std::vector<Value> weights;
    for (const auto& [literal, weight] : binary->costs()) {
        soft.push_back({-literal});
        weights.push_back(weight);
    }
    const MaxSat target{encoder.variables(), encoder.take(), std::move(soft), std::move(weights)};

    const auto embed = [binary, target](const IntegerProgram::Solution& values) {
        Assignment truth = binary->bits_of(values);
        truth.resize(target.variable_count());
        for (const auto clause : target.hard()) {
            const bool defines =
                !clause.empty() && std::cmp_greater(clause.back(), binary->bit_count());
            if (defines && !some_true(clause, truth)) truth[clause.back() - 1] = 1;
        }
        return truth;
    };
    return {target, Affine{.offset = binary->least_cost()},
            [binary](const Assignment& truth) { return binary->values_of(truth); }, embed};
}

Shape clauses_shape(const IntegerProgram& program) {
    const BinaryProgram binary{program};
    const auto costs = static_cast<double>(binary.costs().size());
    Shape shape{static_cast<double>(binary.bit_count()), 2, costs, costs, 1};
    binary.for_each_limit(false, [&](const WeightLimit& row) {
        const Method method = method_for(row);
        const double entries = most_entries(row);
        const double widest = method == Method::clause    ? entries
                              : method == Method::pairs   ? 2
                              : method == Method::counter ? 3
                                                          : 63;
        if (method > Method::pairs) shape.items += entries / 2;
        shape.groups += method == Method::clause ? 1 : entries / 2;
        shape.entries += entries;
        shape.widest = std::max(shape.widest, widest);
    });
    return shape;
}

Shape clauses_shape(const Shape& program, double per_literal, double per_row) {
    const double bits = BinaryProgram::most_bits(program);
    // An equation is two limits.
    const double hard = 2 * ((per_literal * bits * program.entries) + (per_row * program.groups));
    const double own = bits * program.items;
    return {own + (hard / 2), 2, own + (2 * program.groups) + (hard / 2), own + hard,
            std::max(per_row > 0 ? 63.0 : 3.0, bits * program.widest)};
}

}  // namespace reductio::internal
