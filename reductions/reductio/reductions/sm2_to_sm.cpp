#include "reductio/reductions/sm2_to_sm.hpp"

namespace reductio {

Estimate Sm2ToSm::estimate(const Shape& source) const {
    return {.target = source, .ratio = same_ratio()};
}

Reduced<Sm2, Sm> Sm2ToSm::apply(const Sm2& source) const {
    return {Sm{source.scenarios(), 2}, Affine{}, same_solution, same_solution};
}

}  // namespace reductio
