#include "reductio/sat/sat.hpp"

#include <algorithm>

#include "reductio/core/cpp_text.hpp"
#include "reductio/kernels/clauses/cdcl.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/sat/internal/clauses.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

template <class Satisfied>
bool all_clauses(const Formula& formula, const Assignment& truth, const Satisfied& satisfied) {
    check_assignment(truth, formula.variable_count(), 2);
    for (const auto clause : formula.clauses()) {
        if (!satisfied(clause, truth)) return false;
    }
    return true;
}

/// Draws the clauses of one formula. One clause below `shortest` decides an instance by itself, so
/// those, and tautologies, are kept to the formulas that are drawn as `odd`.
class ClauseSource {
public:
    ClauseSource(Generator& generator, int most_variables, int shortest, int widest)
        : generator_{&generator},
          odd_{generator.flip() && generator.flip()},
          shortest_{odd_ ? 0 : shortest},
          widest_{widest},
          variables_{generator.count(shortest_, most_variables)} {}

    std::vector<int> operator()() const {
        std::vector<int> clause = generator_->subset(variables_, shortest_, widest_);
        for (int& literal : clause) literal = (literal + 1) * (generator_->index(2) == 0 ? 1 : -1);
        if (odd_ && clause.size() > 1 && generator_->flip()) clause.back() = -clause.front();
        return clause;
    }

    [[nodiscard]] Formula formula(Rows clauses) const {
        return {static_cast<std::size_t>(variables_), std::move(clauses)};
    }

private:
    Generator* generator_;
    bool odd_;
    int shortest_;
    int widest_;
    int variables_;
};

}  // namespace

bool Sat::evaluate(const Assignment& truth) const {
    return all_clauses(formula_, truth, [](std::span<const int> clause, const Assignment& given) {
        return std::ranges::any_of(clause, [&](int literal) { return holds(literal, given); });
    });
}

Space<Assignment> Sat::solutions() const { return assignments(formula_.variable_count(), 2); }

std::optional<Assignment> Sat::find_optimum() const {
    return internal::find_model(formula_.variable_count(), formula_.clauses());
}

std::string Sat::to_cpp() const { return cpp_text("Sat", formula_); }

Sat Sat::generate(Generator& generator) {
    const ClauseSource source{generator, 5, 1, 4};
    return Sat{source.formula(generator.list(0, 24, source))};
}

bool NaeSat::evaluate(const Assignment& truth) const {
    return all_clauses(formula_, truth, internal::not_all_equal);
}

Space<Assignment> NaeSat::solutions() const { return assignments(formula_.variable_count(), 2); }

std::optional<Assignment> NaeSat::find_optimum() const {
    return internal::find_model(formula_.variable_count(),
                                internal::with_negations(formula_.clauses()));
}

std::string NaeSat::to_cpp() const { return cpp_text("NaeSat", formula_); }

NaeSat NaeSat::generate(Generator& generator) {
    const ClauseSource source{generator, 5, 2, 5};
    return NaeSat{source.formula(generator.list(0, 14, source))};
}

MaxNaeSat::MaxNaeSat(Formula formula, std::vector<Value> weights) : formula_{std::move(formula)} {
    const std::size_t clauses = formula_.clauses().size();
    if (weights.empty()) weights.assign(clauses, 1);
    if (weights.size() != clauses) {
        throw InvalidInstance{"there are " + std::to_string(weights.size()) + " weights for " +
                              std::to_string(clauses) + " clauses"};
    }
    for (std::size_t clause = 0; clause < clauses; ++clause) {
        if (weights[clause] < 0) {
            throw InvalidInstance{"clause " + std::to_string(clause) + " has a negative weight"};
        }
        total_weight_ = checked_add(total_weight_, weights[clause]);
    }
    weights_ = std::make_shared<const std::vector<Value>>(std::move(weights));
}

Value MaxNaeSat::evaluate(const Assignment& truth) const {
    check_assignment(truth, formula_.variable_count(), 2);
    Value satisfied = 0;
    for (std::size_t clause = 0; clause < weights().size(); ++clause) {
        if (internal::not_all_equal(formula_.clauses()[clause], truth)) {
            satisfied += weights()[clause];
        }
    }
    return satisfied;
}

Space<Assignment> MaxNaeSat::solutions() const { return assignments(formula_.variable_count(), 2); }

Split<MaxNaeSat> MaxNaeSat::split() const {
    Rows unsigned_clauses;
    std::vector<int> row;
    for (const auto clause : formula_.clauses()) {
        row.resize(clause.size());
        std::ranges::transform(clause, row.begin(), variable_of);
        unsigned_clauses.push_back(row);
    }

    std::vector<MaxNaeSat> parts;
    std::vector<std::vector<int>> variables;
    for (auto& component : internal::components(unsigned_clauses, formula_.variable_count())) {
        Rows own;
        for (std::size_t i = 0; i < component.groups.size(); ++i) {
            const auto clause = formula_.clauses()[component.groups[i]];
            row.resize(clause.size());
            std::ranges::transform(clause, component.rows[i], row.begin(), [](int old, int place) {
                return old > 0 ? place + 1 : -(place + 1);
            });
            own.push_back(row);
        }
        parts.emplace_back(Formula{component.items.size(), std::move(own)},
                           internal::pick(weights(), component.groups));
        variables.push_back(std::move(component.items));
    }
    return split_by_items(std::move(parts), std::move(variables), formula_.variable_count(),
                          Combine::sum);
}

std::string MaxNaeSat::to_cpp() const { return cpp_text("MaxNaeSat", formula_, weights()); }

MaxNaeSat MaxNaeSat::generate(Generator& generator) {
    return internal::generate_max_nae_sat(generator, 5);
}

MaxNaeSat internal::generate_max_nae_sat(Generator& generator, int widest) {
    const ClauseSource source{generator, 6, 2, widest};
    Rows clauses;
    auto weights = generator.list(0, 12, [&] {
        clauses.push_back(source());
        return generator.number();
    });
    return MaxNaeSat{source.formula(std::move(clauses)), std::move(weights)};
}

}  // namespace reductio
