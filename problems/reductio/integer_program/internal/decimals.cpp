#include "reductio/integer_program/internal/decimals.hpp"

#include <algorithm>
#include <cmath>

namespace reductio::internal {
namespace {

using reading::Exact;

bool meets_row(const MixedProgram::Constraint& row, std::span<const Value> values,
               const Exact& limit) {
    Exact sum;
    for (const auto [i, coefficient] : row.terms) {
        if (values[i] != 0) sum = sum + (exactly(coefficient) * Exact{Digits{values[i]}});
    }
    return (row.relation == MixedProgram::Relation::at_least || !(limit < sum)) &&
           (row.relation == MixedProgram::Relation::at_most || !(sum < limit));
}

}  // namespace

Bracket shifted(const Digits& number, int power) {
    constexpr Wide vast = Wide{1} << 100;
    Wide top = number.digits;
    Wide bottom = 1;
    for (int left = power - number.places; left > 0 && top < vast && top > -vast; --left) top *= 10;
    for (int left = number.places - power; left > 0 && bottom < vast; --left) bottom *= 10;
    if (bottom == 1) return {top, top};
    return {floor_div(top, bottom), ceil_div(top, bottom)};
}

bool meets_exactly(const MixedProgram& program, std::span<const Value> values) {
    return std::ranges::all_of(program.constraints(), [&](const auto& row) {
        return meets_row(row, values, exactly(row.limit));
    });
}

bool is_ray(const MixedProgram& program, std::span<const Value> ray) {
    if (ray.size() != program.variables().size()) return false;
    Exact cost;
    for (std::size_t i = 0; i < ray.size(); ++i) {
        const MixedProgram::Variable& x = program.variables()[i];
        if (ray[i] == 0) continue;
        if (std::isfinite(ray[i] > 0 ? x.upper : x.lower)) return false;
        cost = cost + (exactly(x.cost) * Exact{Digits{ray[i]}});
    }
    return cost < Exact{} && std::ranges::all_of(
                                 program.constraints(),
                                 [&](const auto& row) { return meets_row(row, ray, Exact{}); });
}

}  // namespace reductio::internal
