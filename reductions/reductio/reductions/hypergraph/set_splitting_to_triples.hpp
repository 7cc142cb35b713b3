#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/hypergraph/hypergraph.hpp"

namespace reductio {

/// Set splitting with sets of any size, as set splitting with sets of exactly three. Linear time.
///
/// Three new elements form a set `{x, y, z}`. Beside it, the sets `{a, b, x}`, `{a, b, y}` and
/// `{a, b, z}` force `a` and `b` apart: if they had one colour, `x`, `y` and `z` would all have the
/// other. That serves for a pair. A long set `{a, b, rest}` becomes `{a, b, f}` and `{g, rest}`,
/// with new elements `f` and `g` forced apart: if `a` and `b` agree then `g` agrees with them, and
/// stands for both. A set with fewer than two elements cannot be split, and neither can the ten
/// triples of five elements, which take its place.
///
/// Law: equisatisfiable. The source's elements keep their numbers.
struct SetSplittingToTriples : Between<SetSplitting, SetSplitting, "set-splitting-to-triples"> {
    Estimate estimate(const Shape& source) const;
    Reduced<Source, Target> apply(const SetSplitting& source) const;
};

}  // namespace reductio
