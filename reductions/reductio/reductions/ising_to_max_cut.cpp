#include "reductio/reductions/ising_to_max_cut.hpp"

#include <algorithm>

#include "reductio/internal/apex.hpp"

namespace reductio {

Estimate IsingToMaxCut::estimate(const Shape& source) const {
    return internal::apex_estimate(source);
}

Reduced<Ising, MaxCut> IsingToMaxCut::apply(const Source& source) const {
    const Value aligned = source.evaluate(Assignment(source.variable_count(), 1));
    const auto energy = [aligned](Value cut) {
        return aligned - (2 * std::clamp(cut, -max_total, max_total));
    };
    return internal::with_apex<Ising>(source.couplings(), source.fields(), 1, Monotone{energy});
}

}  // namespace reductio
