#include "reductio/reductions/mm_to_mm2.hpp"

#include "reductio/internal/words.hpp"

namespace reductio {

Refusal MmToMm2::refusal(const Shape& source) const {
    if (source.choices == 2) return std::nullopt;
    return "it takes two machines, not " + internal::count_text(source.choices);
}

Estimate MmToMm2::estimate(const Shape& source) const {
    return {.target = source, .ratio = same_ratio()};
}

Reduced<Mm, Mm2> MmToMm2::apply(const Mm& source) const {
    return {Mm2{source.scenarios()}, Affine{}, same_solution, same_solution};
}

Mm MmToMm2::generate(Generator& generator) { return {Mm2::generate(generator).scenarios(), 2}; }

}  // namespace reductio
