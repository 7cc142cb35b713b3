#include "reductio/reductions/integer_program/clause_program_to_max_sat.hpp"

#include <string>

#include "reductio/integer_program/model.hpp"
#include "reductio/reductions/integer_program/internal/limit_clauses.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

Refusal ClauseProgramToMaxSat::refusal(const Source& source) const {
    if (source.shape().choices > 2) return "a variable has more than two values";
    bool plain = true;
    internal::BinaryProgram{source}.for_each_limit(false, [&](const internal::WeightLimit& row) {
        plain = plain && (row.limit == 1 || row.is_clause());
    });
    if (plain) return std::nullopt;
    return "a constraint is neither a clause nor an at-most-one";
}

Estimate ClauseProgramToMaxSat::estimate(const Shape& source) const {
    return {internal::clauses_shape(source, internal::entries_per_clause_literal, 0)};
}

Estimate ClauseProgramToMaxSat::estimate(const Source& source) const {
    return {internal::clauses_shape(source)};
}

Reduced<IntegerProgram, MaxSat> ClauseProgramToMaxSat::apply(const Source& source) const {
    if (const auto why = refusal(source)) throw NotApplicable{std::string{name}, *why};
    return internal::program_as_clauses(source);
}

IntegerProgram ClauseProgramToMaxSat::generate(Generator& generator) {
    Model model;
    const int count = generator.items(0, 7);
    const auto x = model.binaries("x", count);
    const auto costs = generator.list(count, count, [&] { return generator.number(-1000, 1000); });
    model.minimize(x.dot(costs));
    for (const auto row : generator.sets(count, 6)) {
        Model::Linear sum;
        for (const int i : row) sum += generator.flip() ? 1 - x[i] : Model::Linear{x[i]};
        const Value scale = generator.number(1, 1000);
        const int kind = generator.index(3);
        sum *= scale;
        model.require(kind == 0 ? sum >= 1 : kind == 1 ? sum <= scale : sum == scale);
    }
    return model.program();
}

}  // namespace reductio
