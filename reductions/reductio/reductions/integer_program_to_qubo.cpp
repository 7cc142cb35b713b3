#include "reductio/reductions/integer_program_to_qubo.hpp"

#include <array>
#include <memory>
#include <utility>
#include <vector>

#include "reductio/core/penalty.hpp"
#include "reductio/integer_program/model.hpp"
#include "reductio/reductions/integer_program/internal/penalties.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

using internal::BinaryProgram;
using internal::Penalties;

Penalties penalties_of(const BinaryProgram& binary) {
    Penalties penalties{binary.bit_count()};
    for (const auto& [literal, weight] : binary.costs())
        penalties.charge(std::array{-literal}, weight);
    binary.for_each_limit(true, [&](const internal::WeightLimit& row) { penalties.require(row); });
    return penalties;
}

}  // namespace

Estimate IntegerProgramToQubo::estimate(const Shape& source) const {
    const double bits = BinaryProgram::most_bits(source);
    constexpr double most_slack = 61;
    return {.target = Penalties::shape(bits * source.items, source.groups, bits * source.entries,
                                       bits * source.widest, most_slack),
            .tightness = Penalties::tightness};
}

Estimate IntegerProgramToQubo::estimate(const Source& source) const {
    return {.target = penalties_of(BinaryProgram{source}).shape(),
            .tightness = Penalties::tightness};
}

Reduced<IntegerProgram, Qubo> IntegerProgramToQubo::apply(const Source& source) const {
    const auto binary = std::make_shared<const BinaryProgram>(source);
    auto built = penalties_of(*binary).build();
    return {std::move(built.qubo), Penalty{checked_add(built.offset, binary->least_cost())},
            [binary](const Assignment& bits) { return binary->values_of(bits); },
            [binary, embed = std::move(built.embed)](const IntegerProgram::Solution& values) {
                return embed(binary->bits_of(values));
            }};
}

IntegerProgram IntegerProgramToQubo::generate(Generator& generator) {
    // Small numbers, since their squares must fit and the verifier lists the slack.
    Model model;
    const int count = generator.items(0, 4);
    std::vector<Model::Variable> all;
    Model::Linear cost;
    generator.list(count, count, [&] {
        const Value lower = generator.number(-2, 1);
        all.push_back(
            model.integer("x", lower, lower + (generator.flip() ? generator.number(0, 3) : 1)));
        cost += generator.number(-1000, 1000) * all.back();
        return true;
    });
    model.minimize(cost);
    for (const auto row : generator.sets(count, 3, 0, 6)) {
        Model::Linear sum = generator.number(-3, 3);
        for (const int i : row) sum += generator.number(-3, 3) * all[i];
        model.require(generator.index(4) == 3 ? sum == 0 : sum <= 0);
    }
    return model.program();
}

}  // namespace reductio
