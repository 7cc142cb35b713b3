#pragma once

#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/qubo/qubo.hpp"

namespace reductio {

/// Any integer program as a QUBO, with penalties that are proven sufficient. A row of `k` bits
/// takes `k^2 / 2` couplings.
///
/// A variable becomes bits. An equation pays the square of its error. An inequality pays the same
/// way after slack bits have taken up its room; an at-most-one needs none. Each row gets its own
/// factor. That is one more than the whole range of the cost, unless a broken row can always be
/// mended by flips that strain no other row: then it is one more than such a flip can cost. So a
/// covering row gets just over its cheapest column, and a conflict just over the lighter of its two
/// ends.
///
/// Law: penalty. Every solution embeds at its cost less a constant, and if there is one, every
/// optimum of the QUBO is one. Other samples may lift to values that `violated_constraints` objects
/// to.
struct IntegerProgramToQubo : Between<IntegerProgram, Qubo, "integer-program-to-qubo"> {
    Estimate estimate(const Shape& source) const;
    Estimate estimate(const Source& source) const;
    static Source generate(Generator& generator);
    Reduced<Source, Target> apply(const Source& source) const;
};

/// The same construction where the cost also has `weight * x[u] * x[v]` for each of `products`. It
/// returns the maps, and what a solution costs beyond its energy. The law is true without products.
[[nodiscard]] std::pair<Reduced<IntegerProgram, Qubo>, Value> quadratic_to_qubo(
    const IntegerProgram& program, const std::vector<Edge>& products);

}  // namespace reductio
