#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Opens the two-machine results to an `Sm` that has two machines. Constant time.
///
/// Law: affine, with the same solutions and values.
struct SmToSm2 : Between<Sm, Sm2, "sm-to-sm2"> {
    Refusal refusal(const Shape& source) const {
        if (source.choices == 2) return std::nullopt;
        return "it takes two machines, not " + count_text(source.choices);
    }

    Estimate estimate(const Shape& source) const {
        return {.target = source, .ratio = same_ratio()};
    }

    Reduced<Source, Target> apply(const Sm& source) const {
        return {Sm2{source.scenarios()}, Affine{}, same_solution, same_solution};
    }

    static Sm generate(Generator& generator) { return {Sm2::generate(generator).scenarios(), 2}; }
};

}  // namespace reductio
