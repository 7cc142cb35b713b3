#include "reductio/integer_program/internal/standing.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace reductio::internal::integer {

Standing::Standing(const IntegerProgram& program) : cost{1} {
    for (const auto& [lower, upper, price] : program.variables()) {
        bound += std::min(price * lower, price * upper);
        cost += std::max(price * lower, price * upper);
    }
}

void Standing::raise(Value proven) { bound = std::min(std::max(bound, proven), cost); }

bool Standing::offer(const IntegerProgram& program, Solution values) {
    const Value price = program.evaluate(values);
    if (price >= cost || !program.feasible(values)) return false;
    cost = price;
    solution = std::move(values);
    return true;
}

void Standing::merge(const Standing& other) {
    if (other.cost < cost) {
        cost = other.cost;
        solution = other.solution;
    }
    raise(other.bound);
}

void Standing::announce(const Standing& before, Value offset,
                        const Context<IntegerProgram>& context) const {
    if (bound > before.bound && (solution || !settled())) context.proved(offset + bound);
    if (cost < before.cost) context.found(offset + cost);
}

Outcome<IntegerProgram> Standing::outcome() && {
    return {std::move(solution), settled() ? std::nullopt : std::optional{bound}, settled()};
}

std::span<const Value> signs_of(Relation relation) {
    static constexpr std::array<Value, 2> both{1, -1};
    if (relation == Relation::equal) return both;
    return std::span{both}.subspan(relation == Relation::at_most ? 0 : 1, 1);
}

}  // namespace reductio::internal::integer
