#include "reductio/reductions/integer_program/integer_program_to_knapsack.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <memory>
#include <utility>
#include <vector>

#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

using Relation = IntegerProgram::Relation;
using Values = IntegerProgram::Solution;

/// Taking the item moves its variable this far.
struct Item {
    int variable;
    Value move;
    /// How far the variable's earlier items reach together.
    Value before;
};

struct Packing {
    Values start;
    /// The row as `at_most`, by variable.
    std::vector<Value> weights;
    Value slack;
    std::vector<Item> items{};
};

Packing lightest(const IntegerProgram& program) {
    const auto& [terms, relation, limit] = program.constraints().front();
    const Value sign = relation == Relation::at_most ? 1 : -1;
    Packing packing{{}, std::vector<Value>(program.variables().size()), sign * limit};
    for (const auto [variable, coefficient] : terms) packing.weights[variable] = sign * coefficient;
    for (const auto& [lower, upper, cost] : program.variables()) {
        const Value weight = packing.weights[packing.start.size()];
        packing.start.push_back(weight >= 0 ? lower : upper);
        if (weight == 0 && cost < 0) packing.start.back() = upper;
        packing.slack -= weight * packing.start.back();
    }
    return packing;
}

}  // namespace

Refusal IntegerProgramToKnapsack::refusal(const Source& source) const {
    if (source.constraints().size() != 1 ||
        source.constraints().front().relation == Relation::equal) {
        return "it takes a program whose only constraint is an inequality";
    }
    if (lightest(source).slack < 0)
        return "the constraint cannot be met, and a knapsack's always can";
    return std::nullopt;
}

Estimate IntegerProgramToKnapsack::estimate(const Shape& source) const {
    const double bits = source.choices <= 2 ? 1 : std::floor(std::log2(source.choices)) + 1;
    const double items = source.items * bits;
    return {.target = {items, 2, 1, items, items}};
}

Reduced<IntegerProgram, Knapsack> IntegerProgramToKnapsack::apply(const Source& source) const {
    const auto packing = std::make_shared<Packing>(lightest(source));
    std::vector<Value> profits;
    std::vector<Value> weights;
    Value total = 0;
    for (int i = 0; const auto& [lower, upper, cost] : source.variables()) {
        const Value weight = packing->weights[i];
        const Value direction = weight > 0 ? 1 : -1;
        const Value range = weight != 0 && direction * cost < 0 ? upper - lower : 0;
        for (Value reached = 0; reached < range;) {
            const Value steps = std::min(reached + 1, range - reached);
            packing->items.push_back({i, direction * steps, reached});
            profits.push_back(steps * std::abs(cost));
            weights.push_back(steps * std::abs(weight));
            total = checked_add(total, weights.back());
            reached += steps;
        }
        ++i;
    }
    const auto lift = [packing](const Assignment& taken) {
        Values values = packing->start;
        for (std::size_t k = 0; const Item& item : packing->items) {
            values[item.variable] += taken[k++] * item.move;
        }
        return values;
    };
    const auto embed = [packing](Values values) {
        Assignment taken(packing->items.size());
        for (std::size_t k = taken.size(); k-- > 0;) {
            const auto [variable, move, before] = packing->items[k];
            taken[k] = std::abs(values[variable] - packing->start[variable]) > before ? 1 : 0;
            values[variable] -= taken[k] * move;
        }
        return taken;
    };
    return {Knapsack{std::move(profits), std::move(weights), std::min(packing->slack, total)},
            Affine{.offset = source.evaluate(packing->start), .embedded = Fit::no_worse}, lift,
            embed};
}

IntegerProgram IntegerProgramToKnapsack::generate(Generator& generator) {
    const Value largest = max_total / 32 / generator.scaled(1);
    IntegerProgram::Constraint row{.relation =
                                       generator.flip() ? Relation::at_least : Relation::at_most};
    auto variables = generator.list(0, generator.scaled(4), [&] {
        const Value lower = generator.number(-2, 2);
        const Value upper = lower + generator.number(0, 4);
        row.terms.push_back(
            {static_cast<int>(row.terms.size()), generator.number(-largest, largest)});
        row.limit += row.terms.back().coefficient * generator.number(lower, upper);
        return IntegerProgram::Variable{lower, upper, generator.number(-largest, largest)};
    });
    return {std::move(variables), {std::move(row)}};
}

}  // namespace reductio
