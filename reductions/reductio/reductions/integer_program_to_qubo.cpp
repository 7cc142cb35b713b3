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

/// Charges `weight` if both literals are true, of which 0 always is. Returns the constant that this
/// leaves, since a charge cannot be negative: `-a b = -1 + (1 - a) + a (1 - b)`.
Value charge_both(Penalties& penalties, int a, int b, Value weight) {
    if (a == 0) std::swap(a, b);
    if (a == 0 || weight == 0) return weight;
    const bool single = b == 0 || b == a;
    if (weight > 0) {
        single ? penalties.charge(std::array{-a}, weight)
               : penalties.charge(std::array{-a, -b}, weight);
        return 0;
    }
    penalties.charge(std::array{a}, -weight);
    if (!single) penalties.charge(std::array{-a, b}, -weight);
    return weight;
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

std::pair<Reduced<IntegerProgram, Qubo>, Value> quadratic_to_qubo(
    const IntegerProgram& program, const std::vector<Edge>& products) {
    const auto binary = std::make_shared<const BinaryProgram>(program);
    Penalties penalties = penalties_of(*binary);
    Value offset = binary->least_cost();
    for (const auto& [u, v, weight] : products) {
        for (const auto& [a, own] : binary->expansion(u)) {
            for (const auto& [b, other] : binary->expansion(v))
                offset = checked_add(
                    offset, charge_both(penalties, a, b,
                                        checked_multiply(weight, checked_multiply(own, other))));
        }
    }
    auto built = std::move(penalties).build();
    offset = checked_add(offset, built.offset);
    return {{std::move(built.qubo), Penalty{offset},
             [binary](const Assignment& bits) { return binary->values_of(bits); },
             [binary, embed = std::move(built.embed)](const IntegerProgram::Solution& values) {
                 return embed(binary->bits_of(values));
             }},
            offset};
}

Reduced<IntegerProgram, Qubo> IntegerProgramToQubo::apply(const Source& source) const {
    return quadratic_to_qubo(source, {}).first;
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
