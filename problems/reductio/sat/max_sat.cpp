#include "reductio/sat/max_sat.hpp"

#include <algorithm>
#include <utility>

#include "reductio/sat/internal/clauses.hpp"
#include "reductio/sat/max_sat_solvers.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

MaxSat::MaxSat(std::size_t variable_count, Rows hard, Rows soft, std::vector<Value> weights)
    : hard_{variable_count, std::move(hard)},
      soft_{variable_count, std::move(soft)},
      total_weight_{internal::check_weights(weights, soft_.clauses().size())},
      weights_{std::make_shared<const std::vector<Value>>(std::move(weights))} {}

Value MaxSat::evaluate(const Assignment& truth) const {
    check_assignment(truth, variable_count(), 2);
    Value falsified = 0;
    for (std::size_t clause = 0; clause < soft().size(); ++clause) {
        if (!internal::some_true(soft()[clause], truth)) falsified += weights()[clause];
    }
    return falsified;
}

bool MaxSat::feasible(const Assignment& truth) const { return Sat{hard_}.evaluate(truth); }

std::vector<int> MaxSat::violated(const Assignment& truth) const {
    check_assignment(truth, variable_count(), 2);
    std::vector<int> places;
    for (int clause = 0; std::cmp_less(clause, hard().size()); ++clause) {
        if (!internal::some_true(hard()[clause], truth)) places.push_back(clause);
    }
    return places;
}

std::optional<Assignment> MaxSat::find_optimum() const {
    return quick_optimum(CoreGuidedMaxSat{}, *this);
}

Shape MaxSat::shape() const {
    const Shape one = hard_.shape();
    const Shape other = soft_.shape();
    return {one.items, 2, one.groups + other.groups, one.entries + other.entries,
            std::max(one.widest, other.widest)};
}

MaxSat MaxSat::generate(Generator& generator) {
    const internal::ClauseSource source{generator, 6, 1, generator.scaled(4)};
    Rows hard = generator.list(0, generator.scaled(6, 3), source);
    Rows soft;
    auto weights = source.weighted(12, soft);
    return {source.variables(), std::move(hard), std::move(soft), std::move(weights)};
}

}  // namespace reductio
