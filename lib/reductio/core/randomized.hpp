#pragma once

#include "reductio/core/law.hpp"

namespace reductio {

/// The law of a reduction that draws from `Control::seed`, and claims only a mean over seeds: a
/// guarantee of `r` on the target gives `ratio * r` on the source, in expectation. Both problems
/// must have the same sense.
struct Randomized {
    double ratio = 1;

    template <class Source, class Target>
    operator Law<Source, Target>() const {
        static_assert(Source::sense == Target::sense && Source::sense != Sense::decide,
                      "Randomized is for two problems that both minimise or both maximise");
        Law<Source, Target> law;
        law.ratio = [loss = ratio](Guarantee given) { return Guarantee{given.ratio * loss, true}; };
        return law;
    }
};

}  // namespace reductio
