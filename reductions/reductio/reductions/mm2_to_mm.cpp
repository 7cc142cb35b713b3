#include "reductio/reductions/mm2_to_mm.hpp"

namespace reductio {

Estimate Mm2ToMm::estimate(const Shape& source) const {
    return {.target = source, .ratio = same_ratio()};
}

Reduced<Mm2, Mm> Mm2ToMm::apply(const Mm2& source) const {
    return {Mm{source.scenarios(), 2}, Affine{}, same_solution, same_solution};
}

}  // namespace reductio
