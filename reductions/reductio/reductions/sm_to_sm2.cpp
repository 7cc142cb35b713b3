#include "reductio/reductions/sm_to_sm2.hpp"

#include "reductio/internal/words.hpp"

namespace reductio {

Refusal SmToSm2::refusal(const Shape& source) const {
    if (source.choices == 2) return std::nullopt;
    return "it takes two machines, not " + internal::count_text(source.choices);
}

Estimate SmToSm2::estimate(const Shape& source) const {
    return {.target = source, .ratio = same_ratio()};
}

Reduced<Sm, Sm2> SmToSm2::apply(const Sm& source) const {
    return {Sm2{source.scenarios()}, Affine{}, same_solution, same_solution};
}

Sm SmToSm2::generate(Generator& generator) { return {Sm2::generate(generator).scenarios(), 2}; }

}  // namespace reductio
