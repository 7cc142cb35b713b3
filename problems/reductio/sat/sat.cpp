#include "reductio/sat/sat.hpp"

#include <algorithm>

#include "reductio/core/cpp_text.hpp"
#include "reductio/kernels/clauses/cdcl.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/sat/branch_and_bound.hpp"
#include "reductio/sat/internal/clauses.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace detail {

template <class P, bool both_kinds>
bool EveryClause<P, both_kinds>::evaluate(const Assignment& truth) const {
    check_assignment(truth, formula().variable_count(), 2);
    constexpr auto met = both_kinds ? internal::not_all_equal : internal::some_true;
    for (const auto clause : formula().clauses()) {
        if (!met(clause, truth)) return false;
    }
    return true;
}

template <class P, bool both_kinds>
std::optional<Assignment> EveryClause<P, both_kinds>::find_optimum() const {
    const Rows& clauses = formula().clauses();
    return internal::find_model(formula().variable_count(),
                                both_kinds ? internal::with_negations(clauses) : clauses);
}

template <class P, bool both_kinds>
std::string EveryClause<P, both_kinds>::to_cpp() const {
    return cpp_text(both_kinds ? "NaeSat" : "Sat", formula());
}

template <class P, bool both_kinds>
P EveryClause<P, both_kinds>::generate(Generator& generator) {
    const internal::ClauseSource source{generator, 5, both_kinds ? 2 : 1,
                                        generator.scaled(both_kinds ? 5 : 4)};
    return P{source.formula(generator.list(0, generator.scaled(both_kinds ? 14 : 24, 5), source))};
}

template class EveryClause<Sat, false>;
template class EveryClause<NaeSat, true>;

}  // namespace detail

MaxNaeSat::MaxNaeSat(Formula formula, std::vector<Value> weights)
    : OverFormula{std::move(formula)} {
    total_weight_ = internal::check_weights(weights, this->formula().clauses().size());
    weights_ = std::make_shared<const std::vector<Value>>(std::move(weights));
}

Value MaxNaeSat::evaluate(const Assignment& truth) const {
    check_assignment(truth, formula().variable_count(), 2);
    Value satisfied = 0;
    for (std::size_t clause = 0; clause < weights().size(); ++clause) {
        if (internal::not_all_equal(formula().clauses()[clause], truth)) {
            satisfied += weights()[clause];
        }
    }
    return satisfied;
}

Split<MaxNaeSat> MaxNaeSat::split() const {
    Rows unsigned_clauses;
    std::vector<int> row;
    for (const auto clause : formula().clauses()) {
        row.resize(clause.size());
        std::ranges::transform(clause, row.begin(), variable_of);
        unsigned_clauses.push_back(row);
    }

    std::vector<MaxNaeSat> parts;
    std::vector<std::vector<int>> variables;
    for (auto& component : internal::components(unsigned_clauses, formula().variable_count())) {
        Rows own;
        for (std::size_t i = 0; i < component.groups.size(); ++i) {
            const auto clause = formula().clauses()[component.groups[i]];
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
    return split_by_items(std::move(parts), std::move(variables), formula().variable_count(),
                          Combine::sum);
}

std::optional<Assignment> MaxNaeSat::find_optimum() const {
    if (shape().items > 32) throw NotApplicable{"find_optimum", "there are too many items"};
    return quick_optimum(BranchAndBound<MaxNaeSat>{}, *this);
}

std::string MaxNaeSat::to_cpp() const { return cpp_text("MaxNaeSat", formula(), weights()); }

MaxNaeSat MaxNaeSat::generate(Generator& generator) {
    return internal::generate_max_nae_sat(generator, generator.scaled(5));
}

}  // namespace reductio
