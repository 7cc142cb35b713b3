#include "reductio/reductions/sat/max_sat_to_qubo.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/core/penalty.hpp"
#include "reductio/reductions/gadgets.hpp"
#include "reductio/reductions/integer_program/internal/penalties.hpp"
#include "reductio/sat/internal/clauses.hpp"

namespace reductio {
namespace {

using internal::Penalties;

Penalties penalties_of(const MaxSat& instance) {
    Penalties penalties{instance.variable_count()};
    for (const auto clause : instance.hard()) {
        if (!internal::is_tautology(clause))
            penalties.require(internal::WeightLimit::of_clause(clause));
    }
    for (std::size_t index = 0; index < instance.soft().size(); ++index) {
        const auto clause = instance.soft()[index];
        if (!internal::is_tautology(clause)) penalties.charge(clause, instance.weights()[index]);
    }
    return penalties;
}

}  // namespace

Estimate MaxSatToQubo::estimate(const Shape& source) const {
    const double slack = std::ceil(std::log2(std::max(source.widest, 2.0))) - 1;
    return {.target =
                Penalties::shape(source.items, source.groups, source.entries, source.widest, slack),
            .tightness = Penalties::tightness};
}

Estimate MaxSatToQubo::estimate(const Source& source) const {
    const bool plain = source.hard().empty() && source.soft().widest() <= 2;
    return {.target = penalties_of(source).shape(), .tightness = plain ? 1 : Penalties::tightness};
}

Reduced<MaxSat, Qubo> MaxSatToQubo::apply(const Source& source) const {
    auto built = penalties_of(source).build();
    Law<MaxSat, Qubo> law = Penalty{built.offset};
    law.partial = !source.hard().empty();
    return {std::move(built.qubo), std::move(law), gadgets::resized_to(source.variable_count()),
            std::move(built.embed)};
}

}  // namespace reductio
