#pragma once

#include "reductio/core/law.hpp"

namespace reductio {

/// The law of a gap reduction from a yes/no problem. On a yes the target's optimum is at least as
/// good as `yes`, and every target solution better than `no` lifts to a witness. So a solver whose
/// sure guarantee is closer to 1 than `no / yes` decides the source: its solution either lifts, or
/// proves with the guarantee that `yes` is out of reach.
struct Gap {
    Value yes = 0;
    Value no = 0;

    /// Throws `InvalidArgument` unless `yes` is better than `no`.
    template <class Source, class Target>
    operator Law<Source, Target>() const {
        constexpr bool least = Target::sense == Sense::minimize;
        if (least ? yes >= no : yes <= no) {
            throw InvalidArgument{"the yes of a gap must be a better value than its no"};
        }
        Law<Source, Target> law = Threshold{least ? no - 1 : no + 1};
        law.bound = Law<Source, Target>{Threshold{yes}}.bound;
        return law;
    }
};

}  // namespace reductio
