#include "reductio/integer_program/internal/lost_digits.hpp"

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "reductio/core/arithmetic.hpp"

namespace reductio::internal {
namespace {

/// How far the true value may lie from one that was printed with eight digits.
Value rounding_error(Value printed) {
    constexpr Value nine_digits = 100'000'000;
    Value unit = 1;
    while (std::abs(printed) / unit >= nine_digits) unit *= 10;
    return printed % unit == 0 ? unit / 2 : 0;
}

/// By how much the sum must rise, or fall if negative.
Value shortfall(const IntegerProgram::Constraint& constraint, const std::vector<Value>& values) {
    Value missing = constraint.limit;
    for (const auto& term : constraint.terms) missing -= term.coefficient * values[term.variable];
    using enum IntegerProgram::Relation;
    if (constraint.relation == at_most) return std::min<Value>(missing, 0);
    return constraint.relation == at_least ? std::max<Value>(missing, 0) : missing;
}

}  // namespace

void restore_lost_digits(const IntegerProgram& program, IntegerProgram::Solution& values) {
    // The bounds, narrowed to what each printed value can stand for.
    std::vector<IntegerProgram::Variable> ranges = program.variables();
    for (std::size_t i = 0; i < ranges.size(); ++i) {
        const Value error = rounding_error(values[i]);
        ranges[i].lower = std::max(ranges[i].lower, values[i] - error);
        ranges[i].upper = std::min(ranges[i].upper, values[i] + error);
        if (ranges[i].lower > ranges[i].upper) return;
        values[i] = std::clamp(values[i], ranges[i].lower, ranges[i].upper);
    }
    for (const auto& constraint : program.constraints()) {
        Value missing = shortfall(constraint, values);
        for (const auto& [variable, coefficient] : constraint.terms) {
            if (missing == 0) break;
            const Value steps = ceil_div<Value>(std::abs(missing), std::abs(coefficient));
            const bool up = (missing > 0) == (coefficient > 0);
            Value& value = values[variable];
            const Value moved = std::clamp(value + (up ? steps : -steps), ranges[variable].lower,
                                           ranges[variable].upper);
            missing =
                std::abs(moved - value) == steps ? 0 : missing - (coefficient * (moved - value));
            value = moved;
        }
    }
}

}  // namespace reductio::internal
