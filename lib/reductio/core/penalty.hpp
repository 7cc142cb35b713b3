#pragma once

#include "reductio/core/law.hpp"

namespace reductio {

/// The law of a reduction that trades constraints for penalties, with the value map of `Affine`.
/// Every source solution embeds at its own value, so bounds come back. Only good target solutions
/// lift: for the others `lift` returns an empty `std::optional`, or an infeasible solution. What
/// does lift is no worse than the map says.
struct Penalty {
    Value offset = 0;
    Value scale = 1;
    /// Claims optimality: if the source has a solution, then every optimal target solution lifts,
    /// so one that does not proves the source infeasible. A violation must cost more than it can
    /// gain; a tie is not enough. Clear this for a penalty that is only a guess.
    bool sufficient = true;

    template <class Source, class Target>
    operator Law<Source, Target>() const {
        Law<Source, Target> law = Affine{.offset = offset, .scale = scale, .lifted = Fit::no_worse};
        law.optimality = sufficient;
        law.ratio = {};
        law.partial = true;
        return law;
    }
};

}  // namespace reductio
